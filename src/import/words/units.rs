//! The names of units, and where a header or a sentence gives one.

use super::{Words, key, tokens};
use crate::model::Unit;

/// A unit that a list may name. Jobs have no feet, and keep them as inches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnitName {
    Of(Unit),
    Feet,
}

impl UnitName {
    pub fn of(text: &str) -> Option<Self> {
        match text.trim() {
            "\"" | "″" | "”" | "''" => Some(Self::Of(Unit::Inch)),
            "'" | "′" => Some(Self::Feet),
            "" => None,
            word => {
                let key = key(word);
                let found = UNITS.iter().find(|(_, words)| words.has_key(&key));
                found.map(|&(unit, _)| unit)
            }
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Of(unit) => unit.symbol(),
            Self::Feet => "ft",
        }
    }

    pub fn unit(self) -> Unit {
        match self {
            Self::Of(unit) => unit,
            Self::Feet => Unit::Inch,
        }
    }

    pub fn millimetres(self) -> f64 {
        let one = Unit::Millimetre.number(self.unit().length(1.0));
        if self == Self::Feet { 12.0 * one } else { one }
    }
}

static UNITS: [(UnitName, Words); 5] = [
    (
        UnitName::Of(Unit::Millimetre),
        Words::new(
            "mm, millimetre, millimetres, millimeter, millimeters, millimetern, milímetros, \
             millimetri, milimetry, ミリ, мм, миллиметрах, 毫米, ממ, 밀리미터",
        ),
    ),
    (
        UnitName::Of(Unit::Centimetre),
        Words::new(
            "cm, cms, centimetre, centimetres, centimeter, centimeters, zentimeter, zentimetern, \
             centímetros, centimetri, センチ, см, сантиметрах, 厘米, 公分, סמ, 센티미터",
        ),
    ),
    (
        UnitName::Of(Unit::Metre),
        Words::new("m, metre, metres, meter, meters, metros, mts, metri, metry, メートル, м, 米"),
    ),
    (
        UnitName::Of(Unit::Inch),
        Words::new(
            "in, ins, inch, inches, zoll, pouces, po, pulgadas, pulg, pollici, polegadas, pol, \
             cale, インチ, дюйм, tommer, 英寸, 인치",
        ),
    ),
    (
        UnitName::Feet,
        Words::new("ft, foot, feet, fuß, pieds, pies, piedi"),
    ),
];

static PREPOSITION: Words = Words::new("in, en, em, w, i, v, в, у");

/// Takes the unit off the end of `Length (mm)`, `Länge in cm`, `length_in` or `LengthMM`.
pub fn split_unit(text: &str) -> (&str, Option<UnitName>) {
    let text = text.trim_end_matches([')', ']', '）', '］', '】', '.', ':', '*', ' ']);
    let before_word = text.trim_end_matches(char::is_alphabetic);
    let starts = [
        before_word.len(),
        text.len().saturating_sub(1),
        text.len().saturating_sub(2),
    ];
    let with_unit = |at: usize| {
        let (before, last) = text.split_at_checked(at)?;
        // Joined to a word, only `mm` and `cm` are surely units.
        let stands_apart = at == before_word.len() || !last.starts_with(char::is_alphabetic);
        let is_unit = stands_apart || ["mm", "cm"].contains(&last.to_lowercase().as_str());
        Some((before, UnitName::of(last).filter(|_| is_unit)?))
    };
    let Some((before, unit)) = starts.into_iter().find_map(with_unit) else {
        return (text, None);
    };
    let before = before.trim_end_matches(|letter: char| !letter.is_alphanumeric());
    let preposition = tokens(before)
        .next_back()
        .filter(|&word| word != before && PREPOSITION.has(word));
    let shorter = preposition.and_then(|word| before.strip_suffix(word));
    (shorter.unwrap_or(before), Some(unit))
}

/// The unit of a column, wherever its header names it: `Length (mm)`, or `Länge [mm] roh`.
pub fn in_header(header: &str) -> Option<UnitName> {
    let in_brackets = || {
        let mut bracketed = header.split(['(', ')', '[', ']']).skip(1);
        bracketed.find_map(UnitName::of)
    };
    let is_camel_case_inches = header.ends_with("In") || header.ends_with("Inches");
    split_unit(header)
        .1
        .or_else(in_brackets)
        .or_else(|| standing_alone(header))
        .or(is_camel_case_inches.then_some(UnitName::Of(Unit::Inch)))
}

/// A unit that belongs to no number, as in "All sizes are in mm".
///
/// `m` and `in` are too often other words, so they do not count. A text that names two units
/// settles nothing.
pub fn standing_alone(text: &str) -> Option<UnitName> {
    let words: Vec<&str> = tokens(text).collect();
    let follows_number = |at: usize| at > 0 && words[at - 1].ends_with(char::is_numeric);
    let mut units = (0..words.len())
        .filter(|&at| !follows_number(at))
        .filter(|&at| !["m", "м", "in", "po", "pol", "foot"].contains(&key(words[at]).as_str()))
        .filter_map(|at| UnitName::of(words[at]));
    let first = units.next()?;
    units.all(|unit| unit == first).then_some(first)
}
