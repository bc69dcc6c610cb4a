//! From tables to a job. A list is the rows under one header: a table may have several.

mod banding;
mod columns;
mod conventions;
mod headings;
mod items;
mod lots;
mod meanings;
mod notes;
mod rows;
mod sizes;
mod unheaded;

use super::tables::{Layout, Row, Table};
use super::words::cells::{PARTS, STOCK, SUMMARY, TOTAL};
use super::{Choices, ColumnReading, ListReading, Meaning, Reading, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::limits;
use columns::List;
use rows::{Context, Picked};

const SAMPLE_ROWS: usize = 4;
/// Typed lines are each read on their own, so a few say little of the rest.
const SAMPLE_LINES: usize = 100;

pub fn read(
    file_name: &str,
    tables: &[Table],
    choices: &Choices,
    reading: &mut Reading,
) -> Result<(), Message> {
    let is_named_stock = |name: &str| STOCK.occur_in(name) && !PARTS.occur_in(name);
    let is_summary =
        |table: &Table| tables.len() > 1 && (TOTAL.has(&table.name) || SUMMARY.has(&table.name));
    let needs_headers = tables.len() > 1 && tables.iter().any(Table::has_header);
    let part_sheets = tables
        .iter()
        .filter(|table| {
            !is_named_stock(&table.name)
                && !is_summary(table)
                && table.has_header() == needs_headers
        })
        .count();
    let mut picked = Vec::new();
    for table in tables {
        // Beside a sheet with a header, one without is more likely notes or sums than more parts.
        let role = match () {
            () if is_named_stock(&table.name) || tables.len() == 1 && is_named_stock(file_name) => {
                Role::Stock
            }
            () if needs_headers && !table.has_header() || is_summary(table) && part_sheets > 0 => {
                Role::LeftOut
            }
            () => Role::Parts,
        };
        let sheet = if tables.len() > 1 {
            table.name.as_str()
        } else {
            ""
        };
        // Parts on different sheets may well be of different materials, and must not share stock on a guess.
        let material = if part_sheets > 1 && role == Role::Parts {
            sheet
        } else {
            ""
        };
        pick(
            table,
            Context::new(sheet, role, material),
            choices,
            reading,
            &mut picked,
        )?;
    }
    let items = items::read(&picked, choices, reading);
    lots::form(items, choices, reading);
    let place = |skipped: &Skipped| {
        (
            tables.iter().position(|table| table.name == skipped.sheet),
            skipped.row,
        )
    };
    reading.skipped.sort_by_cached_key(place);
    Ok(())
}

/// Finds a table's lists, and picks the cells that count from their rows.
fn pick<'a>(
    table: &'a Table,
    mut context: Context<'a>,
    choices: &Choices,
    reading: &mut Reading,
    picked: &mut Vec<Picked<'a>>,
) -> Result<(), Message> {
    let (mut lists, places) = columns::find(table, choices, &mut reading.question);
    let first = reading.lists.len();
    for (list, index) in lists.iter_mut().zip(first..) {
        let chosen = choices.lists.get(&index);
        list.settle(chosen.map(|chosen| &chosen.columns));
        list.role = chosen.and_then(|chosen| chosen.role).or(choices.role);
        reading.lists.push(describe(
            list,
            context.sheet,
            list.role.unwrap_or(context.role),
        ));
    }
    let (first_picked, mut parts) = (
        picked.len(),
        picked.iter().filter(|row| row.is_part()).count(),
    );
    for (row, place) in table.rows.iter().zip(places) {
        match place {
            columns::Place::Header => {}
            columns::Place::Title => {
                let reason = context
                    .heading(row, lists[0].column(Meaning::Material).is_none())
                    .unwrap_or_else(|| message!("skipped-title"));
                reading.skipped.extend(context.skip(row, reason, false));
            }
            columns::Place::List(index) => match context.pick(&lists[index], row) {
                Ok(row) => {
                    let list = &mut reading.lists[first + index];
                    list.role = if list.sample.is_empty() {
                        row.role
                    } else {
                        list.role
                    };
                    if list.sample.len()
                        < if table.layout == Layout::Lines {
                            SAMPLE_LINES
                        } else {
                            SAMPLE_ROWS
                        }
                    {
                        list.sample.push(
                            (0..list.columns.len())
                                .map(|column| row.row.cell(column).to_string())
                                .collect(),
                        );
                    }
                    // The rest of a list that is too long need not be read.
                    parts += usize::from(row.is_part());
                    if parts > limits::PART_ROWS {
                        return Err(message!("too-many-part-rows", limit = limits::PART_ROWS));
                    }
                    picked.extend(Some(row).filter(|row| row.role != Role::LeftOut));
                }
                Err(skipped) => reading.skipped.extend(skipped),
            },
        }
    }
    // The unit may be named at the foot.
    picked[first_picked..]
        .iter_mut()
        .flat_map(|row| &mut row.sizes)
        .for_each(|(_, unit)| *unit = unit.or(context.unit));
    for (list, shown) in lists.iter().zip(&mut reading.lists[first..]) {
        if shown.sample.is_empty() {
            let texts = |row: &&Row| row.cells.iter().map(ToString::to_string).collect();
            shown.sample = list.rows.iter().take(SAMPLE_ROWS).map(texts).collect();
        }
        reading.notes.extend(notes::of_list(list, shown));
    }
    Ok(())
}

fn describe(list: &List, sheet: &str, role: Role) -> ListReading {
    let column = |(index, column): (usize, &columns::Column)| ColumnReading {
        header: column.header.clone(),
        meaning: column.meaning,
        is_empty: list.cells(index).next().is_none(),
    };
    ListReading {
        sheet: sheet.to_owned(),
        role,
        columns: list.columns.iter().enumerate().map(column).collect(),
        sample: Vec::new(),
    }
}
