//! Keeps the open job stored as it is typed, and in step with other tabs.

use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use super::listeners::listen;
use crate::app::components::Page;
use crate::app::services::library::{Contents, Library, News, Record, Shelf, Trouble};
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
        let library = page.library.clone();
        library.listen(Callback::from(move |event| {
            let current = current.borrow().clone();
            handle_event(&listener, &current, event);
            setter.set(listener.library.contents());
        }));
        library.refresh();
        let listeners = (!page.is_embedded()).then(|| watch_window(&library, &latest));
        move || {
            drop(listeners);
            library.listen(Callback::noop());
        }
    });

    use_effect_with(
        (page.library.clone(), contents.is_loaded),
        |(library, _)| library.delete_orphans(),
    );

    let library = page.library.clone();
    let latest = state.clone();
    let is_own_page = !page.is_embedded();
    use_effect_with((state.id.clone(), Rc::clone(&state.order)), move |_| {
        if is_own_page {
            save_open_job(&library, &latest);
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

/// A phone sends no `beforeunload`, and may close a hidden page with no event at all. Being hidden is therefore the
/// moment to rescue what is unwritten, and the question before leaving is only a courtesy where browsers ask it.
fn watch_window(library: &Library, state: &UseReducerHandle<State>) -> Option<[EventListener; 4]> {
    let window = web_sys::window()?;
    let document = window.document()?;
    let rescue = {
        let library = library.clone();
        let state = state.clone();
        move || {
            // Yew may put off drawing, and with it the effect that stores, until after the page is left. A handle
            // reads the state as it is.
            save_open_job(&library, &state);
            library.rescue()
        }
    };
    let on_focus = {
        let library = library.clone();
        move |_: &Event| library.refresh()
    };
    let on_visibility_change = {
        let library = library.clone();
        let document = document.clone();
        let rescue = rescue.clone();
        move |_: &Event| {
            if document.hidden() {
                rescue();
            } else {
                library.refresh();
            }
        }
    };
    let before_unload = {
        let library = library.clone();
        let rescue = rescue.clone();
        move |event: &Event| {
            let is_rescued = rescue();
            let contents = library.contents();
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
fn save_open_job(library: &Library, state: &State) {
    let is_edited = state.can_undo() || state.can_redo();
    if !state.order.lots.is_empty() && (is_edited || library.get(&state.id).is_none()) {
        library.put(Record::of_job(state.id.clone(), Shelf::Job, &state.order));
    }
}

fn handle_event(page: &Page, current: &str, event: News) {
    match event {
        News::Changed(id) if id == current => {
            let order = page.library.get(&id).and_then(|record| record.job().ok());
            // A record that this release cannot read must not be overwritten, so the tab moves on
            // to a new id.
            page.dispatcher.dispatch(match order {
                Some(order) => Action::Open(id, order),
                None => Action::Fork(fresh_id()),
            });
        }
        News::Forked(id, new_id)
            if page
                .library
                .get(&new_id)
                .is_some_and(|record| record.shelf != Shelf::Attachment) =>
        {
            if let Some(record) = page.library.get(&new_id).filter(|_| id == current) {
                let name = say!(page, "copy-of", name = record.title(page));
                for attachment in page.library.contents().attachments_of(&id) {
                    page.library.put(attachment.attached_to(&new_id));
                }
                page.dispatcher.dispatch(Action::Fork(new_id));
                page.apply(Edit::Type(Field::JobName, name));
            }
            page.tell(say!(page, "changed-in-two-tabs"));
        }
        News::Changed(_) | News::Forked(..) | News::Contents => {}
    }
}
