//! From tables to a job. A list is the rows under one header, and a table may have several.
//!
//! 1. [`outline`] finds the lists of each table.
//! 2. [`columns`] weighs what each list's columns are.
//! 3. [`rows`] tells parts from titles and totals, and picks their cells.
//! 4. [`reports`] sets aside the lists that only repeat the parts or say what to buy.
//! 5. [`items`] reads the picked cells, once the unit and the decimal mark are settled.
//! 6. [`lots`] gathers the items by material.

mod columns;
mod items;
mod kinds;
mod list;
mod lots;
mod notices;
mod outline;
mod reports;
mod rows;

use super::tables::{Layout, Row, Table};
use super::{Choices, ColumnReading, ListReading, Meaning, Reading, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::limits;
use list::List;
use outline::{Outline, Place};
use rows::{Picked, Picker};

const SAMPLE_ROWS: usize = 4;
/// Typed lines are each read on their own, so a few say little of the rest.
const SAMPLE_LINES: usize = 100;

pub fn read(
    file_name: &str,
    tables: &[Table],
    choices: &Choices,
    reading: &mut Reading,
) -> Result<(), Message> {
    let mut lists = Vec::new();
    let outlines: Vec<Outline> = tables
        .iter()
        .map(|table| outline::find(table, &mut lists))
        .collect();
    for list in &mut lists {
        columns::interpret(list, choices);
    }
    reports::assign_roles(file_name, tables, &mut lists, choices);
    reading.lists = lists
        .iter()
        .map(|list| describe(list, tables.len(), lists.len()))
        .collect();

    let part_sheets = tables.iter().filter(|table| {
        let mut own = lists.iter().filter(|list| std::ptr::eq(list.table, *table));
        own.any(|list| list.usual_role == Role::Parts)
    });
    let has_several_part_sheets = part_sheets.count() > 1;
    let mut picked = Vec::new();
    for (table, outline) in tables.iter().zip(&outlines) {
        let sheet = if tables.len() > 1 {
            table.name.as_str()
        } else {
            ""
        };
        // Parts on different sheets may well be of different materials, and must not share stock on
        // a guess.
        let picker = Picker::new(sheet, if has_several_part_sheets { sheet } else { "" });
        pick(table, outline, &lists, picker, reading, &mut picked)?;
    }
    reports::drop_asides(&mut picked, reading);
    for list in &lists {
        let is_in_use = reading.lists[list.index].role != Role::LeftOut;
        if let Some(doubt) = list.doubt.clone().filter(|_| is_in_use) {
            reading.ask(doubt);
        }
    }
    let mut items = items::read(&picked, choices, reading)?;
    reports::drop_repeats(&mut items, reading);
    reports::question_stock(&items, reading);
    notices::of_lists(&lists, reading);
    lots::form(items, choices, reading);
    notices::of_prose(tables, reading);

    let place = |skipped: &Skipped| {
        (
            tables.iter().position(|table| table.name == skipped.sheet),
            skipped.row,
        )
    };
    reading.skipped.sort_by_cached_key(place);
    notices::of_skipped_rows(reading);
    Ok(())
}

/// Goes through a table's rows in order, as a heading holds for the rows below it.
fn pick<'a>(
    table: &'a Table,
    outline: &Outline,
    lists: &'a [List<'a>],
    mut picker: Picker<'a>,
    reading: &mut Reading,
    picked: &mut Vec<Picked<'a>>,
) -> Result<(), Message> {
    let first = picked.len();
    let mut parts = picked.iter().filter(|row| row.is_part()).count();
    let mut sampled = vec![0; lists.len()];
    for (row, &place) in table.rows.iter().zip(&outline.places) {
        let list = match place {
            Place::Header => continue,
            Place::List(index) if lists[index].usual_role == Role::LeftOut => continue,
            Place::List(index) => &lists[index],
            Place::Title | Place::Outside => {
                reading
                    .skipped
                    .extend(picker.heed(row, place == Place::Title));
                continue;
            }
        };
        match picker.pick(list, row) {
            Ok(row) => {
                add_to_sample(
                    &mut reading.lists[list.index],
                    &row,
                    &mut sampled[list.index],
                );
                // The rest of a list that is too long need not be read.
                parts += usize::from(row.is_part());
                if parts > limits::PART_ROWS {
                    return Err(message!("too-many-part-rows", limit = limits::PART_ROWS));
                }
                picked.push(row);
            }
            Err(skipped) => reading.skipped.extend(skipped),
        }
    }
    // The unit may be named at the foot.
    for size in picked[first..].iter_mut().flat_map(|row| &mut row.sizes) {
        size.unit = size.unit.or(picker.unit());
    }
    Ok(())
}

/// Rows that were picked show better how a list was read than its first rows do, which may be
/// headings.
fn add_to_sample(shown: &mut ListReading, row: &Picked, count: &mut usize) {
    if *count == 0 {
        shown.sample.clear();
        shown.role = row.role;
    }
    // A list of both parts and stock is shown as one of parts.
    if row.role == Role::Parts {
        shown.role = Role::Parts;
    }
    let most = if row.list.layout() == Layout::Lines {
        SAMPLE_LINES
    } else {
        SAMPLE_ROWS
    };
    if *count < most {
        shown.sample.push(texts(row.row, row.list));
        *count += 1;
    }
}

fn texts(row: &Row, list: &List) -> Vec<String> {
    (0..list.columns.len())
        .map(|column| row.cell(column).to_string())
        .collect()
}

fn describe(list: &List, tables: usize, lists: usize) -> ListReading {
    let columns = list
        .columns
        .iter()
        .enumerate()
        .map(|(index, column)| ColumnReading {
            header: column.header.clone(),
            meaning: column.meaning,
            is_empty: list.cells(index).next().is_none(),
            is_guessed: column.is_guessed && column.meaning != Meaning::Unused,
        });
    let title = match (tables, lists) {
        (2.., _) => list.table.name.clone(),
        (_, 2..) => list.title.clone(),
        _ => String::new(),
    };
    ListReading {
        title,
        role: list.usual_role,
        has_header: list.header.is_some() && list.layout() != Layout::Lines,
        columns: columns.collect(),
        sample: list
            .rows
            .iter()
            .take(SAMPLE_ROWS)
            .map(|row| texts(row, list))
            .collect(),
    }
}
