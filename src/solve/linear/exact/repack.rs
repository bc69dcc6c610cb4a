//! Takes a few bars of the best plan apart, the wasteful ones most often, and packs their pieces again exactly.

use super::improve;
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::solution::{Layout, Outlay};

const MOST_BARS: usize = 8;
/// Of the pieces that the plan leaves out, how many are tried along with them.
const MISSING_PIECES: usize = 4;
const PATIENCE: u64 = MILLISECOND / 4;

/// Never ends.
pub async fn search(context: &Context, random: &mut Random) {
    while let Some(best) = context.best() {
        let spare = Remainder::after(&context.problem, &best.layouts);
        context
            .spend(50 * (best.layouts.len() + spare.demand.len()) as u64)
            .await;
        let (taken, rest, known) = take_apart(context, &best.layouts, spare, random);
        let found = |repacked: Vec<Layout>| {
            let mut layouts = best.layouts.clone();
            taken.iter().for_each(|&index| layouts[index].count -= 1);
            layouts.extend(repacked);
            fit::complete(context, layouts);
        };
        context
            .within(PATIENCE, improve(context, &rest, known, found, |_| {}))
            .await;
    }
}

/// Returns the layout of each bar taken, the problem that they make, and what it takes at present.
fn take_apart(
    context: &Context,
    layouts: &[Layout],
    spare: Remainder,
    random: &mut Random,
) -> (Vec<usize>, Remainder, Outlay) {
    let problem = &context.problem;
    let mut missing: Vec<(usize, u64)> = spare.wanted().collect();
    random.shuffle(&mut missing);
    let mut rest = Remainder {
        demand: vec![0; spare.demand.len()],
        supply: spare.supply,
    };
    let mut known = Outlay::default();
    for &(item, _) in missing.iter().take(MISSING_PIECES) {
        rest.demand[item] = 1;
        known.missing += problem.items[item].measure;
    }

    let waste = |&index: &usize| {
        problem.bins[layouts[index].bin].measure - layouts[index].block.measure(problem)
    };
    let mut taken = Vec::new();
    for _ in 0..2 + random.below(MOST_BARS - 1) {
        let rivals = 1 << random.below(5);
        let Some(index) = (0..rivals)
            .map(|_| random.below(layouts.len()))
            .max_by_key(waste)
        else {
            continue;
        };
        let Layout {
            bin,
            ref block,
            count,
        } = layouts[index];
        if (taken.iter().filter(|&&other| other == index).count() as u64) < count {
            taken.push(index);
            block.for_each_item(&mut |item, copies| rest.demand[item] += copies);
            rest.supply[bin] += 1;
            known.add(problem, bin, 0, 1);
        }
    }
    (taken, rest, known)
}
