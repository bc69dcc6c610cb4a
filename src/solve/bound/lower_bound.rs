//! What is proven of a problem, and when that proves a solution optimal.

use serde::{Deserialize, Serialize};

use super::cover::{self, Demand, Supply};
use crate::model::Cost;
use crate::solve::problem::{BinId, ItemId, Measure, Problem};
use crate::solve::solution::Objective;

/// The nodes that the search for the cheapest cover may take. This is an estimate.
const COVER_NODES: u64 = 20_000;

/// Two facts that hold for every solution of a problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LowerBound {
    /// Every solution leaves out at least this length or area.
    pub missing: Measure,
    /// Every solution that leaves out nothing costs at least this.
    pub cost: Cost,
}

impl LowerBound {
    pub fn on_missing(missing: Measure) -> Self {
        Self {
            missing,
            cost: Cost::ZERO,
        }
    }

    pub fn on_cost(cost: Cost) -> Self {
        Self {
            missing: Measure::ZERO,
            cost,
        }
    }

    /// The length or area bound, raised to the next cost that whole stock can add up to.
    pub fn by_area(problem: &Problem) -> Self {
        Self::by_values(
            problem,
            |item| problem.items[item].span.area(),
            |bin| problem.bins[bin].span.area(),
        )
    }

    /// The [cover] bound that follows if each item has a `value`, and no pattern on a bin is worth
    /// more than that bin's `capacity`.
    pub fn by_values(
        problem: &Problem,
        value: impl Fn(ItemId) -> u128,
        capacity: impl Fn(BinId) -> u128,
    ) -> Self {
        let supplies: Vec<Supply> = problem
            .bins
            .entries()
            .map(|(id, bin)| Supply {
                cost: bin.cost.0,
                capacity: capacity(id),
                min_count: 0,
                max_count: bin.supply,
            })
            .collect();
        let demands = problem.items.entries().map(|(id, item)| Demand {
            value: value(id),
            measure: item.measure,
            copies: item.demand,
        });
        let total_value = cover::total_value(demands.clone());
        Self {
            missing: cover::min_missing(&supplies, demands),
            cost: Cost(cover::min_cost(&supplies, total_value, COVER_NODES).unwrap_or(0)),
        }
    }

    /// Combines two bounds into one that says what both do.
    pub fn join(self, other: Self) -> Self {
        Self {
            missing: self.missing.max(other.missing),
            cost: self.cost.max(other.cost),
        }
    }

    /// Whether a solution with this objective is optimal: no other costs less or, where stock is
    /// short, cuts more.
    pub fn proves(self, objective: Objective) -> bool {
        if objective.is_complete() {
            objective.cost <= self.cost
        } else {
            objective.missing <= self.missing
        }
    }
}
