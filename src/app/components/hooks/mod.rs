//! Ties the services to the life of a component.

mod host;
mod keyboard;
mod listeners;
mod opener;
mod printer;
mod run;
mod search;
mod storage;

use web_sys::Element;
use yew::prelude::*;

use crate::app::services::dom::SizeObserver;
pub use host::{GivenJob, use_host};
pub use keyboard::{use_lot_focus, use_undo_keys};
pub use listeners::listen;
pub use opener::{pasted_text, use_opener};
pub use printer::Printer;
pub use run::{Run, use_run};
pub use search::{Planned, Search, use_search};
pub use storage::use_storage;

/// The width and height of an element in pixels, once it is shown.
#[hook]
pub fn use_size(element: NodeRef) -> Option<[i32; 2]> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(element, |element| {
        let observer = element
            .cast::<Element>()
            .and_then(|element| SizeObserver::new(element, move |size| setter.set(Some(size))));
        move || drop(observer)
    });
    size.filter(|&[width, _]| width > 0)
}

#[hook]
pub fn use_width(element: NodeRef) -> Option<i32> {
    use_size(element).map(|[width, _]| width)
}
