//! Line icons on a grid of 24. They are decoration: whatever holds one has words too.

use yew::html::IntoPropValue;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    New,
    Open,
    Save,
    Print,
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
            Self::Undo => "M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-3",
            Self::Redo => "M16 5l4 4-4 4m4-4H10a5 5 0 000 10h3",
            Self::Cross => "M7 7l10 10M17 7L7 17",
            Self::Plus => "M12 6v12M6 12h12",
            Self::Tick => "M5 13l4 4L19 7",
            Self::Chart => "M3 4v16h18M7 14l4-6v7l5-8v6l4-5",
            Self::Bars => "M2 4h20v4H2zM2 10h20v4H2zM2 16h20v4H2zM13 4v4M8 10v4m8-4v4M6 16v4m11-4v4",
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
