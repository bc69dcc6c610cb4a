//! One of a lot's tables. Its last row is empty, and typing there adds one.

mod details;
mod doubts;
mod headings;
mod keys;
mod menu;
mod row;

use std::rc::Rc;

use yew::prelude::*;

use super::faults::Faults;
use super::shared_lot::SharedLot;
use crate::app::components::lazy::Lazy;
use crate::app::components::use_page;
use crate::app::state::{BLOCK_ROWS, Column, Edit, LotEdit, RowPlace, Table, block_placeholder};
use crate::messages::say;
use doubts::Review;
use headings::{heading, switch_heading};
use row::Row;

/// The height of a row on a wide screen, as `www/styles/grid.css` sets it.
pub const ROW_PIXELS: usize = 33;
/// A table of up to this many blocks is drawn whole.
const EAGER_BLOCKS: usize = 3;
/// The columns are as wide as these first rows need.
const MEASURED_ROWS: usize = 300;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub lot: SharedLot,
    pub table: Table,
    pub faults: Faults,
}

#[component]
pub fn Grid(
    &Properties {
        ref lot,
        table,
        ref faults,
    }: &Properties,
) -> Html {
    let page = use_page();
    let unfolded = use_state_eq(|| None);
    let review = Rc::new(Review::new(lot, table));
    let handlers = keys::use_handlers(lot, table, &review);
    let columns = table.columns(lot.kind);
    let path = table.path(lot.index);
    let count = table.of(lot).count();
    let has_switch = table.switch(lot, 0).is_some();
    let kinds: Vec<String> = columns
        .iter()
        .map(|column| format!("with-{}", column.key()))
        .collect();

    let block = |first: usize| {
        let rows = first..(first + BLOCK_ROWS).min(count + 1);
        let lot = lot.clone();
        let faults = faults.clone();
        let unfolded = unfolded.clone();
        let height = ROW_PIXELS * rows.len();
        let page = page.clone();
        let review = Rc::clone(&review);
        let draw = move |()| {
            // Without keys, Yew matches rows from the end, and the focus would move on with the
            // empty row.
            let row = |row: usize| {
                let place = RowPlace {
                    lot: lot.index,
                    table,
                    row,
                };
                html! { <Row key={row} ..row::Properties::new(&page, &lot, place, &faults, &review, &unfolded) /> }
            };
            rows.clone().map(row).collect::<Html>()
        };
        html! {
            <Lazy key={first} holds={block_placeholder(&path, first)} {height} turn={(count < EAGER_BLOCKS * BLOCK_ROWS).then_some(first / BLOCK_ROWS)}
                {draw} />
        }
    };
    let index = lot.index;
    let sorter = |&column: &Column| {
        let text = match (table, column) {
            (Table::Bands, Column::Cost) => say!(
                page,
                "price-per",
                per = lot.prices.per(lot.order.unit).symbol()
            ),
            _ => heading(&page, column),
        };
        let onclick = page.edit(move |_| Edit::Lot(index, LotEdit::Sort(table, column)));
        let label = say!(page, "sort-by", column = text.clone());
        html! {
            <button class={column.key()} title={label.clone()} aria-label={label}
                disabled={table == Table::Bands || count < 2} {onclick}>
                {text}
            </button>
        }
    };
    html! {
        <>
            <div class={classes!("rows", size_class(lot, table), kinds, has_switch.then_some("switched"))}
                onkeydown={handlers.key} onpaste={handlers.paste} onpointerdown={handlers.point}>
                <div class="row headings">
                    <span></span>
                    {for columns.iter().map(sorter)}
                    if has_switch {
                        <span class="switch" aria-hidden="true">{switch_heading(&page, table)}</span>
                    }
                </div>
                <div>{for (0..=count).step_by(BLOCK_ROWS).map(block)}</div>
            </div>
            if let Some(fault) = faults.of(&path, &page).filter(|_| table != Table::Stock || count > 0) {
                <p class={classes!("fault", faults.is_gap_at(&path).then_some("gap"))}>{fault}</p>
            }
        </>
    }
}

fn size_class(lot: &SharedLot, table: Table) -> &'static str {
    let rows = table.of(lot);
    let sizes = (0..rows.count().min(MEASURED_ROWS))
        .flat_map(|row| [Column::Length, Column::Width].map(|column| rows.text(row, column)));
    match sizes.map(|text| text.chars().count()).max().unwrap_or(0) {
        0..=4 => "short-sizes",
        5..=7 => "medium-sizes",
        _ => "long-sizes",
    }
}
