//! Reads the picked cells, once the whole file has told its unit and its decimal mark.

use super::banding;
use super::numbers::{Evidence, amount, evidence, respelled};
use super::rows::Picked;
use crate::import::tables::{Layout, UNCALCULATED};
use crate::import::words::cells::{self, GRAIN_ACROSS, PIECES, UnitName, yes_or_no};
use crate::import::{Choices, Decimal, Question, Reading, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::{BandFile, Edge, Entry, Length, Unit};

/// No part is 20 m long, so `23.625` has decimals. Nor is one 2 mm long beside others of 100, so `1.250` may not.
const MOST_THOUSANDS: f64 = 20.0;
const MILLIMETRE_LIKE: f64 = 100.0;
/// A list with nothing longer is more likely in inches.
const SUSPECT_MILLIMETRES: f64 = 144.0;

/// A part or stock, with its sizes spelled for the job's unit.
pub struct Item<'a> {
    pub source: &'a Picked<'a>,
    pub length: Entry,
    pub width: Entry,
    /// As it goes into the lot's name.
    pub thickness: String,
    /// The width and the thickness, where it has both.
    pub section: Option<[Length; 2]>,
    pub quantity: Option<u64>,
    pub price: Entry,
    pub rotate: bool,
    pub bands: [Option<BandFile>; 4],
}

impl Picked<'_> {
    pub fn skipped(&self, reason: Message, is_fault: bool) -> Skipped {
        Skipped { sheet: self.sheet.to_owned(), row: self.row.number, text: self.row.excerpt(), reason, is_fault }
    }
}

pub fn read<'a>(rows: &'a [Picked<'a>], choices: &Choices, reading: &mut Reading) -> Vec<Item<'a>> {
    let named = choices.unit.or_else(|| named_unit(rows));
    let unit = named.unwrap_or(choices.usual_unit);
    if named.is_none() && !rows.is_empty() {
        reading.notes.push(message!("note-unit-assumed", unit = unit.symbol()));
        let mut lengths = rows.iter().filter_map(|row| amount(&row.sizes[0].0));
        if unit == Unit::Millimetre && lengths.all(|length| length.number <= SUSPECT_MILLIMETRES) {
            reading.notes.push(message!("note-tiny"));
        }
    }
    reading.job.unit = unit;
    let decimal = choices.decimal.map_or_else(|| decimal(rows, unit), Ok).unwrap_or_else(|question| {
        reading.question.get_or_insert(question);
        Decimal::Point
    });

    let mut items = Vec::new();
    for row in rows {
        match (Speller { unit, decimal }).item(row, &mut reading.notes) {
            Ok(item) if item.quantity == Some(0) => reading.skipped.push(row.skipped(message!("skipped-none"), false)),
            Ok(item) => items.push(item),
            Err(reason) => reading.skipped.push(row.skipped(reason, true)),
        }
    }
    let uncounted = items
        .iter()
        .filter(|item| {
            item.source.role == Role::Parts && item.source.layout != Layout::Lines && item.quantity.is_none()
        })
        .count();
    if uncounted > 0 && items.iter().any(|item| item.source.role == Role::Parts && item.quantity.is_some()) {
        reading.notes.push(message!("note-blank-quantity", count = uncounted));
    }
    items
}

fn own_unit(cell: &Entry) -> Option<UnitName> {
    let Entry::Text(text) = cell else { return None };
    cells::split_unit(&crate::model::to_plain(text)).1.or(text
        .contains(['\'', '′'])
        .then_some(UnitName::Feet)
        .filter(|_| amount(cell).is_some_and(|amount| !amount.is_bare)))
}

/// The unit that a header names, or else most cells. A few cells in metres say nothing of the plain numbers beside
/// them, but fractions, feet and inches do.
fn named_unit(rows: &[Picked]) -> Option<Unit> {
    let sizes = || rows.iter().flat_map(|row| &row.sizes[..2]).filter(|(cell, _)| amount(cell).is_some());
    if let Some(unit) = sizes().find_map(|&(_, unit)| unit) {
        return Some(unit.unit());
    }
    let unit_of = |cell: &Entry| match own_unit(cell) {
        None if amount(cell).is_some_and(|amount| !amount.is_bare) => Some(Unit::Inch),
        unit => unit.map(UnitName::unit),
    };
    let units: Vec<Option<Unit>> = sizes().map(|(cell, _)| unit_of(cell)).collect();
    let count = |unit: Option<Unit>| units.iter().filter(|&&own| own == unit).count();
    let commonest =
        Unit::ALL.into_iter().rev().max_by_key(|&unit| count(Some(unit))).filter(|&unit| count(Some(unit)) > 0)?;
    let bare = || sizes().filter_map(|(cell, _)| amount(cell)).filter(|amount| amount.is_bare);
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
            let sizes = row
                .sizes
                .iter()
                .map(move |(cell, named)| (cell, Some(own_unit(cell).or(*named).map_or(unit, UnitName::unit))));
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
    let is_doubtful = |&(row, cell, unit, evidence): &(&Picked, &Entry, Option<Unit>, Evidence)| match evidence {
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
        Some((row, cell, ..)) => Err(Question::Decimal { row: row.row.number, text: cell.to_string() }),
        None => Ok(Decimal::Point),
    }
}

/// As the workbook reader writes one.
fn is_date(cell: &Entry) -> bool {
    matches!(cell, Entry::Text(text) if text.split('-').map(|digits| digits.parse::<u16>().map_or(0, |_| digits.len())).eq([4, 2, 2]))
}

/// Without its currency.
fn bare_price(cell: &Entry) -> Entry {
    let Entry::Text(text) = cell else { return cell.clone() };
    let digits = text
        .trim_end_matches(|letter: char| !letter.is_numeric())
        .trim_start_matches(|letter: char| !letter.is_numeric() && !"-.".contains(letter));
    // `4.50/m` is not the price of one.
    if digits.is_empty() || text.contains('/') { cell.clone() } else { Entry::Text(digits.to_owned()) }
}

#[derive(Clone, Copy)]
struct Speller {
    unit: Unit,
    decimal: Decimal,
}

impl Speller {
    fn item<'a>(self, row: &'a Picked<'a>, notes: &mut Vec<Message>) -> Result<Item<'a>, Message> {
        if row
            .sizes
            .iter()
            .map(|(cell, _)| cell)
            .chain([&row.quantity])
            .any(|cell| matches!(cell, Entry::Text(text) if text == UNCALCULATED))
        {
            return Err(message!("skipped-formula"));
        } else if let Some((date, _)) = row.sizes.iter().find(|(cell, _)| is_date(cell)) {
            return Err(message!("skipped-date", text = date.to_string()));
        }
        let [mut length, mut width, thickness] = row.sizes.each_ref().map(|(cell, unit)| self.size(cell, *unit));
        let is_nothing = |size: &Entry| size.to_string() == "-" || size.length(self.unit) == Ok(Some(Length::ZERO));
        if is_nothing(&width) {
            width = Entry::Blank;
        }
        length
            .side(self.unit)
            .map_err(|cause| if length.is_blank() { message!("skipped-no-length") } else { cause })?;
        let section = width.length(self.unit)?.zip(thickness.side(self.unit).ok()).map(Into::into);

        let mut bands = banding::read(row, self.unit, notes);
        let has_grain = !row.grain.is_empty() && yes_or_no(&row.grain) != Some(false);
        // A job's grain runs along the length.
        if GRAIN_ACROSS.has(&row.grain) && !width.is_blank() {
            std::mem::swap(&mut length, &mut width);
            let lying = bands.clone();
            Edge::ALL.into_iter().zip(lying).for_each(|(edge, band)| bands[edge.turned_if(true) as usize] = band);
        }
        // MaxCut writes 2 for "as the material does".
        let may_turn = ["", "2"].contains(&row.rotate.as_str()) || yes_or_no(&row.rotate) == Some(true);
        let price =
            if row.role == Role::Stock { respelled(&bare_price(&row.price), self.decimal) } else { Entry::Blank };
        price.price()?;
        Ok(Item {
            source: row,
            length,
            width,
            thickness: if is_nothing(&thickness) { String::new() } else { self.label(&thickness, &row.sizes[2]) },
            section,
            quantity: self.quantity(&row.quantity)?,
            price,
            rotate: may_turn && !has_grain,
            bands,
        })
    }

    fn size(self, cell: &Entry, named: Option<UnitName>) -> Entry {
        let size = match (respelled(cell, self.decimal), named) {
            (size, Some(unit)) if size.length(self.unit).is_ok_and(|length| length.is_some()) && !size.names_unit() => {
                Entry::Text(format!("{size} {}", unit.symbol()))
            }
            (size, _) => size,
        };
        // A decimal stays one, as sizes are shown as they were typed.
        let plain = size
            .to_string()
            .strip_suffix(self.unit.symbol())
            .and_then(|number| number.trim().parse().ok())
            .map_or(size, Entry::Number);
        match plain.length(self.unit) {
            Ok(Some(length)) if matches!(plain, Entry::Number(_)) => Entry::Number(self.unit.number(length)),
            _ => plain.converted(self.unit, self.unit),
        }
    }

    /// A thickness is often in millimetres beside lengths in centimetres, so there it gets no unit that it did not have.
    fn label(self, thickness: &Entry, (cell, named): &(Entry, Option<UnitName>)) -> String {
        match (thickness.side(self.unit), own_unit(cell).or(*named).map(UnitName::unit)) {
            (Ok(length), Some(unit)) => unit.with_symbol(length),
            (Ok(length), None) if matches!(self.unit, Unit::Millimetre | Unit::Inch) => self.unit.with_symbol(length),
            _ => thickness.to_string(),
        }
    }

    /// `4`, `4 pcs` or `x4`.
    fn quantity(self, cell: &Entry) -> Result<Option<u64>, Message> {
        let text = cell.to_string();
        let number = text.trim_start_matches(['x', 'X', '×']).trim_end_matches(|letter: char| !letter.is_numeric());
        let word = text.rsplit(char::is_numeric).next().unwrap_or_default().trim();
        let is_counted = !number.is_empty() && (["", "×"].contains(&word) || PIECES.has(word));
        let entry =
            if is_counted && matches!(cell, Entry::Text(_)) { Entry::Text(number.to_owned()) } else { cell.clone() };
        respelled(&entry, self.decimal)
            .whole(crate::model::limits::QUANTITY)
            .map_err(|_| message!("skipped-quantity", text = text))
    }
}
