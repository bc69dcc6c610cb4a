//! How a list is kept, which shows once its columns are known.

use std::collections::BTreeSet;

use crate::import::Meaning;
use crate::import::lists::list::{JUDGED_CELLS, List};
use crate::import::lists::rows::sizes;
use crate::import::numbers::count_in;
use crate::import::tables::{Layout, Row};
use crate::import::words::cells::TOTAL;
use crate::import::words::headers::Header;
use crate::import::words::materials::{HARDWARE, PROFILE};
use crate::model::Entry;

/// A row with no size and a larger quantity is hardware, and not a cabinet.
const MOST_ASSEMBLIES: f64 = 30.0;

pub fn settle(list: &mut List) {
    if list.layout() == Layout::Lines {
        return;
    }
    list.filled_down = (0..list.columns.len())
        .filter(|&column| is_filled_down(list, column))
        .collect();
    list.assemblies = assemblies(list);
    list.has_any_order = has_any_order(list);
    list.numbers_its_stock = numbers_its_stock(list);
    let name = list.column(Meaning::Name);
    list.names_profiles =
        name.is_some_and(|name| list.share(name, |text| PROFILE.occur_within(text)) > 0.6);
}

/// Whether a material, a thickness or a cabinet is written only where it changes.
fn is_filled_down(list: &List, column: usize) -> bool {
    let may_be = matches!(
        list.columns[column].meaning,
        Meaning::Material | Meaning::Thickness
    ) || list.columns[column].is_named(Meaning::Reference);
    let Some(length) = list.size_column().filter(|_| may_be) else {
        return false;
    };
    let rows: Vec<&&Row> = list
        .rows
        .iter()
        .filter(|row| !row.cell(length).is_blank())
        .take(JUDGED_CELLS)
        .collect();
    let cells: Vec<&Entry> = rows.iter().map(|row| row.cell(column)).collect();
    // A row with no width or thickness among boards is a bar, and not a blank to be filled.
    let has_widths = list
        .column(Meaning::Width)
        .is_none_or(|width| rows.iter().all(|row| !row.cell(width).is_blank()));
    has_widths
        && list.header.is_none_or(|header| header.number > 0)
        && cells.first().is_some_and(|first| !first.is_blank())
        && 3 * cells.iter().filter(|cell| cell.is_blank()).count() >= cells.len()
        && cells
            .windows(2)
            .all(|two| two[0].is_blank() || two[0] != two[1])
}

/// `#1` and `#2` after a material may be grades of timber, but with `#3` they count its bars.
fn numbers_its_stock(list: &List) -> bool {
    let texts: BTreeSet<String> = list
        .column(Meaning::Material)
        .map(|column| list.texts(column))
        .into_iter()
        .flatten()
        .collect();
    let mut firsts = texts.iter().filter_map(|text| text.strip_suffix(" #1"));
    firsts.any(|name| {
        [2, 3]
            .iter()
            .all(|number| texts.contains(&format!("{name} #{number}")))
    })
}

/// A list by assemblies begins with a row that has a name and no size, and has parts under each
/// such row. Hardware has no size either, but stands anywhere.
fn assemblies(list: &List) -> BTreeSet<usize> {
    let Some(length) = list.size_column() else {
        return BTreeSet::new();
    };
    let has_size = |row: &Row| {
        row.cell(length).to_string().contains(char::is_numeric) && row.filled().nth(1).is_some()
    };
    let is_assembly = |row: &Row| {
        let quantity = list
            .column(Meaning::Quantity)
            .and_then(|column| count_in(row.cell(column)));
        let text = row.excerpt();
        // A row that has lost its length, or has a fault in it, is still a part.
        let sizes = [Some(length), list.column(Meaning::Width)];
        sizes
            .into_iter()
            .flatten()
            .all(|column| !row.cell(column).to_string().contains(char::is_alphanumeric))
            && quantity.is_some_and(|quantity| (1.0..=MOST_ASSEMBLIES).contains(&quantity))
            && text.contains(char::is_alphabetic)
            && !HARDWARE.occur_within(&text)
            && !TOTAL.occur_in(&text)
    };
    let heads = list
        .rows
        .windows(2)
        .filter(|pair| is_assembly(pair[0]) && has_size(pair[1]));
    let heads: BTreeSet<usize> = heads.map(|pair| pair[0].number).collect();
    let first_part = list.rows.iter().find(|row| has_size(row));
    let begins_so = heads
        .first()
        .zip(first_part)
        .is_some_and(|(&head, part)| head < part.number);
    if begins_so { heads } else { BTreeSet::new() }
}

/// CAD programs give a part's box as it stands, so that even the "length" may be its thickness.
fn has_any_order(list: &List) -> bool {
    let (Some(length), Some(_)) = (
        list.column(Meaning::Length),
        list.column(Meaning::Thickness),
    ) else {
        return false;
    };
    let boxes: Vec<[f64; 3]> = list
        .rows
        .iter()
        .take(JUDGED_CELLS)
        .filter_map(|row| sizes::sides_of(list, row))
        .collect();
    let is_thinnest = |&[length, width, third]: &[f64; 3]| {
        4.0 * length < width.min(third) && (third > 100.0 || sizes::is_box(list))
    };
    let is_not_longest = |&&[length, width, third]: &&[f64; 3]| {
        2.0 * length < width.max(third) && sizes::is_box(list)
    };
    let is_axis = list.columns[length].named() == Some(Header::Axis);
    is_axis && sizes::is_box(list)
        || boxes.iter().any(is_thinnest)
        || 3 * boxes.iter().filter(is_not_longest).count() > boxes.len()
}
