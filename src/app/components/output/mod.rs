//! The dialog that prints a plan and its labels, and exports it.

mod labels;

use std::rc::Rc;

use yew::prelude::*;

use super::controls::checkbox;
use super::dialog::Dialog;
use super::hooks::{Planned, Printer};
use super::icon::Icon;
use super::{Page, use_page};
use crate::app::services::clerk::Clerk;
use crate::app::services::files;
use crate::app::state::as_job_file;
use crate::export::{CsvStyle, Format};
use crate::messages::{Language, say};
use crate::model::JobFile;
use crate::worker::table_task::{Export, TableTask, unpack};
use labels::Labels;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub order: Rc<JobFile>,
    pub planned: Planned,
    pub printer: Printer,
    /// See [`Search::keep`](super::hooks::Search::keep).
    pub keep: Callback<()>,
}

#[component]
pub fn Output(properties: &Properties) -> Html {
    let page = use_page();
    let Properties {
        planned, printer, ..
    } = properties;
    let redraw = use_force_update();
    let status = use_state(|| None::<String>);
    let clerk = use_mut_ref(|| None);
    use_effect_with(printer.clone(), |printer| {
        let printer = printer.clone();
        move || _ = printer.labels.take()
    });
    let export = exporter(&page, properties, status.setter());
    let export = Callback::from(move |what| _ = clerk.replace(export(what)));

    let own_printer = printer.clone();
    let print = move |_| own_printer.print(None);
    let own_printer = printer.clone();
    let choose_steps = Callback::from(move |on| {
        own_printer.with_steps.set(on);
        redraw.force_update();
    });
    // Where the plain CSV is English and opens in Excel as it is, a second one would only confuse.
    let has_local_csv =
        page.language != Language::ENGLISH || page.language.notation.has_decimal_comma;
    let file = |format: Format, text: String| {
        let title = match format {
            Format::Csv(_, CsvStyle::Local) => say!(page, "csv-for-excel"),
            _ => format.ending().to_ascii_uppercase(),
        };
        html! {
            <button class="choice" onclick={export.reform(move |_| Export::File(format))}>
                <strong>{title}</strong><span>{text}</span>
            </button>
        }
    };
    html! {
        <Dialog class="output" title={say!(page, "output")}>
            <section class="card">
                <h3>{say!(page, "plan")}</h3>
                <p class="muted">{say!(page, "print-text")}</p>
                <div class="actions">
                    {checkbox(say!(page, "with-steps"), printer.with_steps.get(), choose_steps)}
                    <button class="primary" autofocus=true onclick={print}>{Icon::Print}{say!(page, "print-plan")}</button>
                </div>
            </section>
            <Labels planned={planned.clone()} print={export.reform(Export::Labels)} />
            <section class="card">
                <h3>{say!(page, "files")}</h3>
                <div class="choices">
                    {file(Format::Xlsx, say!(page, "file-xlsx"))}
                    if has_local_csv {
                        {file(Format::Csv(None, CsvStyle::Local), say!(page, "file-csv"))}
                        {file(Format::Csv(None, CsvStyle::Plain), say!(page, "file-plain-csv"))}
                    } else {
                        {file(Format::Csv(None, CsvStyle::Plain), say!(page, "file-csv"))}
                    }
                    {file(Format::Dxf, say!(page, "file-dxf"))}
                    {file(Format::Svg, say!(page, "file-svg"))}
                    {file(Format::Json, say!(page, "file-json"))}
                    {file(Format::Text, say!(page, "file-text"))}
                </div>
            </section>
            <p role="status">{(*status).clone()}</p>
        </Dialog>
    }
}

/// Has the clerk make an export, and then downloads or prints it.
fn exporter(
    page: &Page,
    properties: &Properties,
    status: UseStateSetter<Option<String>>,
) -> impl Fn(Export) -> Option<Clerk> + use<> {
    let Properties {
        order,
        planned,
        printer,
        keep,
    } = properties;
    let page = page.clone();
    let order = Rc::clone(order);
    let planned = planned.clone();
    let printer = printer.clone();
    let keep = keep.clone();
    move |export| {
        keep.emit(());
        status.set(Some(say!(page, "exporting")));
        let task = TableTask::Export {
            job: as_job_file(&order),
            export,
            translation: page.translation.clone(),
        };
        let stem = files::stem(&page, &order.name);
        let page = page.clone();
        let status = status.clone();
        let printer = printer.clone();
        let done = Callback::from(move |answer: Result<Vec<u8>, _>| {
            let answer = answer.as_deref().map_err(|cause| page.text(cause));
            let report = match (answer.and_then(unpack), export) {
                (Ok(bytes), Export::File(format)) => {
                    let ending = format.ending();
                    let name = say!(page, "plan-file-name", job = stem.clone(), ending = ending);
                    files::save(&name, "application/octet-stream", bytes)
                        .map(|()| say!(page, "exported", name = name))
                }
                (Ok(bytes), Export::Labels(_)) => {
                    printer.print(Some(String::from_utf8_lossy(bytes).into_owned()));
                    Some(say!(page, "labels-sent"))
                }
                (Err(reason), _) => Some(reason),
            };
            status.set(report);
        });
        Clerk::start(&task, planned.named_plan().to_json().as_bytes(), done)
    }
}
