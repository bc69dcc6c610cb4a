//! Sequential value correction: fill a sheet with the most worth, repeat it as far as demand allows, and go on. Then
//! raise the worth of the pieces that sat on wasteful sheets, and start again.

use super::drafts::Drafts;
use super::knapsack::{Knapsack, Local};
use crate::solve::context::Context;
use crate::solve::lp::MOST_WORTH;
use crate::solve::meter::MILLISECOND;
use crate::solve::problem::STOCK_CHOICES;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

/// The work for one sheet grows from round to round. The first round is only for a quick plan.
const FIRST_WORK: u64 = MILLISECOND / 10;
const SECOND_WORK: u64 = MILLISECOND;
const MOST_WORK: u64 = 3 * MILLISECOND;
/// How much more a unit of area is worth in a piece as large as a sheet, since large pieces are the hard ones to place.
const SIZE_PREMIUM: f64 = 0.1;

/// Never ends.
pub async fn search(drafts: &Drafts<'_>, random: &mut Random) {
    let (context, problem) = (drafts.context, &*drafts.context.problem);
    let largest = problem.largest_room();
    // For each item, the stock that a unit of its area takes up.
    let mut rates = vec![1.0; problem.items.len()];
    let (mut local, mut work) = (Local::new(problem, 0.0), FIRST_WORK);
    loop {
        let premium = SIZE_PREMIUM * (0.5 + random.fraction());
        let shares = problem
            .items
            .iter()
            .map(|item| item.span.rough_area() / largest);
        let worth = |(share, rate): (f64, &f64)| {
            (share * rate * (1.0 + premium * share.sqrt()) * MOST_WORTH as f64) as u64 + 1
        };
        let worths: Vec<u64> = shares.zip(&rates).map(worth).collect();
        let layouts = build(context, &worths, work, &mut local, random).await;

        let mut corrected = vec![0.0; rates.len()];
        for layout in &layouts {
            let rate =
                problem.bins[layout.bin].measure as f64 / layout.block.measure(problem) as f64;
            let mut correct = |item: usize, copies: u64| {
                corrected[item] += rate.min(2.0) * (copies * layout.count) as f64
            };
            layout.block.for_each_item(&mut correct);
        }
        let learning = 0.1 + 0.4 * random.fraction();
        for ((rate, corrected), item) in rates.iter_mut().zip(corrected).zip(&problem.items) {
            *rate += learning * ((corrected / item.demand as f64).max(1.0) - *rate);
        }
        drafts.submit(layouts);
        work = (work + work / 4).clamp(SECOND_WORK, MOST_WORK);
    }
}

async fn build(
    context: &Context,
    worths: &[u64],
    work: u64,
    local: &mut Local<'_>,
    random: &mut Random,
) -> Vec<Layout> {
    let problem = &context.problem;
    let (mut rest, by_rate) = (Remainder::whole(problem), problem.bins_by_rate());
    let mut layouts = Vec::new();
    loop {
        let mut filled = Vec::new();
        for &bin in by_rate.iter().filter(|&&bin| rest.supply[bin] > 0) {
            let knapsack = Knapsack::new(problem, bin, rest.wanted(), worths);
            context
                .spend(40 * knapsack.goods.len() as u64 + worths.len() as u64)
                .await;
            if filled.len() == STOCK_CHOICES {
                break;
            } else if !knapsack.goods.is_empty() {
                let (block, done) = local.improve(&knapsack, None, work, random);
                context.charge(done);
                filled.extend(block.map(|block| {
                    (
                        problem.bins[bin].economy(block.worth(worths).into()),
                        bin,
                        block,
                    )
                }));
            }
        }
        let Some((_, bin, block)) = filled.into_iter().max() else {
            return layouts;
        };
        let items = block.items();
        let count = rest.repeats(bin, &items);
        rest.take(bin, &items, count);
        layouts.push(Layout { bin, block, count });
    }
}
