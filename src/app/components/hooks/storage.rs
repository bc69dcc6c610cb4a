//! Keeps the open job stored as it is typed, and in step with other tabs.

use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use super::listeners::listen;
use crate::app::components::Page;
use crate::app::services::store::{Contents, Record, RecordKind, Store, StoreEvent, Trouble};
use crate::app::services::{address, fresh_id};
use crate::app::state::{Action, Edit, Field, State};
use crate::messages::say;

#[hook]
pub fn use_storage(page: &Page, state: &UseReducerHandle<State>) -> Contents {
    let contents = use_state_eq(Contents::default);
    let current = use_mut_ref(String::new);
    current.borrow_mut().clone_from(&state.id);

    let setter = contents.setter();
    let latest = state.clone();
    use_effect_with(page.clone(), move |page| {
        let listener = page.clone();
        let store = page.store.clone();
        store.listen(Callback::from(move |event| {
            let current = current.borrow().clone();
            handle_event(&listener, &current, event);
            setter.set(listener.store.contents());
        }));
        store.refresh();
        let listeners = (!page.is_embedded()).then(|| watch_window(&store, &latest));
        move || {
            drop(listeners);
            store.listen(Callback::noop());
        }
    });

    use_effect_with((page.store.clone(), contents.is_loaded), |(store, _)| {
        store.delete_orphans()
    });

    let store = page.store.clone();
    let latest = state.clone();
    let is_own_page = !page.is_embedded();
    use_effect_with((state.id.clone(), Rc::clone(&state.order)), move |_| {
        if is_own_page {
            save_open_job(&store, &latest);
        }
    });
    // The first job is a blank that only stands in until the address has been heeded.
    let first = use_memo((), |()| state.id.clone());
    let is_blank = state.order.lots.is_empty();
    use_effect_with((state.id.clone(), is_blank), move |(id, is_blank)| {
        if is_own_page && (!is_blank || *id != *first) {
            address::remember(id);
        }
    });
    (*contents).clone()
}

/// A phone sends no `beforeunload`, and may close a hidden page with no event at all. Being hidden
/// is therefore the moment to rescue what is unwritten, and the question before leaving is only a
/// courtesy where browsers ask it.
fn watch_window(store: &Store, state: &UseReducerHandle<State>) -> Option<[EventListener; 4]> {
    let window = web_sys::window()?;
    let document = window.document()?;
    let rescue = {
        let store = store.clone();
        let state = state.clone();
        move || {
            // Yew may put off drawing, and with it the effect that stores, until after the page is
            // left. A handle reads the state as it is.
            save_open_job(&store, &state);
            store.rescue()
        }
    };
    let on_focus = {
        let store = store.clone();
        move |_: &Event| store.refresh()
    };
    let on_visibility_change = {
        let store = store.clone();
        let document = document.clone();
        let rescue = rescue.clone();
        move |_: &Event| {
            if document.hidden() {
                rescue();
            } else {
                store.refresh();
            }
        }
    };
    let before_unload = {
        let store = store.clone();
        let rescue = rescue.clone();
        move |event: &Event| {
            let is_rescued = rescue();
            let contents = store.contents();
            let is_at_risk = match contents.trouble {
                Some(Trouble::Blocked | Trouble::Full) => contents.has_unwritten,
                Some(Trouble::Lost) | None => !is_rescued,
            };
            if is_at_risk {
                event.prevent_default();
            }
        }
    };
    Some([
        listen(&window, "focus", on_focus),
        listen(&document, "visibilitychange", on_visibility_change),
        listen(&window, "pagehide", move |_| _ = rescue()),
        listen(&window, "beforeunload", before_unload),
    ])
}

/// With its last lot removed, a job stays stored as it was. What is begun then is a new one.
fn save_open_job(store: &Store, state: &State) {
    let is_edited = state.can_undo() || state.can_redo();
    if !state.order.lots.is_empty() && (is_edited || store.get(&state.id).is_none()) {
        store.put(Record::of_job(
            state.id.clone(),
            RecordKind::Job,
            &state.order,
        ));
    }
}

fn handle_event(page: &Page, current: &str, event: StoreEvent) {
    match event {
        StoreEvent::Changed(id) if id == current => {
            let order = page.store.get(&id).and_then(|record| record.job().ok());
            // A record that this release cannot read must not be overwritten, so the tab moves on
            // to a new id.
            page.dispatcher.dispatch(match order {
                Some(order) => Action::Open(id, order),
                None => Action::Fork(fresh_id()),
            });
        }
        StoreEvent::Forked(id, new_id)
            if page
                .store
                .get(&new_id)
                .is_some_and(|record| record.kind != RecordKind::Attachment) =>
        {
            if let Some(record) = page.store.get(&new_id).filter(|_| id == current) {
                let name = say!(page, "copy-of", name = record.title(page));
                for attachment in page.store.contents().attachments_of(&id) {
                    page.store.put(attachment.attached_to(&new_id));
                }
                page.dispatcher.dispatch(Action::Fork(new_id));
                page.apply(Edit::Type(Field::JobName, name));
            }
            page.tell(say!(page, "changed-in-two-tabs"));
        }
        StoreEvent::Changed(_) | StoreEvent::Forked(..) | StoreEvent::Contents => {}
    }
}
