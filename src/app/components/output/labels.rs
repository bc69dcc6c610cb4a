//! Which labels to print, and on what.

use yew::prelude::*;

use crate::app::components::controls::{Input, select};
use crate::app::components::hooks::Planned;
use crate::app::components::icon::Icon;
use crate::app::components::use_page;
use crate::export::html::label_sheets::{LABEL_SHEETS, LabelOptions, MOST_LABELS, label_count};
use crate::messages::{message, say};
use crate::model::{Entry, Unit};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub planned: Planned,
    pub print: Callback<LabelOptions>,
}

#[component]
pub fn Labels(Properties { planned, print }: &Properties) -> Html {
    let page = use_page();
    let paper = if planned.job.unit == Unit::Inch {
        "letter"
    } else {
        "a4"
    };
    let sheet = use_state(|| {
        LABEL_SHEETS
            .iter()
            .position(|sheet| sheet.paper == paper)
            .unwrap_or_default()
    });
    let used = use_state(String::new);
    let first = use_state(String::new);
    let count = label_count(&planned.views(&page));
    let on_sheet = LABEL_SHEETS[*sheet].columns * LABEL_SHEETS[*sheet].rows;

    let number =
        |name: &str, label: String, text: &UseStateHandle<String>, [least, most]: [u64; 2]| {
            let value = Entry::typed((**text).clone())
                .whole(most)
                .ok()
                .map(|value| value.unwrap_or(least))
                .filter(|&value| value >= least);
            let fault = value
                .is_none()
                .then(|| page.text(&message!("out-of-range", least = least, most = most)));
            let setter = text.setter();
            let change = Callback::from(move |text| setter.set(text));
            let input = Input {
                name: name.to_owned(),
                label,
                value: (**text).clone(),
                hint: least.to_string(),
                keyboard: "numeric",
                fault,
                change,
            };
            (value, input.labelled())
        };
    let (used, used_field) = number(
        "used",
        say!(page, "labels-used"),
        &used,
        [0, on_sheet as u64 - 1],
    );
    let (first, first_field) = number(
        "first",
        say!(page, "labels-first"),
        &first,
        [1, count.max(1)],
    );
    let options = used.zip(first).map(|(used, first)| LabelOptions {
        sheet: *sheet,
        used: used as usize,
        printed: first - 1,
    });
    let chosen = *sheet;
    let names = LABEL_SHEETS
        .iter()
        .map(|sheet| sheet.name.to_owned())
        .enumerate()
        .collect();
    html! {
        <section class="card">
            <h3>{say!(page, "labels")}</h3>
            <p class="muted">{say!(page, "labels-text", count = count)}</p>
            if count > MOST_LABELS as u64 {
                <p class="notice">{say!(page, "labels-many", most = MOST_LABELS)}</p>
                {first_field}
            }
            <div class="actions label-fields">
                {select(say!(page, "label-sheet"), names, chosen, Callback::from(move |index| sheet.set(index)))}
                {used_field}
                <button disabled={options.is_none()} onclick={options.map(|options| print.reform(move |_| options))}>
                    {Icon::Print}{say!(page, "print-labels")}
                </button>
            </div>
        </section>
    }
}
