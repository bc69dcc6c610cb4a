//! What materials and bands are called, so that each can be told from the others.

use crate::messages::{Locale, say};
use crate::model::{Length, Unit};

/// A lot's name, or its number if it has none.
pub fn lot_title(locale: &Locale, index: usize, name: &str) -> String {
    if name.trim().is_empty() {
        say!(locale, "lot-number", number = index + 1)
    } else {
        name.to_owned()
    }
}

/// A band's name, or its number if it has none.
pub fn band_title(locale: &Locale, index: usize, name: &str) -> String {
    if name.trim().is_empty() {
        say!(locale, "band-number", number = index + 1)
    } else {
        name.to_owned()
    }
}

/// `Oak · 18 mm`. A name such as `Oak 18` states its thickness already, and stays as it is.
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

/// A name keeps the unit that it was written in when the job's unit changes, so the usual ones are all tried.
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
