//! The unit and the decimal mark, which only the whole file can tell.

use super::rows::Picked;
use crate::import::numbers::{Evidence, amount, evidence};
use crate::import::tables::Layout;
use crate::import::words::cells::{self, UnitName};
use crate::import::{Choices, Decimal, Question, Reading};
use crate::messages::message;
use crate::model::{Entry, Unit};

/// No part is 20 m long, so `23.625` has decimals. Nor is one 2 mm long beside others of 100, so `1.250` may not.
const MOST_THOUSANDS: f64 = 20.0;
const MILLIMETRE_LIKE: f64 = 100.0;
/// A list with nothing longer is more likely in inches.
const SUSPECT_MILLIMETRES: f64 = 144.0;

pub fn settle(rows: &[Picked], choices: &Choices, reading: &mut Reading) -> (Unit, Decimal) {
    let named = choices.unit.or_else(|| named_unit(rows));
    let unit = named.unwrap_or(choices.usual_unit);
    if named.is_none() && !rows.is_empty() {
        reading
            .notes
            .push(message!("note-unit-assumed", unit = unit.symbol()));
        let mut lengths = rows.iter().filter_map(|row| amount(&row.sizes[0].0));
        if unit == Unit::Millimetre && lengths.all(|length| length.number <= SUSPECT_MILLIMETRES) {
            reading.notes.push(message!("note-tiny"));
        }
    }
    reading.job.unit = unit;
    let decimal = choices
        .decimal
        .map_or_else(|| decimal(rows, unit), Ok)
        .unwrap_or_else(|question| {
            reading.question.get_or_insert(question);
            Decimal::Point
        });
    (unit, decimal)
}

pub fn own_unit(cell: &Entry) -> Option<UnitName> {
    let Entry::Text(text) = cell else { return None };
    cells::split_unit(&crate::model::to_plain(text)).1.or(text
        .contains(['\'', '′'])
        .then_some(UnitName::Feet)
        .filter(|_| amount(cell).is_some_and(|amount| !amount.is_bare)))
}

/// The unit that a header names, or else most cells. A few cells in metres say nothing of the plain numbers beside
/// them, but fractions, feet and inches do.
fn named_unit(rows: &[Picked]) -> Option<Unit> {
    let sizes = || {
        rows.iter()
            .flat_map(|row| &row.sizes[..2])
            .filter(|(cell, _)| amount(cell).is_some())
    };
    if let Some(unit) = sizes().find_map(|&(_, unit)| unit) {
        return Some(unit.unit());
    }
    let unit_of = |cell: &Entry| match own_unit(cell) {
        None if amount(cell).is_some_and(|amount| !amount.is_bare) => Some(Unit::Inch),
        unit => unit.map(UnitName::unit),
    };
    let units: Vec<Option<Unit>> = sizes().map(|(cell, _)| unit_of(cell)).collect();
    let count = |unit: Option<Unit>| units.iter().filter(|&&own| own == unit).count();
    let commonest = Unit::ALL
        .into_iter()
        .rev()
        .max_by_key(|&unit| count(Some(unit)))
        .filter(|&unit| count(Some(unit)) > 0)?;
    let bare = || {
        sizes()
            .filter_map(|(cell, _)| amount(cell))
            .filter(|amount| amount.is_bare)
    };
    let is_millimetre_like = bare().any(|amount| amount.number > 3.0 * MILLIMETRE_LIKE);
    let is_credible = match commonest {
        Unit::Millimetre => true,
        Unit::Inch | Unit::Centimetre => !is_millimetre_like,
        Unit::Metre => bare().all(|amount| amount.number < MOST_THOUSANDS),
    };
    is_credible.then_some(commonest)
}

/// How to read numbers such as `1,250`, by what the file's other numbers show.
fn decimal(rows: &[Picked], unit: Unit) -> Result<Decimal, Question> {
    let prices: Vec<Entry> = rows.iter().map(|row| bare_price(&row.price)).collect();
    let cells = || {
        rows.iter().zip(&prices).flat_map(|(row, price)| {
            let sizes = row.sizes.iter().map(move |(cell, named)| {
                (
                    cell,
                    Some(own_unit(cell).or(*named).map_or(unit, UnitName::unit)),
                )
            });
            sizes
                .chain([(&row.quantity, None), (price, None)])
                .filter_map(move |(cell, unit)| Some((row, cell, unit, evidence(cell)?)))
        })
    };
    let shows = |decimal| cells().any(|(.., evidence)| evidence == Evidence::Shows(decimal));
    match (shows(Decimal::Point), shows(Decimal::Comma)) {
        (true, false) => return Ok(Decimal::Point),
        (false, true) => return Ok(Decimal::Comma),
        _ => {}
    }
    let has_large_sizes = rows
        .iter()
        .flat_map(|row| &row.sizes)
        .filter_map(|(cell, _)| amount(cell))
        .any(|size| size.number >= MILLIMETRE_LIKE);
    let is_doubtful =
        |&(row, cell, unit, evidence): &(&Picked, &Entry, Option<Unit>, Evidence)| match evidence {
            Evidence::Shows(_) => false,
            Evidence::Ambiguous(Decimal::Comma) => true,
            Evidence::Ambiguous(Decimal::Point) => {
                let is_small = cell
                    .to_string()
                    .split('.')
                    .next()
                    .and_then(|whole| whole.parse::<f64>().ok())
                    .is_none_or(|whole| whole < MOST_THOUSANDS);
                !matches!(unit, Some(Unit::Inch | Unit::Metre))
                    && is_small
                    && (has_large_sizes || row.layout != Layout::Commas)
            }
        };
    match cells().find(is_doubtful) {
        Some((row, cell, ..)) => Err(Question::Decimal {
            row: row.row.number,
            text: cell.to_string(),
        }),
        None => Ok(Decimal::Point),
    }
}

/// Without its currency.
pub fn bare_price(cell: &Entry) -> Entry {
    let Entry::Text(text) = cell else {
        return cell.clone();
    };
    let digits = text
        .trim_end_matches(|letter: char| !letter.is_numeric())
        .trim_start_matches(|letter: char| !letter.is_numeric() && !"-.".contains(letter));
    // `4.50/m` is not the price of one.
    if digits.is_empty() || text.contains('/') {
        cell.clone()
    } else {
        Entry::Text(digits.to_owned())
    }
}
