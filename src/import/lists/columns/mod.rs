//! Works out what the columns of a list are, from its header and its cells together.
//!
//! The columns that decide what is cut (length, width, thickness and quantity) are
//! [weighed](weighing) as whole readings, and a close call becomes a question. The others are then
//! given out in [`texts`].

mod assignment;
mod claims;
mod evidence;
mod habits;
mod materials;
mod offers;
mod products;
mod profile;
mod texts;
mod weighing;

use super::list::List;
use crate::import::Choices;

pub fn interpret(list: &mut List, choices: &Choices) {
    let chosen = choices.lists.get(&list.index);
    for (&index, &meaning) in chosen.into_iter().flat_map(|chosen| &chosen.columns) {
        if let Some(column) = list.columns.get_mut(index) {
            column.meaning = meaning;
            column.is_chosen = true;
        }
    }
    let profiles = profile::of_columns(list);
    claims::adjust(list, &profiles);
    weighing::settle(list, &profiles, choices);
    texts::settle(list, &profiles);
    habits::settle(list);
}
