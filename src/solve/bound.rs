//! What no plan can beat.

use serde::{Deserialize, Serialize};

use super::cover::{self, Offer};
use super::problem::{Bin, Problem};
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
    /// The length or area bound, raised to the next total that whole stock can add up to.
    pub fn by_measure(problem: &Problem) -> Self {
        by_worth(
            problem,
            |item| problem.items[item].span.area(),
            |bin| problem.bins[bin].span.area(),
        )
    }

    pub fn join(self, other: Self) -> Self {
        Self {
            missing: self.missing.max(other.missing),
            cost: self.cost.max(other.cost),
        }
    }

    /// Whether a plan of this outlay is optimal: none costs less or, where stock is short, cuts more.
    pub fn proves(self, outlay: Outlay) -> bool {
        if outlay.missing == 0 {
            outlay.cost <= self.cost
        } else {
            outlay.missing <= self.missing
        }
    }
}

/// To find the cheapest total of whole bars or sheets.
const TRIES: u64 = 20_000;

/// What follows if each item has this `worth`, and no bin can hold more than its `ceiling`.
pub fn by_worth(
    problem: &Problem,
    worth: impl Fn(usize) -> u128,
    ceiling: impl Fn(usize) -> u128,
) -> Bound {
    let offer = |(index, bin): (usize, &Bin)| Offer {
        cost: bin.cost,
        worth: ceiling(index),
        least: 0,
        most: bin.supply,
    };
    let offers: Vec<Offer> = problem.bins.iter().enumerate().map(offer).collect();
    let items = problem
        .items
        .iter()
        .enumerate()
        .map(|(index, item)| (worth(index), item.measure, item.demand));
    let need = cover::need(items.clone());
    Bound {
        missing: cover::shortfall(&offers, items),
        cost: cover::cheapest(&offers, need, TRIES).unwrap_or(0),
    }
}
