//! One lot's plan in words.

use std::collections::BTreeMap;

use super::{Amounts, Verdict, mark, one_line};
use crate::messages::{Catalogue, say};
use crate::model::{
    Cost, Job, Kind, Length, Lot, LotPlan, Obstacle, Pattern, Plan, Reason, Unit, Unplaced, names_unit,
};

/// A lot with its checked plan.
#[derive(Clone, Copy)]
pub struct LotView<'a> {
    pub index: usize,
    pub lot: &'a Lot,
    pub plan: &'a LotPlan,
    pub unit: Unit,
    pub catalogue: &'a Catalogue,
}

/// A line of the shopping list.
pub struct Purchase {
    pub stock: String,
    pub count: u64,
    pub owned: bool,
    /// Where there are prices.
    pub cost: Option<f64>,
}

impl Purchase {
    pub fn text(&self, catalogue: &Catalogue) -> String {
        let note = match self.cost {
            Some(cost) => format!(" = {}", catalogue.number(cost, 2)),
            None if self.owned => format!(" ({})", say!(catalogue, "owned-stock")),
            None => String::new(),
        };
        format!("{} × {}{note}", catalogue.number(self.count as f64, 0), self.stock)
    }
}

/// A line of the list under a diagram, which names whatever is too small to be named in it.
#[derive(Clone, PartialEq)]
pub struct KeyEntry {
    /// `None` for an offcut.
    pub part: Option<usize>,
    pub text: String,
}

pub fn lot_title(catalogue: &Catalogue, index: usize, name: &str) -> String {
    if name.trim().is_empty() { say!(catalogue, "lot-number", number = index + 1) } else { one_line(name) }
}

pub fn band_title(catalogue: &Catalogue, index: usize, name: &str) -> String {
    if name.trim().is_empty() { say!(catalogue, "band-number", number = index + 1) } else { one_line(name) }
}

impl<'a> LotView<'a> {
    pub fn all(job: &'a Job, plan: &'a Plan, catalogue: &'a Catalogue) -> Vec<Self> {
        let view = |(index, (lot, plan))| Self { index, lot, plan, unit: job.unit, catalogue };
        job.lots.iter().zip(&plan.lots).enumerate().map(view).collect()
    }

    pub fn title(&self) -> String {
        lot_title(self.catalogue, self.index, &self.lot.name)
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.plan)
    }

    /// The yield and how good the plan is, on one line.
    pub fn subtitle(&self) -> String {
        if self.plan.patterns.is_empty() {
            return say!(self.catalogue, "nothing-cut");
        }
        let percent = self.catalogue.number(self.plan.material_yield * 100.0, 2);
        say!(self.catalogue, "lot-subtitle", percent = percent, verdict = self.verdict().text(self.catalogue))
    }

    /// With no `minOffcut`, every sliver of a sheet is an offcut. Those are too many to list.
    pub(super) fn lists_offcuts(&self) -> bool {
        self.lot.kind == Kind::Linear || self.lot.min_offcut > Length::ZERO
    }

    /// `4000 mm`, with the row's name if it has one. A size that was typed with a unit gets no second one.
    pub fn stock_title(&self, stock: usize) -> String {
        let stock = &self.lot.stock[stock];
        let has_unit = names_unit(&stock.size_text);
        let size =
            if has_unit { stock.size_text.clone() } else { format!("{} {}", stock.size_text, self.unit.symbol()) };
        one_line(&if stock.name.trim().is_empty() { size } else { format!("{size} · {}", stock.name) })
    }

    pub fn purchases(&self) -> Vec<Purchase> {
        let mut counts: BTreeMap<usize, u64> = BTreeMap::new();
        self.plan.patterns.iter().for_each(|pattern| *counts.entry(pattern.stock).or_default() += pattern.count);
        let purchase = |(index, count): (usize, u64)| {
            let stock = &self.lot.stock[index];
            let cost = self.lot.cost_number(Cost(stock.cost.0 * u128::from(count)), self.unit);
            let cost = (self.lot.priced && !stock.owned).then_some(cost);
            Purchase { stock: self.stock_title(index), count, owned: stock.owned, cost }
        };
        counts.into_iter().map(purchase).collect()
    }

    /// `3 bars` or `1 sheet`.
    pub fn stock_count(&self, count: u64) -> String {
        Amounts { kind: self.lot.kind, unit: self.unit, catalogue: self.catalogue }.count(count)
    }

    /// The number of a pattern, and the stock that is cut that way.
    pub fn pattern_title(&self, index: usize) -> (String, String) {
        let pattern = &self.plan.patterns[index];
        let (count, stock) = (self.stock_count(pattern.count), self.stock_title(pattern.stock));
        let stock = match self.lot.stock[pattern.stock].owned {
            true => say!(self.catalogue, "pattern-of-owned", count = count, stock = stock),
            false => say!(self.catalogue, "pattern-of", count = count, stock = stock),
        };
        (say!(self.catalogue, "pattern-number", number = index + 1), stock)
    }

    pub fn part_title(&self, part: usize) -> String {
        one_line(&self.lot.parts[part].title())
    }

    pub fn key(&self, pattern: &Pattern) -> Vec<KeyEntry> {
        let mut counts: BTreeMap<(bool, Option<usize>, String), u64> = BTreeMap::new();
        for piece in &pattern.pieces {
            *counts.entry((false, Some(piece.part), self.part_title(piece.part))).or_default() += 1;
        }
        for offcut in pattern.offcuts.iter().filter(|_| self.lists_offcuts()) {
            let size = self.lot.format_size(offcut.rectangle(self.unit).size(), self.unit);
            *counts.entry((true, None, format!("{} · {size}", say!(self.catalogue, "offcut")))).or_default() += 1;
        }
        let entry = |((_, part, text), count)| match count {
            1 => KeyEntry { part, text },
            _ => KeyEntry { part, text: say!(self.catalogue, "key-copies", text = text, count = count) },
        };
        counts.into_iter().map(entry).collect()
    }

    /// A sentence for each part that is not cut.
    pub fn unplaced(&self) -> Vec<String> {
        let sentence = |row: &Unplaced| {
            let part = format!("{} {}", mark(row.part), self.part_title(row.part));
            say!(self.catalogue, "unplaced", part = part, count = row.quantity, reason = self.reason(row))
        };
        self.plan.unplaced.iter().map(sentence).collect()
    }

    fn reason(&self, row: &Unplaced) -> String {
        let usable = row.usable.map(|usable| self.lot.format_size(usable.size(self.unit), self.unit));
        let usable = usable.map(|usable| format!("{usable} {}", self.unit.symbol()));
        match (row.reason, row.cause, usable) {
            (Reason::StockRanOut, ..) => say!(self.catalogue, "reason-ran-out"),
            (_, Some(Obstacle::Grain), Some(usable)) => say!(self.catalogue, "reason-grain", usable = usable),
            (_, Some(Obstacle::Trim), Some(usable)) => say!(self.catalogue, "reason-trim", usable = usable),
            (_, _, Some(usable)) => say!(self.catalogue, "reason-size", usable = usable),
            (_, _, None) => say!(self.catalogue, "reason-fits-no-stock"),
        }
    }
}
