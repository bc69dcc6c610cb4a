//! The banding of a row: a cell for each edge, or one for all.

use super::rows::Picked;
use crate::import::words::cells::yes_or_no;
use crate::messages::{Message, message};
use crate::model::{BandFile, Entry, Unit};

/// In the order of [`Edge::ALL`](crate::model::Edge::ALL). An edge that is only ticked gets a band with no name.
pub fn read(row: &Picked, unit: Unit, notes: &mut Vec<Message>) -> [Option<BandFile>; 4] {
    let edges = edges(&row.banding).unwrap_or_else(|| {
        let note = message!("note-banding", text = row.banding.clone());
        notes.extend((!notes.iter().rev().take(20).any(|other| *other == note)).then_some(note));
        [false; 4]
    });
    std::array::from_fn(|edge| {
        band(&row.bands[edge], unit).or_else(|| edges[edge].then(BandFile::default))
    })
}

/// OpenCutList writes `Oak (1 mm x 20 mm)`, with the thickness first.
fn band(text: &str, unit: Unit) -> Option<BandFile> {
    if let Some(is_banded) = if text.is_empty() {
        Some(false)
    } else {
        yes_or_no(text)
    } {
        return is_banded.then(BandFile::default);
    }
    let sized = text
        .strip_suffix(')')
        .and_then(|text| text.rsplit_once('('))
        .and_then(|(name, size)| {
            let thickness = Entry::Text(size.split_once(" x ")?.0.to_owned());
            thickness
                .side(unit)
                .ok()
                .map(|_| (name.trim(), thickness.converted(unit, unit)))
        });
    let (name, thickness) = sized.unwrap_or((text, Entry::Blank));
    Some(BandFile {
        name: name.to_owned(),
        thickness,
        ..BandFile::default()
    })
}

/// `2W-1L` is both edges along the width and one along the length. `L1 L2 W1` names them.
fn edges(text: &str) -> Option<[bool; 4]> {
    let text = text.to_lowercase();
    if text.is_empty() || yes_or_no(&text) == Some(false) {
        return Some([false; 4]);
    } else if ["all", "4", "all round", "rundum"].contains(&text.as_str()) {
        return Some([true; 4]);
    }
    let mut edges = [false; 4];
    let code: Vec<char> = text
        .chars()
        .filter(|letter| letter.is_alphanumeric())
        .collect();
    for pair in code.chunks(2) {
        let first = |side: char| {
            [('l', 0), ('w', 2), ('s', 2), ('b', 2)]
                .into_iter()
                .find(|&(own, _)| own == side)
                .map(|(_, first)| first)
        };
        match *pair {
            [count @ '0'..='2', side] => {
                edges[first(side)?..][..count as usize - '0' as usize].fill(true)
            }
            [side, which @ '1'..='2'] => edges[first(side)? + usize::from(which == '2')] = true,
            _ => return None,
        }
    }
    Some(edges)
}
