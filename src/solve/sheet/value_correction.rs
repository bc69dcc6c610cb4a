//! Sequential value correction.
//!
//! It fills a sheet with the most value, repeats that sheet as far as demand allows, and goes on
//! until all is cut. Then it raises the value of the items that sat on wasteful sheets, so that
//! they are placed earlier next time, and starts again.

use super::knapsack::{Knapsack, LocalSearch};
use super::tuning::BIN_CHOICES;
use super::tuning::value_correction::{
    FIRST_BUDGET, LEARNING_RATE_SPREAD, MAX_BUDGET, MAX_CONSUMPTION, MIN_BUDGET, MIN_LEARNING_RATE,
    SIZE_PREMIUM,
};
use super::workspace::Workspace;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::lp::MAX_PATTERN_VALUE;
use crate::solve::problem::{BinId, Efficiency, PerItem, Problem};
use crate::solve::solution::{Block, Layout, Residual};

/// A way to fill the next sheet. The greatest is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    efficiency: Efficiency,
    bin: BinId,
    block: Block,
}

/// Runs until it is dropped.
pub async fn search(workspace: &Workspace<'_>, random: &mut Random) {
    let context = workspace.context;
    let problem = &*context.problem;
    // An item's consumption is the stock that a unit of its area takes up, waste included.
    let mut consumptions = problem.items.map_to(1.0);
    let mut local_search = LocalSearch::new(problem, 0.0);
    let mut budget = FIRST_BUDGET;
    loop {
        let premium = SIZE_PREMIUM * (0.5 + random.fraction());
        let values = values(problem, &consumptions, premium);
        let layouts = construct(context, &values, budget, &mut local_search, random).await;
        let learning_rate = MIN_LEARNING_RATE + LEARNING_RATE_SPREAD * random.fraction();
        correct(problem, &mut consumptions, &layouts, learning_rate);
        workspace.submit(layouts);
        budget = (budget + budget / 4).clamp(MIN_BUDGET, MAX_BUDGET);
    }
}

fn values(problem: &Problem, consumptions: &PerItem<f64>, premium: f64) -> PerItem<u64> {
    let largest_bin = problem.largest_bin_area();
    let value_of = |item| {
        let share = problem.items[item].span.rough_area() / largest_bin;
        let value = share * consumptions[item] * (1.0 + premium * share.sqrt());
        (value * MAX_PATTERN_VALUE as f64) as u64 + 1
    };
    problem.items.ids().map(value_of).collect()
}

/// Moves each item's consumption towards its mean in `layouts`.
fn correct(
    problem: &Problem,
    consumptions: &mut PerItem<f64>,
    layouts: &[Layout],
    learning_rate: f64,
) {
    let mut totals = problem.items.map_to(0.0);
    for layout in layouts {
        let stock = problem.bins[layout.bin].measure.to_f64();
        let consumption = MAX_CONSUMPTION.min(stock / layout.block.measure(problem).to_f64());
        layout.block.visit_items(&mut |item, copies| {
            totals[item] += consumption * (copies * layout.count) as f64;
        });
    }
    for (id, item) in problem.items.entries() {
        let observed = (totals[id] / item.demand as f64).max(1.0);
        consumptions[id] += learning_rate * (observed - consumptions[id]);
    }
}

/// Builds one solution, pattern by pattern, with `budget` for each sheet that it tries.
async fn construct(
    context: &Context,
    values: &PerItem<u64>,
    budget: u64,
    local_search: &mut LocalSearch<'_>,
    random: &mut Random,
) -> Vec<Layout> {
    let problem = &context.problem;
    let bins = problem.bins_by_unit_cost();
    let mut residual = Residual::whole(problem);
    let mut layouts = Vec::new();
    loop {
        let mut candidates = Vec::new();
        for &bin in bins.iter().filter(|&&bin| residual.supply[bin] > 0) {
            let knapsack = Knapsack::new(problem, bin, residual.wanted(), values);
            context
                .spend(40 * knapsack.items.len() as u64 + values.len() as u64)
                .await;
            if candidates.len() == BIN_CHOICES {
                break;
            }
            if knapsack.items.is_empty() {
                continue;
            }
            if let Some(block) = local_search.run(context, &knapsack, None, budget, random) {
                let efficiency = problem.bins[bin].efficiency(block.value(values) as f64);
                candidates.push(Candidate {
                    efficiency,
                    bin,
                    block,
                });
            }
        }
        let Some(Candidate { bin, block, .. }) = candidates.into_iter().max() else {
            return layouts;
        };
        let items = block.items();
        let count = residual.max_repeats(bin, &items);
        residual.cut(bin, &items, count);
        layouts.push(Layout { bin, block, count });
    }
}
