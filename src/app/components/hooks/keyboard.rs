//! What the keyboard needs beyond the browser's own.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::listen_to_window;
use crate::app::components::Page;
use crate::app::services::dom;
use crate::app::state::{Action, Field};
use crate::model::JobFile;

/// The browser's own undo knows only of typing, and would change some field far from the last thing done.
#[hook]
pub fn use_undo_keys(page: &Page) {
    use_effect_with(page.dispatcher.clone(), |dispatcher| {
        let dispatcher = dispatcher.clone();
        let listener = listen_to_window("keydown", move |event| {
            if let Some(action) = undo_action(event) {
                event.prevent_default();
                dispatcher.dispatch(action);
            }
        });
        move || drop(listener)
    });
}

fn undo_action(event: &Event) -> Option<Action> {
    let key: &KeyboardEvent = event.dyn_ref()?;
    // The settings and the dialogs are no part of the order.
    let is_in_settings = event.target()?.dyn_ref::<Element>()?.matches(".advanced input, dialog, dialog *").ok()?;
    if is_in_settings || key.alt_key() || !(key.ctrl_key() || key.meta_key()) {
        return None;
    }
    match key.key().to_lowercase().as_str() {
        "z" if !key.shift_key() => Some(Action::Undo),
        "z" | "y" => Some(Action::Redo),
        _ => None,
    }
}

/// Adding or removing a lot may take away the button that did it. A new lot gets the focus, or else the page does.
#[hook]
pub fn use_lot_focus(root: NodeRef, order: &JobFile) {
    let count_before = use_mut_ref(|| 0);
    let last_is_empty = order.lots.last().is_some_and(|lot| lot.has_no_rows());
    use_effect_with(order.lots.len(), move |&count| {
        let (before, Some(root)) = (count_before.replace(count), root.cast()) else { return };
        if count > before && last_is_empty {
            dom::focus_field(&root, &Field::LotName(count - 1).path());
        } else if count != before {
            dom::catch_focus(&root);
        }
    });
}
