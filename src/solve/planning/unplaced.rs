//! Says why parts are left out.

use crate::model::{Extent, Lot, Obstacle, Part, Reason, Size, Stock, Unit, Unplaced};
use crate::solve::problem::Problem;

/// Why a part does not fit one kind of stock.
#[derive(Clone, Copy)]
struct Misfit {
    obstacle: Obstacle,
    /// How easily the user could lift the obstacle. More is easier.
    ease: u8,
    /// The size of the stock inside its trims.
    usable: Size,
}

/// Lists the parts that are not all cut. `uncut` has the number of such pieces for each part row.
pub fn list(problem: &Problem, uncut: &[u64], unit: Unit) -> Vec<Unplaced> {
    let lot = &problem.lot;
    let mut fits_some_stock = vec![false; lot.parts.len()];
    for &part in problem.items.iter().flat_map(|item| &item.parts) {
        fits_some_stock[part] = true;
    }

    let explain = |(part, &quantity): (usize, &u64)| {
        if fits_some_stock[part] {
            return Unplaced {
                part,
                quantity,
                reason: Reason::StockRanOut,
                usable: None,
                cause: None,
            };
        }
        let nearest = nearest_misfit(lot, &lot.parts[part]);
        Unplaced {
            part,
            quantity,
            reason: Reason::FitsNoStock,
            usable: nearest.map(|misfit| Extent::new(misfit.usable, lot.kind, unit)),
            cause: nearest.map(|misfit| misfit.obstacle),
        }
    };
    uncut
        .iter()
        .enumerate()
        .filter(|&(_, &quantity)| quantity > 0)
        .map(explain)
        .collect()
}

/// Finds the obstacle that is easiest to lift, on the largest stock that has it.
fn nearest_misfit(lot: &Lot, part: &Part) -> Option<Misfit> {
    lot.stock
        .iter()
        .filter(|stock| stock.is_enabled())
        .map(|stock| misfit(lot, part, stock))
        .max_by_key(|misfit| (misfit.ease, misfit.usable.measure()))
}

fn misfit(lot: &Lot, part: &Part, stock: &Stock) -> Misfit {
    let usable = lot.usable(stock).size();
    let fits_if_turned = part.size.turned_if(true).fits_in(usable);
    let fits_untrimmed =
        part.size.fits_in(stock.size) || part.size.turned_if(part.rotate).fits_in(stock.size);
    if fits_if_turned {
        Misfit {
            obstacle: Obstacle::Grain,
            ease: 2,
            usable,
        }
    } else if fits_untrimmed {
        Misfit {
            obstacle: Obstacle::Trim,
            ease: 1,
            usable,
        }
    } else {
        Misfit {
            obstacle: Obstacle::Size,
            ease: 0,
            usable,
        }
    }
}
