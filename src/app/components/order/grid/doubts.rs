//! What a row asks or warns about, under its cells. Neither keeps the order from being planned.

use web_sys::Element;
use yew::prelude::*;

use crate::app::components::Page;
use crate::app::components::order::Faults;
use crate::app::components::order::shared_lot::SharedLot;
use crate::app::services::dom;
use crate::app::state::odd_sizes::{Oddity, UsualSizes};
use crate::app::state::thousands::{Ambiguity, AmbiguousCell, Answer, open_questions};
use crate::app::state::{Column, Edit, Field, LotEdit, RowPlace, Table};
use crate::messages::say;
use crate::model::{Length, Unit};

/// The last part of the names of a question's buttons, by which the arrow keys reach them.
pub const ANSWER_STOPS: [&str; 2] = ["thousands", "decimals"];

/// What has to be known of the whole table to judge one of its rows.
pub struct Review {
    questions: Vec<AmbiguousCell>,
    usual_sizes: UsualSizes,
}

impl Review {
    pub fn new(lot: &SharedLot, table: Table) -> Self {
        Self {
            questions: open_questions(lot, table, lot.order.unit),
            usual_sizes: UsualSizes::of(lot, lot.order.unit),
        }
    }

    pub fn questions_in(&self, row: usize) -> &[AmbiguousCell] {
        let start = self.questions.partition_point(|cell| cell.row < row);
        let end = self.questions.partition_point(|cell| cell.row <= row);
        &self.questions[start..end]
    }

    /// A row shows one doubt at a time. A question comes first, as its answer may make an odd size
    /// right.
    pub fn doubt(&self, lot: &SharedLot, place: RowPlace) -> Option<Doubt> {
        let asked = self.questions_in(place.row);
        let Some(first) = asked.first() else {
            return self.odd_size(lot, place);
        };
        let alike = self
            .questions
            .iter()
            .filter(|cell| cell.ambiguity.mark == first.ambiguity.mark);
        Some(Doubt::Question {
            columns: asked.iter().map(|cell| cell.column).collect(),
            ambiguity: first.ambiguity.clone(),
            alike: alike.count(),
        })
    }

    fn odd_size(&self, lot: &SharedLot, RowPlace { table, row, .. }: RowPlace) -> Option<Doubt> {
        let rows = table.of(lot);
        if !rows.is_enabled(row) {
            return None;
        }
        let columns = table.columns(lot.kind).iter().copied();
        let mut sides = columns.filter(|column| matches!(column, Column::Length | Column::Width));
        sides.find_map(|column| {
            let side = rows.entry(row, column).side(lot.order.unit).ok()?;
            let oddity = self.usual_sizes.judge(side, table)?;
            Some(Doubt::OddSize {
                column,
                side,
                oddity,
            })
        })
    }
}

#[derive(PartialEq)]
pub enum Doubt {
    /// The row asks whether a mark groups thousands or starts decimals.
    Question {
        /// The row's ambiguous cells. The question shows the first.
        columns: Vec<Column>,
        ambiguity: Ambiguity,
        /// How many cells of the table the answer is for.
        alike: usize,
    },
    OddSize {
        column: Column,
        side: Length,
        oddity: Oddity,
    },
}

impl Doubt {
    pub fn is_about(&self, own: Column) -> bool {
        match self {
            Self::Question { columns, .. } => columns.contains(&own),
            Self::OddSize { column, .. } => *column == own,
        }
    }

    pub fn view(&self, page: &Page, place: RowPlace, unit: Unit, faults: &Faults) -> Html {
        match self {
            Self::Question {
                columns,
                ambiguity,
                alike,
            } => {
                let field = Field::Cell(place, columns[0]).path();
                let text = say!(
                    page,
                    "thousands-or-decimals",
                    text = page.figure(&ambiguity.text)
                );
                // The fault of a comma says the same already.
                let is_said = faults.of(&field, page).is_some();
                html! {
                    <div class="doubt" role="group" aria-label={text.clone()}>
                        if !is_said {
                            <span>{text}</span>
                        }
                        <span class="answers">
                            {answer_button(page, place, &field, ambiguity, Answer::Thousands)}
                            {answer_button(page, place, &field, ambiguity, Answer::Decimals)}
                            if *alike > 1 {
                                <span class="muted">{say!(page, "answer-is-for-all", count = *alike)}</span>
                            }
                        </span>
                    </div>
                }
            }
            Self::OddSize { side, oddity, .. } => {
                // All its digits are shown, as `Unit::format` would hide the third decimal that
                // gives it away.
                let size = page.figure(&format!("{} {}", unit.number(*side), unit.symbol()));
                let text = match oddity {
                    Oddity::SmallerThanKerf => say!(page, "size-below-kerf", size = size),
                    Oddity::FarSmallerThanOthers => say!(page, "size-far-smaller", size = size),
                    Oddity::FarLargerThanOthers => say!(page, "size-far-larger", size = size),
                };
                html! { <p class="doubt odd-size" role="note">{text}</p> }
            }
        }
    }
}

/// A button that answers the question. Tab skips it, or the next cell's keystrokes would press it.
fn answer_button(
    page: &Page,
    place: RowPlace,
    field: &str,
    ambiguity: &Ambiguity,
    answer: Answer,
) -> Html {
    let number = page.figure(ambiguity.spelling(answer));
    let label = match answer {
        Answer::Thousands => say!(page, "as-thousands", number = number),
        Answer::Decimals => say!(page, "as-decimals", number = number),
    };
    let mark = ambiguity.mark;
    let field = field.to_owned();
    let onclick = page.edit(move |event: MouseEvent| {
        // The button is about to go, so whoever pressed it with a key goes back to the cell.
        let row = event.target_unchecked_into::<Element>().closest(".row");
        if let Ok(Some(row)) = row
            && event.detail() == 0
        {
            dom::focus_field(&row, &field);
        }
        Edit::Lot(place.lot, LotEdit::SettleMark(place.table, mark, answer))
    });
    let name = place.path() + ANSWER_STOPS[answer as usize];
    html! { <button {name} tabindex="-1" {onclick}>{label}</button> }
}
