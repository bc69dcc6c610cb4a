//! What no plan can beat.

use num_integer::gcd;
use serde::{Deserialize, Serialize};

use super::problem::Problem;
use super::solution::Outlay;

/// Proven of every plan for a problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bound {
    /// It leaves out at least this length or area.
    pub missing: u128,
    /// If it leaves out nothing, it costs at least this.
    pub cost: u128,
}

impl Bound {
    pub fn join(self, other: Self) -> Self {
        Self { missing: self.missing.max(other.missing), cost: self.cost.max(other.cost) }
    }

    /// Whether a plan of this outlay is optimal: none costs less or, where stock is short, cuts more.
    pub fn proves(self, outlay: Outlay) -> bool {
        if outlay.missing == 0 { outlay.cost <= self.cost } else { outlay.missing <= self.missing }
    }
}

/// Far more than a few float operations can be off by. Taken off a figure, it keeps a bound a bound.
const FLOAT_SLACK: f64 = 1e-14;

/// The length or area bound: pieces are poured into the cheapest room as if they were liquid.
pub fn by_measure(problem: &Problem) -> Bound {
    let step = problem.bins.iter().filter(|bin| bin.supply > 0).map(|bin| bin.cost).fold(0, gcd).max(1);
    let mut left: u128 = problem.items.iter().map(|item| item.span.area() * u128::from(item.demand)).sum();
    let (mut steps, mut fraction) = (0, 0.0);
    for bin in problem.bins_by_rate().into_iter().map(|bin| &problem.bins[bin]) {
        let (area, cost) = (bin.span.area(), bin.cost / step);
        let poured = left.min(area * u128::from(bin.supply));
        steps += poured / area * cost;
        fraction += (poured % area) as f64 / area as f64 * cost as f64;
        left -= poured;
    }
    let cost = ((steps as f64 + fraction) * (1.0 - FLOAT_SLACK)).ceil() as u128 * step;

    // What overflows all the stock is lost, at best as the pieces with the most kerf to their size.
    let densities = problem.items.iter().map(|item| item.measure as f64 / item.span.rough_area());
    let lost = left as f64 * densities.reduce(f64::min).unwrap_or(0.0) * (1.0 - FLOAT_SLACK);
    let grain = problem.items.iter().map(|item| item.measure).fold(0, gcd).max(1);
    Bound { missing: (lost as u128).div_ceil(grain) * grain, cost }
}
