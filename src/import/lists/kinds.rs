//! Tells bars from sheets, among the rows of one material and thickness.

use std::collections::BTreeSet;

use super::items::Item;
use crate::import::Meaning;
use crate::import::tables::Layout;
use crate::import::text::material;
use crate::import::text::pairs::BOARD_THICKNESSES;
use crate::import::words::materials::{BOARD, PROFILE, SOLID};
use crate::model::{Kind, Length, Unit};

/// Parts are timber if all are at least this thick, at most this wide, and at most this many times
/// as wide as thick. Thinner parts are timber if they are nearly square.
const THINNEST_TIMBER: Length = Length(26_000_000);
pub const WIDEST_TIMBER: Length = Length(300_000_000);
const TIMBER_RATIO: i64 = 6;
/// Thinner parts of solid wood or metal are battens if they are narrow, come in few widths, and
/// some are long.
const SHORTEST_BATTEN: Length = Length(600_000_000);
const MOST_BATTEN_WIDTHS: usize = 2;
const WIDEST_BATTEN: Length = Length(150_000_000);

/// Returns the kind of each item. `title` is the material that they share.
pub fn of_items(title: &str, items: &[Item]) -> Vec<Kind> {
    let usual = usual_kind(title, items);
    let kind = |item: &Item| {
        // In typed lines, or with no material, only its width tells a bar from a panel.
        let stands_alone = title.is_empty()
            || item.source.list.layout() == Layout::Lines
            || item.source.list.column(Meaning::Size).is_some();
        let lacks_widths = item.source.list.column(Meaning::Width).is_none();
        let is_bar = item.width.is_none() && (stands_alone || lacks_widths);
        item.source
            .kind()
            .unwrap_or(if is_bar { Kind::Linear } else { usual })
    };
    items.iter().map(kind).collect()
}

fn usual_kind(title: &str, items: &[Item]) -> Kind {
    let widths: BTreeSet<Length> = items
        .iter()
        .filter_map(|item| Some(item.width.as_ref()?.value))
        .collect();
    let Some(&widest) = widths.last() else {
        return Kind::Linear;
    };
    // The width of each item that has one, over its thickness, is at most this.
    let is_within_ratio = |ratio: i64| {
        items
            .iter()
            .all(|item| match (&item.width, &item.thickness) {
                (Some(width), Some(thickness)) => width.value.0 <= ratio * thickness.value.0,
                (width, _) => width.is_none(),
            })
    };
    let is_thick = items
        .iter()
        .filter_map(|item| item.thickness.as_ref())
        .all(|thickness| thickness.value >= THINNEST_TIMBER);
    let is_profile =
        (PROFILE.occur_within(title) || material::has_section(title)) && widest <= WIDEST_TIMBER;
    let is_timber =
        widest <= WIDEST_TIMBER && is_within_ratio(if is_thick { TIMBER_RATIO } else { 2 });
    let is_long = items
        .iter()
        .any(|item| item.length.value >= SHORTEST_BATTEN);
    let is_batten = SOLID.occur_within(title)
        && is_long
        && widest <= WIDEST_BATTEN
        && widths.len() <= MOST_BATTEN_WIDTHS
        && is_within_ratio(8);
    let is_board_thick = items
        .iter()
        .filter_map(|item| item.thickness.as_ref())
        .any(|thickness| {
            BOARD_THICKNESSES.contains(&Unit::Millimetre.number(thickness.value).round())
        });
    let is_rail = is_long
        && !is_board_thick
        && widths.len() == 1
        && widest <= WIDEST_BATTEN
        && is_within_ratio(4);
    if (is_profile || is_timber || is_batten || is_rail) && !BOARD.occur_within(title) {
        Kind::Linear
    } else {
        Kind::Sheet
    }
}
