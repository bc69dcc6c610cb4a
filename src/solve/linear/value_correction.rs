//! Sequential value correction, for lots with too many lengths for the LP: fill a bar with the most worth, repeat it as
//! far as demand allows, and go on. Then raise the worth of the pieces that sat on wasteful bars, and start again.

use std::cmp::Reverse;

use super::fit;
use super::knapsack::{Filling, Good, Search};
use super::pricing::WORK_PER_STEP;
use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::lp::MOST_WORTH;
use crate::solve::problem::STOCK_CHOICES;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

const STEPS_PER_BAR: u64 = 3_000;
/// How much more a length is worth for being as long as the longest bar, since long pieces are the hard ones to place.
const LENGTH_PREMIUM: f64 = 0.02;

/// Never ends.
pub async fn search(context: &Context, random: &mut Random) {
    let problem = &context.problem;
    let longest = problem
        .bins
        .iter()
        .map(|bin| bin.length())
        .fold(1, u64::max) as f64;
    // For each item, the stock that a step of its length takes up.
    let mut rates = vec![1.0; problem.items.len()];
    loop {
        let premium = LENGTH_PREMIUM * random.fraction();
        let good = |(item, limit): (usize, u64)| {
            let length = problem.items[item].length();
            let share = length as f64 / longest;
            let worth = share * rates[item] * (1.0 + premium * share) * MOST_WORTH as f64;
            Good {
                item,
                length,
                worth: worth as u64 + 1,
                limit,
            }
        };
        let layouts = build(
            context,
            Remainder::whole(problem).wanted().map(good).collect(),
        )
        .await;

        let learning = 0.1 + 0.4 * random.fraction();
        let mut corrected = vec![0.0; rates.len()];
        for layout in &layouts {
            let rate =
                problem.bins[layout.bin].length() as f64 / layout.block.span(problem).rough_area();
            layout.block.for_each_item(&mut |item, copies| {
                corrected[item] += (rate - 1.0) * (copies * layout.count) as f64
            });
        }
        for ((rate, corrected), item) in rates.iter_mut().zip(corrected).zip(&problem.items) {
            *rate += learning * (1.0 + (corrected / item.demand as f64).min(1.0) - *rate);
        }
        fit::complete(context, layouts);
    }
}

async fn build(context: &Context, mut goods: Vec<Good>) -> Vec<Layout> {
    let problem = &context.problem;
    goods.order_by_key(|good| Reverse(good.density().to_bits()));
    let (mut rest, by_rate) = (Remainder::whole(problem), problem.bins_by_rate());
    let mut layouts = Vec::new();
    loop {
        let mut search = Search::new(&goods);
        let fill = |&bin: &usize| {
            let filling: Filling = search
                .run(problem.bins[bin].length(), 0, STEPS_PER_BAR)
                .fillings
                .pop()?;
            let length: u64 = filling
                .iter()
                .map(|&(item, copies)| problem.items[item].length() * copies)
                .sum();
            Some((problem.bins[bin].economy(length.into()), bin, filling))
        };
        let best = by_rate
            .iter()
            .filter(|&&bin| rest.supply[bin] > 0)
            .filter_map(fill)
            .take(STOCK_CHOICES)
            .max();
        context
            .spend(WORK_PER_STEP * search.steps + by_rate.len() as u64)
            .await;
        let Some((_, bin, filling)) = best else {
            return layouts;
        };
        let count = rest.repeats(bin, &filling);
        rest.take(bin, &filling, count);
        layouts.extend(Layout::bars(bin, filling, count));
        goods.retain_mut(|good| {
            good.limit = rest.demand[good.item];
            good.limit > 0
        });
    }
}
