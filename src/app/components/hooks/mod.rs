//! Ties the services to the life of a component.

mod keyboard;
mod opener;
mod run;
mod search;
mod storage;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::Element;
use yew::prelude::*;

pub use keyboard::{use_lot_focus, use_undo_keys};
pub use opener::{Source, pasted_text, use_opener};
pub use run::{Run, use_run};
pub use search::{Search, use_search};
pub use storage::use_storage;

fn listen_to_window(name: &'static str, handle: impl Fn(&Event) + 'static) -> Option<EventListener> {
    Some(EventListener::new_with_options(
        &*web_sys::window()?,
        name,
        EventListenerOptions::enable_prevent_default(),
        handle,
    ))
}

/// The width of an element in pixels, once it is shown.
#[hook]
pub fn use_width(element: NodeRef) -> Option<i32> {
    let width = use_state_eq(|| None);
    let setter = width.setter();
    use_effect_with(element, |element| {
        let element = element.clone();
        let measure = move || setter.set(element.cast::<Element>().map(|element| element.client_width()));
        measure();
        let listener = listen_to_window("resize", move |_| measure());
        move || drop(listener)
    });
    *width
}
