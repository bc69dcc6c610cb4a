//! Reduces the number of patterns, each of which is a set-up of the saw.
//!
//! An attempt puts one merged pattern in the place of two or three, cut as often as they were
//! together. Ruin and recreate then looks for room in the other patterns for the pieces that this
//! displaces.

use crate::model::Cost;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::lp::MAX_PATTERN_VALUE;
use crate::solve::problem::{BinId, ItemCount, PerItem};
use crate::solve::sheet::knapsack::{Knapsack, LocalSearch};
use crate::solve::sheet::ruin_recreate::{Packing, window};
use crate::solve::sheet::tuning::setups::{PATTERN_BUDGET, PREFERENCE, REPAIR_BUDGET, TEMPERATURE};
use crate::solve::solution::{Layout, Objective, Residual, Solution};

/// Takes about `budget`, and returns the same pieces in as many patterns or fewer.
pub async fn reduce(
    context: &Context,
    layouts: Vec<Layout>,
    budget: u64,
    random: &mut Random,
) -> Vec<Layout> {
    let problem = &*context.problem;
    let mut current = Solution::new(problem, layouts);
    let end = context.spent() + budget;
    while context.spent() < end && current.layouts.len() > 1 {
        context
            .spend(300 * current.pieces + 20 * problem.items.len() as u64)
            .await;
        let Some(layouts) = attempt(context, current.layouts.clone(), random).await else {
            continue;
        };
        let merged = Solution::new(problem, layouts);
        let is_worth_its_cost = context.pays_for_fewer_patterns()
            && context.shortlist().admits(merged.objective)
            && merged.layouts.len() < current.layouts.len();
        if merged.rank() < current.rank() || is_worth_its_cost {
            current = merged;
        }
    }
    current.layouts
}

async fn attempt(
    context: &Context,
    mut layouts: Vec<Layout>,
    random: &mut Random,
) -> Option<Vec<Layout>> {
    let problem = &*context.problem;
    let cost = Objective::of(problem, &layouts).cost;
    let allowance = context.shortlist().cost_limit().saturating_sub(cost);
    // This is the unused stock, and the pieces of the window that are to be cut again.
    let mut residual = Residual::after(problem, &layouts);
    let mut window = take_window(context, &mut layouts, random);
    residual.demand.fill(0);
    for layout in &window {
        layout
            .block
            .visit_items(&mut |item, copies| residual.demand[item] += copies * layout.count);
    }

    random.shuffle(&mut window);
    let bin = window.first()?.bin;
    let replaced: Vec<Layout> = window
        .extract_if(.., |layout| layout.bin == bin)
        .take(2 + random.below(2))
        .collect();
    if replaced.len() < 2 {
        return None;
    }
    let merged = merged_layout(context, bin, &replaced, &residual, random)?;

    // The merged pattern has the first claim on the pieces, and the others keep what is left.
    let mut packing = Packing::new(problem);
    for layout in std::iter::once(&merged).chain(&window) {
        let block = layout.block.limited_to(&mut residual.demand, layout.count);
        packing.add_sheet(layout.bin, block.as_ref(), layout.count);
    }
    // Three patterns may also become two, with one more sheet for the rest, if the user pays for
    // it.
    let can_buy_sheet =
        residual.supply[bin] > 0 && allowance >= problem.bins[bin].cost.max(Cost(1));
    if replaced.len() > 2 && can_buy_sheet {
        packing.add_sheet(bin, None, 1);
    }
    packing.add_unplaced(residual.wanted());
    packing.fill_gaps(random);

    let end = context.spent() + REPAIR_BUDGET;
    while packing.penalty() > 0.0 {
        if context.spent() > end {
            return None;
        }
        packing.step(TEMPERATURE, random);
        context.spend(packing.take_work()).await;
    }
    layouts.extend(packing.layouts());
    Some(layouts)
}

/// Moves the layouts that may change out of `layouts`. The waste that has been gathered on the
/// emptiest sheet should stay there, so that one is spared, unless fewer patterns are worth money.
fn take_window(context: &Context, layouts: &mut Vec<Layout>, random: &mut Random) -> Vec<Layout> {
    let problem = &context.problem;
    let mut spared = None;
    if !context.pays_for_fewer_patterns() && layouts.len() > 2 {
        let emptiest =
            (0..layouts.len()).min_by_key(|&index| layouts[index].block.measure(problem));
        spared = emptiest.map(|index| layouts.swap_remove(index));
    }
    let window = window::take_layouts(problem, layouts, random);
    layouts.extend(spared);
    window
}

/// Fills one pattern that can be cut as often as all the `replaced` ones were.
fn merged_layout(
    context: &Context,
    bin: BinId,
    replaced: &[Layout],
    residual: &Residual,
    random: &mut Random,
) -> Option<Layout> {
    let problem = &*context.problem;
    let sheet_area = problem.bins[bin].span.rough_area();
    let mut shares = problem
        .items
        .map(|item| item.span.rough_area() / sheet_area);
    for each in replaced.iter().flat_map(|layout| layout.block.items()) {
        shares[each.item] *= PREFERENCE;
    }
    let values: PerItem<u64> = shares.map(|share| (share * MAX_PATTERN_VALUE as f64) as u64 + 1);

    let count = Layout::stock_used(replaced);
    let per_sheet = residual
        .wanted()
        .map(|each| ItemCount::new(each.item, each.copies / count));
    let knapsack = Knapsack::new(problem, bin, per_sheet, &values);
    let start = Some(&replaced[0].block);
    let block =
        LocalSearch::new(problem, 0.0).run(context, &knapsack, start, PATTERN_BUDGET, random)?;
    Some(Layout { bin, block, count })
}
