//! The covering argument, from which nearly every lower bound here follows.
//!
//! Give each item i any value vᵢ ≥ 0, and let Kⱼ be a capacity that the value of no pattern on bin
//! j exceeds. A solution that cuts every demand dᵢ from nⱼ of each bin then has
//!
//! ```text
//! Σⱼ Kⱼ nⱼ  ≥  Σᵢ vᵢ dᵢ
//! ```
//!
//! so it costs at least the least Σⱼ cⱼ nⱼ over the whole numbers nⱼ that satisfy this. Lengths or
//! areas as values give the classic bound. The dual prices of the pattern LP give Farley's bound,
//! which at the LP's optimum is the LP's own.
//!
//! Values are whole numbers and are added exactly. The argument holds for any values, so an error
//! in the LP's floats can only weaken a bound.

use num_integer::gcd;

use crate::solve::base::{OrderedFloat, ROUND_DOWN};
use crate::solve::problem::Measure;

/// With more bins than this, whole numbers of them are not searched for.
const MAX_BINS_SEARCHED: usize = 24;

/// One bin, as the argument sees it.
#[derive(Clone, Copy, Debug)]
pub struct Supply {
    /// What one of it adds to the figure that is bounded, which may be cost or material.
    pub cost: u128,
    /// No pattern on it has more value than this.
    pub capacity: u128,
    pub min_count: u64,
    pub max_count: u64,
}

/// One item, as the argument sees it.
#[derive(Clone, Copy)]
pub struct Demand {
    pub value: u128,
    pub measure: Measure,
    pub copies: u64,
}

pub fn total_value(demands: impl Iterator<Item = Demand>) -> u128 {
    demands
        .map(|demand| demand.value * u128::from(demand.copies))
        .sum()
}

/// A lower bound on the cost of stock with a capacity of `value`, or `None` if all the stock has
/// less. It is the exact minimum if `max_nodes` of branch and bound are enough to find that, and
/// otherwise the minimum with fractions of bins, rounded up.
pub fn min_cost(supplies: &[Supply], value: u128, max_nodes: u64) -> Option<u128> {
    let mut forced_cost = 0;
    let mut uncovered = value;
    let mut optional = Vec::new();
    for supply in supplies {
        let forced = u128::from(supply.min_count);
        forced_cost += supply.cost * forced;
        uncovered = uncovered.saturating_sub(supply.capacity * forced);
        if supply.max_count > supply.min_count && supply.capacity > 0 {
            optional.push(Supply {
                min_count: 0,
                max_count: supply.max_count - supply.min_count,
                ..*supply
            });
        }
    }

    // Every total is a multiple of the costs' common divisor, so bounds are rounded up to one.
    let cost_step = optional
        .iter()
        .map(|supply| supply.cost)
        .fold(0, gcd)
        .max(1);
    for supply in &mut optional {
        supply.cost /= cost_step;
    }
    optional.sort_by_cached_key(|supply| OrderedFloat(supply.cost as f64 / supply.capacity as f64));

    let lower_bound = fractional_cost(&optional, uncovered)?;
    let mut search = CoverSearch {
        lower_bound,
        best_cost: u128::MAX,
        nodes_left: if optional.len() <= MAX_BINS_SEARCHED {
            max_nodes
        } else {
            0
        },
    };
    let is_exact = search.branch(&optional, uncovered, 0);
    let steps = if is_exact {
        search.best_cost
    } else {
        lower_bound
    };
    Some(forced_cost + steps * cost_step)
}

/// A lower bound on the length or area that is left out.
///
/// The value that all the stock cannot hold is E = Σᵢ vᵢ dᵢ − Σⱼ Kⱼ nⱼ. Pieces of that value have a
/// measure of at least E · minᵢ(mᵢ / vᵢ). What is left out is also a sum of whole pieces, so it is
/// a multiple of their measures' common divisor, and no less than the smallest piece.
pub fn min_missing(supplies: &[Supply], demands: impl Iterator<Item = Demand> + Clone) -> Measure {
    let mut excess = total_value(demands.clone());
    for supply in supplies {
        excess = excess.saturating_sub(supply.capacity * u128::from(supply.max_count));
    }
    if excess == 0 {
        return Measure::ZERO;
    }
    let mut measure_per_value = f64::MAX;
    let mut step = 0;
    let mut smallest = u128::MAX;
    for demand in demands.filter(|demand| demand.copies > 0) {
        measure_per_value = measure_per_value.min(demand.measure.to_f64() / demand.value as f64);
        step = gcd(step, demand.measure.0);
        smallest = smallest.min(demand.measure.0);
    }
    let missing = (excess as f64 * measure_per_value * ROUND_DOWN) as u128;
    Measure(missing.next_multiple_of(step.max(1)).max(smallest))
}

/// The cost of covering `value` if fractions of bins could be bought, rounded up. `supplies` must
/// have the cheapest capacity first, so that taking them in order is optimal.
fn fractional_cost(supplies: &[Supply], mut value: u128) -> Option<u128> {
    let mut whole_cost = 0;
    let mut last_cost = 0.0;
    for supply in supplies {
        let capacity = supply.capacity * u128::from(supply.max_count);
        if capacity >= value {
            last_cost = value as f64 / supply.capacity as f64 * supply.cost as f64;
            value = 0;
            break;
        }
        whole_cost += supply.cost * u128::from(supply.max_count);
        value -= capacity;
    }
    if value > 0 {
        return None;
    }
    Some(((whole_cost as f64 + last_cost) * ROUND_DOWN).ceil() as u128)
}

/// Depth-first branch and bound on the number of each bin.
struct CoverSearch {
    lower_bound: u128,
    best_cost: u128,
    nodes_left: u64,
}

impl CoverSearch {
    /// Tries each count of the first supply, from the largest that could help. Returns `false` if
    /// it ran out of nodes.
    fn branch(&mut self, supplies: &[Supply], value: u128, cost: u128) -> bool {
        if value == 0 || supplies.is_empty() {
            self.best_cost = self.best_cost.min(cost);
            return true;
        }
        let supply = &supplies[0];
        let others = &supplies[1..];
        let max_count = value.div_ceil(supply.capacity).min(supply.max_count.into());
        for count in (0..=max_count).rev() {
            if self.nodes_left == 0 {
                return false;
            }
            self.nodes_left -= 1;
            let uncovered = value.saturating_sub(count * supply.capacity);
            let spent = cost + count * supply.cost;
            let can_improve = fractional_cost(others, uncovered)
                .is_some_and(|rest| spent + rest < self.best_cost);
            if can_improve {
                if !self.branch(others, uncovered, spent) {
                    return false;
                }
            } else if uncovered > 0 {
                // The other supplies are dearer, so still fewer of this one cannot do better.
                break;
            }
            if self.best_cost <= self.lower_bound {
                break;
            }
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::base::Random;

    fn by_brute_force(supplies: &[Supply], value: u128) -> Option<u128> {
        let Some((supply, others)) = supplies.split_first() else {
            return (value == 0).then_some(0);
        };
        let cost_with = |count: u128| {
            let rest = by_brute_force(others, value.saturating_sub(count * supply.capacity))?;
            Some(count * supply.cost + rest)
        };
        (supply.min_count..=supply.max_count)
            .map(u128::from)
            .filter_map(cost_with)
            .min()
    }

    #[test]
    fn the_cover_is_exact_with_enough_nodes_and_never_too_high() {
        let mut random = Random::new(1, 0);
        let mut below = |count| random.below(count) as u64;
        for _ in 0..2000 {
            let supply = |_| {
                let min_count = below(2);
                Supply {
                    cost: (3 * below(20)).into(),
                    capacity: below(30).into(),
                    min_count,
                    max_count: min_count + below(6),
                }
            };
            let supplies: Vec<Supply> = (0..4).map(supply).collect();
            let value = below(200).into();
            let exact = by_brute_force(&supplies, value);
            assert_eq!(min_cost(&supplies, value, u64::MAX), exact);
            assert!(min_cost(&supplies, value, below(4)) <= exact);
        }
    }
}
