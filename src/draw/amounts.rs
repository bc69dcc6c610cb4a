//! Amounts of stock in words.

use crate::messages::{Locale, say};
use crate::model::{Kind, Per, Trial, Unit};

/// Writes counts, lengths and areas for one kind of stock.
#[derive(Clone, Copy)]
pub struct Amounts<'a> {
    pub kind: Kind,
    pub unit: Unit,
    pub locale: &'a Locale,
}

impl Amounts<'_> {
    /// Writes a count of stock, such as `3 bars` or `1 sheet`.
    pub fn count(&self, count: u64) -> String {
        match self.kind {
            Kind::Linear => say!(self.locale, "bars", count = count),
            Kind::Sheet => say!(self.locale, "sheets", count = count),
        }
    }

    /// Writes lengths with their unit, such as `3020 mm` or `3020 and 2440 mm`.
    pub fn lengths(&self, lengths: &[f64]) -> String {
        let texts: Vec<String> = lengths.iter().map(|&length| self.length(length)).collect();
        format!("{} {}", self.locale.list(&texts), self.unit.symbol())
    }

    /// Writes a length without its unit.
    pub fn length(&self, length: f64) -> String {
        self.locale
            .figure(&self.unit.format(self.unit.length(length)))
    }

    /// Converts a length or area from the job's unit to the one that material is sold in: metres or
    /// feet, or their squares.
    pub fn in_trade_unit(&self, material: f64) -> f64 {
        let one = self.unit.number(Per::usual(self.unit).length());
        match self.kind {
            Kind::Linear => material / one,
            Kind::Sheet => material / (one * one),
        }
    }

    /// Puts that unit after a number that has been converted already.
    pub fn with_trade_unit(&self, number: String) -> String {
        match (self.kind, self.unit) {
            (Kind::Sheet, Unit::Inch) => say!(self.locale, "square-feet", number = number),
            (Kind::Sheet, _) => say!(self.locale, "square-metres", number = number),
            (Kind::Linear, Unit::Inch) => say!(self.locale, "feet", number = number),
            (Kind::Linear, _) => say!(self.locale, "metres", number = number),
        }
    }

    /// Writes a length or area of material, such as `47.90 m²`.
    pub fn material(&self, material: f64) -> String {
        self.with_trade_unit(self.locale.number(self.in_trade_unit(material), 2))
    }

    /// Describes a length that the adviser tried, such as `3020 mm · 13 sheets · 47.90 m²`.
    pub fn trial(&self, trial: &Trial) -> String {
        [
            self.lengths(&trial.lengths),
            self.count(trial.count),
            self.material(trial.material),
        ]
        .join(" · ")
    }

    /// Says how good an advised length is known to be.
    pub fn verdict(&self, is_proven: bool) -> String {
        if is_proven {
            say!(self.locale, "advice-proven")
        } else {
            say!(self.locale, "advice-unproven")
        }
    }
}
