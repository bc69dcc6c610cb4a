//! The names that users give, made fit to show and to tell from one another.

use crate::messages::{Locale, say};
use crate::model::{Length, Unit};

/// Returns a lot's name, or its number if it has none.
pub fn lot_title(locale: &Locale, index: usize, name: &str) -> String {
    if name.trim().is_empty() {
        say!(locale, "lot-number", number = index + 1)
    } else {
        name.to_owned()
    }
}

/// Returns a band's name, or its number if it has none.
pub fn band_title(locale: &Locale, index: usize, name: &str) -> String {
    if name.trim().is_empty() {
        say!(locale, "band-number", number = index + 1)
    } else {
        name.to_owned()
    }
}

/// Adds the thickness to a name, as in `Oak · 18 mm`. A name such as `Oak 18` states its thickness
/// already, and stays as it is.
pub fn with_thickness(
    locale: &Locale,
    name: &str,
    thickness: Option<Length>,
    unit: Unit,
) -> String {
    match thickness {
        Some(thickness) if !states_thickness(name, thickness, unit) => {
            format!("{name} · {}", locale.figure(&unit.with_symbol(thickness)))
        }
        _ => name.to_owned(),
    }
}

/// A name keeps the unit that it was written in when the job's unit changes, so the usual units are
/// all tried.
fn states_thickness(name: &str, thickness: Length, unit: Unit) -> bool {
    let name = name.replace(',', ".");
    let is_of_number = |letter: char| letter.is_ascii_digit() || "./".contains(letter);
    let has_number = |number: String| {
        name.match_indices(&number).any(|(start, _)| {
            let end = start + number.len();
            !name[..start].ends_with(is_of_number) && !name[end..].starts_with(is_of_number)
        })
    };
    [unit, Unit::Millimetre, Unit::Inch]
        .into_iter()
        .any(|unit| has_number(unit.format(thickness)))
}

/// Puts a user's text on one line, with nothing that a terminal or XML would take for a command.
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
    fn a_thickness_is_stated_once() {
        let title = |name, millimetres| {
            let thickness = Some(Unit::Millimetre.length(millimetres));
            with_thickness(&Locale::english(), name, thickness, Unit::Millimetre)
        };
        assert_eq!(title("Oak", 18.0), "Oak · 18 mm");
        assert_eq!(title("Egger H1180", 18.0), "Egger H1180 · 18 mm");
        assert_eq!(title("Oak 18mm", 18.0), "Oak 18mm");
        assert_eq!(title("Birke 6,5", 6.5), "Birke 6,5");
        assert_eq!(title("3/4 ply", 19.05), "3/4 ply");
    }
}
