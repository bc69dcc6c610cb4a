//! How a list was read: its question, lots, columns, assumptions and skipped rows.

use yew::prelude::*;

use super::{Chooser, columns};
use crate::app::components::Page;
use crate::app::components::controls::{kind_segments, select, unit_select};
use crate::app::components::lazy::Lazy;
use crate::import::{Decimal, Group, Question, Reading, Skipped};
use crate::messages::{Message, say};
use crate::model::Kind;
use crate::ordering::Ordered;

const ENCODINGS: [&str; 12] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1257",
    "macintosh",
    "Shift_JIS",
    "EUC-KR",
    "GBK",
    "Big5",
    "UTF-8",
];
/// Skipped rows are drawn in blocks of this many, each row about this high.
const SKIPPED_BLOCK: usize = 50;
const SKIPPED_PIXELS: usize = 44;

/// `unplaced` is what adding it to the order would leave out.
pub fn view(page: &Page, reading: &Reading, unplaced: &[Message], chooser: &Chooser) -> Html {
    let group = |group: &Group| {
        let key = group.key.clone();
        let change = chooser.on(move |choices, kind| _ = choices.kinds.insert(key.clone(), kind));
        html! {
            <li>
                <strong>{group.name(page)}</strong>
                <span class="muted">{group.contents(page)}</span>{kind_segments(page, group.kind, change)}
            </li>
        }
    };
    html! {
        <>
            if let Some(question) = &reading.question {
                {ask(page, question, chooser)}
            } else if reading.groups.is_empty() {
                <p class="notice" role="alert">{say!(page, "nothing-read")}{" "}{say!(page, "name-columns")}</p>
            } else {
                <ul class="card groups">{for reading.groups.iter().map(group)}</ul>
            }
            <div class="assumptions">
                {settings(page, reading, chooser)}
                <ul>{for reading.notes.iter().chain(unplaced).map(|note| html! { <li>{page.text(note)}</li> })}</ul>
            </div>
            <div class="lists">
                {for reading.lists.iter().enumerate().map(|(index, list)| columns::view(page, index, list, chooser))}
            </div>
            {skipped(page, &reading.skipped)}
        </>
    }
}

fn ask(page: &Page, question: &Question, chooser: &Chooser) -> Html {
    let answers: [(String, Callback<MouseEvent>); 2] = match question {
        Question::Decimal { text, .. } => {
            let answer = |decimal| chooser.on(move |choices, _| choices.decimal = Some(decimal));
            let (own, other) = if text.contains(',') {
                (Decimal::Comma, Decimal::Point)
            } else {
                (Decimal::Point, Decimal::Comma)
            };
            let decimals = text.replace(',', ".");
            [
                (
                    say!(
                        page,
                        "answer-thousands",
                        number = text.replace([',', '.'], "")
                    ),
                    answer(other),
                ),
                (
                    say!(
                        page,
                        "answer-decimals",
                        number = decimals.trim_end_matches('0').trim_end_matches('.')
                    ),
                    answer(own),
                ),
            ]
        }
        Question::Pair { .. } => {
            let answer = |kind| chooser.on(move |choices, _| choices.pairs = Some(kind));
            [
                (say!(page, "answer-quantity"), answer(Kind::Linear)),
                (say!(page, "answer-width"), answer(Kind::Sheet)),
            ]
        }
    };
    html! {
        <div class="notice question" role="alert">
            <strong>{page.text(&question.message())}</strong>
            <div class="actions">{for answers.map(|(text, onclick)| html! { <button {onclick}>{text}</button> })}</div>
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
            if let Some(decimal) = chooser.0.decimal {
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

/// Those that look like lost parts come first.
fn skipped(page: &Page, rows: &[Skipped]) -> Html {
    let mut rows = rows.to_vec();
    rows.order_by_key(|row| !row.is_fault);
    let faults = rows.iter().filter(|row| row.is_fault).count();
    let block = |(index, rows): (usize, &[Skipped])| {
        let (page, height, rows) = (page.clone(), SKIPPED_PIXELS * rows.len(), rows.to_vec());
        let row = move |row: &Skipped| {
            html! {
                <p class={classes!(row.is_fault.then_some("faulty"))}>
                    <span>{row.place(&page)}</span><span>{&row.text}</span><span>{page.text(&row.reason)}</span>
                </p>
            }
        };
        html! { <Lazy key={index} {height} turn={(index == 0).then_some(0)} draw={move |()| rows.iter().map(&row).collect::<Html>()} /> }
    };
    html! {
        if !rows.is_empty() {
            <section class="skipped" aria-label={say!(page, "skipped-rows", count = rows.len())}>
                <h3>
                    {say!(page, "skipped-rows", count = rows.len())}
                    if faults > 0 {
                        <span class="fault">{say!(page, "skipped-faults", count = faults)}</span>
                    }
                </h3>
                <div>{for rows.chunks(SKIPPED_BLOCK).enumerate().map(block)}</div>
            </section>
        }
    }
}
