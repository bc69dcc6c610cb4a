//! Line icons on a grid of 24. They are decoration: whatever holds one has words too.

use yew::html::IntoPropValue;
use yew::prelude::*;

use crate::export::html::summary::TICK_PATH;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    New,
    Open,
    Save,
    Print,
    Jobs,
    Link,
    Copy,
    Pencil,
    Bin,
    More,
    Paste,
    Minus,
    Fit,
    Saw,
    Undo,
    Redo,
    Cross,
    Plus,
    Tick,
    Chart,
    Bars,
    Sheets,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::New => "M6 3h8l5 5v13H6zM14 3v5h5",
            Self::Open => "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
            Self::Save => "M12 4v11m-4-4l4 4 4-4M5 17v3h14v-3",
            Self::Print => "M7 8V3h10v5M7 17H4V8h16v9h-3M7 13h10v8H7z",
            Self::Jobs => "M4 6h.01M8 6h12M4 12h.01M8 12h12M4 18h.01M8 18h12",
            Self::Link => {
                "M10 14a4 4 0 006 0l3-3a4 4 0 00-6-6l-1 1m2 4a4 4 0 00-6 0l-3 3a4 4 0 006 6l1-1"
            }
            Self::Copy => "M9 9h11v11H9zM15 5V4H4v11h1",
            Self::Pencil => "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4",
            Self::Bin => "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
            Self::More => "M5 11.5v1m7-1v1m7-1v1",
            Self::Paste => "M9 3h6v3H9zM9 4H5v17h14V4h-4M9 11h6m-6 4h6",
            Self::Minus => "M6 12h12",
            Self::Fit => "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5",
            Self::Saw => "M4 6l2 2 3-3M4 13l2 2 3-3m4-5h7m-7 7h7M5 20h15",
            Self::Undo => "M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-3",
            Self::Redo => "M16 5l4 4-4 4m4-4H10a5 5 0 000 10h3",
            Self::Cross => "M7 7l10 10M17 7L7 17",
            Self::Plus => "M12 6v12M6 12h12",
            Self::Tick => TICK_PATH,
            Self::Chart => "M3 4v16h18M7 14l4-6v7l5-8v6l4-5",
            Self::Bars => {
                "M2 4h20v4H2zM2 10h20v4H2zM2 16h20v4H2zM13 4v4M8 10v4m8-4v4M6 16v4m11-4v4"
            }
            Self::Sheets => "M2 4h20v16H2zM2 12h13M15 4v16M8 4v8m7-2h7M10 12v8",
        }
    }
}

impl From<Icon> for Html {
    fn from(icon: Icon) -> Self {
        html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={icon.path()} /></svg> }
    }
}

impl IntoPropValue<Html> for Icon {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}
