//! Rows with no size that say something of the rows around them.

use crate::import::numbers::amount;
use crate::import::tables::Row;
use crate::import::words::cells::{self, MATERIAL, PARTS, SIZES, STOCK, UnitName};
use crate::import::words::headers::{Header, recognise};
use crate::import::words::tokens;
use crate::import::{Meaning, Role};
use crate::model::Entry;

/// In words.
const LONGEST_HEADING: usize = 6;

pub enum Heading {
    Role(Role),
    Unit(UnitName),
    Material(String),
}

pub fn read(row: &Row) -> Option<Heading> {
    let texts: Vec<String> = row.filled().take(3).map(Entry::to_string).collect();
    let text = texts.join(" ");
    let text = text.trim_matches([':', '#', '*', '-', '=', ' ']);
    let unit = || {
        cells::split_unit(text)
            .1
            .filter(|_| SIZES.occur_in(text) && !text.contains(char::is_numeric))
    };
    let material = || {
        material_named(text)
            .filter(|_| texts.len() <= 2)
            .map(|name| Heading::Material(name.trim().to_owned()))
    };
    role_named(text)
        .map(Heading::Role)
        .or_else(|| unit().map(Heading::Unit))
        .or_else(material)
}

pub fn role_named(text: &str) -> Option<Role> {
    [(Role::Stock, &STOCK), (Role::Parts, &PARTS)]
        .into_iter()
        .find(|(_, words)| words.has(text))
        .map(|(role, _)| role)
}

/// `Material: Oak`, `Birch plywood`, `White 18mm` or `2x4`, but not `Oak shelf`.
fn material_named(text: &str) -> Option<&str> {
    if let Some((label, name)) = text.split_once(':')
        && recognise(label).is_some_and(|found| found.header == Header::Plain(Meaning::Material))
    {
        return Some(name);
    }
    let is_thickness = |word: &str| {
        amount(&Entry::Text(word.to_owned()))
            .is_some_and(|size| !size.is_bare && size.number < 100.0)
    };
    let has_size = text
        .replace(" mm", "mm")
        .split_whitespace()
        .any(is_thickness)
        || cells::is_section(text) && !text.contains(' ');
    let is_only_material = MATERIAL.occur_in(text)
        && tokens(text).all(|word| MATERIAL.has(word) || word.starts_with(char::is_numeric));
    (tokens(text).count() <= LONGEST_HEADING && (has_size || is_only_material)).then_some(text)
}
