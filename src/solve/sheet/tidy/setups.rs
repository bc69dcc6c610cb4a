//! Fewer patterns: puts one pattern in the place of two or three, cut as often as they were together, and lets ruin and
//! recreate find room in the other patterns for the pieces that this displaces.

use crate::solve::context::Context;
use crate::solve::lp::MOST_WORTH;
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::sheet::knapsack::{Knapsack, Local};
use crate::solve::sheet::rebuild::{Packing, window};
use crate::solve::solution::{Layout, Outlay, Solution};

const WORK_PER_PATTERN: u64 = MILLISECOND / 5;
const WORK_PER_ATTEMPT: u64 = MILLISECOND;
const HEAT: f64 = 0.03;
/// The new pattern prefers the pieces of those that it replaces by this much, as they have no other place.
const PREFERENCE: f64 = 1.15;

/// Takes about `work`. Returns the same pieces in as many patterns or fewer.
pub async fn reduce(
    context: &Context,
    layouts: Vec<Layout>,
    work: u64,
    random: &mut Random,
) -> Vec<Layout> {
    let problem = &*context.problem;
    let mut plan = Solution::new(problem, layouts);
    let end = context.spent() + work;
    while context.spent() < end && plan.layouts.len() > 1 {
        context
            .spend(300 * plan.pieces + 20 * problem.items.len() as u64)
            .await;
        let Some(layouts) = attempt(context, plan.layouts.clone(), random).await else {
            continue;
        };
        let merged = Solution::new(problem, layouts);
        let is_paid =
            context.shortlist().trades_cost() && context.shortlist().admits(merged.outlay);
        if merged.rank() < plan.rank() || is_paid && merged.layouts.len() < plan.layouts.len() {
            plan = merged;
        }
    }
    plan.layouts
}

async fn attempt(
    context: &Context,
    mut others: Vec<Layout>,
    random: &mut Random,
) -> Option<Vec<Layout>> {
    let problem = &*context.problem;
    let unspent = context
        .shortlist()
        .cost_limit()
        .saturating_sub(Outlay::of(problem, &others).cost);
    let mut rest = Remainder::after(problem, &others);
    // Waste that is gathered on the emptiest sheet should stay there, unless fewer patterns are worth money.
    let emptiest = (0..others.len()).min_by_key(|&index| others[index].block.measure(problem));
    let spared = emptiest
        .filter(|_| !context.shortlist().trades_cost() && others.len() > 2)
        .map(|index| others.swap_remove(index));
    let mut taken = window::take_layouts(problem, &mut others, random);
    others.extend(spared);
    rest.demand.fill(0);
    for layout in &taken {
        layout
            .block
            .for_each_item(&mut |item, copies| rest.demand[item] += copies * layout.count);
    }

    random.shuffle(&mut taken);
    let bin = taken.first()?.bin;
    let replaced: Vec<Layout> = taken
        .extract_if(.., |layout| layout.bin == bin)
        .take(2 + random.below(2))
        .collect();
    let count = Layout::stock_used(&replaced);
    // Three patterns may also become two, with one more sheet for what is over, if the user pays for it.
    let has_spare =
        replaced.len() > 2 && rest.supply[bin] > 0 && unspent >= problem.bins[bin].cost.max(1);
    if replaced.len() < 2 {
        return None;
    }

    let room = problem.bins[bin].span.rough_area();
    let mut shares: Vec<f64> = problem
        .items
        .iter()
        .map(|item| item.span.rough_area() / room)
        .collect();
    replaced
        .iter()
        .flat_map(|layout| layout.block.items())
        .for_each(|(item, _)| shares[item] *= PREFERENCE);
    let worths: Vec<u64> = shares
        .iter()
        .map(|share| (share * MOST_WORTH as f64) as u64 + 1)
        .collect();
    let knapsack = Knapsack::new(
        problem,
        bin,
        rest.wanted().map(|(item, demand)| (item, demand / count)),
        &worths,
    );
    let (block, work) = Local::new(problem, 0.0).improve(
        &knapsack,
        Some(&replaced[0].block),
        WORK_PER_PATTERN,
        random,
    );
    context.charge(work);

    let mut packing = Packing::new(problem);
    for layout in [Layout {
        bin,
        block: block?,
        count,
    }]
    .iter()
    .chain(&taken)
    {
        packing.add_sheet(
            layout.bin,
            layout.block.within(&mut rest.demand, layout.count).as_ref(),
            layout.count,
        );
    }
    if has_spare {
        packing.add_sheet(bin, None, 1);
    }
    packing.want(rest.wanted());
    packing.top_up(random);
    let end = context.spent() + WORK_PER_ATTEMPT;
    while packing.lost() > 0.0 {
        if context.spent() > end {
            return None;
        }
        packing.step(HEAT, random);
        context.spend(packing.take_work()).await;
    }
    others.extend(packing.layouts());
    Some(others)
}
