//! Opens a job from wherever it comes: the address, a button, a drop or a paste.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, File};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::listen_to_window;
use crate::app::components::Page;
use crate::app::services::{examples, files};
use crate::app::state::Action;
use crate::messages::say;
use crate::model::JobFile;

pub enum Source {
    Example(String),
    File(File),
    Pasted(String),
}

/// A job that cannot be read leaves the order as it is. `notice` is told why.
#[hook]
pub fn use_opener(page: &Page, has_unsaved_work: bool, notice: UseStateSetter<Option<String>>) -> Callback<Source> {
    let open = use_callback((page.clone(), has_unsaved_work), move |source, (page, has_unsaved_work)| {
        let (page, notice, replaces) = (page.clone(), notice.clone(), *has_unsaved_work);
        spawn_local(async move {
            let (name, job) = match source {
                Source::Example(name) => (name.clone(), examples::named(&name)),
                Source::File(file) => (file.name(), files::open(file).await),
                Source::Pasted(text) => (say!(page, "pasted-text"), JobFile::from_json(text.as_bytes())),
            };
            notice.set(match job {
                Ok(job) => {
                    page.dispatcher.dispatch(Action::Open(job));
                    replaces.then(|| say!(page, "replaced"))
                }
                Err(error) => Some(say!(page, "open-failed", name = name, cause = error.describe(&page))),
            });
        });
    });

    let from_address = open.reform(Source::Example);
    use_effect_with((), move |()| examples::name_in_address().into_iter().for_each(|name| from_address.emit(name)));
    use_effect_with(open.clone(), |open| {
        let listen = |name, source: fn(&Event) -> Option<Source>| {
            let open = open.clone();
            listen_to_window(name, move |event| {
                if let Some(source) = source(event) {
                    event.prevent_default();
                    open.emit(source);
                }
            })
        };
        let listeners =
            [listen_to_window("dragover", Event::prevent_default), listen("drop", dropped), listen("paste", pasted)];
        move || drop(listeners)
    });
    open
}

fn dropped(event: &Event) -> Option<Source> {
    event.dyn_ref::<DragEvent>()?.data_transfer()?.files()?.get(0).map(Source::File)
}

/// A paste into a field belongs to that field.
fn pasted(event: &Event) -> Option<Source> {
    if event.target()?.has_type::<web_sys::HtmlInputElement>() {
        return None;
    }
    let text = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
    (!text.trim().is_empty()).then_some(Source::Pasted(text))
}
