//! Sequential value correction, for lots with too many lengths for the LP.
//!
//! It fills a bar with the most value, repeats that bar as far as demand allows, and goes on until
//! all is cut. Then it raises the value of the items that sat on wasteful bars, so that they are
//! placed earlier next time, and starts again.

use super::fit;
use super::knapsack::{BranchAndBound, KnapsackItem, filling_length, sort_by_density};
use super::tuning::BIN_CHOICES;
use super::tuning::value_correction::{
    LEARNING_RATE_SPREAD, MAX_LENGTH_PREMIUM, MIN_LEARNING_RATE, STEPS_PER_BAR,
};
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::lp::MAX_PATTERN_VALUE;
use crate::solve::problem::{Bin, BinId, Efficiency, ItemCount, PerItem, Problem};
use crate::solve::solution::{Layout, Residual};

/// A way to fill the next bar. The greatest is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    efficiency: Efficiency,
    bin: BinId,
    filling: Vec<ItemCount>,
}

/// Runs until it is dropped.
pub async fn search(context: &Context, random: &mut Random) {
    let problem = &context.problem;
    // An item's consumption is the stock that a unit of its length takes up, waste included.
    let mut consumptions = problem.items.map_to(1.0);
    loop {
        let premium = MAX_LENGTH_PREMIUM * random.fraction();
        let layouts = construct(context, valued_items(problem, &consumptions, premium)).await;
        let learning_rate = MIN_LEARNING_RATE + LEARNING_RATE_SPREAD * random.fraction();
        correct(problem, &mut consumptions, &layouts, learning_rate);
        fit::complete(context, layouts);
    }
}

fn valued_items(problem: &Problem, consumptions: &PerItem<f64>, premium: f64) -> Vec<KnapsackItem> {
    let longest_bar = problem.bins.iter().map(Bin::length).fold(1, u64::max) as f64;
    let valued = |wanted: ItemCount| {
        let share = problem.items[wanted.item].length() as f64 / longest_bar;
        let value = share * consumptions[wanted.item] * (1.0 + premium * share);
        KnapsackItem::new(
            problem,
            wanted,
            (value * MAX_PATTERN_VALUE as f64) as u64 + 1,
        )
    };
    Residual::whole(problem).wanted().map(valued).collect()
}

/// Moves each item's consumption towards its mean in `layouts`, which counts as 2 at most.
fn correct(
    problem: &Problem,
    consumptions: &mut PerItem<f64>,
    layouts: &[Layout],
    learning_rate: f64,
) {
    let mut total_waste = problem.items.map_to(0.0);
    for layout in layouts {
        let used = layout.block.span(problem).rough_area();
        let waste = problem.bins[layout.bin].length() as f64 / used - 1.0;
        layout.block.visit_items(&mut |item, copies| {
            total_waste[item] += waste * (copies * layout.count) as f64;
        });
    }
    for (id, item) in problem.items.entries() {
        let observed = 1.0 + (total_waste[id] / item.demand as f64).min(1.0);
        consumptions[id] += learning_rate * (observed - consumptions[id]);
    }
}

/// Builds one solution, pattern by pattern.
async fn construct(context: &Context, mut items: Vec<KnapsackItem>) -> Vec<Layout> {
    let problem = &context.problem;
    sort_by_density(&mut items);
    let bins = problem.bins_by_unit_cost();
    let mut residual = Residual::whole(problem);
    let mut layouts = Vec::new();
    loop {
        let mut search = BranchAndBound::new(&items);
        let fill = |&bin: &BinId| {
            let stock = &problem.bins[bin];
            let filling = search.run(stock.length(), 0, STEPS_PER_BAR).into_best()?;
            let efficiency = stock.efficiency(filling_length(problem, &filling) as f64);
            Some(Candidate {
                efficiency,
                bin,
                filling,
            })
        };
        let available = bins.iter().filter(|&&bin| residual.supply[bin] > 0);
        let best = available.filter_map(fill).take(BIN_CHOICES).max();
        context.spend(search.work() + bins.len() as u64).await;
        let Some(Candidate { bin, filling, .. }) = best else {
            return layouts;
        };

        let count = residual.max_repeats(bin, &filling);
        residual.cut(bin, &filling, count);
        layouts.extend(Layout::bars(problem, bin, filling, count));
        items.retain_mut(|item| {
            item.max_copies = residual.demand[item.item];
            item.max_copies > 0
        });
    }
}
