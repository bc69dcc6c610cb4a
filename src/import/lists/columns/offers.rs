//! Gives meanings to the columns that have none yet.

use super::profile::Profile;
use crate::import::Meaning;
use crate::import::lists::list::List;

/// Gives a free column a meaning, unless another has it and only one may.
pub fn offer(list: &mut List, column: usize, meaning: Meaning) -> bool {
    let is_taken =
        list.columns[column].is_free() && (meaning.may_repeat() || list.column(meaning).is_none());
    if is_taken {
        list.columns[column].meaning = meaning;
    }
    is_taken
}

pub fn guess(list: &mut List, column: usize, meaning: Meaning) {
    if offer(list, column, meaning) {
        list.columns[column].is_guessed = true;
    }
}

/// The free columns that have text in them.
pub fn free_texts(list: &List, profiles: &[Profile]) -> Vec<usize> {
    let is_text = |column: usize| {
        !profiles[column].is_numeric()
            && list.mostly(column, |text| {
                text.contains(char::is_alphanumeric) && text != "x"
            })
    };
    (0..list.columns.len())
        .filter(|&column| list.columns[column].is_free() && is_text(column))
        .collect()
}
