//! Finds the most area that one sheet can hold. Where there is only one sheet, that is the answer.
//! Where there are few, it gives a lower bound: n sheets hold at most n times as much.

use num_integer::gcd;

use super::knapsack::{Joining, Knapsack};
use super::tuning::single_sheet::MAX_BINS;
use super::workspace::Workspace;
use crate::solve::bound::LowerBound;
use crate::solve::problem::{PerBin, PerItem, Problem};
use crate::solve::solution::{Layout, Residual};

/// Sums of values up to this are exact in a float, with digits to spare for its rounding.
const MAX_EXACT_VALUE: u128 = 1 << 36;

/// Ends once it knows the answer for each bin, or has run out of memory.
pub async fn search(workspace: &Workspace<'_>) {
    let context = workspace.context;
    let problem = &*context.problem;
    let bins = problem.bins_by_unit_cost();
    if bins.len() > MAX_BINS {
        return;
    }
    let whole = Residual::whole(problem);
    let values = areas_as_values(problem);
    let knapsack_for = |bin| Knapsack::new(problem, bin, whole.wanted(), &values);
    let mut upper_bounds: PerBin<u64> = problem.bins.map_to(0);
    for &bin in &bins {
        upper_bounds[bin] = knapsack_for(bin).upper_bound();
    }

    for bin in bins {
        let knapsack = knapsack_for(bin);
        let Some(mut joining) = Joining::new(&knapsack, 0) else {
            continue;
        };
        let mut known_objective = None;
        let mut is_running = true;
        while is_running {
            // The other searches' sheets are a head start, since only fuller ones are of interest.
            if known_objective != context.objective() {
                known_objective = context.objective();
                for layout in workspace
                    .draft()
                    .layouts
                    .iter()
                    .filter(|layout| layout.bin == bin)
                {
                    joining.raise_threshold(layout.block.value(&values));
                }
            }
            is_running = joining.step();
            context.spend(joining.take_work()).await;
            if let Some(block) = joining.take_best() {
                workspace.submit(vec![Layout {
                    bin,
                    block,
                    count: 1,
                }]);
            }
            if joining.upper_bound() < upper_bounds[bin] {
                upper_bounds[bin] = joining.upper_bound();
                let bound = LowerBound::by_values(
                    problem,
                    |item| values[item].into(),
                    |bin| upper_bounds[bin].into(),
                );
                context.prove(bound);
                context.charge(1_000 + 100 * values.len() as u64);
            }
        }
    }
}

/// Gives the items' true areas in a unit that keeps them exact if it can, and small enough if not.
fn areas_as_values(problem: &Problem) -> PerItem<u64> {
    let exact_unit = problem.items.iter().map(|item| item.measure.0).fold(0, gcd);
    let least_unit = problem.largest_bin_measure().0.div_ceil(MAX_EXACT_VALUE);
    let unit = exact_unit.max(least_unit);
    problem
        .items
        .map(|item| item.measure.0.div_ceil(unit) as u64)
}
