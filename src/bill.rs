//! What a lot's plan takes, and what that costs: stock, banding and cutting.
//!
//! The page, the exports and the adviser all price a plan here, so that they cannot disagree.

use std::collections::BTreeMap;

use crate::model::{Cost, Currency, Lot, LotPlan, Per, Unit};
use crate::saw::SawTotals;

/// One line of the bill.
pub struct Charge {
    pub kind: ChargeKind,
    /// A count or, if there is a [`Self::per`], a length in that unit.
    pub quantity: f64,
    /// The unit of length that the line is sold by.
    pub per: Option<Per>,
    /// The price of one, if the job gives it.
    pub price: Option<f64>,
    /// The price of the whole quantity, if the job gives a price.
    pub cost: Option<f64>,
}

impl Charge {
    /// Returns the quantity without the stray digits that a division leaves.
    pub fn rounded_quantity(&self) -> f64 {
        (self.quantity * 1e6).round() / 1e6
    }
}

/// What a [`Charge`] is for.
#[derive(Clone, Copy, PartialEq)]
pub enum ChargeKind {
    /// Stock to buy, with the index of its row.
    Bought(usize),
    /// Stock that the shop has already, with the index of its row.
    Owned(usize),
    /// Edge banding, with the index of its band.
    Band(usize),
    /// Sawing, priced by the number of cuts.
    Cuts,
    /// Sawing, priced by the length of the cuts.
    CutLength,
}

/// Adds up the charges that have a cost.
pub fn total_cost(charges: &[Charge]) -> f64 {
    // The `sum` of no floats is a negative zero, which would be printed with its sign.
    charges
        .iter()
        .filter_map(|charge| charge.cost)
        .fold(0.0, |sum, cost| sum + cost)
}

/// Prices a lot's plan, which must have passed the checker.
#[derive(Clone, Copy)]
pub struct Bill<'a> {
    pub lot: &'a Lot,
    pub plan: &'a LotPlan,
    pub unit: Unit,
    pub currency: Currency,
}

impl Bill<'_> {
    /// Returns every line: the stock, then the banding, then the cutting.
    pub fn charges(&self) -> Vec<Charge> {
        let mut charges = self.stock_charges();
        charges.extend(self.banding_charges());
        charges.extend(self.cutting_charges());
        charges
    }

    /// Returns a line for each row of stock that is used, whether it is bought or owned.
    pub fn stock_charges(&self) -> Vec<Charge> {
        let mut counts: BTreeMap<usize, u64> = BTreeMap::new();
        for pattern in &self.plan.patterns {
            *counts.entry(pattern.stock).or_default() += pattern.count;
        }
        counts
            .into_iter()
            .map(|(row, count)| self.stock_charge(row, count))
            .collect()
    }

    fn stock_charge(&self, row: usize, count: u64) -> Charge {
        let stock = &self.lot.stock[row];
        let has_price = self.lot.priced && !stock.owned;
        let cost_of = |count: u64| Cost(stock.cost.0 * u128::from(count)).price();
        Charge {
            kind: if stock.owned {
                ChargeKind::Owned(row)
            } else {
                ChargeKind::Bought(row)
            },
            quantity: count as f64,
            per: None,
            price: has_price.then(|| cost_of(1)),
            cost: has_price.then(|| cost_of(count)),
        }
    }

    /// Returns a line for each band in use. Tape goes on the finished edge, so that is measured.
    fn banding_charges(&self) -> Vec<Charge> {
        if self.lot.bands.is_empty() {
            return Vec::new();
        }
        let mut lengths: BTreeMap<usize, f64> = BTreeMap::new();
        for pattern in &self.plan.patterns {
            for piece in &pattern.pieces {
                let part = &self.lot.parts[piece.part];
                let size = part.finished.unwrap_or(part.size);
                for (edge, band) in part.banding.edges() {
                    let length = size[edge.runs_along()];
                    *lengths.entry(band).or_default() += length.0 as f64 * pattern.count as f64;
                }
            }
        }
        lengths
            .into_iter()
            .map(|(band, nanometres)| {
                self.by_length(
                    ChargeKind::Band(band),
                    nanometres,
                    self.lot.bands[band].cost,
                )
            })
            .collect()
    }

    /// Cutting is listed only where it has a price. A trim is paid for like any other cut.
    fn cutting_charges(&self) -> Vec<Charge> {
        let prices = self.lot.prices;
        let SawTotals { cuts, trims } = SawTotals::of(self.lot, self.plan, self.unit);
        let count = cuts.count + trims.count;
        let nanometres = cuts.nanometres + trims.nanometres;
        let mut charges = vec![
            self.by_quantity(ChargeKind::Cuts, count as f64, prices.cut),
            self.by_length(ChargeKind::CutLength, nanometres, prices.cut_length),
        ];
        charges.retain(|charge| charge.price.is_some() && charge.quantity > 0.0);
        charges
    }

    fn by_length(&self, kind: ChargeKind, nanometres: f64, price: Option<Cost>) -> Charge {
        let per = self.lot.prices.per;
        let quantity = nanometres / per.length().0 as f64;
        Charge {
            per: Some(per),
            ..self.by_quantity(kind, quantity, price)
        }
    }

    fn by_quantity(&self, kind: ChargeKind, quantity: f64, price: Option<Cost>) -> Charge {
        let price = price.map(Cost::price);
        // Each line is whole cents, so that the lines add up to the total as they are shown.
        let cost = price.map(|price| self.currency.rounded(price * quantity));
        Charge {
            kind,
            quantity,
            per: None,
            price,
            cost,
        }
    }
}
