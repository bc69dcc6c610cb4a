//! The rules for a whole lot: quantities, stock limits, reasons and figures.

use super::violation::{Violation, require};
use crate::model::{Cost, Lot, LotPlan, Part, Reason, Status, Stock, Unit};

/// Other programs may round a yield.
const YIELD_TOLERANCE: f64 = 1e-4;
/// Other programs may add up costs as floats.
const COST_TOLERANCE: f64 = 1e-9;

/// The patterns must have been checked already, so that their indices are in range.
pub fn check(lot: &Lot, plan: &LotPlan, unit: Unit) -> Result<(), Violation> {
    let mut cut = vec![0_u128; lot.parts.len()];
    let mut used = vec![0_u128; lot.stock.len()];
    for pattern in &plan.patterns {
        used[pattern.stock] += u128::from(pattern.count);
        for piece in &pattern.pieces {
            cut[piece.part] += u128::from(pattern.count);
        }
    }
    check_quantities(lot, plan, &cut, &used)?;
    check_reasons(lot, plan, &used)?;
    check_figures(lot, plan, &cut, &used, unit)
}

fn check_quantities(
    lot: &Lot,
    plan: &LotPlan,
    cut: &[u128],
    used: &[u128],
) -> Result<(), Violation> {
    let mut accounted = cut.to_vec();
    for row in &plan.unplaced {
        *accounted
            .get_mut(row.part)
            .ok_or(Violation::UnknownPart(row.part))? += u128::from(row.quantity);
    }
    for (part, (row, accounted)) in lot.parts.iter().zip(accounted).enumerate() {
        require(
            accounted == row.quantity.into(),
            Violation::Quantity {
                part,
                accounted,
                ordered: row.quantity,
            },
        )?;
    }
    for (stock, (row, &used)) in lot.stock.iter().zip(used).enumerate() {
        if let Some(available) = row.quantity {
            require(
                used <= available.into(),
                Violation::StockLimit {
                    stock,
                    used,
                    available,
                },
            )?;
        }
    }
    Ok(())
}

fn check_reasons(lot: &Lot, plan: &LotPlan, used: &[u128]) -> Result<(), Violation> {
    for row in &plan.unplaced {
        let mut suitable = lot
            .stock
            .iter()
            .zip(used)
            .filter(|(stock, _)| holds(lot, stock, &lot.parts[row.part]))
            .peekable();
        let is_true = match row.reason {
            Reason::FitsNoStock => suitable.peek().is_none(),
            Reason::StockRanOut => {
                suitable.peek().is_some()
                    && suitable.all(|(stock, &used)| stock.quantity.map(u128::from) == Some(used))
            }
        };
        require(
            is_true && row.quantity > 0,
            Violation::FalseReason(row.part),
        )?;
    }
    Ok(())
}

/// Whether the part fits the stock in some way that its grain allows.
fn holds(lot: &Lot, stock: &Stock, part: &Part) -> bool {
    let room = lot.usable(stock).size();
    part.size.fits_in(room) || part.size.turned_if(part.rotate).fits_in(room)
}

fn check_figures(
    lot: &Lot,
    plan: &LotPlan,
    cut: &[u128],
    used: &[u128],
    unit: Unit,
) -> Result<(), Violation> {
    let sum_over_stock_used = |each: fn(&Stock) -> u128| {
        lot.stock
            .iter()
            .zip(used)
            .map(|(row, used)| each(row) * used)
            .sum()
    };
    let cost = lot.cost_number(Cost(sum_over_stock_used(|stock| stock.cost.0)), unit);
    let slack = cost * COST_TOLERANCE;
    require(
        (plan.cost - cost).abs() <= slack,
        Violation::Cost {
            stated: plan.cost,
            actual: cost,
        },
    )?;

    let placed: u128 = lot
        .parts
        .iter()
        .zip(cut)
        .map(|(part, cut)| part.size.measure() * cut)
        .sum();
    let actual =
        placed as f64 / u128::max(sum_over_stock_used(|stock| stock.size.measure()), 1) as f64;
    let stated = plan.material_yield;
    require(
        (stated - actual).abs() <= YIELD_TOLERANCE,
        Violation::Yield { stated, actual },
    )?;

    // The bound is on plans that cut everything, so it says nothing of one that ran out of stock.
    if plan
        .unplaced
        .iter()
        .all(|row| row.reason == Reason::FitsNoStock)
    {
        require(plan.bound <= cost + slack, Violation::Bound)?;
        require(
            plan.status != Status::Optimal || plan.bound >= cost - slack,
            Violation::Unproven,
        )?;
    }
    Ok(())
}
