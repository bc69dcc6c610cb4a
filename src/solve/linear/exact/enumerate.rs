//! The exact search, on a whole lot or on a part of one.

use super::packer::Packer;
use super::purchases::Purchases;
use crate::solve::bound::LowerBound;
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::problem::Measure;
use crate::solve::solution::{Layout, Objective, Residual};

/// Runs the method on its own. It starts from first fit, so that it has a solution whenever it is
/// stopped.
pub async fn search(context: &Context) {
    fit::search(context, fit::first_fit).await;
    solve_whole(context).await;
}

/// Improves the incumbent until no better objective exists, and proves that.
pub async fn solve_whole(context: &Context) {
    let Some(objective) = context.objective() else {
        return;
    };
    let whole = Residual::whole(&context.problem);
    let on_solution = |layouts| fit::complete(context, layouts);
    let on_bound = |bound| context.prove(bound);
    improve(context, &whole, objective, on_solution, on_bound).await;
}

/// Looks for ways to cut `residual` that beat `to_beat`, and passes each to `on_solution`. The last
/// is the best there is. What it proves about `residual` on the way goes to `on_bound`.
pub async fn improve(
    context: &Context,
    residual: &Residual,
    mut to_beat: Objective,
    mut on_solution: impl FnMut(Vec<Layout>),
    on_bound: impl Fn(LowerBound),
) {
    let problem = &context.problem;
    let measure = residual
        .wanted()
        .map(|each| problem.items[each.item].measure * each.copies)
        .sum();
    let mut packer = Packer::new(context, residual);

    // First leave out ever less, with all the stock. When that fails, the last amount is the least.
    while !to_beat.is_complete()
        && let Some(layouts) = packer
            .pack(&residual.supply, to_beat.missing - Measure(1))
            .await
    {
        to_beat = Objective::uncut(measure).after(problem, &layouts);
        on_solution(layouts);
    }
    on_bound(LowerBound::on_missing(to_beat.missing));

    // Then cut as much from the cheapest purchase. All that are cheaper than the one in hand have
    // failed, so its cost is a lower bound.
    let min_length = packer.min_length_cut(to_beat.missing);
    let mut purchases = Purchases::new(context, residual, min_length, to_beat);
    while let Some(purchase) = purchases.next().await {
        if to_beat.is_complete() {
            on_bound(LowerBound::on_cost(purchase.cost));
        }
        if let Some(layouts) = packer.pack(&purchase.counts, to_beat.missing).await {
            on_solution(layouts);
            return;
        }
    }
    if to_beat.is_complete() && purchases.is_exhausted() {
        on_bound(LowerBound::on_cost(to_beat.cost));
    }
}
