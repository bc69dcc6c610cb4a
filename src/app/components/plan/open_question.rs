//! Says above the plan that it rests on a number which the order still asks about.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::components::use_page;
use crate::app::services::dom;
use crate::app::state::thousands::open_questions;
use crate::app::state::{Field, RowPlace, Table};
use crate::messages::say;
use crate::model::JobFile;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub order: Rc<JobFile>,
}

#[component]
pub fn OpenQuestion(Properties { order }: &Properties) -> Html {
    let page = use_page();
    // Under a lock the stock is the supplier's, and is not shown.
    let tables: &[Table] = match page.lock() {
        Some(_) => &[Table::Parts],
        None => &[Table::Parts, Table::Stock],
    };
    let Some((field, text)) = first_question(order, tables) else {
        return Html::default();
    };
    let onclick = move |event: MouseEvent| {
        if let Ok(Some(root)) = event.target_unchecked_into::<Element>().closest(".app") {
            dom::focus_field(&root, &field.path());
        }
    };
    html! {
        <div class="notice with-action">
            <p role="status">{say!(page, "plan-reads-decimals", text = page.figure(&text))}</p>
            <button {onclick}>{say!(page, "show-fault")}</button>
        </div>
    }
}

/// The first cell that is asked about, and its text.
fn first_question(order: &JobFile, tables: &[Table]) -> Option<(Field, String)> {
    for (index, lot) in order.lots.iter().enumerate() {
        for &table in tables {
            if let Some(cell) = open_questions(lot, table, order.unit).into_iter().next() {
                let place = RowPlace {
                    lot: index,
                    table,
                    row: cell.row,
                };
                return Some((Field::Cell(place, cell.column), cell.ambiguity.text));
            }
        }
    }
    None
}
