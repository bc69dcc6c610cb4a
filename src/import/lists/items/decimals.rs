//! The decimal mark, which only the whole file can tell.

use super::units::own_unit;
use crate::import::lists::rows::Picked;
use crate::import::numbers::{Evidence, amount, bare_price, evidence};
use crate::import::tables::Layout;
use crate::import::words::units::UnitName;
use crate::import::{Choice, Decimal, Meaning, Question};
use crate::messages::message;
use crate::model::{Entry, Unit};

/// No part is 20 m long, so `23.625` has decimals.
const MOST_THOUSANDS: f64 = 20.0;
/// No part is 2 mm long beside others of this length, so `1.250` may not have decimals.
const MILLIMETRE_LIKE: f64 = 100.0;

/// A number that has a mark in it.
struct Marked<'a> {
    row: &'a Picked<'a>,
    cell: Entry,
    /// A quantity and a price have no unit.
    unit: Option<Unit>,
    evidence: Evidence,
}

/// How to read numbers such as `1,250`, by what the file's other numbers show.
pub fn settle(rows: &[Picked], unit: Unit) -> Result<Decimal, Question> {
    let mut marked = Vec::new();
    for row in rows {
        let sizes = row.sizes.iter().map(|size| {
            let unit = own_unit(&size.cell)
                .or(size.unit)
                .map_or(unit, UnitName::unit);
            (size.cell.clone(), Some(unit))
        });
        let others = [
            row.cell(Meaning::Quantity).clone(),
            bare_price(row.cell(Meaning::Price)),
        ];
        for (cell, unit) in sizes.chain(others.map(|cell| (cell, None))) {
            if let Some(evidence) = evidence(&cell) {
                marked.push(Marked {
                    row,
                    cell,
                    unit,
                    evidence,
                });
            }
        }
    }
    let shows = |decimal| {
        marked
            .iter()
            .any(|number| number.evidence == Evidence::Shows(decimal))
    };
    match (shows(Decimal::Point), shows(Decimal::Comma)) {
        (true, false) => return Ok(Decimal::Point),
        (false, true) => return Ok(Decimal::Comma),
        _ => {}
    }
    let mut sizes = rows
        .iter()
        .flat_map(|row| &row.sizes)
        .filter_map(|size| amount(&size.cell));
    let has_large_sizes = sizes.any(|size| size.number >= MILLIMETRE_LIKE);
    let Some(doubtful) = marked
        .iter()
        .find(|number| is_doubtful(number, has_large_sizes))
    else {
        return Ok(Decimal::Point);
    };
    let number = doubtful.cell.to_string();
    let text = message!(
        "question-decimal",
        row = doubtful.row.row.number.to_string(),
        text = number.clone()
    );
    let choice = |mark| Choice::Decimal {
        mark,
        number: number.clone(),
    };
    Err(Question::new(
        text,
        [Decimal::Point, Decimal::Comma].map(choice),
    ))
}

fn is_doubtful(number: &Marked, has_large_sizes: bool) -> bool {
    match number.evidence {
        Evidence::Shows(_) => false,
        Evidence::Ambiguous(Decimal::Comma) => true,
        Evidence::Ambiguous(Decimal::Point) => {
            let is_small = amount(&number.cell).is_none_or(|size| size.number < MOST_THOUSANDS);
            let could_be_thousands =
                is_small && !matches!(number.unit, Some(Unit::Inch | Unit::Metre));
            // Where commas part the cells, a point is seldom anything but the decimal mark.
            could_be_thousands && (has_large_sizes || number.row.list.layout() != Layout::Commas)
        }
    }
}
