//! What a lot's plan takes, and what that costs: stock, banding and cutting.

use std::collections::BTreeMap;

use super::LotView;
use crate::messages::say;
use crate::model::{Cost, Kind, Per, Rectangle, Size};

/// A line of the shopping list.
pub struct Charge {
    pub item: Item,
    pub title: String,
    /// A count, or a length in [`Self::per`].
    pub quantity: f64,
    pub per: Option<Per>,
    /// Of one, and of all, where there is a price.
    pub price: Option<f64>,
    pub cost: Option<f64>,
}

impl Charge {
    /// Without the stray digits that a division leaves.
    pub fn rounded_quantity(&self) -> f64 {
        (self.quantity * 1e6).round() / 1e6
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Item {
    /// With its row.
    Stock(usize),
    Owned(usize),
    Band(usize),
    Cutting,
}

/// Passes of the saw. On a bar they have no length.
#[derive(Clone, Copy, Default)]
pub struct Passes {
    pub count: u64,
    pub nanometres: f64,
}

impl LotView<'_> {
    /// The stock, bought or owned.
    pub fn purchases(&self) -> Vec<Charge> {
        let mut counts: BTreeMap<usize, u64> = BTreeMap::new();
        self.plan
            .patterns
            .iter()
            .for_each(|pattern| *counts.entry(pattern.stock).or_default() += pattern.count);
        let purchase = |(index, count): (usize, u64)| {
            let stock = &self.lot.stock[index];
            let of = |count: u64| {
                (self.lot.priced && !stock.owned)
                    .then(|| Cost(stock.cost.0 * u128::from(count)).price())
            };
            let item = if stock.owned {
                Item::Owned(index)
            } else {
                Item::Stock(index)
            };
            Charge {
                item,
                title: self.stock_title(index),
                quantity: count as f64,
                per: None,
                price: of(1),
                cost: of(count),
            }
        };
        counts.into_iter().map(purchase).collect()
    }

    /// Banding, and cutting where it has a price.
    fn extras(&self) -> Vec<Charge> {
        let (prices, [cuts, trims]) = (self.lot.prices, self.passes());
        let charge = |item, title, quantity: f64, per, price: Option<Cost>| {
            let price = price.map(Cost::price);
            // Each line is whole cents, so that the lines add up to the total as they are shown.
            Charge {
                item,
                title,
                quantity,
                per,
                price,
                cost: price.map(|price| self.currency.rounded(price * quantity)),
            }
        };
        let by_length = |item, title, nanometres: f64, price| {
            charge(
                item,
                title,
                nanometres / prices.per.length().0 as f64,
                Some(prices.per),
                price,
            )
        };
        let band = |(index, nanometres): (usize, f64)| {
            let band = &self.lot.bands[index];
            let title = say!(self.locale, "charge-band", band = self.band_title(index));
            by_length(Item::Band(index), title, nanometres, band.cost)
        };
        let cutting = [
            charge(
                Item::Cutting,
                say!(self.locale, "charge-cuts"),
                (cuts.count + trims.count) as f64,
                None,
                prices.cut,
            ),
            by_length(
                Item::Cutting,
                say!(self.locale, "charge-cut-length"),
                cuts.nanometres + trims.nanometres,
                prices.cut_length,
            ),
        ];
        let cutting = cutting
            .into_iter()
            .filter(|charge| charge.price.is_some() && charge.quantity > 0.0);
        self.banded_lengths()
            .into_iter()
            .map(band)
            .chain(cutting)
            .collect()
    }

    pub fn charges(&self) -> Vec<Charge> {
        self.purchases().into_iter().chain(self.extras()).collect()
    }

    /// `3`, or `12.40 m`.
    pub fn quantity_text(&self, charge: &Charge) -> String {
        match charge.per {
            Some(per) => format!(
                "{} {}",
                self.locale.number(charge.quantity, 2),
                per.symbol()
            ),
            None => self.locale.number(charge.quantity, 0),
        }
    }

    /// `3 × 4000 mm = 64.50`.
    pub fn charge_text(&self, charge: &Charge) -> String {
        let note = match (charge.cost, charge.item) {
            (Some(cost), _) => format!(" = {}", self.money(cost)),
            (None, Item::Owned(_)) => format!(" ({})", say!(self.locale, "owned-stock")),
            (None, _) => String::new(),
        };
        match charge.item {
            Item::Stock(_) | Item::Owned(_) => {
                format!("{} × {}{note}", self.quantity_text(charge), charge.title)
            }
            Item::Band(_) | Item::Cutting => {
                format!("{}: {}{note}", charge.title, self.quantity_text(charge))
            }
        }
    }

    pub fn money(&self, amount: f64) -> String {
        self.currency.text(amount, self.locale)
    }

    /// The cuts, and apart from them the trims.
    pub fn passes(&self) -> [Passes; 2] {
        let mut totals = [Passes::default(); 2];
        for pattern in &self.plan.patterns {
            for cut in self.cuts(pattern).iter() {
                let total = &mut totals[usize::from(cut.stage == 0)];
                total.count += pattern.count;
                if self.lot.kind == Kind::Sheet {
                    let along =
                        cut.panel.rectangle(self.unit).size()[cut.direction.divides().other()];
                    total.nanometres += along.0 as f64 * pattern.count as f64;
                }
            }
        }
        totals
    }

    /// For each band in use, the finished length of the edges that it goes on.
    fn banded_lengths(&self) -> BTreeMap<usize, f64> {
        let mut lengths = BTreeMap::new();
        for pattern in self
            .plan
            .patterns
            .iter()
            .filter(|_| !self.lot.bands.is_empty())
        {
            for part in pattern
                .pieces
                .iter()
                .map(|piece| &self.lot.parts[piece.part])
            {
                for (edge, band) in part.banding.edges() {
                    let length = part.finished.unwrap_or(part.size)[edge.runs_along()];
                    *lengths.entry(band).or_default() += length.0 as f64 * pattern.count as f64;
                }
            }
        }
        lengths
    }

    /// The offcuts that are worth keeping, the largest first, each with how many there are.
    pub fn kept_offcuts(&self) -> Vec<(Size, u64)> {
        let mut counts: BTreeMap<Size, u64> = BTreeMap::new();
        for pattern in &self.plan.patterns {
            self.offcuts_of(pattern)
                .map(Rectangle::size)
                .for_each(|size| *counts.entry(size).or_default() += pattern.count);
        }
        let mut offcuts: Vec<_> = counts.into_iter().collect();
        offcuts.sort_by_key(|&(size, _)| std::cmp::Reverse(size.measure()));
        offcuts
    }

    /// How much of each row of owned stock is used.
    pub fn owned_used(&self) -> Vec<(Size, u64)> {
        let owned = self
            .plan
            .patterns
            .iter()
            .map(|pattern| (&self.lot.stock[pattern.stock], pattern.count));
        owned
            .filter(|(stock, _)| stock.owned)
            .map(|(stock, count)| (stock.size, count))
            .collect()
    }
}
