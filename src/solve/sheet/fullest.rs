//! The most area that one sheet can hold. That is the answer where there is only one, and a bound where there are few.

use num_integer::gcd;

use super::drafts::Drafts;
use super::knapsack::{Joining, Knapsack};
use crate::solve::bound;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

/// Sums of worths up to this are exact in a float, with room for its rounding.
const MOST_EXACT_WORTH: u128 = 1 << 36;
const MOST_BINS: usize = 4;

/// Ends once it knows the answer for each kind of stock, or has run out of room.
pub async fn search(drafts: &Drafts<'_>) {
    let (context, problem) = (drafts.context, &*drafts.context.problem);
    let (whole, bins) = (Remainder::whole(problem), problem.bins_by_rate());
    if bins.len() > MOST_BINS {
        return;
    }
    let largest = problem.largest_measure();
    let unit = problem
        .items
        .iter()
        .map(|item| item.measure)
        .fold(0, gcd)
        .max(largest.div_ceil(MOST_EXACT_WORTH));
    let worths: Vec<u64> = problem
        .items
        .iter()
        .map(|item| item.measure.div_ceil(unit) as u64)
        .collect();
    let knapsacks: Vec<Knapsack> = (0..problem.bins.len())
        .map(|bin| {
            Knapsack::new(
                problem,
                bin,
                whole.wanted().take_while(|_| bins.contains(&bin)),
                &worths,
            )
        })
        .collect();
    let mut ceilings: Vec<u64> = knapsacks.iter().map(Knapsack::ceiling).collect();

    for bin in bins {
        let Some(mut joining) = Joining::new(&knapsacks[bin], 0) else {
            continue;
        };
        let (mut known, mut goes_on) = (None, true);
        while goes_on {
            if known != context.outlay() {
                known = context.outlay();
                let draft = drafts.best();
                draft
                    .layouts
                    .iter()
                    .filter(|layout| layout.bin == bin)
                    .for_each(|layout| joining.raise(layout.block.worth(&worths)));
            }
            goes_on = joining.step();
            context.spend(joining.take_work()).await;
            if let Some(block) = joining.take_best() {
                drafts.submit(vec![Layout {
                    bin,
                    block,
                    count: 1,
                }]);
            }
            if joining.ceiling() < ceilings[bin] {
                ceilings[bin] = joining.ceiling();
                context.prove(bound::by_worth(
                    problem,
                    |item| worths[item].into(),
                    |bin| ceilings[bin].into(),
                ));
                context.charge(1_000 + 100 * worths.len() as u64);
            }
        }
    }
}
