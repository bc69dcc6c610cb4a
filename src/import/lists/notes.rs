//! What is said of a list's columns beyond what each became.

use std::collections::BTreeSet;

use super::columns::{JUDGED_CELLS, List};
use crate::import::numbers::is_amount;
use crate::import::tables::Layout;
use crate::import::{ListReading, Meaning, Role};
use crate::messages::{Message, message};

pub fn of_list(list: &List, shown: &ListReading) -> Vec<Message> {
    if shown.role == Role::LeftOut {
        return Vec::from_iter(
            (!shown.sheet.is_empty())
                .then(|| message!("sheet-left-out", sheet = shown.sheet.clone())),
        );
    }
    let lacks = |meaning| list.column(meaning).is_none() && !list.rows.is_empty();
    let lacks_length = lacks(Meaning::Length) && lacks(Meaning::Size);
    let notes = [
        (list.layout == Layout::Lines, message!("note-lines")),
        (list.is_guessed, message!("note-no-header")),
        (lacks_length, message!("note-no-length")),
        (
            shown.role == Role::Parts && lacks(Meaning::Quantity) && !lacks_length,
            message!("note-no-quantity"),
        ),
    ];
    let is_unused = |&column: &usize| list.columns[column].meaning == Meaning::Unused;
    let header = |column: usize| list.columns[column].header.clone();
    let rivals = list
        .rivals
        .iter()
        .copied()
        .filter(is_unused)
        .map(|column| message!("note-rival", column = header(column), number = column + 1));
    let filled = list
        .filled_down
        .iter()
        .map(|&column| message!("note-filled-down", column = header(column)));
    // A few different words, over and over.
    let is_like_material = |&column: &usize| {
        let texts: Vec<String> = list
            .cells(column)
            .take(JUDGED_CELLS)
            .map(ToString::to_string)
            .collect();
        let different = texts.iter().collect::<BTreeSet<_>>().len();
        different > 1
            && !header(column).is_empty()
            && (2 * different <= texts.len() || texts.len() <= 4)
            && !list.mostly(column, is_amount)
    };
    let material = (0..list.columns.len())
        .filter(|_| lacks(Meaning::Material) && !list.is_guessed)
        .filter(is_unused)
        .find(is_like_material);
    let material = material.map(|column| message!("note-maybe-material", column = header(column)));
    notes
        .into_iter()
        .filter(|(holds, _)| *holds)
        .map(|(_, note)| note)
        .chain(rivals)
        .chain(filled)
        .chain(material)
        .collect()
}
