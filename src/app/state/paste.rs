//! Cells that are pasted into a table from a spreadsheet.

use super::Column;
use super::thousands::{Ambiguity, settle_by_neighbours};
use crate::messages::Language;
use crate::model::{Entry, Unit, limits};

/// The cells of `text`, if they belong in these columns as they stand. Anything else is a list for
/// the importer: one with a header, with its columns in another order, or of typed lines.
pub fn cells(
    text: &str,
    columns: &[Column],
    unit: Unit,
    language: &Language,
) -> Option<Vec<Vec<String>>> {
    // An empty cell or line is one of the block, and keeps the others in their places.
    let split = |line: &str| {
        let mut cells: Vec<String> = line
            .split('\t')
            .map(|cell| cell.trim().to_owned())
            .collect();
        // Spreadsheets copy empty cells beyond the last column, which hold nothing to lose.
        while cells.len() > columns.len() && cells.pop_if(|last| last.is_empty()).is_some() {}
        for (cell, &column) in cells.iter_mut().zip(columns) {
            if column != Column::Name {
                *cell = language.notation.stored(cell);
            }
        }
        cells
    };
    let mut rows: Vec<Vec<String>> = text.lines().map(split).collect();
    settle_by_neighbours(&mut rows, columns, unit);
    // The table asks about a number that is still ambiguous.
    let reads_as = |column: Column, cell: &String| {
        let entry = Entry::typed(cell.clone());
        column.number(&entry, unit).is_some() || Ambiguity::of(&entry, column, unit).is_some()
    };
    let suits = |(cell, &column): (&String, &Column)| match column {
        // Only the importer unpacks a quoted cell.
        Column::Name => !cell.starts_with('"'),
        _ => cell.is_empty() || reads_as(column, cell),
    };
    let fits = |row: &Vec<String>| row.len() <= columns.len() && row.iter().zip(columns).all(suits);
    let is_sized = |name: &String| {
        reads_as(Column::Length, name) || name.matches(char::is_numeric).count() > 2
    };
    // A list that starts with sizes must not have them taken for names.
    let has_no_names = columns.first() == Some(&Column::Name)
        && rows.iter().all(|row| {
            row.len() < columns.len() && (reads_as(Column::Length, &row[0]) || row.len() == 1)
        })
        && rows.iter().any(|row| is_sized(&row[0]));
    (rows.len() <= limits::PART_ROWS && rows.iter().all(fits) && !has_no_names).then_some(rows)
}

/// Whether a paste is the table's to handle. A single cell is left to the browser, which puts it
/// at the caret.
pub fn is_several_cells(text: &str) -> bool {
    text.trim_end_matches(['\r', '\n']).contains(['\t', '\n'])
}
