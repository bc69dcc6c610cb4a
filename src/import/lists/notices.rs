//! What is said of a reading beyond what each column became.

use super::list::{JUDGED_CELLS, List};
use crate::import::numbers::is_amount;
use crate::import::tables::{Layout, Row, Table};
use crate::import::text::material;
use crate::import::{Group, Meaning, Reading, Role, Severity};
use crate::messages::message;
use crate::model::{Entry, Kind};

pub fn of_lists(lists: &[List], reading: &mut Reading) {
    for list in lists.iter().filter(|list| !list.rows.is_empty()) {
        let shown = &reading.lists[list.index];
        if shown.role != Role::LeftOut {
            of_list(list, shown.role, reading);
        } else if list.chosen_role.is_none()
            && !list.table.name.is_empty()
            && shown.title == list.table.name
        {
            reading.notify(
                Severity::Loss,
                message!("sheet-left-out", sheet = list.table.name.clone()),
            );
        } else if list.chosen_role.is_none() && list.usual_role == Role::LeftOut {
            reading.notify(
                Severity::Loss,
                message!("list-left-out", row = list.rows[0].number.to_string()),
            );
        }
    }
}

fn of_list(list: &List, role: Role, reading: &mut Reading) {
    if list.size_column().is_none() {
        reading.notify(Severity::Loss, message!("note-no-length"));
        return;
    }
    if list.layout() == Layout::Lines {
        reading.notify(Severity::Guess, message!("note-lines"));
        return;
    }
    if list.header.is_none() {
        reading.notify(Severity::Guess, message!("note-no-header"));
    } else if list.columns.iter().any(|column| {
        column.is_guessed && column.meaning != Meaning::Name && column.meaning != Meaning::Type
    }) {
        reading.notify(Severity::Guess, message!("note-guessed"));
    }
    if role == Role::Parts && list.column(Meaning::Quantity).is_none() {
        reading.notify(Severity::Guess, message!("note-no-quantity"));
    }
    if list.has_any_order {
        reading.notify(Severity::Remark, message!("note-boxes"));
    }
    for &column in &list.filled_down {
        let header = list.columns[column].header.clone();
        reading.notify(
            Severity::Remark,
            message!("note-filled-down", column = header),
        );
    }
    if let Some(column) = possible_material(list) {
        let header = list.columns[column].header.clone();
        reading.notify(
            Severity::Guess,
            message!("note-maybe-material", column = header),
        );
    }
}

/// In a list with no material, an unknown column that has a few different words over and over.
fn possible_material(list: &List) -> Option<usize> {
    if list.column(Meaning::Material).is_some() {
        return None;
    }
    (0..list.columns.len()).find(|&column| {
        let own = &list.columns[column];
        let is_unknown = own.claim.is_none() || own.is_named(Meaning::Type);
        let is_open = own.is_free() || own.is_guessed && own.meaning == Meaning::Name;
        let count = list.texts(column).len();
        let repeats = 2 * list.variety(column) <= count || count <= 4;
        let is_words = !list.mostly(column, |text| is_amount(&Entry::Text(text.to_owned())));
        is_unknown
            && is_open
            && !own.header.is_empty()
            && list.variety(column) > 1
            && repeats
            && is_words
    })
}

/// Rows that look like lost parts are the worst news, and must not hide among the titles and
/// totals.
pub fn of_skipped_rows(reading: &mut Reading) {
    let faults = reading.skipped.iter().filter(|row| row.is_fault).count();
    if faults > 0 {
        reading.notify(Severity::Loss, message!("note-faults", count = faults));
    }
}

/// A sentence may say that the doors are of thicker board than the rest, which no row shows.
pub fn of_prose(tables: &[Table], reading: &mut Reading) {
    let is_unnamed = |group: &Group| group.title.is_empty() && group.kind == Kind::Sheet;
    if !reading.groups.iter().any(is_unnamed) {
        return;
    }
    let rows = tables.iter().flat_map(|table| &table.rows);
    let mut prose = rows
        .filter(|row| row.is_outside() && row.line.is_none())
        .take(JUDGED_CELLS);
    let names_several = |row: &&Row| {
        let thicknesses = material::thicknesses_in(&row.cell(0).to_string());
        thicknesses
            .iter()
            .any(|thickness| *thickness != thicknesses[0])
    };
    if let Some(row) = prose.find(names_several) {
        reading.notify(
            Severity::Guess,
            message!("note-prose-thicknesses", row = row.number.to_string()),
        );
    }
}
