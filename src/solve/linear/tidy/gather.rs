//! Gathers waste: of two bars, one is filled as full as their pieces allow, which leaves the other the longer offcut.

use super::fullest;
use crate::ordering::Ordered;
use crate::solve::block::merge_neighbours;
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::linear::knapsack::Filling;
use crate::solve::random::Random;
use crate::solve::solution::Layout;

const STEPS_PER_PAIR: u64 = 500;
/// A move may add a pattern only if it lengthens an offcut by this share of its bar.
const WORTH_A_PATTERN: f64 = 0.05;
/// Different orders of moves end in different places.
const ROUNDS: usize = 3;

struct Bars {
    bin: usize,
    items: Filling,
    count: u64,
    room: u64,
}

pub async fn search(context: &Context, random: &mut Random) {
    let Some(start) = context.best() else { return };
    let problem = &context.problem;
    for _ in 0..ROUNDS {
        let unpack = |layout: &Layout| {
            let room = problem.bins[layout.bin].length() - layout.block.span(problem).area() as u64;
            Bars {
                bin: layout.bin,
                items: layout.block.items(),
                count: layout.count,
                room,
            }
        };
        let mut plan: Vec<Bars> = start.layouts.iter().map(unpack).collect();
        random.shuffle(&mut plan);
        while sweep(context, &mut plan).await {}
    }
}

/// Lets each pattern in turn take the waste of all the others. Returns whether anything moved.
async fn sweep(context: &Context, plan: &mut Vec<Bars>) -> bool {
    plan.retain(|bars| bars.count > 0);
    let (mut moved, mut offered_at) = (false, context.spent());
    for keeper in 0..plan.len() {
        for giver in 0..plan.len() {
            if let Some(changed) =
                shift(context, &plan[giver], &plan[keeper]).filter(|_| giver != keeper)
            {
                // The keeper's place goes to its new form, so that it goes on gathering.
                let [giver_after, keeper_after] = changed;
                let count = keeper_after.count;
                let keeper_before = std::mem::replace(&mut plan[keeper], keeper_after);
                plan[giver].count -= count;
                plan.extend([
                    giver_after,
                    Bars {
                        count: keeper_before.count - count,
                        ..keeper_before
                    },
                ]);
                moved = true;
            }
        }
        context.spend(5 * plan.len() as u64).await;
        // A sweep of a large plan may be cut short.
        if moved && context.spent() - offered_at > 50_000 * plan.len() as u64 {
            offer(context, plan);
            offered_at = context.spent();
        }
    }
    if moved {
        offer(context, plan);
    }
    moved
}

fn offer(context: &Context, plan: &[Bars]) {
    fit::complete(
        context,
        plan.iter()
            .filter_map(|bars| Layout::bars(bars.bin, bars.items.iter().copied(), bars.count))
            .collect(),
    );
}

/// The two after the giver has been filled, if that gathers their waste.
fn shift(context: &Context, giver: &Bars, keeper: &Bars) -> Option<[Bars; 2]> {
    let count = giver.count.min(keeper.count);
    // The keeper must end up with more room than either has now.
    if count == 0 || giver.room == 0 || keeper.room == 0 {
        return None;
    }
    let mut pieces = [&giver.items[..], &keeper.items].concat();
    pieces.order();
    merge_neighbours(&mut pieces);
    let [giver_length, keeper_length] =
        [giver, keeper].map(|bars| context.problem.bins[bars.bin].length());
    let (items, length) = fullest(
        context,
        pieces.iter().copied(),
        giver_length,
        STEPS_PER_PAIR,
    );
    let giver_room = giver_length - length;
    let keeper_room = (giver.room + keeper.room).checked_sub(giver_room)?;
    let gain = keeper_room.saturating_sub(giver.room.max(keeper.room));
    let adds_a_pattern = giver.count != keeper.count;
    if gain == 0 || adds_a_pattern && (gain as f64) < WORTH_A_PATTERN * keeper_length as f64 {
        return None;
    }
    for (item, left) in &mut pieces {
        *left -= items
            .iter()
            .find(|(taken, _)| taken == item)
            .map_or(0, |&(_, copies)| copies);
    }
    pieces.retain(|&(_, left)| left > 0);
    Some([
        Bars {
            bin: giver.bin,
            items,
            count,
            room: giver_room,
        },
        Bars {
            bin: keeper.bin,
            items: pieces,
            count,
            room: keeper_room,
        },
    ])
}
