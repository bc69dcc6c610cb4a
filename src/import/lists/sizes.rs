//! A row's length, width and thickness, from whichever columns hold them.

use super::columns::List;
use crate::import::Meaning;
use crate::import::numbers::amount;
use crate::import::tables::Row;
use crate::import::words::cells::{UnitName, split_unit};
use crate::import::words::headers::{Header, recognise};
use crate::model::Entry;

/// A third size this many times the smallest is no thickness.
const THICKEST: f64 = 4.0;

/// Length, width and thickness, each with the unit that its column or row gives it.
pub type Sizes = [(Entry, Option<UnitName>); 3];

/// `cell` gives the row's cell in a column.
pub fn of_row(list: &List, row: &Row, cell: impl Fn(usize) -> Entry) -> Sizes {
    let of_row = list
        .column(Meaning::Unit)
        .and_then(|column| UnitName::of(&row.cell(column).to_string()));
    let size = |meaning| {
        list.column(meaning)
            .map(|column| (cell(column), list.columns[column].unit.or(of_row)))
    };
    let mut sizes = [Meaning::Length, Meaning::Width, Meaning::Thickness]
        .map(|meaning| size(meaning).unwrap_or_default());
    if let Some((inches, _)) = size(Meaning::Inches).filter(|(inches, _)| !inches.is_blank()) {
        let feet = sizes[0].0.to_string();
        sizes[0].0 = Entry::Text(format!(
            "{}' {inches}",
            if feet.is_empty() {
                "0"
            } else {
                feet.trim_end_matches('\'')
            }
        ));
    }
    let mut is_box = list.is_of_boxes;
    if let Some((product, unit)) = size(Meaning::Size) {
        let text = product.to_string();
        // In `72 x 56 cm`, the unit is of both.
        let unit = split_unit(&text).1.or(unit);
        for (index, side) in text.splitn(3, ['x', 'X', '×', '*']).enumerate() {
            sizes[index] = (
                Entry::Text(
                    side.trim()
                        .trim_start_matches(['t', 'T', 'L', 'W'])
                        .to_owned(),
                ),
                unit,
            );
            is_box = index == 2;
        }
    }
    if is_box {
        let is_length = |column: usize| {
            recognise(&list.columns[column].header)
                .is_some_and(|found| found.header == Header::Plain(Meaning::Length))
        };
        put_thickness_last(
            &mut sizes,
            list.column(Meaning::Length).is_some_and(is_length),
        );
    }
    sizes
}

/// CAD programs give a part's box as it stands, and a product may begin with the thickness. What is called the
/// length stays so, as it may be in metres beside centimetres.
fn put_thickness_last(sizes: &mut Sizes, names_length: bool) {
    let [Some(length), Some(width), Some(third)] =
        sizes.each_ref().map(|(size, _)| Some(amount(size)?.number))
    else {
        return;
    };
    let (place, least) = if names_length || width < length {
        (1, width)
    } else {
        (0, length)
    };
    if sizes[place].1 == sizes[2].1 && third > THICKEST * least {
        sizes.swap(place, 2);
    }
}
