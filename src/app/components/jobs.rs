//! The dialog that lists the stored jobs, to open, rename, copy and delete, and offers a backup of
//! them.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::icon_button;
use super::dialog::Dialog;
use super::icon::Icon;
use super::{Page, backup, use_page};
use crate::app::services::store::{Record, RecordKind};
use crate::app::services::{Source, dates, fresh_id};
use crate::app::state::{Edit, Field};
use crate::messages::say;
use crate::model::{JobFile, Unit};

/// In WebKit, only this code marks the Enter that confirms Japanese input.
const COMPOSING_KEY_CODE: u32 = 229;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub jobs: Rc<[Record]>,
    /// The id of the job that is open.
    pub current: String,
    pub open: Callback<Source>,
    /// Opens the file picker.
    pub pick: Callback<()>,
}

#[component]
pub fn Jobs(
    Properties {
        jobs,
        current,
        open,
        pick,
    }: &Properties,
) -> Html {
    let page = use_page();
    let renamed = use_state(|| None::<String>);
    let deleted = use_state(Vec::<Record>::new);
    use_effect_with(page.store.clone(), |store| store.refresh());

    let row = |job: &Record| {
        let name = job.title(&page);
        let is_current = job.id == *current;
        let act = |action: fn(&Page, &Record, bool)| {
            let page = page.clone();
            let job = job.clone();
            Callback::from(move |()| action(&page, &job, is_current))
        };
        let id = job.id.clone();
        let setter = renamed.setter();
        let start_renaming = Callback::from(move |_| setter.set(Some(id.clone())));
        let gone = job.clone();
        let deleted = deleted.clone();
        let delete = act(delete)
            .reform(move |_| deleted.set(deleted.iter().cloned().chain([gone.clone()]).collect()));
        html! {
            <li key={job.id.clone()} aria-current={is_current.then_some("true")}>
                if renamed.as_ref() == Some(&job.id) {
                    <NameField job={job.clone()} {is_current} done={renamed.setter()} />
                } else {
                    {job_button(&page, job, open)}
                }
                {icon_button(Icon::Pencil, say!(page, "rename-job", name = name.clone()), start_renaming)}
                {icon_button(Icon::Copy, say!(page, "copy-job", name = name.clone()), act(copy).reform(drop))}
                {icon_button(Icon::Bin, say!(page, "delete", name = name), delete)}
            </li>
        }
    };
    let tombstone = |job: &Record| {
        let store = page.store.clone();
        let record = job.clone();
        html! {
            <p class="notice banner done" role="status">
                <span>{say!(page, "deleted", name = job.title(&page))}</span>
                <button onclick={move |_| store.put(record.clone())}>{say!(page, "take-back")}</button>
            </p>
        }
    };
    let last_deleted = deleted
        .iter()
        .rfind(|gone| jobs.iter().all(|job| job.id != gone.id));
    html! {
        <Dialog class="jobs" title={say!(page, "jobs")}>
            <p class="muted">{if jobs.is_empty() { say!(page, "no-jobs") } else { say!(page, "jobs-text") }}</p>
            <ul>{for jobs.iter().map(row)}</ul>
            if let Some(job) = last_deleted {
                {tombstone(job)}
            }
            {backup::section(&page, pick)}
        </Dialog>
    }
}

pub fn job_button(page: &Page, job: &Record, open: &Callback<Source>) -> Html {
    let id = job.id.clone();
    let date = dates::moment(job.updated, page.language);
    html! {
        <button class="quiet stored-job" onclick={open.reform(move |_| Source::Stored(id.clone()))}>
            <strong>{job.title(page)}</strong>
            <span class="muted">{format!("{} · {date}", say!(page, "pieces", count = job.pieces))}</span>
        </button>
    }
}

fn store_as(page: &Page, job: &Record, id: String, name: String) {
    match job.job() {
        Ok(order) => page.store.put(Record::of_job(
            id,
            RecordKind::Job,
            &JobFile { name, ..order },
        )),
        Err(error) => page.tell(say!(
            page,
            "open-failed",
            name = job.title(page),
            cause = error.describe(page)
        )),
    }
}

fn copy(page: &Page, job: &Record, _is_current: bool) {
    store_as(
        page,
        job,
        fresh_id(),
        say!(page, "copy-of", name = job.title(page)),
    );
}

fn delete(page: &Page, job: &Record, is_current: bool) {
    page.store.delete(&job.id);
    if is_current {
        page.begin_job(Unit::default());
    }
}

#[derive(PartialEq, Properties)]
struct NameProperties {
    job: Record,
    is_current: bool,
    done: UseStateSetter<Option<String>>,
}

/// The input that renames a job. Enter or leaving the field keeps the name, and Escape does not.
#[component]
fn NameField(
    NameProperties {
        job,
        is_current,
        done,
    }: &NameProperties,
) -> Html {
    let page = use_page();
    let field = use_node_ref();
    let label = say!(page, "job-name");
    use_effect_with((field.clone(), job.name.clone()), |(field, name)| {
        if let Some(field) = field.cast::<HtmlInputElement>() {
            field.set_value(name);
            field.select();
            field.focus().ok();
        }
    });
    let name = job.name.clone();
    let job = job.clone();
    let is_current = *is_current;
    let done = done.clone();
    let onblur = move |event: FocusEvent| {
        match event.target_unchecked_into::<HtmlInputElement>().value() {
            name if name == job.name => {}
            name if is_current => page.apply(Edit::Type(Field::JobName, name)),
            name => store_as(&page, &job, job.id.clone(), name),
        }
        done.set(None);
    };
    let onkeydown = move |event: KeyboardEvent| {
        let field: HtmlInputElement = event.target_unchecked_into();
        if event.key() == "Escape" {
            field.set_value(&name);
        }
        let is_composing = event.is_composing() || event.key_code() == COMPOSING_KEY_CODE;
        if ["Enter", "Escape"].contains(&event.key().as_str()) && !is_composing {
            event.prevent_default();
            field.blur().ok();
        }
    };
    html! { <input type="text" ref={field} aria-label={label} {onblur} {onkeydown} /> }
}
