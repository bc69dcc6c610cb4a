//! A lot with its plan, and the words for the lot as a whole, its stock and its bands.

use super::amounts::Amounts;
use super::titles::{band_title, lot_title, with_thickness};
use super::verdict::Verdict;
use crate::bill::Bill;
use crate::messages::{Locale, say};
use crate::model::{
    Currency, Job, Length, Lot, LotPlan, Piece, Plan, Rectangle, Size, Unit, names_unit,
};

/// A lot with its plan, which must have passed the checker, and the language to describe them in.
#[derive(Clone, Copy)]
pub struct LotView<'a> {
    /// The lot's place in the job.
    pub index: usize,
    pub lot: &'a Lot,
    pub plan: &'a LotPlan,
    pub unit: Unit,
    pub currency: Currency,
    pub locale: &'a Locale,
}

/// The heading of a pattern, in the two parts that are styled differently.
pub struct PatternTitle {
    /// Such as `Pattern 2`.
    pub number: String,
    /// The stock that is cut this way, such as `3 bars of 4000 mm`.
    pub stock: String,
}

impl<'a> LotView<'a> {
    /// Returns a view of each lot of a job.
    pub fn all(job: &'a Job, plan: &'a Plan, locale: &'a Locale) -> Vec<Self> {
        (0..job.lots.len())
            .map(|index| Self::one(job, plan, index, locale))
            .collect()
    }

    /// Returns a view of the lot at `index`.
    pub fn one(job: &'a Job, plan: &'a Plan, index: usize, locale: &'a Locale) -> Self {
        Self {
            index,
            lot: &job.lots[index],
            plan: &plan.lots[index],
            unit: job.unit,
            currency: job.currency,
            locale,
        }
    }

    pub fn bill(&self) -> Bill<'a> {
        Bill {
            lot: self.lot,
            plan: self.plan,
            unit: self.unit,
            currency: self.currency,
        }
    }

    pub fn amounts(&self) -> Amounts<'a> {
        Amounts {
            kind: self.lot.kind,
            unit: self.unit,
            locale: self.locale,
        }
    }

    /// Returns the material's name and thickness.
    pub fn title(&self) -> String {
        with_thickness(self.locale, &self.name(), self.lot.thickness, self.unit)
    }

    /// Returns the material's name alone, for tables, where the thickness has a column of its own.
    pub fn name(&self) -> String {
        lot_title(self.locale, self.index, &self.lot.name)
    }

    /// Names a band. Where bands share a name, each has its thickness after it, or the wrong tape
    /// would be taken.
    pub fn band_title(&self, index: usize) -> String {
        let band = &self.lot.bands[index];
        let namesakes = self
            .lot
            .bands
            .iter()
            .filter(|other| other.name == band.name);
        let is_shared = !band.name.trim().is_empty() && namesakes.count() > 1;
        let shows_thickness = is_shared && band.thickness > Length::ZERO;
        let thickness = shows_thickness.then_some(band.thickness);
        with_thickness(self.locale, &self.band_name(index), thickness, self.unit)
    }

    /// Returns a band's name alone, for tables.
    pub fn band_name(&self, band: usize) -> String {
        band_title(self.locale, band, &self.lot.bands[band].name)
    }

    /// Counts the pieces that are not cut.
    pub fn missing(&self) -> u64 {
        self.plan.unplaced.iter().map(|row| row.quantity).sum()
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.lot, self.plan)
    }

    /// Gives the yield and how good the plan is, on one line.
    pub fn subtitle(&self) -> String {
        if self.plan.patterns.is_empty() {
            return say!(self.locale, "nothing-cut");
        }
        let percent = self.locale.number(self.plan.material_yield * 100.0, 2);
        say!(
            self.locale,
            "lot-subtitle",
            percent = percent,
            verdict = self.verdict().text(self.locale)
        )
    }

    /// Writes a size that was worked out and not typed, such as an offcut's.
    pub fn size_text(&self, size: Size) -> String {
        self.locale.figure(&self.lot.format_size(size, self.unit))
    }

    /// Puts the job's unit after a size, unless the size was typed with a unit of its own.
    pub fn with_unit(&self, size: &str) -> String {
        if names_unit(size) {
            size.to_owned()
        } else {
            format!("{size} {}", self.unit.symbol())
        }
    }

    /// Names a row of stock by its size, such as `4000 mm`, and by its name if it has one.
    pub fn stock_title(&self, stock: usize) -> String {
        let stock = &self.lot.stock[stock];
        let size = self.with_unit(&self.locale.figure(&stock.size_text));
        if stock.name.trim().is_empty() {
            size
        } else {
            format!("{size} · {}", stock.name)
        }
    }

    /// Returns where a piece lies on its stock.
    pub fn piece_rectangle(&self, piece: &Piece) -> Rectangle {
        piece.rectangle(self.lot.parts[piece.part].size, self.unit)
    }

    /// Writes a count of stock, such as `3 bars` or `1 sheet`.
    pub fn stock_count(&self, count: u64) -> String {
        self.amounts().count(count)
    }

    /// Adds the number of copies to a text, as in `Side (3×)`, unless there is only one.
    pub fn with_copies(&self, text: String, count: u64) -> String {
        if count == 1 {
            text
        } else {
            say!(self.locale, "key-copies", text = text, count = count)
        }
    }

    pub fn pattern_title(&self, index: usize) -> PatternTitle {
        let locale = self.locale;
        let pattern = &self.plan.patterns[index];
        let count = self.stock_count(pattern.count);
        let stock = self.stock_title(pattern.stock);
        let stock = if self.lot.stock[pattern.stock].owned {
            say!(locale, "pattern-of-owned", count = count, stock = stock)
        } else {
            say!(locale, "pattern-of", count = count, stock = stock)
        };
        PatternTitle {
            number: say!(locale, "pattern-number", number = index + 1),
            stock,
        }
    }
}
