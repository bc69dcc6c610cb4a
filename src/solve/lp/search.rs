//! The three ways to use the LP, from a quick rounding to a search for a proof.

use super::branching::BranchAndBound;
use super::dive::{Strategy, budget_for_attempt, dive, rounded_down};
use super::goal::{Criterion, Goal};
use super::master::{BinRows, Master};
use super::pricer::Pricer;
use super::tuning::branching::MAX_BINS;
use super::tuning::dive::BUDGET_MARGIN;
use crate::solve::base::Random;
use crate::solve::context::Context;

/// This is charged between dives, so that even dives that end at once let the search pause.
const WORK_PER_ATTEMPT: u64 = 10_000;

/// Solves the LP, rounds it down, and lets the pricer complete that to a solution.
pub async fn round_down(
    context: &Context,
    goal: &Goal,
    pricer: &mut impl Pricer,
    random: &mut Random,
) {
    let root = solve_root(context, goal, BinRows::SupplyOnly, pricer, random).await;
    pricer.complete(rounded_down(root));
}

/// Solves the LP and makes one plain dive.
pub async fn dive_once(
    context: &Context,
    goal: &Goal,
    pricer: &mut impl Pricer,
    random: &mut Random,
) {
    let root = solve_root(context, goal, BinRows::SupplyOnly, pricer, random).await;
    first_dive(&root, pricer, random).await;
}

/// Searches until the incumbent is proven to be optimal for the goal, which may be never.
pub async fn search(context: &Context, goal: &Goal, pricer: &mut impl Pricer, random: &mut Random) {
    let bins = goal.residual.available_bins().count();
    let is_worth_branching = goal.criterion != Criterion::Missing && (2..=MAX_BINS).contains(&bins);
    let bin_rows = if is_worth_branching {
        BinRows::ForBranching
    } else {
        BinRows::SupplyOnly
    };
    let root = solve_root(context, goal, bin_rows, pricer, random).await;
    let first_dive_work = first_dive(&root, pricer, random).await;
    if is_worth_branching {
        BranchAndBound::new(root, pricer, random, first_dive_work)
            .run()
            .await;
        return;
    }

    let mut attempt = 1;
    while root.lower_bound < goal.upper_bound(context) {
        let strategy = Strategy::for_attempt(attempt, context.lane, random);
        let budget = budget_for_attempt(attempt, first_dive_work);
        context
            .within(budget, dive(root.clone(), pricer, strategy, random))
            .await;
        context.spend(WORK_PER_ATTEMPT).await;
        attempt += 1;
    }
}

async fn solve_root<'a>(
    context: &'a Context,
    goal: &'a Goal,
    bin_rows: BinRows,
    pricer: &mut impl Pricer,
    random: &mut Random,
) -> Master<'a> {
    let mut root = Master::new(context, goal, bin_rows, random);
    let prove = |lower_bound| goal.prove(context, lower_bound);
    root.solve(pricer, goal.upper_bound(context), prove).await;
    root
}

/// Returns about the work that the dive took, by which later dives are given their budgets.
async fn first_dive(root: &Master<'_>, pricer: &mut impl Pricer, random: &mut Random) -> u64 {
    let context = root.context;
    let start = context.spent();
    let strategy = Strategy::for_attempt(0, context.lane, random);
    dive(root.clone(), pricer, strategy, random).await;
    context.spent() - start + BUDGET_MARGIN
}
