//! Gathers waste. Of two bars, the donor is filled as full as their pieces allow, which leaves its
//! waste to the receiver as a longer offcut.
//!
//! ```text
//! donor     [ A     | B  |···]        [ A     | C     ]
//! receiver  [ C     | D |····]   →    [ B  | D |·······]
//! ```

use crate::model::Axis;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::linear::knapsack::{filling_length, fullest_filling};
use crate::solve::linear::tuning::gather::{
    MIN_GAIN_FOR_A_PATTERN, OFFER_INTERVAL_PER_PATTERN, RESTARTS, STEPS_PER_PAIR,
};
use crate::solve::problem::{BinId, ItemCount, Problem, merge_equal_items};
use crate::solve::solution::Layout;

/// A layout in a form that is quick to change.
struct Bars {
    bin: BinId,
    items: Vec<ItemCount>,
    count: u64,
    /// The length that is left on each bar.
    waste: u64,
}

/// The new forms of two layouts that have traded pieces. Both have the same count.
struct Trade {
    donor: Bars,
    receiver: Bars,
}

impl Bars {
    fn new(problem: &Problem, layout: &Layout) -> Self {
        Self {
            bin: layout.bin,
            items: layout.block.items(),
            count: layout.count,
            waste: problem.bins[layout.bin].length() - layout.block.span(problem)[Axis::X],
        }
    }
}

pub async fn search(context: &Context, random: &mut Random) {
    let Some(start) = context.incumbent() else {
        return;
    };
    for _ in 0..RESTARTS {
        let mut plan: Vec<Bars> = start
            .layouts
            .iter()
            .map(|layout| Bars::new(&context.problem, layout))
            .collect();
        random.shuffle(&mut plan);
        while sweep(context, &mut plan).await {}
    }
}

/// Lets each pattern in turn receive the waste of all the others. Returns whether anything moved.
async fn sweep(context: &Context, plan: &mut Vec<Bars>) -> bool {
    plan.retain(|bars| bars.count > 0);
    let mut has_moved = false;
    let mut offered_at = context.spent();
    for receiver in 0..plan.len() {
        for donor in 0..plan.len() {
            if let Some(trade) = find_trade(context, &plan[donor], &plan[receiver])
                && donor != receiver
            {
                // The receiver's place goes to its new form, so that it goes on gathering.
                let count = trade.receiver.count;
                let mut unchanged = std::mem::replace(&mut plan[receiver], trade.receiver);
                unchanged.count -= count;
                plan[donor].count -= count;
                plan.push(trade.donor);
                plan.push(unchanged);
                has_moved = true;
            }
        }
        context.spend(5 * plan.len() as u64).await;
        // The sweep of a large plan may be stopped before its end.
        if has_moved
            && context.spent() - offered_at > OFFER_INTERVAL_PER_PATTERN * plan.len() as u64
        {
            offer(context, plan);
            offered_at = context.spent();
        }
    }
    if has_moved {
        offer(context, plan);
    }
    has_moved
}

fn offer(context: &Context, plan: &[Bars]) {
    let layout = |bars: &Bars| {
        Layout::bars(
            &context.problem,
            bars.bin,
            bars.items.iter().copied(),
            bars.count,
        )
    };
    fit::complete(context, plan.iter().filter_map(layout).collect());
}

/// Fills the donor from the pieces of both, if that leaves the receiver a longer offcut than either
/// has now.
fn find_trade(context: &Context, donor: &Bars, receiver: &Bars) -> Option<Trade> {
    let problem = &context.problem;
    let count = donor.count.min(receiver.count);
    if count == 0 || donor.waste == 0 || receiver.waste == 0 {
        return None;
    }
    let mut pieces = [&donor.items[..], &receiver.items].concat();
    pieces.sort();
    merge_equal_items(&mut pieces);
    let donor_length = problem.bins[donor.bin].length();
    let donor_items = fullest_filling(
        context,
        pieces.iter().copied(),
        donor_length,
        STEPS_PER_PAIR,
    );
    let donor_waste = donor_length - filling_length(problem, &donor_items);
    let receiver_waste = (donor.waste + receiver.waste).checked_sub(donor_waste)?;

    let gain = receiver_waste.saturating_sub(donor.waste.max(receiver.waste));
    let adds_a_pattern = donor.count != receiver.count;
    let gain_for_a_pattern = MIN_GAIN_FOR_A_PATTERN * problem.bins[receiver.bin].length() as f64;
    if gain == 0 || (adds_a_pattern && (gain as f64) < gain_for_a_pattern) {
        return None;
    }

    for each in &mut pieces {
        if let Some(taken) = donor_items.iter().find(|taken| taken.item == each.item) {
            each.copies -= taken.copies;
        }
    }
    pieces.retain(|each| each.copies > 0);
    Some(Trade {
        donor: Bars {
            bin: donor.bin,
            items: donor_items,
            count,
            waste: donor_waste,
        },
        receiver: Bars {
            bin: receiver.bin,
            items: pieces,
            count,
            waste: receiver_waste,
        },
    })
}
