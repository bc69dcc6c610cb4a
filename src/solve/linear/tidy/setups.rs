//! Reduces the number of patterns, each of which is a set-up of the saw.
//!
//! An attempt takes some patterns apart, and cuts their pieces again by patterns that each repeat
//! as often as the money allows, after Haessler's sequential procedure.

use std::sync::Arc;

use crate::model::Cost;
use crate::solve::base::{OrderedFloat, Random};
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::linear::knapsack::{filling_length, fullest_filling};
use crate::solve::linear::tuning::BIN_CHOICES;
use crate::solve::linear::tuning::setups::{
    EXTRA_PATTERNS, LARGE_ATTEMPT_CHANCE, MIN_WASTE_FACTOR, PAID_TRIES_PER_PATTERN, STEPS_PER_BAR,
    TRIES_PER_PATTERN, WASTE_FACTOR_SPREAD,
};
use crate::solve::problem::{BinId, ItemCount};
use crate::solve::solution::{Layout, Objective, Residual, Solution};

/// What this search tries to lower in the solution that the user would get.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Score {
    patterns: usize,
    cost: Cost,
}

/// A way to fill the next bar. The least is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// The bar's cost for each unit of length that is cut from it.
    unit_cost: OrderedFloat,
    waste: u64,
    bin: BinId,
    filling: Vec<ItemCount>,
}

pub async fn search(context: &Context, random: &mut Random) {
    let tries_per_pattern = if context.pays_for_fewer_patterns() {
        PAID_TRIES_PER_PATTERN
    } else {
        TRIES_PER_PATTERN
    };
    let mut failures = 0;
    while let Some(before) = score(context)
        && before.patterns > 1
        && failures <= before.patterns * tries_per_pattern
    {
        // A cheaper solution with a few more patterns may lead further than the chosen one.
        let start = Arc::clone(&random.pick(context.shortlist().entries()).solution);
        attempt(context, &start, random).await;
        if score(context) < Some(before) {
            failures = 0;
        } else {
            failures += 1;
        }
    }
}

fn score(context: &Context) -> Option<Score> {
    let shortlist = context.shortlist();
    let chosen = shortlist.chosen()?;
    Some(Score {
        patterns: chosen.layouts.len(),
        cost: chosen.objective.cost,
    })
}

async fn attempt(context: &Context, start: &Solution, random: &mut Random) {
    let problem = &context.problem;
    let patterns = start.layouts.len();
    let is_large = context.pays_for_fewer_patterns() && random.chance(LARGE_ATTEMPT_CHANCE);
    let extra_limit = if is_large {
        2 * patterns
    } else {
        EXTRA_PATTERNS
    };
    let removed = (2 + random.below(extra_limit)).min(patterns);
    let mut kept = start.layouts.clone();
    random.shuffle(&mut kept);
    kept.truncate(patterns - removed);
    context.spend(200 * patterns as u64).await;

    let freed = start.objective.cost - Objective::of(problem, &kept).cost;
    let allowance = context
        .shortlist()
        .cost_limit()
        .saturating_sub(start.objective.cost);
    // The share is usually small, which leaves some of the allowance for the other patterns.
    let share = random.fraction() * random.fraction() * random.fraction();
    let money = freed.to_f64() + allowance.to_f64() * share;
    let residual = Residual::after(problem, &kept);
    if let Some(layouts) = recut(context, residual, money, removed - 1, random).await {
        kept.extend(layouts);
        fit::complete(context, kept);
    }
}

/// Tries to cut `residual` in at most `max_patterns`, from stock that costs at most `money`.
async fn recut(
    context: &Context,
    mut residual: Residual,
    mut money: f64,
    max_patterns: usize,
    random: &mut Random,
) -> Option<Vec<Layout>> {
    let problem = &context.problem;
    let all_bins = problem.bins_by_unit_cost();
    let waste_factor = MIN_WASTE_FACTOR + WASTE_FACTOR_SPREAD * random.fraction();
    let mut layouts = Vec::new();
    loop {
        let available = all_bins
            .iter()
            .copied()
            .filter(|&bin| residual.supply[bin] > 0);
        let bins: Vec<BinId> = available.take(BIN_CHOICES).collect();
        let mut wanted: Vec<ItemCount> = residual.wanted().collect();
        context.spend(residual.demand.len() as u64).await;
        if wanted.is_empty() || bins.is_empty() {
            return Some(layouts);
        }
        if layouts.len() == max_patterns {
            return None;
        }
        // The knapsack favours its first item. Half of the time, that stays the longest.
        if !random.chance(0.5) {
            let lead = random.below(wanted.len());
            wanted[..=lead].rotate_right(1);
        }

        // Spread evenly, the money would pay `money / length` for each unit of length.
        let length: f64 = wanted
            .iter()
            .map(|each| problem.items[each.item].length() as f64 * each.copies as f64)
            .sum();
        let without_waste = problem.bins[bins[0]].unit_cost();
        let max_unit_cost = without_waste + (money / length - without_waste) * waste_factor;
        let Candidate { bin, filling, .. } = most_repeated(context, &wanted, &bins, max_unit_cost)?;

        let count = residual.max_repeats(bin, &filling);
        money -= problem.bins[bin].cost.to_f64() * count as f64;
        // Costs are whole numbers, so a smaller debt is only rounding error.
        if money < -1.0 {
            return None;
        }
        residual.cut(bin, &filling, count);
        layouts.extend(Layout::bars(problem, bin, filling, count));
    }
}

/// Finds the pattern that repeats most often within `max_unit_cost`, or failing that the cheapest.
fn most_repeated(
    context: &Context,
    wanted: &[ItemCount],
    bins: &[BinId],
    max_unit_cost: f64,
) -> Option<Candidate> {
    let mut repeats = wanted.iter().map(|each| each.copies).max()?;
    loop {
        let best = bins
            .iter()
            .filter_map(|&bin| fill(context, wanted, bin, repeats))
            .min();
        let is_affordable = best
            .as_ref()
            .is_some_and(|best| best.unit_cost.0 <= max_unit_cost);
        if is_affordable || repeats == 1 {
            return best;
        }
        // Go down to the next count at which some item has one more copy for each bar, but by a
        // tenth at least, so that large quantities do not take long.
        let next = wanted
            .iter()
            .map(|each| each.copies / (each.copies / repeats + 1))
            .max()?;
        repeats = next.min(repeats - repeats / 10).max(1);
    }
}

/// Fills a bar with pieces of which there are enough to cut it `repeats` times.
fn fill(context: &Context, wanted: &[ItemCount], bin: BinId, repeats: u64) -> Option<Candidate> {
    let stock = &context.problem.bins[bin];
    let per_bar = wanted
        .iter()
        .map(|each| ItemCount::new(each.item, each.copies / repeats));
    let filling = fullest_filling(context, per_bar, stock.length(), STEPS_PER_BAR);
    if filling.is_empty() {
        return None;
    }
    let length = filling_length(&context.problem, &filling);
    Some(Candidate {
        unit_cost: OrderedFloat(stock.cost.to_f64() / length as f64),
        waste: stock.length() - length,
        bin,
        filling,
    })
}
