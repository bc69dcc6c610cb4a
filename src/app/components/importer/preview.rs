//! How a list was read: its question or its materials, then its notices, columns and skipped rows.

use yew::prelude::*;

use super::{Chooser, columns, materials, question, skipped};
use crate::app::components::Page;
use crate::app::components::controls::{select, unit_select};
use crate::import::{Decimal, Notice, Reading, Severity};
use crate::messages::{Message, say};

const ENCODINGS: [&str; 13] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1257",
    "macintosh",
    "Shift_JIS",
    "EUC-KR",
    "GBK",
    "Big5",
    "UTF-8",
];
/// More notices than this would not be read, so the rest are folded away.
const NOTICES_SHOWN: usize = 3;

/// `unplaced` is what adding the list to the open job would leave out.
pub fn view(page: &Page, reading: &Reading, unplaced: &[Message], chooser: &Chooser) -> Html {
    html! {
        <>
            if let Some(asked) = &reading.question {
                {question::view(page, reading, asked, chooser)}
            } else if reading.groups.is_empty() {
                <p class="notice" role="alert">{say!(page, "nothing-read")}{" "}{say!(page, "name-columns")}</p>
            }
            <div class="assumptions">
                {settings(page, reading, chooser)}
                if reading.question.is_none() {
                    {notices(page, reading, unplaced)}
                }
            </div>
            if reading.question.is_none() && !reading.groups.is_empty() {
                {materials::view(page, reading, chooser)}
            }
            <div class="lists">
                {for reading.lists.iter().enumerate().map(|(index, list)| columns::view(page, index, list, chooser))}
            </div>
            {skipped::view(page, &reading.skipped)}
        </>
    }
}

fn notices(page: &Page, reading: &Reading, unplaced: &[Message]) -> Html {
    let losses = unplaced.iter().map(|text| Notice {
        severity: Severity::Loss,
        text: text.clone(),
    });
    let notices: Vec<Notice> = losses.chain(reading.notices.iter().cloned()).collect();
    let (shown, folded) = notices.split_at(notices.len().min(NOTICES_SHOWN));
    let item = |notice: &Notice| {
        let class = match notice.severity {
            Severity::Loss => "loss",
            Severity::Guess => "guess",
            Severity::Remark => "remark",
        };
        html! { <li {class}>{page.text(&notice.text)}</li> }
    };
    html! {
        <div class="notices">
            <ul>{for shown.iter().map(item)}</ul>
            if !folded.is_empty() {
                <details>
                    <summary>{say!(page, "more-notices", count = folded.len())}</summary>
                    <ul>{for folded.iter().map(item)}</ul>
                </details>
            }
        </div>
    }
}

fn settings(page: &Page, reading: &Reading, chooser: &Chooser) -> Html {
    let encoding = reading.encoding.clone().map(|name| {
        let others = ENCODINGS.into_iter().filter(|&own| own != name).map(|own| (Some(own), own.to_owned()));
        let choices = [(None, name.clone())].into_iter().chain(others).collect();
        let change = chooser.on(|choices, label: Option<&str>| choices.encoding = label.map(str::to_owned));
        // The present one is always first, so a choice must start the field anew.
        html! { <div key={name.clone()}>{select(say!(page, "encoding"), choices, None, change)}</div> }
    });
    let marks = vec![
        (Decimal::Point, say!(page, "decimal-point")),
        (Decimal::Comma, say!(page, "decimal-comma")),
    ];
    html! {
        <div class="actions">
            {unit_select(page, reading.job.unit, chooser.on(|choices, unit| choices.unit = Some(unit)))}
            <>{for encoding}</>
            if let Some(decimal) = chooser.choices().decimal {
                {select(
                    say!(page, "decimal-mark"),
                    marks,
                    decimal,
                    chooser.on(|choices, decimal| choices.decimal = Some(decimal)),
                )}
            }
        </div>
    }
}
