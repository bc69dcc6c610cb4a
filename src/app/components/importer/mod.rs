//! The dialog that reads a cut list, and shows how before anything is changed.

mod columns;
mod materials;
mod memory;
mod preview;
mod question;
mod shapes;
mod skipped;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::controls::changing;
use super::dialog::Dialog;
use super::icon::Icon;
use super::{Page, use_page};
use crate::app::services::Source;
use crate::app::services::clerk::Clerk;
use crate::app::state::{Edit, Table};
use crate::import::{self, Choices, Reading, Role};
use crate::messages::{Message, message, say};
use crate::model::{InputError, JobFile, LotFile, Unit};
use crate::worker::table_task::{Imported, TableTask};

const TYPING_PAUSE_MILLISECONDS: u32 = 200;

#[derive(Default, PartialEq)]
pub struct CutList {
    /// `None` for text that was pasted, which can be edited.
    pub file_name: Option<String>,
    pub bytes: Vec<u8>,
    /// The lot and table that it was pasted into.
    pub target: Option<(usize, Table)>,
}

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub input: Rc<CutList>,
    pub order: Rc<JobFile>,
    /// Opens the file picker.
    pub pick: Callback<()>,
    pub open: Callback<Source>,
}

/// Changes a choice, and so has the list read again.
#[derive(Clone)]
struct Chooser(UseStateHandle<Choices>);

impl Chooser {
    fn choices(&self) -> &Choices {
        &self.0
    }

    fn on<E>(&self, change: impl Fn(&mut Choices, E) + 'static) -> Callback<E> {
        changing(&self.0, change)
    }
}

#[component]
pub fn Importer(
    Properties {
        input,
        order,
        pick,
        open,
    }: &Properties,
) -> Html {
    let page = use_page();
    let edited = use_state(|| None::<Rc<CutList>>);
    let role = input
        .target
        .filter(|&(_, table)| table == Table::Stock)
        .map(|_| Role::Stock);
    let first_choices = Choices {
        usual_unit: order.unit,
        role,
        ..Choices::default()
    };
    let choices = use_state(|| first_choices.clone());
    let is_recalled = use_state(|| false);
    {
        let edited = edited.setter();
        let choices = choices.setter();
        let is_recalled = is_recalled.setter();
        let first_choices = first_choices.clone();
        use_effect_with(Rc::clone(input), move |_| {
            edited.set(None);
            choices.set(first_choices);
            is_recalled.set(false);
        });
    }
    let input = edited.as_ref().unwrap_or(input);
    let (reading, is_current) = use_reading(input, &choices, edited.is_some());
    // A file's headers are known only once it has been read. If they are remembered, it is read
    // again.
    let is_untouched =
        is_current && *choices == first_choices && !*is_recalled && !page.is_embedded();
    let recalled = match reading.as_deref() {
        Some(Ok(reading)) if is_untouched => memory::recall(reading, &first_choices),
        _ => None,
    };
    let is_current = is_current && recalled.is_none();
    {
        let choices = choices.setter();
        let is_recalled = is_recalled.setter();
        use_effect_with(recalled, move |recalled| {
            if let Some(recalled) = recalled {
                choices.set(recalled.clone());
                is_recalled.set(true);
            }
        });
    }

    let (target, open) = (input.target, open.clone());
    let oninput = {
        let edited = edited.setter();
        move |event: InputEvent| match event.target_unchecked_into::<HtmlTextAreaElement>().value()
        {
            text if import::is_job(text.as_bytes()) && text.trim_end().ends_with('}') => {
                open.emit(Source::Pasted(text))
            }
            text => edited.set(Some(Rc::new(CutList {
                file_name: None,
                bytes: text.into(),
                target,
            }))),
        }
    };
    let body = match reading.as_deref() {
        _ if is_empty(input) => Html::default(),
        None => html! { <p class="muted" role="status">{say!(page, "reading")}</p> },
        Some(Err(error)) => html! { <p class="notice" role="alert">{error.describe(&page)}</p> },
        Some(Ok(reading)) => {
            let (mut merged, lot) = (JobFile::clone(order), target.map(|(lot, _)| lot));
            let unplaced = import::merge(&mut merged, reading.job.clone(), lot);
            let is_ready = is_current && reading.question.is_none() && !reading.job.lots.is_empty();
            html! {
                <>
                    if *is_recalled && *choices != first_choices {
                        {recalled_notice(&page, reading, &choices, &first_choices)}
                    }
                    {preview::view(&page, reading, &unplaced, &Chooser(choices.clone()))}
                    {footer(&page, input, order, is_ready.then_some(reading), &choices, merged.refuse_past_limits())}
                </>
            }
        }
    };
    html! {
        <Dialog class="importer" title={say!(page, "import-title")}>
            if let Some(name) = &input.file_name {
                <div class="source">
                    <strong>{name}</strong>
                    <button onclick={pick.reform(drop)}>{Icon::Open}{say!(page, "choose-other-file")}</button>
                </div>
            } else {
                <textarea rows={if is_empty(input) { "8" } else { "4" }} wrap="off" spellcheck="false"
                    autofocus={is_empty(input)}
                    aria-label={say!(page, "paste-label")} placeholder={say!(page, "paste-hint")}
                    value={String::from_utf8_lossy(&input.bytes).into_owned()} {oninput} />
            }
            if is_empty(input) {
                <div class="source">
                    <span class="muted">{say!(page, "file-types")}</span>
                    <button onclick={pick.reform(drop)}>{Icon::Open}{say!(page, "choose-file")}</button>
                </div>
            }
            <div class="reading" aria-busy={(!is_current).to_string()}>{body}</div>
        </Dialog>
    }
}

fn recalled_notice(
    page: &Page,
    reading: &Reading,
    choices: &UseStateHandle<Choices>,
    first_choices: &Choices,
) -> Html {
    let signature = reading.signature();
    let choices = choices.setter();
    let first_choices = first_choices.clone();
    let onclick = move |_| {
        memory::remember(signature.clone(), &first_choices);
        choices.set(first_choices.clone());
    };
    html! {
        <p class="recalled">
            {say!(page, "choices-remembered")}
            <button class="quiet" {onclick}>{say!(page, "choices-forget")}</button>
        </p>
    }
}

fn is_empty(input: &CutList) -> bool {
    input.file_name.is_none() && input.bytes.trim_ascii().is_empty()
}

/// The latest reading, and whether it is of this input and these choices.
#[hook]
fn use_reading(
    input: &Rc<CutList>,
    choices: &Choices,
    is_typed: bool,
) -> (Option<Rc<Result<Reading, InputError>>>, bool) {
    let latest = use_state(|| None);
    let (request, setter, clerk) = (
        (Rc::clone(input), choices.clone()),
        latest.setter(),
        use_mut_ref(|| None),
    );
    use_effect_with(request.clone(), move |request| {
        let (asked, (input, choices)) = (request.clone(), request.clone());
        let done = Callback::from(move |answer| {
            setter.set(Some((asked.clone(), Rc::new(decode(answer)))))
        });
        let running = Rc::clone(&clerk);
        let start = move || {
            let task = TableTask::Import {
                file_name: input.file_name.clone().unwrap_or_default(),
                choices,
            };
            running.replace((!is_empty(&input)).then(|| Clerk::start(&task, &input.bytes, done)));
        };
        let timeout = Timeout::new(
            if is_typed {
                TYPING_PAUSE_MILLISECONDS
            } else {
                0
            },
            start,
        );
        move || drop((timeout, clerk.take()))
    });
    let of_this_file = latest
        .as_ref()
        .filter(|((read, _), _): &&((Rc<CutList>, Choices), _)| read.file_name == input.file_name);
    (
        of_this_file.map(|(_, reading)| Rc::clone(reading)),
        of_this_file.is_some_and(|(read, _)| *read == request),
    )
}

fn decode(answer: Result<Vec<u8>, Message>) -> Result<Reading, InputError> {
    let imported = answer.and_then(|bytes| {
        serde_json::from_str::<Imported>(&String::from_utf8_lossy(&bytes))
            .map_err(|_| message!("clerk-failed"))
    });
    imported
        .map_err(|cause| InputError::new("", cause))?
        .map_err(|faults| InputError { faults })
}

/// `reading` is `None` while it cannot be taken. `fits` says whether the order would stay within
/// the limits.
fn footer(
    page: &Page,
    input: &CutList,
    order: &JobFile,
    reading: Option<&Reading>,
    choices: &Choices,
    fits: Result<(), InputError>,
) -> Html {
    let name = input
        .file_name
        .as_deref()
        .map(|name| name.rsplit_once('.').map_or(name, |(stem, _)| stem))
        .unwrap_or_default();
    let job = reading.map(|reading| {
        Rc::new(JobFile {
            name: name.to_owned(),
            ..reading.job.clone()
        })
    });
    let take = |as_new_job: bool| {
        let (page, job, target) = (
            page.clone(),
            job.clone(),
            input.target.map(|(lot, _)| lot).filter(|_| !as_new_job),
        );
        let signature = reading
            .and_then(Reading::signature)
            .filter(|_| !page.is_embedded());
        let choices = choices.clone();
        move |_| {
            memory::remember(signature.clone(), &choices);
            if as_new_job {
                page.begin_job(Unit::default());
            }
            job.iter()
                .for_each(|job| page.apply(Edit::Import(JobFile::clone(job), target)));
            page.overlay.set(None);
        }
    };
    let has_order = !order.lots.iter().all(LotFile::has_no_rows);
    html! {
        <footer>
            if let Err(error) = &fits {
                <p class="fault">{page.text(&error.faults[0].cause)}</p>
            }
            if has_order {
                <button disabled={job.is_none()} onclick={take(true)}>{say!(page, "import-as-new")}</button>
            }
            <button class="primary" disabled={job.is_none() || fits.is_err()} onclick={take(order.lots.is_empty())}>
                {if has_order { say!(page, "import-add") } else { say!(page, "import-now") }}
            </button>
        </footer>
    }
}
