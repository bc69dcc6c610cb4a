//! A plan as shapes and words, worked out once for the page and for every export.

mod amounts;
mod bill;
mod cut_tree;
mod diagram;
mod label;
mod lot_view;
mod overview;
mod scale;
mod steps;
mod titles;

pub use amounts::Amounts;
pub use bill::{Charge, Item};
pub use diagram::{Area, Diagram, Drafting, Point, Role};
pub use label::{FONT_SIZE, LINE_HEIGHT, text_width};
pub use lot_view::{KeyEntry, LotView};
pub use overview::{Overview, Verdict};
pub use scale::Scale;
pub use steps::{Step, Stroke, Take, Yield};
pub use titles::{band_title, lot_title, with_thickness};

/// As many as `www/styles/diagram.css` has.
const COLOURS: usize = 12;

/// A part row's short mark: A to Z, then AA, AB and so on.
pub fn mark(part: usize) -> String {
    let letter = char::from(b'A' + (part % 26) as u8);
    match part / 26 {
        0 => letter.to_string(),
        rest => format!("{}{letter}", mark(rest - 1)),
    }
}

/// The CSS class that gives a part row its colour.
pub fn colour_class(part: usize) -> String {
    format!("colour-{}", part % COLOURS)
}

/// The CSS classes that give a band its line: solid, dashed, dotted or both.
pub fn band_class(band: usize) -> String {
    format!("band band-{}", band % 4)
}

/// A user's text on one line, with nothing that a terminal or XML would take for a command.
pub fn one_line(text: &str) -> String {
    let is_unprintable =
        |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    text.split(is_unprintable)
        .filter(|piece| !piece.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_count_like_spreadsheet_columns() {
        assert_eq!(
            [0, 25, 26, 27, 701, 702].map(mark),
            ["A", "Z", "AA", "AB", "ZZ", "AAA"]
        );
    }
}
