//! Event listeners that may prevent the browser's default, which passive ones cannot.

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Event, EventTarget};

pub fn listen(
    target: &EventTarget,
    name: &'static str,
    handle: impl Fn(&Event) + 'static,
) -> EventListener {
    EventListener::new_with_options(
        target,
        name,
        EventListenerOptions::enable_prevent_default(),
        handle,
    )
}

pub fn listen_to_window(
    name: &'static str,
    handle: impl Fn(&Event) + 'static,
) -> Option<EventListener> {
    Some(listen(&*web_sys::window()?, name, handle))
}
