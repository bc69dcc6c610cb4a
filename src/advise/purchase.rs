//! Works out what a plan makes its user buy and pay, so that advised lengths can be compared with
//! the present stock.

use super::lot_request::LotRequest;
use super::proposal::Proposal;
use crate::bill::{Bill, total_cost};
use crate::model::{Cost, Lot, LotPlan, Stock};

/// What is bought for a plan. Owned stock is not bought, so it is in neither figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Purchase {
    /// Whether the plan cuts every part. If not, it cannot be compared with one that does.
    pub is_complete: bool,
    /// The length or area of the stock that is bought, in the job's unit.
    pub material: f64,
    /// The total of the shopping list, with banding and cutting, where the stock has prices.
    pub total: Option<f64>,
}

impl Purchase {
    /// Whether `other` would be no gain over this, because it costs more, or because it costs as
    /// much and takes no less material.
    pub fn is_as_good_as(&self, other: &Self) -> bool {
        self.is_complete && (self.total, self.material) <= (other.total, other.material)
    }
}

impl LotRequest {
    /// Returns what is bought for a plan on the present stock.
    pub fn present_purchase(&self, plan: &LotPlan) -> Purchase {
        self.purchase(&self.lot, plan)
    }

    /// Returns what is bought for a plan on advised lengths, each at its [price](Self::price).
    pub fn advised_purchase(&self, proposal: &Proposal) -> Purchase {
        let mut lot = proposal.lot.clone();
        lot.priced = self.lot.priced;
        for stock in lot.stock.iter_mut().filter(|stock| !stock.owned) {
            stock.cost = self.price(stock).map_or(stock.cost, Cost::of_price);
        }
        self.purchase(&lot, &proposal.plan)
    }

    /// Estimates the price of an advised board from that of the lot's first bought stock, in
    /// proportion to the material. It is rounded to the currency's minor unit, as it will stand in
    /// the order.
    pub fn price(&self, stock: &Stock) -> Option<f64> {
        let known = self.lot.first_bought_stock();
        let share = stock.size.measure() as f64 / known.size.measure() as f64;
        self.has_prices()
            .then(|| self.currency.rounded(known.cost.price() * share))
    }

    fn has_prices(&self) -> bool {
        self.lot.priced && !self.lot.first_bought_stock().owned
    }

    fn purchase(&self, lot: &Lot, plan: &LotPlan) -> Purchase {
        let bought = plan.patterns.iter().filter_map(|pattern| {
            let stock = &lot.stock[pattern.stock];
            (!stock.owned).then(|| stock.size.measure() * u128::from(pattern.count))
        });
        Purchase {
            is_complete: plan.unplaced.is_empty(),
            material: lot.measure_number(bought.sum(), self.unit),
            total: self.has_prices().then(|| self.total(lot, plan)),
        }
    }

    /// Adds up the charges of the shopping list itself, so that the two totals cannot differ.
    fn total(&self, lot: &Lot, plan: &LotPlan) -> f64 {
        let bill = Bill {
            lot,
            plan,
            unit: self.unit,
            currency: self.currency,
        };
        self.currency.rounded(total_cost(&bill.charges()))
    }
}
