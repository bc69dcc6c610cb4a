//! The unit of a list: the one that it names, or else the one in which its sizes are credible.

use crate::import::lists::rows::Picked;
use crate::import::lists::rows::sizes::Written;
use crate::import::numbers::{amount, respelled};
use crate::import::words::units::{UnitName, split_unit};
use crate::import::{Choice, Decimal, Question, Reading, Severity};
use crate::messages::message;
use crate::model::{Entry, Unit, to_plain};

/// The unit that is written in a cell.
pub fn own_unit(cell: &Entry) -> Option<UnitName> {
    let Entry::Text(text) = cell else { return None };
    let is_in_feet =
        || text.contains(['\'', '′']) && amount(cell).is_some_and(|amount| !amount.is_bare);
    split_unit(&to_plain(text))
        .1
        .or_else(|| is_in_feet().then_some(UnitName::Feet))
}

/// The unit that a header names, or else most cells. A few cells in metres say nothing of the plain
/// numbers beside them, but fractions, feet and inches do.
pub fn named(rows: &[Picked]) -> Option<Unit> {
    let sizes = || {
        rows.iter()
            .flat_map(|row| &row.sizes[..2])
            .filter(|size| amount(&size.cell).is_some())
    };
    if let Some(unit) = sizes().find_map(|size| size.unit) {
        return Some(unit.unit());
    }
    let unit_of = |size: &Written| match own_unit(&size.cell) {
        None if amount(&size.cell).is_some_and(|amount| !amount.is_bare) => Some(Unit::Inch),
        unit => unit.map(UnitName::unit),
    };
    let units: Vec<Unit> = sizes().filter_map(unit_of).collect();
    let count = |unit: &Unit| units.iter().filter(|&own| own == unit).count();
    let commonest = Unit::ALL
        .into_iter()
        .rev()
        .max_by_key(count)
        .filter(|unit| count(unit) > 0)?;
    let bare = sizes()
        .filter_map(|size| amount(&size.cell))
        .filter(|amount| amount.is_bare);
    let longest_bare = bare.map(|amount| amount.number).fold(0.0, f64::max);
    let is_credible = match commonest {
        Unit::Millimetre => true,
        Unit::Inch | Unit::Centimetre => longest_bare <= 300.0,
        Unit::Metre => longest_bare < 20.0,
    };
    is_credible.then_some(commonest)
}

/// The plain numbers of a list that names no unit.
struct Numbers {
    /// The longer side of each row, from the least.
    longer: Vec<f64>,
    /// All lengths and widths.
    sides: Vec<f64>,
    thicknesses: Vec<f64>,
}

/// Takes the usual unit if the sizes are credible in it. Otherwise it takes the one that they
/// clearly show, or asks: read as millimetres, a list in inches would give a plan for a doll's
/// house.
pub fn infer(rows: &[Picked], usual: Unit, decimal: Decimal, reading: &mut Reading) -> Unit {
    let numbers = Numbers::of(rows, decimal);
    if numbers.longer.is_empty() {
        return usual;
    }
    let mut credible: Vec<Unit> =
        [Unit::Inch, Unit::Centimetre, Unit::Metre, Unit::Millimetre].into();
    credible.retain(|&unit| numbers.are_credible_in(unit));
    // Small parts are cut from thin board, and whoever gives its thickness in millimetres measures
    // in them.
    let is_thin_board = usual == Unit::Millimetre
        && rows.iter().take(100).all(names_thin_board)
        && numbers.longer[0] >= 50.0;
    if credible.is_empty() || credible.contains(&usual) || is_thin_board {
        reading.notify(
            Severity::Remark,
            message!("note-unit-assumed", unit = usual.symbol()),
        );
        return usual;
    }
    let shown = if credible.contains(&Unit::Millimetre) {
        Some(Unit::Millimetre)
    } else if numbers.show_inches() || rows.iter().take(100).any(names_inches) {
        Some(Unit::Inch).filter(|unit| credible.contains(unit))
    } else if numbers.show_centimetres() || rows.iter().take(100).any(names_thick_board) {
        Some(Unit::Centimetre).filter(|unit| {
            credible.contains(unit) && !credible.contains(&Unit::Metre) && numbers.has_tenths()
        })
    } else {
        None
    };
    if let Some(unit) = shown {
        reading.notify(
            Severity::Guess,
            message!("note-unit-shown", unit = unit.symbol()),
        );
        return unit;
    }
    credible.push(usual);
    let longest = numbers
        .longer
        .last()
        .map(f64::to_string)
        .unwrap_or_default();
    reading.ask(Question::new(
        message!("question-unit", longest = longest),
        credible.into_iter().map(Choice::Unit),
    ));
    usual
}

/// Whether a row's material is one such as `2x4` or `3/4 ply`.
fn names_inches(row: &Picked) -> bool {
    const LUMBER: [&str; 14] = [
        "1x2", "1x3", "1x4", "1x6", "1x8", "1x10", "1x12", "2x2", "2x3", "2x4", "2x6", "2x8",
        "2x10", "4x4",
    ];
    let material = row
        .material
        .to_lowercase()
        .replace('×', "x")
        .replace(" by ", "x");
    let mut words =
        material.split(|letter: char| !letter.is_ascii_digit() && !"x/".contains(letter));
    words.any(|word| {
        LUMBER.contains(&word)
            || ["1/4", "3/8", "1/2", "5/8", "3/4", "4/4", "5/4", "8/4"].contains(&word)
    })
}

fn names_thin_board(row: &Picked) -> bool {
    let material = row.material.to_lowercase().replace(" mm", "mm");
    material
        .split(' ')
        .any(|word| ["2mm", "3mm", "4mm"].contains(&word))
}

/// Whether a row's material is one such as `18 mm chipboard`, from which nobody cuts tiny parts.
fn names_thick_board(row: &Picked) -> bool {
    let material = row.material.to_lowercase().replace(' ', "");
    ["15mm", "16mm", "18mm", "19mm"]
        .iter()
        .any(|thickness| material.contains(thickness))
}

impl Numbers {
    fn show_centimetres(&self) -> bool {
        self.thicknesses
            .iter()
            .any(|thickness| [1.6, 1.8, 1.9, 16.0, 18.0, 19.0].contains(thickness))
    }

    /// Whether some size has decimals that no fraction of an inch has.
    fn has_tenths(&self) -> bool {
        self.sides.iter().any(|side| {
            (side * 4.0).fract() != 0.0 && ((side * 10.0).round() - side * 10.0).abs() < 1e-6
        })
    }

    fn of(rows: &[Picked], decimal: Decimal) -> Self {
        let bare = |size: &Written| match respelled(&size.cell, decimal) {
            Entry::Number(number) if number > 0.0 => Some(number),
            _ => None,
        };
        let longer = rows
            .iter()
            .filter_map(|row| row.sizes[..2].iter().filter_map(bare).reduce(f64::max));
        let mut longer: Vec<f64> = longer.collect();
        longer.sort_by(f64::total_cmp);
        Self {
            longer,
            sides: rows
                .iter()
                .flat_map(|row| &row.sizes[..2])
                .filter_map(bare)
                .collect(),
            thicknesses: rows.iter().filter_map(|row| bare(&row.sizes[2])).collect(),
        }
    }

    fn are_credible_in(&self, unit: Unit) -> bool {
        let median = self.longer[self.longer.len() / 2];
        let longest = self.longer[self.longer.len() - 1];
        match unit {
            Unit::Millimetre => {
                // Small parts in millimetres are cut from thin board, whose thickness is a few of
                // them.
                let is_thin_board = !self.thicknesses.is_empty()
                    && self.thicknesses.iter().all(|&thickness| {
                        (2.0..=6.5).contains(&thickness) && 12.0 * thickness <= median
                    })
                    && self.sides.iter().sum::<f64>() >= 40.0 * self.sides.len() as f64;
                let is_paper =
                    self.thicknesses.iter().any(|&thickness| thickness < 2.0) && longest <= 300.0;
                let slivers = self.sides.iter().filter(|&&side| side < 40.0).count();
                let is_substantial =
                    longest > 144.0 && median > 125.0 && 4 * slivers < self.sides.len();
                is_thin_board || longest > 300.0 || is_substantial && !is_paper
            }
            Unit::Centimetre => median >= 8.0 && longest <= 700.0,
            Unit::Inch => median >= 2.0 && longest <= 600.0,
            _ => longest <= 24.0,
        }
    }

    /// Eighths and sixteenths are written only in inches, and so are boards of a quarter or three.
    fn show_inches(&self) -> bool {
        let is_in_steps = |number: &f64, steps: f64| {
            ((number * steps).round() - number * steps).abs() < 0.005 * steps
        };
        let is_eighths = |number: &f64| {
            is_in_steps(number, 16.0) && !is_in_steps(number, 4.0) && !is_in_steps(number, 10.0)
        };
        let binary = self
            .sides
            .iter()
            .filter(|side| is_in_steps(side, 32.0))
            .count();
        self.sides.iter().any(is_eighths) && 10 * binary >= 8 * self.sides.len()
            || self
                .thicknesses
                .iter()
                .any(|thickness| [0.25, 0.375, 0.625, 0.75].contains(thickness))
    }
}

/// A thickness is often in millimetres beside sizes in another unit, and no header says so. It
/// shows where boards would be as thick as beams.
pub fn has_thickness_in_millimetres(rows: &[Picked], unit: Unit, decimal: Decimal) -> bool {
    let numbers = Numbers::of(rows, decimal);
    let in_millimetres = |number: f64| Unit::Millimetre.number(unit.length(number));
    let thickest = numbers.thicknesses.iter().copied().fold(0.0, f64::max);
    let widths = rows.iter().filter_map(|row| {
        amount(&respelled(&row.sizes[1].cell, decimal)).filter(|width| width.is_bare)
    });
    let widest = widths.map(|width| width.number).fold(0.0, f64::max);
    let are_whole = numbers
        .thicknesses
        .iter()
        .all(|&thickness| thickness >= 2.5);
    unit != Unit::Millimetre
        && are_whole
        && in_millimetres(thickest) >= 80.0
        && (in_millimetres(widest) > 320.0 || thickest > widest)
}
