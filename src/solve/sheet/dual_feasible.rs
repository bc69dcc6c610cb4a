//! Lower bounds from dual feasible functions (Fekete and Schepers; Carlier, Clautiaux and Moukrim).
//!
//! A function f is dual feasible if Σ lᵢ ≤ L implies Σ f(lᵢ) ≤ f(L): lengths that fit side by side
//! still do once they are rounded by it. With one such function for each axis, the rounded areas
//! f(lᵢ) · g(wᵢ) on a sheet add up to no more than the sheet's, so the area bound holds for them
//! too. For example, rounding everything over a half up and the rest down counts the large parts
//! that cannot share a sheet.

use std::collections::BTreeSet;

use super::tuning::dual_feasible::{MAX_K, MAX_PLACINGS, MAX_PRODUCTS, MAX_THRESHOLDS};
use crate::model::{Axis, Pair};
use crate::solve::base::ROUND_DOWN;
use crate::solve::bound::LowerBound;
use crate::solve::context::Context;
use crate::solve::problem::{BinId, ItemId, PerItem, Problem, Span};

/// The capacity of the largest bin. It is large enough that rounding values down loses little.
const FULL_CAPACITY: f64 = (1_u64 << 44) as f64;

/// A dual feasible function for a sheet's side L, scaled so that f(L) = 1.
#[derive(Clone, Copy)]
enum Function {
    /// With a threshold t, f(l) is 0 if l < t, 1 if l > L − t, and l / L otherwise.
    Extremes(u64),
    /// With a threshold t, f(l) is ⌊l / t⌋ / ⌊L / t⌋ below L / 2, and 1 − f(L − l) above it.
    Multiples(u64),
    /// Fekete and Schepers's u⁽ᵏ⁾: f(l) is ⌊(k + 1) l / L⌋ / k, or l / L if (k + 1) l / L is whole.
    Fractions(u64),
}

impl Function {
    const IDENTITY: Self = Self::Extremes(0);

    /// The share of `whole` that `length` counts for.
    fn apply(self, length: u64, whole: u64) -> f64 {
        let ratio = |numerator: u64, denominator: u64| numerator as f64 / denominator as f64;
        let unrounded = ratio(length, whole);
        match self {
            // A threshold above a half would not be dual feasible. It may have come from a larger
            // bin.
            Self::Extremes(threshold) | Self::Multiples(threshold) if 2 * threshold > whole + 1 => {
                unrounded
            }

            Self::Extremes(threshold) if length < threshold => 0.0,
            Self::Extremes(threshold) if whole - length < threshold => 1.0,
            Self::Extremes(_) => unrounded,

            Self::Multiples(_) if 2 * length == whole => 0.5,
            Self::Multiples(step) if 2 * length < whole => ratio(length / step, whole / step),
            Self::Multiples(step) => ratio(whole / step - (whole - length) / step, whole / step),

            Self::Fractions(k) if (length * (k + 1)).is_multiple_of(whole) => unrounded,
            Self::Fractions(k) => ratio(length * (k + 1) / whole, k),
        }
    }
}

/// One way in which an item fits on one bin.
struct Placing {
    item: ItemId,
    span: Span,
    bin: BinId,
}

/// Tries every pair of functions, and then ends.
pub async fn search(context: &Context) {
    let problem = &*context.problem;
    let bins = problem.bins_by_unit_cost();
    if 2 * problem.items.len() * bins.len() > MAX_PLACINGS {
        return;
    }
    let placings = placings(problem, &bins);
    let functions = functions(problem, &placings);
    // For each axis, function and placing, this is the share of the bin's side that it counts for.
    let mut shares: Pair<Vec<Vec<f64>>> = Pair::default();
    for axis in Axis::BOTH {
        for function in &functions {
            let share = |placing: &Placing| {
                function.apply(placing.span[axis], problem.bins[placing.bin].span[axis])
            };
            shares[axis].push(placings.iter().map(share).collect());
            context.spend(10 * placings.len() as u64).await;
        }
    }

    let mut prover = Prover::new(context, &placings);
    let has_choices = placings.len() > problem.items.len();
    for f in 0..functions.len() {
        for g in 0..functions.len() {
            let product = |index: usize| shares[Axis::X][f][index] * shares[Axis::Y][g][index];
            prover.try_areas(product).await;
            // A piece that may turn counts as it lies best, which weakens the bound. The mean of a
            // pair and its reverse is valid too, and on a square sheet is the same either way.
            if f < g && has_choices {
                let reverse = |index: usize| shares[Axis::X][g][index] * shares[Axis::Y][f][index];
                prover
                    .try_areas(|index| 0.5 * product(index) + 0.5 * reverse(index))
                    .await;
            }
        }
    }
}

/// Turns rounded areas into lower bounds.
struct Prover<'a> {
    context: &'a Context,
    placings: &'a [Placing],
    /// For each placing, its bin's capacity, less a margin for rounding error.
    safe_capacities: Vec<f64>,
    values: PerItem<f64>,
    best_total: f64,
}

impl<'a> Prover<'a> {
    fn new(context: &'a Context, placings: &'a [Placing]) -> Self {
        let problem = &context.problem;
        let capacities = capacities(problem);
        Self {
            context,
            placings,
            safe_capacities: placings
                .iter()
                .map(|placing| capacities(placing.bin) * ROUND_DOWN)
                .collect(),
            values: problem.items.map_to(0.0),
            best_total: 0.0,
        }
    }

    /// `area_share` gives the share of its bin that the placing at each index counts for. An item's
    /// value is the least over its placings, so that the bound holds however it is cut.
    async fn try_areas(&mut self, area_share: impl Fn(usize) -> f64) {
        let problem = &self.context.problem;
        let values = &mut self.values;
        values.fill(FULL_CAPACITY);
        for (index, placing) in self.placings.iter().enumerate() {
            let value = area_share(index) * self.safe_capacities[index];
            values[placing.item] = values[placing.item].min(value);
        }
        let total: f64 = problem
            .items
            .entries()
            .map(|(id, item)| values[id] * item.demand as f64)
            .sum();
        if total > self.best_total {
            self.best_total = total;
            let capacities = capacities(problem);
            let bound = LowerBound::by_values(
                problem,
                |item| values[item] as u128,
                |bin| capacities(bin) as u128,
            );
            self.context.prove(bound);
            self.context.charge(1_000 + 100 * values.len() as u64);
        }
        self.context
            .spend(3 * self.placings.len() as u64 + 20)
            .await;
    }
}

/// Gives each bin a whole-numbered capacity in proportion to its area.
fn capacities(problem: &Problem) -> impl Fn(BinId) -> f64 {
    let largest = problem.largest_bin_area();
    move |bin| (problem.bins[bin].span.rough_area() / largest * FULL_CAPACITY).ceil()
}

fn placings(problem: &Problem, bins: &[BinId]) -> Vec<Placing> {
    let mut placings = Vec::new();
    for item in problem.items.ids() {
        for &bin in bins {
            let spans = problem.orientations(item).map(|piece| piece.span);
            let fitting = spans.filter(|span| span.fits_in(problem.bins[bin].span));
            placings.extend(fitting.map(|span| Placing { item, span, bin }));
        }
    }
    placings
}

/// Chooses as many functions as there is time for. The thresholds worth trying are those at which
/// some piece's side just escapes being rounded down, or just gets rounded up.
fn functions(problem: &Problem, placings: &[Placing]) -> Vec<Function> {
    let mut thresholds = BTreeSet::new();
    for placing in placings {
        for axis in Axis::BOTH {
            let length = placing.span[axis];
            let whole = problem.bins[placing.bin].span[axis];
            thresholds.insert(length.min(whole - length + 1));
        }
    }
    let max_functions = (MAX_PRODUCTS / placings.len().max(1)).isqrt();
    let max_thresholds = (max_functions / 2).clamp(1, MAX_THRESHOLDS);
    let stride = thresholds.len().div_ceil(max_thresholds).max(1);

    let mut functions = vec![Function::IDENTITY];
    functions.extend((1..=MAX_K).map(Function::Fractions));
    for threshold in thresholds.into_iter().rev().step_by(stride) {
        functions.push(Function::Extremes(threshold));
        functions.push(Function::Multiples(threshold));
    }
    functions
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The most that lengths which fit in `whole` together can count for.
    fn max_total(function: Function, whole: u64) -> f64 {
        let mut by_room = vec![0.0];
        for room in 1..=whole {
            let total_with =
                |length: u64| function.apply(length, whole) + by_room[(room - length) as usize];
            by_room.push((1..=room).map(total_with).fold(0.0, f64::max));
        }
        by_room[whole as usize]
    }

    #[test]
    fn lengths_that_fit_together_still_do_when_rounded() {
        for whole in 1..=40 {
            for parameter in 1..=45 {
                for family in [Function::Extremes, Function::Multiples, Function::Fractions] {
                    let total = max_total(family(parameter), whole);
                    assert!((total - 1.0).abs() < 1e-12, "{parameter} in {whole}");
                }
            }
        }
    }
}
