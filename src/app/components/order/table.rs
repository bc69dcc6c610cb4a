//! A lot's table of parts or of stock. Its last row is empty, and typing there adds one.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Faults, input, lot};
use crate::app::components::controls::{Input, length_keyboard, part_mark};
use crate::app::components::icon::Icon;
use crate::app::components::{Page, use_page};
use crate::app::state::{Column, Edit, Field, Table};
use crate::messages::say;
use crate::model::Unit;

pub fn table(
    page: &Page,
    &lot::Properties { index, ref lot, unit, ref faults }: &lot::Properties,
    table: Table,
) -> Html {
    let (columns, path, rows) = (table.columns(lot.kind), table.path(index), table.rows(lot));
    let has_switch = table.switch(lot, 0).is_some();
    let kinds: Vec<String> = columns.iter().map(|column| format!("with-{}", column.key())).collect();
    let sizes = (0..rows).flat_map(|row| [Column::Length, Column::Width].map(|column| table.text(lot, row, column)));
    let breadth = match sizes.map(|text| text.chars().count()).max().unwrap_or(0) {
        0..=4 => "short-sizes",
        5..=7 => "medium-sizes",
        _ => "long-sizes",
    };
    let title = match table {
        Table::Parts => say!(page, "parts"),
        Table::Stock => say!(page, "stock"),
    };
    html! {
        <>
            <h2>{title}</h2>
            <div class={classes!("rows", breadth, kinds, has_switch.then_some("switched"))}>
                // Each input has a label of its own.
                <div class="row headings" aria-hidden="true">
                    <span></span>
                    for &column in columns {
                        <span class={column.key()}>{heading(page, column)}</span>
                    }
                    if has_switch {
                        <span class="switch">{switch_heading(page, table)}</span>
                    }
                </div>
                // Without keys, Yew matches rows from the end, and the focus would move on with the empty row.
                for row in 0..=rows {
                    <Row key={row} lot={index} {table} {row} {unit} is_new={row == rows} switch={table.switch(lot, row)}
                        cells={columns.iter().map(|&column| (column, table.text(lot, row, column))).collect::<Vec<_>>()}
                        faults={faults.within(&format!("{path}[{row}]."))} />
                }
            </div>
            if let Some(fault) = faults.of(&path, page) {
                <p class={classes!("fault", faults.is_gap_at(&path).then_some("gap"))}>{fault}</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct RowProperties {
    lot: usize,
    table: Table,
    row: usize,
    unit: Unit,
    is_new: bool,
    cells: Vec<(Column, String)>,
    switch: Option<bool>,
    faults: Faults,
}

#[component]
fn Row(&RowProperties { lot, table, row, unit, is_new, ref cells, switch, ref faults }: &RowProperties) -> Html {
    let page = use_page();
    let label = |column: String| match table {
        Table::Parts => say!(page, "part-cell", column = column, row = row + 1),
        Table::Stock => say!(page, "stock-cell", column = column, row = row + 1),
    };
    let cell = |&(column, ref text): &(Column, String)| {
        let field = input(&page, Field::Cell { lot, table, row, column }, label(heading(&page, column)), text, faults);
        let (hint, keyboard) = match (column, table) {
            (Column::Name, _) if is_new => (say!(page, "add-row-hint"), "text"),
            (Column::Name, _) => (String::new(), "text"),
            (Column::Length | Column::Width, _) => (String::new(), length_keyboard(unit)),
            (Column::Quantity, _) if is_new => (String::new(), "numeric"),
            (Column::Quantity, Table::Parts) => ("1".to_owned(), "numeric"),
            (Column::Quantity, Table::Stock) => (say!(page, "unlimited"), "numeric"),
            (Column::Cost, _) => (String::new(), "decimal"),
        };
        let class = classes!("cell", column.key(), faults.is_gap_at(&field.name).then_some("gap"));
        html! { <div {class}>{Input { hint, keyboard, ..field }.view()}</div> }
    };
    let flip = page.edit(move |event: Event| Edit::Switch {
        lot,
        table,
        row,
        on: event.target_unchecked_into::<HtmlInputElement>().checked(),
    });
    let remove = match table {
        Table::Parts => say!(page, "remove-part", row = row + 1),
        Table::Stock => say!(page, "remove-stock", row = row + 1),
    };
    let is_part = table == Table::Parts && !is_new;
    html! {
        <div class={classes!("row", is_new.then_some("new"))} data-part={is_part.then(|| format!("{lot}-{row}"))}>
            <span class="lead">{is_part.then(|| part_mark(row))}</span>
            {for cells.iter().map(cell)}
            if !is_new {
                if let Some(checked) = switch {
                    <label class="switch">
                        <input type="checkbox" {checked} aria-label={label(switch_heading(&page, table))} onchange={flip} />
                    </label>
                }
                <button class="quiet remove" title={remove.clone()} aria-label={remove}
                    onclick={page.edit(move |_| Edit::RemoveRow { lot, table, row })}>{Icon::Cross}</button>
            }
        </div>
    }
}

fn heading(page: &Page, column: Column) -> String {
    match column {
        Column::Name => say!(page, "column-name"),
        Column::Length => say!(page, "column-length"),
        Column::Width => say!(page, "column-width"),
        Column::Quantity => say!(page, "column-quantity"),
        Column::Cost => say!(page, "column-cost"),
    }
}

fn switch_heading(page: &Page, table: Table) -> String {
    match table {
        Table::Parts => say!(page, "column-rotate"),
        Table::Stock => say!(page, "column-owned"),
    }
}
