//! A row's material: from its own cells, from what its name mentions, or from a heading above it.

use super::Picked;
use crate::import::tables::Layout;
use crate::import::text::{material, size};
use crate::import::words::materials::{PROFILE, names_material};
use crate::import::{Meaning, Role};

/// What may name a row's material besides its cells.
pub struct Clues<'a> {
    /// The text around the row's size.
    pub rest: &'a str,
    pub heading: Option<&'a str>,
    /// The name of its sheet, in a workbook of several sheets of parts.
    pub sheet: &'a str,
}

pub fn of_row(picked: &Picked, clues: &Clues) -> String {
    let own = in_cells(picked);
    match mentioned(picked, &own, clues) {
        Some(mentioned) if mentioned.to_lowercase().contains(&own.to_lowercase()) => mentioned,
        Some(mentioned) => format!("{own} {mentioned}"),
        None if !own.is_empty() => own,
        None => {
            let has_column = picked.list.column(Meaning::Material).is_some()
                && picked.list.layout() != Layout::Lines;
            let sheet = if has_column || picked.role == Role::Stock {
                ""
            } else {
                clues.sheet
            };
            clues.heading.unwrap_or(sheet).to_owned()
        }
    }
}

fn in_cells(picked: &Picked) -> String {
    let cells = picked.labelled(Meaning::Material);
    let sections = cells.iter().map(|text| without_length(text, picked));
    let mut own = Vec::from_iter(sections).join(" ");
    if let Some(number) = own.rfind(" #").filter(|_| picked.list.numbers_its_stock) {
        own.truncate(number);
    }
    own
}

/// What the row's other texts add to `own`, the material in its cells.
fn mentioned(picked: &Picked, own: &str, clues: &Clues) -> Option<String> {
    let is_bar = !picked.sizes[1].has_digit();
    if is_bar && !own.contains(char::is_numeric) {
        return section(
            picked,
            own.is_empty() && clues.heading.is_none(),
            clues.rest,
        );
    } else if !own.is_empty() {
        return None;
    }
    let is_stock = picked.role == Role::Stock;
    if is_stock && picked.list.marks_parts && picked.list.column(Meaning::Material).is_some() {
        // The parts name their material as its row of stock is called.
        Some(picked.name.clone())
    } else if picked.list.names_profiles {
        let words: Vec<&str> = picked.name.split_whitespace().collect();
        let last = words.iter().rposition(|word| PROFILE.occur_within(word))?;
        Some(words[..=last].join(" "))
    } else if is_stock || picked.sizes[2].has_digit() {
        None
    } else {
        material::board_in(clues.rest, true)
            .or_else(|| material::board_in(&picked.name, clues.heading.is_none()))
            .or_else(|| material::board_in(&picked.note, false))
    }
}

/// `2x4 stud` and `2x6 header` must not share a bar. A note may as well give the size of a mortise,
/// so it counts only where nothing else names a material.
fn section(picked: &Picked, lacks_material: bool, rest: &str) -> Option<String> {
    let mut texts = vec![rest, &picked.name];
    if lacks_material && (PROFILE.occur_within(&picked.note) || names_material(&picked.note)) {
        texts.extend(picked.note.split([';', ',']).next());
    }
    texts
        .into_iter()
        .map(material::section_in)
        .find(|section| !section.is_empty())
}

/// An outline such as `700 x 40 x 40` gives the section, once the row's length is taken out of it.
fn without_length(material: &str, picked: &Picked) -> String {
    let is_outline = material.starts_with(char::is_numeric) && !picked.sizes[1].has_digit();
    let Some(mut found) = is_outline
        .then(|| size::read(material, true))
        .flatten()
        .filter(|found| found.sides.len() == 3)
    else {
        return material.to_owned();
    };
    let length = size::written(&picked.sizes[0].cell);
    match found
        .sides
        .iter()
        .position(|side| size::written(side) == length)
    {
        Some(place) if found.sides.iter().all(|side| size::written(side) <= length) => {
            found.sides.remove(place);
            format!("{} × {} {}", found.sides[0], found.sides[1], found.rest)
                .trim()
                .to_owned()
        }
        _ => material.to_owned(),
    }
}
