//! Once the outlay is settled, what the shop cares for: waste gathered into long offcuts, and few patterns.

mod gather;
mod setups;

use super::knapsack::{Filling, Good, Search};
use super::pricing::WORK_PER_STEP;
use crate::solve::context::Context;
use crate::solve::random::Random;

/// Takes at most about `work`, and less on a small lot.
pub async fn tidy(context: &Context, work: u64, random: &mut Random) {
    context
        .within(work / 2, gather::search(context, random))
        .await;
    context
        .within(work / 2, setups::search(context, random))
        .await;
}

/// The fullest filling of a bar that `steps` can find from `pieces`, and its length.
fn fullest(
    context: &Context,
    pieces: impl Iterator<Item = (usize, u64)>,
    room: u64,
    steps: u64,
) -> (Filling, u64) {
    let length = |item: usize| context.problem.items[item].length();
    let good = |(item, limit)| Good {
        item,
        length: length(item),
        worth: length(item),
        limit,
    };
    let goods: Vec<Good> = pieces.filter(|&(_, limit)| limit > 0).map(good).collect();
    let mut search = Search::new(&goods);
    let filling = search
        .run(room, 0, steps)
        .fillings
        .pop()
        .unwrap_or_default();
    context.charge(WORK_PER_STEP * search.steps + 200);
    let total = filling
        .iter()
        .map(|&(item, copies)| length(item) * copies)
        .sum();
    (filling, total)
}
