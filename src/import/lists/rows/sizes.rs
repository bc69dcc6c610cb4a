//! A row's length, width and thickness, from whichever columns hold them.

use crate::import::lists::list::List;
use crate::import::numbers::amount;
use crate::import::tables::{Layout, Row};
use crate::import::text::{remarks, size};
use crate::import::words::headers::{self, Header, Qualifier};
use crate::import::words::materials::has_product;
use crate::import::words::units::UnitName;
use crate::import::words::units::split_unit;
use crate::import::{Meaning, Side};
use crate::model::Entry;

/// The sizes in which boards are sold, in millimetres.
const FULL_SHEETS: [[f64; 2]; 12] = [
    [2440.0, 1220.0],
    [2400.0, 1200.0],
    [2500.0, 1250.0],
    [2800.0, 2070.0],
    [2750.0, 1830.0],
    [3050.0, 1220.0],
    [3000.0, 1500.0],
    [3050.0, 1525.0],
    [2500.0, 1830.0],
    [2600.0, 1830.0],
    [1525.0, 1525.0],
    [1820.0, 910.0],
];

/// One size as the list writes it.
#[derive(Clone, Default)]
pub struct Written {
    pub cell: Entry,
    /// The unit that its column, its row or a heading gives it.
    pub unit: Option<UnitName>,
}

impl Written {
    /// Its number, in millimetres if it has a unit of any kind.
    pub fn number(&self) -> Option<f64> {
        let found = amount(&self.cell)?;
        let unit = self
            .unit
            .filter(|_| !self.cell.names_unit() && split_unit(&self.cell.to_string()).1.is_none());
        Some(found.number * unit.map_or(1.0, UnitName::millimetres))
    }

    pub fn has_digit(&self) -> bool {
        self.cell.to_string().contains(char::is_numeric)
    }
}

#[derive(Default)]
pub struct RowSizes {
    /// The length, the width and the thickness.
    pub sides: [Written; 3],
    /// The height of a profile that has a width and a wall thickness too.
    pub height: Entry,
    /// The words around a size that stands in text.
    pub rest: String,
    pub remarks: Vec<String>,
    /// Whether the cell with the size has a second one in it.
    pub has_another: bool,
}

/// `cells` are the row's, with dittos and blanks filled in.
pub fn read(list: &List, cells: &[&Entry]) -> RowSizes {
    let mut sizes = RowSizes::default();
    let row_unit = list
        .column(Meaning::Unit)
        .and_then(|column| UnitName::of(&cells[column].to_string()));
    let has_digit = |&column: &usize| cells[column].to_string().contains(char::is_numeric);
    for (side, meaning) in [Meaning::Length, Meaning::Width, Meaning::Thickness]
        .into_iter()
        .enumerate()
    {
        let Some(own) = list.column(meaning) else {
            continue;
        };
        let column = if has_digit(&own) || is_faulty(cells[own]) {
            own
        } else {
            stand_ins(list, own).find(has_digit).unwrap_or(own)
        };
        let (cell, remark) = remarks::bare(cells[column]);
        sizes.remarks.push(remark);
        let unit = list.columns[column].unit.or(row_unit);
        sizes.sides[side] = Written { cell, unit };
        if meaning == Meaning::Thickness && column == own {
            let height = stand_ins(list, own)
                .find(|&other| list.columns[other].named() == Some(Header::Height));
            sizes.height = height
                .map(|height| cells[height].clone())
                .unwrap_or_default();
        }
    }
    // Where the length is empty, a column of whole sizes that is otherwise not needed may have it.
    let outline = (0..cells.len()).find(|&column| {
        list.columns[column].is_free() && list.columns[column].is_named(Meaning::Size)
    });
    if let Some(column) =
        outline.filter(|_| sizes.sides[0].cell.is_blank() && list.column(Meaning::Length).is_some())
        && list.columns[column]
            .claim
            .is_some_and(|claim| !claim.is_partial && claim.qualifier != Qualifier::Stock)
        && has_product(&cells[column].to_string())
    {
        read_text(list, column, cells[column], row_unit, &mut sizes);
    }
    // A list of lengths may have a panel among them, with both its sides in the one cell.
    let has_panel = !sizes.sides[1].has_digit()
        && has_product(
            &sizes.sides[0]
                .cell
                .to_string()
                .replace(['″', '”', 'm', 'c'], ""),
        );
    if let Some(column) = list
        .column(Meaning::Length)
        .filter(|_| has_panel && list.layout() != Layout::Lines)
    {
        read_text(list, column, cells[column], row_unit, &mut sizes);
    }
    if let Some(inches) = list.column(Meaning::Inches).filter(has_digit) {
        let feet = sizes.sides[0].cell.to_string();
        let feet = if feet.is_empty() {
            "0"
        } else {
            feet.trim_end_matches('\'')
        };
        sizes.sides[0].cell = Entry::Text(format!("{feet}' {}", cells[inches]));
    }
    match list.column(Meaning::Size) {
        Some(column) => read_text(list, column, cells[column], row_unit, &mut sizes),
        None if list.has_any_order => sort_longest_first(&mut sizes.sides),
        None if is_box(list) => put_thinner_last(&mut sizes.sides),
        None => {}
    }
    sizes
}

fn is_faulty(cell: &Entry) -> bool {
    cell.to_string().starts_with(['#', '='])
}

/// The unused columns that may give a size where its own column is empty: the finished size for a
/// raw one, and the height for a thickness.
fn stand_ins<'a>(list: &'a List, column: usize) -> impl Iterator<Item = usize> + 'a {
    let own = &list.columns[column];
    (0..list.columns.len()).filter(move |&other| {
        let other = &list.columns[other];
        let is_finished =
            other.named() == own.named() && other.claim.is_some_and(|claim| claim.rank() <= 3);
        let is_height = own.is_named(Meaning::Thickness) && other.named() == Some(Header::Height);
        other.is_free() && (is_finished || is_height)
    })
}

fn read_text(
    list: &List,
    column: usize,
    cell: &Entry,
    row_unit: Option<UnitName>,
    sizes: &mut RowSizes,
) {
    let own = &list.columns[column];
    let text = cell.to_string();
    let Some(found) = size::read(&text, !own.is_guessed) else {
        // A cell that should have been a size is kept, so that it is reported as unreadable.
        if !own.is_guessed && (text.contains(char::is_numeric) || is_faulty(cell)) {
            sizes.sides[0].cell = cell.clone();
        }
        return;
    };
    let count = found.sides.len();
    for (side, cell) in sizes.sides.iter_mut().zip(found.sides) {
        let unit = own.unit.or(row_unit);
        *side = Written { cell, unit };
    }
    let axes = headers::axes(&own.header);
    let is_length_second = matches!(
        axes[..],
        [
            Header::Plain(Meaning::Width),
            Header::Height | Header::Plain(Meaning::Length),
            ..
        ]
    );
    let named = [Meaning::Length, Meaning::Width, Meaning::Thickness]
        .map(|side| axes.iter().position(|&axis| axis == Header::Plain(side)));
    if let (3, 3, [Some(length), Some(width), Some(thickness)]) = (count, axes.len(), named) {
        sizes.sides = [length, width, thickness].map(|place| sizes.sides[place].clone());
    } else if count == 3
        && sizes.sides[2].number()
            > sizes.sides[..2]
                .iter()
                .filter_map(Written::number)
                .reduce(f64::min)
    {
        sort_longest_first(&mut sizes.sides);
    } else if count > 1 && is_length_second {
        sizes.sides.swap(0, 1);
    }
    sizes.rest = found.rest;
    sizes.has_another = found.has_another;
    sizes.remarks.push(found.remark);
}

/// Whether the third size is called a height, a depth or an axis, and so need not be the least.
pub fn is_box(list: &List) -> bool {
    let third = list
        .column(Meaning::Thickness)
        .map(|column| &list.columns[column]);
    third.is_some_and(|third| {
        !third.is_chosen
            && matches!(
                third.named(),
                Some(Header::Height | Header::Depth | Header::Axis)
            )
    })
}

/// The three sides in a row's own columns, if it has them all.
pub fn sides_of(list: &List, row: &Row) -> Option<[f64; 3]> {
    let side = |meaning| {
        let column = list.column(meaning)?;
        let written = Written {
            cell: row.cell(column).clone(),
            unit: list.columns[column].unit,
        };
        written.number()
    };
    Some([
        side(Meaning::Length)?,
        side(Meaning::Width)?,
        side(Meaning::Thickness)?,
    ])
}

fn sort_longest_first(sides: &mut [Written; 3]) {
    if sides.iter().all(|side| side.number().is_some()) {
        sides.sort_by(|one, other| {
            other
                .number()
                .unwrap_or(0.0)
                .total_cmp(&one.number().unwrap_or(0.0))
        });
    }
}

/// The length stays as it is, as a short block may be shorter than its section is high.
fn put_thinner_last(sides: &mut [Written; 3]) {
    let [Some(length), Some(width), Some(third)] = sides.each_ref().map(Written::number) else {
        return;
    };
    if third > 4.0 * length && length < width {
        sides.swap(0, 2);
    } else if third > width {
        sides.swap(1, 2);
    }
}

/// The side that a grain called "vertical" runs along, if the list calls one of its sides the
/// height.
pub fn vertical_side(list: &List) -> Option<Side> {
    let is_height = |meaning| {
        list.column(meaning)
            .is_some_and(|column| list.columns[column].named() == Some(Header::Height))
    };
    let axes = list
        .column(Meaning::Size)
        .map(|column| headers::axes(&list.columns[column].header));
    if is_height(Meaning::Length)
        || axes.is_some_and(|axes| axes.iter().take(2).any(|&axis| axis == Header::Height))
    {
        Some(Side::Length)
    } else {
        is_height(Meaning::Width).then_some(Side::Width)
    }
}

/// Whether a board is sold in this size. The sides are in millimetres, in any order.
pub fn is_full_sheet(one: f64, other: f64) -> bool {
    let is_near = |sold: f64, own: f64| (sold - own).abs() < 3.0;
    FULL_SHEETS
        .iter()
        .any(|&[long, short]| is_near(long, one.max(other)) && is_near(short, one.min(other)))
}
