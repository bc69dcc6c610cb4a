//! What the keyboard needs beyond the browser's own.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::listeners::listen;
use crate::app::components::Page;
use crate::app::services::dom;
use crate::app::state::{Action, Field, RowPlace, State, Table};

/// The browser's own undo knows only of typing, and would change some field far from the last thing
/// done.
#[hook]
pub fn use_undo_keys(page: &Page) {
    use_effect_with(page.clone(), |page| {
        let dispatcher = page.dispatcher.clone();
        let listener = listen(&page.host.scope(), "keydown", move |event| {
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
    let is_in_settings = event
        .target()?
        .dyn_ref::<Element>()?
        .matches(".advanced input, dialog, dialog *")
        .ok()?;
    if is_in_settings || key.alt_key() || !(key.ctrl_key() || key.meta_key()) {
        return None;
    }
    match key.key().to_ascii_lowercase().as_str() {
        "z" if !key.shift_key() => Some(Action::Undo),
        "z" | "y" => Some(Action::Redo),
        _ => None,
    }
}

/// Adding or removing a lot may take away the button that did it. A new lot gets the focus, or else
/// the page does. What the host page does takes no focus from it.
#[hook]
pub fn use_lot_focus(root: NodeRef, state: &State) {
    let count_before = use_mut_ref(|| 0);
    let lots = &state.order.lots;
    let is_given = state.is_given;
    let start = lots.last().filter(|lot| lot.parts.is_empty()).map(|last| {
        let lot = lots.len() - 1;
        if last.stock.is_empty() {
            Field::LotName(lot).path()
        } else {
            RowPlace {
                lot,
                table: Table::Parts,
                row: 0,
            }
            .path()
        }
    });
    use_effect_with(lots.len(), move |&count| {
        let before = count_before.replace(count);
        let Some(root) = root.cast() else { return };
        if is_given {
            return;
        }
        match start {
            Some(start) if count > before => dom::focus_field(&root, &start),
            _ if count != before => _ = dom::catch_focus(&root),
            _ => {}
        }
    });
}
