//! Ties the services to the life of a component.

mod keyboard;
mod opener;
mod printer;
mod run;
mod search;
mod storage;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

pub use keyboard::{use_lot_focus, use_undo_keys};
pub use opener::{pasted_text, use_opener};
pub use printer::{Printer, use_printer};
pub use run::{Run, use_run};
pub use search::{Planned, Search, use_search};
pub use storage::use_storage;

fn listen_to_window(name: &'static str, handle: impl Fn(&Event) + 'static) -> Option<EventListener> {
    Some(EventListener::new_with_options(
        &*web_sys::window()?,
        name,
        EventListenerOptions::enable_prevent_default(),
        handle,
    ))
}

/// The width and height of an element in pixels, once it is shown.
#[hook]
pub fn use_size(element: NodeRef) -> Option<[i32; 2]> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(element, |element| {
        let element = element.clone();
        let measure = move || {
            setter.set(element.cast::<Element>().map(|element| [element.client_width(), element.client_height()]))
        };
        measure();
        // In a dialog it has no size until that has opened.
        let again = Timeout::new(0, measure.clone());
        let listener = listen_to_window("resize", move |_| measure());
        move || drop((again, listener))
    });
    size.filter(|&[width, _]| width > 0)
}

#[hook]
pub fn use_width(element: NodeRef) -> Option<i32> {
    use_size(element).map(|[width, _]| width)
}
