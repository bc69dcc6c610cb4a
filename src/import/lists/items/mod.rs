//! Reads the picked cells of each row.

pub mod banding;
mod decimals;
mod grain;
mod units;

use std::collections::BTreeSet;

use super::list::Column;
use super::rows::Picked;
use super::rows::sizes::Written;
use super::rows::types::RowType;
use crate::import::numbers::{bare_price, respelled, without_count_word};
use crate::import::tables::{Layout, UNCALCULATED};
use crate::import::text::remarks;
use crate::import::words::cells::{is_error, yes_or_no};
use crate::import::words::units::UnitName;
use crate::import::{
    Choice, Choices, Decimal, Meaning, Quantities, Question, Reading, Role, Severity, Side,
};
use crate::messages::{Message, message};
use crate::model::{BandFile, Edge, Entry, Length, Unit, limits};

/// A part or stock, with its sizes spelled for the job's unit.
pub struct Item<'a> {
    pub source: &'a Picked<'a>,
    pub length: Size,
    pub width: Option<Size>,
    pub thickness: Option<Size>,
    /// The thickness as it goes into the lot's name. It may be a word, such as a gauge.
    pub thickness_label: String,
    pub reference: String,
    pub quantity: Option<u64>,
    pub price: Entry,
    pub rotate: bool,
    pub bands: [Option<BandFile>; 4],
}

#[derive(Clone)]
pub struct Size {
    /// The size as the job file writes it.
    pub entry: Entry,
    pub value: Length,
}

impl Item<'_> {
    /// Its longer and its shorter side. A bar's shorter side is 0.
    pub fn sides(&self) -> [Length; 2] {
        let width = self
            .width
            .as_ref()
            .map_or(Length::ZERO, |width| width.value);
        [self.length.value.max(width), self.length.value.min(width)]
    }
}

/// What the whole file has settled, by which each row is read.
struct Conventions {
    unit: Unit,
    decimal: Decimal,
    /// The unit of a thickness that names none.
    thickness_unit: Option<UnitName>,
    vertical: Side,
    /// Whether a quantity under an assembly is multiplied by that of the assembly.
    multiplies: bool,
    /// Whether the rows stand under different assemblies, so that those are worth keeping.
    has_assemblies: bool,
}

/// Refuses a workbook whose formulas were never calculated, as none of its numbers can be trusted.
pub fn read<'a>(
    rows: &'a [Picked<'a>],
    choices: &Choices,
    reading: &mut Reading,
) -> Result<Vec<Item<'a>>, Message> {
    if let Some(row) = rows.iter().find(|row| is_uncalculated(row)) {
        return Err(message!("uncalculated", row = row.row.number.to_string()));
    }
    let conventions = Conventions::settle(rows, choices, reading);
    let mut items = Vec::new();
    for row in rows {
        match conventions.item(row, reading) {
            Ok(item) if item.quantity == Some(0) => reading
                .skipped
                .push(row.skipped(message!("skipped-none"), false)),
            Ok(item) => items.push(item),
            Err(reason) => reading.skipped.push(row.skipped(reason, true)),
        }
    }
    let is_uncounted = |item: &&Item| {
        let list = item.source.list;
        let has_column = list.column(Meaning::Quantity).is_some() && list.layout() != Layout::Lines;
        item.source.role == Role::Parts && has_column && item.quantity.is_none()
    };
    let uncounted = items.iter().filter(is_uncounted).count();
    if uncounted > 0 {
        reading.notify(
            Severity::Guess,
            message!("note-blank-quantity", count = uncounted),
        );
    }
    Ok(items)
}

fn is_uncalculated(row: &Picked) -> bool {
    // A column that its header does not explain could have been any size.
    let is_needed = |column: &Column| {
        column.meaning != Meaning::Unused || column.claim.is_none() && !column.is_chosen
    };
    let mut cells = row.list.columns.iter().zip(&row.row.cells);
    cells.any(|(column, cell)| {
        is_needed(column) && matches!(cell, Entry::Text(text) if text == UNCALCULATED)
    })
}

/// Whether it is a date as the workbook reader writes one.
fn is_date(cell: &Entry) -> bool {
    let Entry::Text(text) = cell else {
        return false;
    };
    let digits = |part: &str| part.parse::<u16>().map_or(0, |_| part.len());
    text.split('-').map(digits).eq([4, 2, 2])
}

impl Conventions {
    fn settle(rows: &[Picked], choices: &Choices, reading: &mut Reading) -> Self {
        let named = choices.unit.or_else(|| units::named(rows));
        let shown = || decimals::settle(rows, named.unwrap_or(choices.usual_unit));
        let decimal = choices
            .decimal
            .map_or_else(shown, Ok)
            .unwrap_or_else(|question| {
                reading.ask(question);
                Decimal::Point
            });
        let unit =
            named.unwrap_or_else(|| units::infer(rows, choices.usual_unit, decimal, reading));
        reading.job.unit = unit;

        let assemblies = || rows.iter().map(|row| row.assembly.as_ref());
        let repeated = assemblies()
            .flatten()
            .find_map(|assembly| Some((assembly, assembly.copies?)));
        if let (Some((assembly, copies)), None) = (repeated, choices.quantities) {
            let text = message!(
                "question-assembly",
                name = assembly.title.clone(),
                count = copies as u64
            );
            reading.ask(Question::new(
                text,
                [Quantities::Each, Quantities::Total].map(Choice::Quantities),
            ));
        }
        let titles: BTreeSet<&str> = assemblies()
            .flatten()
            .map(|assembly| assembly.title.as_str())
            .collect();
        let is_in_millimetres = units::has_thickness_in_millimetres(rows, unit, decimal);
        Self {
            unit,
            decimal,
            thickness_unit: is_in_millimetres.then_some(UnitName::Of(Unit::Millimetre)),
            vertical: grain::vertical(rows, choices, reading),
            multiplies: choices.quantities == Some(Quantities::Each),
            has_assemblies: titles.len() > 1
                || rows.iter().any(|row| !row.list.assemblies.is_empty()),
        }
    }

    fn item<'a>(&self, row: &'a Picked<'a>, reading: &mut Reading) -> Result<Item<'a>, Message> {
        if let Some(date) = row.sizes.iter().find(|size| is_date(&size.cell)) {
            return Err(message!("skipped-date", text = date.cell.to_string()));
        }
        let texts = row
            .sizes
            .iter()
            .map(|size| size.cell.to_string())
            .chain([row.material.clone()]);
        if let Some(error) = texts.into_iter().find(|text| is_error(text)) {
            return Err(message!("skipped-error", text = error));
        }
        let [length, width, thickness] = &row.sizes;
        let mut length = match self.size(length)? {
            Some(length) => length,
            None if length.has_digit() => return Err(message!("zero")),
            None => return Err(message!("skipped-no-length")),
        };
        let mut width = self.size(width)?;
        let mut bands = banding::read(row, self.unit, reading);
        let grain = grain::side(row, self.vertical);
        if let (Some(Side::Width), Some(width)) = (grain, &mut width) {
            std::mem::swap(&mut length, width);
            let lying = bands.clone();
            for (edge, band) in Edge::ALL.into_iter().zip(lying) {
                bands[edge.turned_if(true) as usize] = band;
            }
        }
        // MaxCut writes 2 for "as the material does".
        let rotate = row.text(Meaning::Rotate);
        let may_turn = ["", "2"].contains(&rotate.as_str()) || yes_or_no(&rotate) == Some(true);

        // A unit that a heading gives the whole list may not be that of the thickness.
        let has_own_unit = row
            .list
            .column(Meaning::Thickness)
            .is_some_and(|column| row.list.columns[column].unit.is_some());
        let thickness = Written {
            cell: thickness.cell.clone(),
            unit: if has_own_unit {
                thickness.unit
            } else {
                self.thickness_unit.or(thickness.unit)
            },
        };
        let read_thickness = self.size(&thickness);
        let thickness_unit = units::own_unit(&thickness.cell)
            .or(thickness.unit)
            .map_or(self.unit, UnitName::unit);
        Ok(Item {
            source: row,
            length,
            width,
            thickness_label: match &read_thickness {
                Ok(Some(size)) => thickness_unit.with_symbol(size.value),
                Ok(None) => String::new(),
                Err(_) => thickness.cell.to_string(),
            },
            thickness: read_thickness.ok().flatten(),
            reference: self.reference(row),
            quantity: self.quantity(row)?,
            price: self.price(row)?,
            rotate: may_turn && grain.is_none(),
            bands,
        })
    }

    /// Returns `None` for a cell that is empty, a dash or 0.
    fn size(&self, written: &Written) -> Result<Option<Size>, Message> {
        let text = written.cell.to_string();
        if !text.contains(char::is_alphanumeric) || text.eq_ignore_ascii_case("n/a") {
            return Ok(None);
        }
        let mut entry = respelled(&written.cell, self.decimal);
        if let Some(unit) = written
            .unit
            .filter(|_| entry.length(self.unit).is_ok() && !entry.names_unit())
        {
            entry = Entry::Text(format!("{entry} {}", unit.symbol()));
        }
        let Some(value) = entry
            .length(self.unit)?
            .filter(|&value| value != Length::ZERO)
        else {
            return Ok(None);
        };
        // A decimal stays one, as sizes are shown as they were typed.
        let text = entry.to_string();
        let is_decimal = text
            .trim_end_matches(self.unit.symbol())
            .trim()
            .parse::<f64>()
            .is_ok();
        let entry = if is_decimal {
            Entry::Number(self.unit.number(value))
        } else {
            entry.converted(self.unit, self.unit)
        };
        Ok(Some(Size { entry, value }))
    }

    fn reference(&self, row: &Picked) -> String {
        let assembly = row.assembly.as_ref().filter(|_| self.has_assemblies);
        let mut texts = Vec::from_iter(assembly.map(|assembly| assembly.title.clone()));
        texts.extend(row.labelled(Meaning::Reference));
        texts.retain(|text| *text != row.name);
        texts.dedup();
        texts.join(" · ")
    }

    /// Reads `4`, `4 pcs`, `x4` or `4 (2 left, 2 right)`.
    fn quantity(&self, row: &Picked) -> Result<Option<u64>, Message> {
        let cell = row.cell(Meaning::Quantity);
        let text = cell.to_string();
        let main = if text.starts_with('(') {
            text.clone()
        } else {
            remarks::split(&text).main
        };
        let entry = match without_count_word(&main) {
            Some(number) if matches!(cell, Entry::Text(_)) => Entry::Text(number.to_owned()),
            _ => cell.clone(),
        };
        let unreadable = || message!("skipped-quantity", text = text.clone());
        let quantity = respelled(&entry, self.decimal)
            .whole(limits::QUANTITY)
            .map_err(|_| unreadable())?;
        if row.role == Role::Stock {
            // A shopping list says how many one plan took, and a remnant with no quantity is a
            // single one.
            let is_bought = row.types.contains(&RowType::Bought);
            return Ok(quantity
                .filter(|_| !is_bought)
                .or(row.is_owned.then_some(1)));
        }
        match row
            .assembly
            .as_ref()
            .and_then(|assembly| assembly.copies)
            .filter(|_| self.multiplies)
        {
            Some(copies) => {
                let total = quantity.unwrap_or(1).saturating_mul(copies as u64);
                if total > limits::QUANTITY {
                    Err(unreadable())
                } else {
                    Ok(Some(total))
                }
            }
            None => Ok(quantity),
        }
    }

    fn price(&self, row: &Picked) -> Result<Entry, Message> {
        let cell = row.cell(Meaning::Price);
        if row.role != Role::Stock || !cell.to_string().contains(char::is_alphanumeric) {
            return Ok(Entry::Blank);
        }
        let price = respelled(&bare_price(cell), self.decimal);
        price.price()?;
        Ok(price)
    }
}
