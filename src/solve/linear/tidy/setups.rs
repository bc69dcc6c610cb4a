//! Fewer patterns: takes some patterns of the plan apart, and cuts their pieces again by patterns that each repeat as
//! often as the money allows (after Haessler's sequential procedure).

use std::sync::Arc;

use super::fullest;
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::linear::knapsack::Filling;
use crate::solve::problem::STOCK_CHOICES;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::solution::{Layout, Outlay, Solution};

const STEPS_PER_BAR: u64 = 300;
/// Beyond the two patterns that are always taken apart.
const USUALLY_TAKEN: usize = 5;
/// It gives up after this many tries for each pattern have gained nothing.
const TRIES_PER_PATTERN: usize = 2;
/// Where the user pays for fewer patterns, they deserve a longer look.
const PAID_TRIES_PER_PATTERN: usize = 1_000;

pub async fn search(context: &Context, random: &mut Random) {
    let is_paid = context.shortlist().trades_cost();
    let tries_per_pattern = if is_paid {
        PAID_TRIES_PER_PATTERN
    } else {
        TRIES_PER_PATTERN
    };
    let standing = || {
        context
            .shortlist()
            .chosen()
            .map_or((0, 0), |chosen| (chosen.layouts.len(), chosen.outlay.cost))
    };
    let mut failures = 0;
    while let before @ (2.., _) = standing()
        && failures <= before.0 * tries_per_pattern
    {
        // A cheaper plan with a few more patterns may lead further than the chosen one.
        let start = Arc::clone(&random.pick(context.shortlist().findings()).solution);
        attempt(context, &start, is_paid, random).await;
        failures = if standing() < before { 0 } else { failures + 1 };
    }
}

async fn attempt(context: &Context, start: &Solution, is_paid: bool, random: &mut Random) {
    let (problem, patterns) = (&context.problem, start.layouts.len());
    let most_taken = if is_paid && random.chance(0.2) {
        2 * patterns
    } else {
        USUALLY_TAKEN
    };
    let taken = (2 + random.below(most_taken)).min(patterns);
    let mut kept = start.layouts.clone();
    random.shuffle(&mut kept);
    kept.truncate(patterns - taken);
    context.spend(200 * patterns as u64).await;

    // Mostly it spends little of what is allowed, which leaves some for the other patterns.
    let unspent = context
        .shortlist()
        .cost_limit()
        .saturating_sub(start.outlay.cost) as f64;
    let share = random.fraction() * random.fraction() * random.fraction();
    let budget = (start.outlay.cost - Outlay::of(problem, &kept).cost) as f64 + unspent * share;
    if let Some(layouts) = rebuild(
        context,
        Remainder::after(problem, &kept),
        budget,
        taken - 1,
        random,
    )
    .await
    {
        kept.extend(layouts);
        fit::complete(context, kept);
    }
}

/// Cuts `rest` with at most `most` patterns for at most `budget`, if it finds how.
async fn rebuild(
    context: &Context,
    mut rest: Remainder,
    mut budget: f64,
    most: usize,
    random: &mut Random,
) -> Option<Vec<Layout>> {
    let problem = &context.problem;
    let (mut layouts, by_rate, boldness) = (
        Vec::new(),
        problem.bins_by_rate(),
        0.5 + 1.5 * random.fraction(),
    );
    loop {
        let bins: Vec<usize> = by_rate
            .iter()
            .copied()
            .filter(|&bin| rest.supply[bin] > 0)
            .take(STOCK_CHOICES)
            .collect();
        let mut pieces: Vec<(usize, u64)> = rest.wanted().collect();
        context.spend(rest.demand.len() as u64).await;
        if pieces.is_empty() || bins.is_empty() {
            return Some(layouts);
        }
        if layouts.len() == most {
            return None;
        }
        let lead = if random.chance(0.5) {
            0
        } else {
            random.below(pieces.len())
        };
        pieces[..=lead].rotate_right(1);
        let length: f64 = pieces
            .iter()
            .map(|&(item, demand)| problem.items[item].length() as f64 * demand as f64)
            .sum();
        // A pattern may cost its share of the budget, give or take.
        let cheapest = problem.bins[bins[0]].rate();
        let rate_limit = cheapest + (budget / length - cheapest) * boldness;
        let (bin, filling) = most_repeated(context, &pieces, &bins, rate_limit)?;

        let count = rest.repeats(bin, &filling);
        budget -= problem.bins[bin].cost as f64 * count as f64;
        if budget < -1.0 {
            return None;
        }
        rest.take(bin, &filling, count);
        layouts.extend(Layout::bars(bin, filling, count));
    }
}

/// The pattern that repeats most often while a step of its pieces costs at most `rate_limit`, or else the cheapest.
fn most_repeated(
    context: &Context,
    pieces: &[(usize, u64)],
    bins: &[usize],
    rate_limit: f64,
) -> Option<(usize, Filling)> {
    let mut repeats = pieces.iter().map(|&(_, demand)| demand).max()?;
    loop {
        let fill = |&bin: &usize| {
            let stock = &context.problem.bins[bin];
            let shares = pieces
                .iter()
                .map(|&(item, demand)| (item, demand / repeats));
            let (filling, length) = fullest(context, shares, stock.length(), STEPS_PER_BAR);
            (length > 0).then(|| {
                (
                    (stock.cost as f64 / length as f64).to_bits(),
                    stock.length() - length,
                    bin,
                    filling,
                )
            })
        };
        match bins.iter().filter_map(fill).min() {
            Some((rate, _, bin, filling)) if repeats == 1 || f64::from_bits(rate) <= rate_limit => {
                return Some((bin, filling));
            }
            None if repeats == 1 => return None,
            _ => {}
        }
        // The next count at which some item has a copy more to give, in steps of a tenth at least.
        let next = pieces
            .iter()
            .map(|&(_, demand)| demand / (demand / repeats + 1))
            .max()?;
        repeats = next.min(repeats - repeats / 10).max(1);
    }
}
