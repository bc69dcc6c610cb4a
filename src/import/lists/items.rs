//! Reads the picked cells of each row.

use super::banding;
use super::conventions::{self, bare_price, own_unit};
use super::rows::Picked;
use crate::import::numbers::respelled;
use crate::import::tables::{Layout, UNCALCULATED};
use crate::import::words::cells::{GRAIN_ACROSS, PIECES, UnitName, yes_or_no};
use crate::import::{Choices, Decimal, Reading, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::{BandFile, Edge, Entry, Length, Unit};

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
        self.row.skipped(self.sheet, reason, is_fault)
    }
}

pub fn read<'a>(rows: &'a [Picked<'a>], choices: &Choices, reading: &mut Reading) -> Vec<Item<'a>> {
    let (unit, decimal) = conventions::settle(rows, choices, reading);
    let mut items = Vec::new();
    for row in rows {
        match (Speller { unit, decimal }).item(row, &mut reading.notes) {
            Ok(item) if item.quantity == Some(0) => reading
                .skipped
                .push(row.skipped(message!("skipped-none"), false)),
            Ok(item) => items.push(item),
            Err(reason) => reading.skipped.push(row.skipped(reason, true)),
        }
    }
    let uncounted = items
        .iter()
        .filter(|item| {
            item.source.role == Role::Parts
                && item.source.layout != Layout::Lines
                && item.quantity.is_none()
        })
        .count();
    if uncounted > 0
        && items
            .iter()
            .any(|item| item.source.role == Role::Parts && item.quantity.is_some())
    {
        reading
            .notes
            .push(message!("note-blank-quantity", count = uncounted));
    }
    items
}

/// As the workbook reader writes one.
fn is_date(cell: &Entry) -> bool {
    matches!(cell, Entry::Text(text) if text.split('-').map(|digits| digits.parse::<u16>().map_or(0, |_| digits.len())).eq([4, 2, 2]))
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
        let [mut length, mut width, thickness] = row
            .sizes
            .each_ref()
            .map(|(cell, unit)| self.size(cell, *unit));
        let is_nothing = |size: &Entry| {
            size.to_string() == "-" || size.length(self.unit) == Ok(Some(Length::ZERO))
        };
        if is_nothing(&width) {
            width = Entry::Blank;
        }
        length.side(self.unit).map_err(|cause| {
            if length.is_blank() {
                message!("skipped-no-length")
            } else {
                cause
            }
        })?;
        let section = width
            .length(self.unit)?
            .zip(thickness.side(self.unit).ok())
            .map(Into::into);

        let mut bands = banding::read(row, self.unit, notes);
        let has_grain = !row.grain.is_empty() && yes_or_no(&row.grain) != Some(false);
        // A job's grain runs along the length.
        if GRAIN_ACROSS.has(&row.grain) && !width.is_blank() {
            std::mem::swap(&mut length, &mut width);
            let lying = bands.clone();
            Edge::ALL
                .into_iter()
                .zip(lying)
                .for_each(|(edge, band)| bands[edge.turned_if(true) as usize] = band);
        }
        // MaxCut writes 2 for "as the material does".
        let may_turn =
            ["", "2"].contains(&row.rotate.as_str()) || yes_or_no(&row.rotate) == Some(true);
        let price = if row.role == Role::Stock {
            respelled(&bare_price(&row.price), self.decimal)
        } else {
            Entry::Blank
        };
        price.price()?;
        Ok(Item {
            source: row,
            length,
            width,
            thickness: if is_nothing(&thickness) {
                String::new()
            } else {
                self.label(&thickness, &row.sizes[2])
            },
            section,
            quantity: self.quantity(&row.quantity)?,
            price,
            rotate: may_turn && !has_grain,
            bands,
        })
    }

    fn size(self, cell: &Entry, named: Option<UnitName>) -> Entry {
        let size = match (respelled(cell, self.decimal), named) {
            (size, Some(unit))
                if size.length(self.unit).is_ok_and(|length| length.is_some())
                    && !size.names_unit() =>
            {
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
            Ok(Some(length)) if matches!(plain, Entry::Number(_)) => {
                Entry::Number(self.unit.number(length))
            }
            _ => plain.converted(self.unit, self.unit),
        }
    }

    /// A thickness is often in millimetres beside lengths in centimetres, so there it gets no unit that it did not have.
    fn label(self, thickness: &Entry, (cell, named): &(Entry, Option<UnitName>)) -> String {
        match (
            thickness.side(self.unit),
            own_unit(cell).or(*named).map(UnitName::unit),
        ) {
            (Ok(length), Some(unit)) => unit.with_symbol(length),
            (Ok(length), None) if matches!(self.unit, Unit::Millimetre | Unit::Inch) => {
                self.unit.with_symbol(length)
            }
            _ => thickness.to_string(),
        }
    }

    /// `4`, `4 pcs` or `x4`.
    fn quantity(self, cell: &Entry) -> Result<Option<u64>, Message> {
        let text = cell.to_string();
        let number = text
            .trim_start_matches(['x', 'X', '×'])
            .trim_end_matches(|letter: char| !letter.is_numeric());
        let word = text
            .rsplit(char::is_numeric)
            .next()
            .unwrap_or_default()
            .trim();
        let is_counted = !number.is_empty() && (["", "×"].contains(&word) || PIECES.has(word));
        let entry = if is_counted && matches!(cell, Entry::Text(_)) {
            Entry::Text(number.to_owned())
        } else {
            cell.clone()
        };
        respelled(&entry, self.decimal)
            .whole(crate::model::limits::QUANTITY)
            .map_err(|_| message!("skipped-quantity", text = text))
    }
}
