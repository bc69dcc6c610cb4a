//! An advised length beside the lot's present stock, and in its place.

use crate::model::{Axis, Currency, Entry, Lot, LotFile, LotPlan, Stock, StockFile, Unit};

/// What the lot takes with its present stock.
#[derive(Clone, Copy, PartialEq)]
pub struct Present {
    /// `None` if that stock does not cut everything.
    pub material: Option<f64>,
    /// Where there are prices: the plan's cost, and the price of a unit of material. Advice knows nothing of owned
    /// stock, so here that counts at this price.
    pub money: Option<(f64, f64)>,
    pub uses_owned: bool,
}

impl Present {
    pub fn new(lot: &Lot, plan: &LotPlan, unit: Unit) -> Self {
        let material = |counts: fn(&Stock) -> bool| {
            let patterns = plan
                .patterns
                .iter()
                .filter(|pattern| counts(&lot.stock[pattern.stock]));
            let measures = patterns
                .map(|pattern| lot.stock[pattern.stock].size.measure() * u128::from(pattern.count));
            lot.measure_number(measures.sum(), unit)
        };
        Self {
            material: plan.unplaced.is_empty().then(|| material(|_| true)),
            money: rate(lot, unit)
                .map(|rate| (plan.cost + rate * material(|stock| stock.owned), rate)),
            uses_owned: plan
                .patterns
                .iter()
                .any(|pattern| lot.stock[pattern.stock].owned),
        }
    }
}

/// The price of a unit of material, by the first stock that is bought.
fn rate(lot: &Lot, unit: Unit) -> Option<f64> {
    let stock = lot
        .stock
        .iter()
        .find(|stock| lot.priced && stock.is_enabled() && !stock.owned)?;
    Some(lot.cost_number(stock.cost, unit) / lot.measure_number(stock.size.measure(), unit))
}

/// The stock of `advised` as rows for `lot`, which was typed as `file`. Prices are to the cent.
pub fn stock_rows(
    advised: &Lot,
    lot: &Lot,
    file: &LotFile,
    unit: Unit,
    currency: Currency,
) -> Vec<StockFile> {
    let row = |stock: &Stock| {
        let price =
            rate(lot, unit).map(|rate| rate * lot.measure_number(stock.size.measure(), unit));
        StockFile {
            length: Entry::of_length(stock.size[Axis::X], unit),
            width: file
                .stock
                .iter()
                .min_by_key(|row| (!row.is_enabled(), row.owned))
                .map(|row| row.width.clone())
                .unwrap_or_default(),
            cost: price.map_or(Entry::Blank, |price| Entry::Number(currency.rounded(price))),
            ..StockFile::default()
        }
    };
    advised.stock.iter().map(row).collect()
}
