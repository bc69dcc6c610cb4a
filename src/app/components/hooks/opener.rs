//! Opens a job, a cut list or a backup from wherever it comes: the address, a button, a drop or a
//! paste.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::listeners::{listen, listen_to_window};
use super::search::keep;
use crate::app::components::importer::CutList;
use crate::app::components::{Overlay, Page, backup};
use crate::app::services::backup::is_backup;
use crate::app::services::store::Attachment;
use crate::app::services::{Source, address, examples, files, fresh_id};
use crate::app::state::{Action, KeptPlan, State, link};
use crate::import::is_job;
use crate::messages::say;
use crate::model::{InputError, JobFile, Plan};

/// A job opens beside the others and replaces none. What cannot be read leaves everything as it is,
/// and says why. The address is heeded once the store `is_loaded`.
#[hook]
pub fn use_opener(page: &Page, is_loaded: bool) -> Callback<Source> {
    let open = use_callback(page.clone(), |source, page| {
        spawn_local(open(page.clone(), source))
    });
    let arrive = use_callback(open.clone(), |(), open| {
        if let Some(source) = address::arrival() {
            open.emit(source);
        }
    });
    let heeds_address = is_loaded && !page.is_embedded();
    let first = arrive.clone();
    use_effect_with(heeds_address, move |heeds_address| {
        if *heeds_address {
            first.emit(());
        }
    });
    use_effect_with(Some(arrive).filter(|_| heeds_address), |arrive| {
        let listener = arrive
            .clone()
            .map(|arrive| listen_to_window("popstate", move |_| arrive.emit(())));
        move || drop(listener)
    });
    use_effect_with((open.clone(), page.clone()), |(open, page)| {
        let scope = page.host.scope();
        let take = |name, source: fn(&Page, &Event) -> Option<Source>| {
            let open = open.clone();
            let page = page.clone();
            listen(&scope, name, move |event| {
                if let Some(source) = source(&page, event) {
                    event.prevent_default();
                    open.emit(source);
                }
            })
        };
        let listeners = [
            listen(&scope, "dragover", Event::prevent_default),
            take("drop", dropped),
            take("paste", pasted),
        ];
        move || drop(listeners)
    });
    open
}

async fn open(page: Page, source: Source) {
    let import = |input| page.overlay.set(Some(Overlay::Importer(Rc::new(input))));
    let new = |job: Result<JobFile, InputError>| job.map(|job| (id_for(&page, &job, None), job));
    let (name, opened) = match source {
        Source::Example(name) => (name.clone(), new(examples::named(&name))),
        Source::Link(fragment) => (
            say!(page, "the-link"),
            link::read(&fragment).map(|(job, plan)| (id_for(&page, &job, plan), job)),
        ),
        Source::Stored(id) => {
            let Some(record) = page.store.get(&id) else {
                return;
            };
            (record.name.clone(), record.job().map(|job| (id, job)))
        }
        Source::File(file) => match (file.name(), files::read(file).await) {
            (name, Ok(bytes)) if is_backup(&bytes) => return restore(&page, name, &bytes).await,
            (name, Ok(bytes)) if !is_job(&bytes) => {
                return import(CutList {
                    file_name: Some(name),
                    bytes,
                    target: None,
                });
            }
            (name, bytes) => (
                name,
                new(bytes.and_then(|bytes| JobFile::from_json(&bytes))),
            ),
        },
        Source::Pasted(text) if is_backup(text.as_bytes()) => {
            return restore(&page, say!(page, "pasted-text"), text.as_bytes()).await;
        }
        Source::Pasted(text) if is_job(text.as_bytes()) => (
            say!(page, "pasted-text"),
            new(JobFile::from_json(text.as_bytes())),
        ),
        Source::Pasted(text) => {
            return import(CutList {
                bytes: text.into(),
                ..CutList::default()
            });
        }
    };
    page.overlay.set(None);
    match opened {
        Ok((id, job)) => {
            page.notice.set(None);
            if !page.is_embedded() {
                address::remember(&id);
            }
            page.dispatcher.dispatch(Action::Open(id, job));
        }
        Err(error) => refuse(&page, name, &error),
    }
}

async fn restore(page: &Page, name: String, bytes: &[u8]) {
    page.overlay.set(None);
    if let Err(error) = backup::restore(page, bytes).await {
        refuse(page, name, &error);
    }
}

fn refuse(page: &Page, name: String, error: &InputError) {
    let cause = error.describe(page);
    page.tell(say!(page, "open-failed", name = name, cause = cause));
}

/// Opening the same thing again does not fill the list with copies. But a job that has been cut is
/// not that of a repeat order, unless it comes with the very plan. That plan is kept.
fn id_for(page: &Page, job: &JobFile, plan: Option<Plan>) -> String {
    let order = State::new(String::new(), job.clone()).order;
    let stored = page.store.contents();
    let text = order.to_json();
    let kept = plan.map(|plan| KeptPlan {
        order: JobFile::clone(&order),
        plan: Rc::new(plan),
    });
    let is_fresh = |id: &str| {
        [Attachment::Ticks, Attachment::Offcuts]
            .into_iter()
            .all(|attachment| stored.attached(id, attachment).is_none())
    };
    let suits = |id: &str| match &kept {
        Some(kept) => stored.attached(id, Attachment::Plan).as_deref() == Some(&kept.text()),
        None => is_fresh(id),
    };
    let id = stored
        .jobs
        .iter()
        .find(|record| *record.text == text && suits(&record.id))
        .map_or_else(fresh_id, |record| record.id.clone());
    if let Some(kept) = &kept {
        keep(page, &id, kept);
    }
    id
}

fn dropped(page: &Page, event: &Event) -> Option<Source> {
    let files = event.dyn_ref::<DragEvent>()?.data_transfer()?.files()?;
    let first = files.get(0)?;
    if files.length() > 1 {
        page.tell(say!(page, "one-file-at-a-time", name = first.name()));
    }
    Some(Source::File(first))
}

pub fn pasted_text(event: &Event) -> Option<String> {
    let text = event
        .dyn_ref::<ClipboardEvent>()?
        .clipboard_data()?
        .get_data("text/plain")
        .ok()?;
    (!text.trim().is_empty()).then_some(text)
}

/// A paste into a field belongs to that field. A spreadsheet puts a picture beside its text, so
/// text comes first.
fn pasted(_: &Page, event: &Event) -> Option<Source> {
    let target: Element = event.target()?.dyn_into().ok()?;
    if target.matches("input[type=text], textarea").ok()? {
        return None;
    }
    let file = || {
        event
            .dyn_ref::<ClipboardEvent>()?
            .clipboard_data()?
            .files()?
            .get(0)
    };
    pasted_text(event)
        .map(Source::Pasted)
        .or_else(|| file().map(Source::File))
}
