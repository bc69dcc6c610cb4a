//! Says why parts are left out.

use crate::model::{Extent, Lot, Obstacle, Part, Reason, Size, Stock, Unit, Unplaced};
use crate::solve::problem::Problem;

/// `left` has the pieces not cut of each part row.
pub fn list(problem: &Problem, left: &[u64], unit: Unit) -> Vec<Unplaced> {
    let lot = &problem.lot;
    let mut fits = vec![false; lot.parts.len()];
    problem
        .items
        .iter()
        .flat_map(|item| &item.parts)
        .for_each(|&part| fits[part] = true);

    let explain = |(part, &quantity): (usize, &u64)| {
        let nearest = (!fits[part])
            .then(|| nearest_miss(lot, &lot.parts[part]))
            .flatten();
        Unplaced {
            part,
            quantity,
            reason: if fits[part] {
                Reason::StockRanOut
            } else {
                Reason::FitsNoStock
            },
            usable: nearest.map(|(_, usable)| Extent::new(usable, lot.kind, unit)),
            cause: nearest.map(|(obstacle, _)| obstacle),
        }
    };
    left.iter()
        .enumerate()
        .filter(|&(_, &quantity)| quantity > 0)
        .map(explain)
        .collect()
}

/// The obstacle that is easiest to lift, with the usable size of the largest stock that has it.
fn nearest_miss(lot: &Lot, part: &Part) -> Option<(Obstacle, Size)> {
    let miss = |stock: &Stock| {
        let usable = lot.usable(stock).size();
        if part.size.turned_if(true).fits_in(usable) {
            (2, Obstacle::Grain, usable)
        } else if part.size.fits_in(stock.size)
            || part.size.turned_if(part.rotate).fits_in(stock.size)
        {
            (1, Obstacle::Trim, usable)
        } else {
            (0, Obstacle::Size, usable)
        }
    };
    let nearest = lot
        .stock
        .iter()
        .filter(|stock| stock.is_enabled())
        .map(miss)
        .max_by_key(|&(ease, _, usable)| (ease, usable.measure()));
    nearest.map(|(_, obstacle, usable)| (obstacle, usable))
}
