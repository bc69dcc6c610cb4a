//! Which way a part's grain runs. A job's runs along the length, so a part may have to be turned.

use crate::import::lists::rows::Picked;
use crate::import::lists::rows::sizes::vertical_side;
use crate::import::words::Words;
use crate::import::words::cells::{
    GRAIN_ACROSS, GRAIN_ALONG, GRAIN_FREE, HORIZONTAL, VERTICAL, yes_or_no,
};
use crate::import::{Choice, Choices, Meaning, Question, Reading, Side};
use crate::messages::message;

/// Returns the side that a row's grain runs along, or `None` if it has no grain.
///
/// `vertical` is the side that "vertical" means in a list that calls no side the height.
pub fn side(row: &Picked, vertical: Side) -> Option<Side> {
    let text = row.text(Meaning::Grain);
    let text = text.trim();
    let says = |words: &Words| words.has(text) || words.occur_in(text);
    if !text.contains(char::is_alphanumeric)
        && yes_or_no(text) != Some(true)
        && !text.contains(['↕', '↔'])
        || yes_or_no(text) == Some(false)
        || says(&GRAIN_FREE)
    {
        return None;
    }
    let named = vertical_side(row.list);
    // Beside a height, `v` and `h` are short for vertical and horizontal.
    let is_letter = |letter: &str| named.is_some() && text.eq_ignore_ascii_case(letter);
    let vertical = named.unwrap_or(vertical);
    Some(if says(&VERTICAL) || is_letter("v") || text == "↕" {
        vertical
    } else if says(&HORIZONTAL) || is_letter("h") || text == "↔" {
        other(vertical)
    } else if says(&GRAIN_ACROSS) && !says(&GRAIN_ALONG)
        || says(&GRAIN_ACROSS) && text.to_lowercase().starts_with("across")
    {
        Side::Width
    } else {
        Side::Length
    })
}

fn other(side: Side) -> Side {
    match side {
        Side::Length => Side::Width,
        Side::Width => Side::Length,
    }
}

/// Which side "vertical" means where no header says. Programs draw the length from left to right,
/// but people think of a door as it hangs. The grain mostly runs along the longer side, which tells
/// the two apart.
pub fn vertical(rows: &[Picked], choices: &Choices, reading: &mut Reading) -> Side {
    if let Some(chosen) = choices.vertical {
        return chosen;
    }
    let open: Vec<&Picked> = rows
        .iter()
        .filter(|row| side(row, Side::Length) != side(row, Side::Width))
        .collect();
    let is_along_longer = |row: &Picked, vertical: Side| {
        let is_length_longer = row.sizes[0].number() >= row.sizes[1].number();
        (side(row, vertical) == Some(Side::Length)) == is_length_longer
    };
    let is_clear = |vertical: Side| {
        4 * open
            .iter()
            .filter(|row| is_along_longer(row, vertical))
            .count()
            >= 3 * open.len()
    };
    match open.first() {
        _ if is_clear(Side::Width) => Side::Width,
        _ if is_clear(Side::Length) && open.len() > 2 => Side::Length,
        first => {
            let row = first.map_or(0, |row| row.row.number).to_string();
            let text = message!("question-vertical", row = row);
            reading.ask(Question::new(
                text,
                [Side::Length, Side::Width].map(Choice::Vertical),
            ));
            Side::Length
        }
    }
}
