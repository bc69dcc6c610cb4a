//! Improves the lesser criteria of an incumbent that is proven optimal.
//!
//! A proof covers only the first criterion that counts. With stock short that is the measure left
//! out, which leaves cost and material open. Otherwise it is the cost, which leaves the material.

use super::goal::{Criterion, Goal};
use super::pricer::Pricer;
use super::search::search;
use crate::model::Cost;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::problem::Problem;
use crate::solve::solution::{Residual, Solution};

/// Spends at most `budget` on each open criterion. Returns whether the lot can have ties at all.
pub async fn break_ties(
    context: &Context,
    budget: u64,
    pricer: &mut impl Pricer,
    random: &mut Random,
) -> bool {
    let problem = &context.problem;
    let bins = || problem.bins.iter().filter(|bin| bin.supply > 0);
    // In a lot with no prices, the cost of a bin is its measure.
    let cost_settles_material =
        bins().count() == 1 || bins().all(|bin| bin.cost.0 == bin.measure.0);
    let mut criteria = Vec::new();
    if context.is_short_of_stock() {
        criteria.push(Criterion::Cost);
    } else if cost_settles_material {
        return false;
    }
    // The search for less material buys no more of any bin, so it needs free stock to trade with.
    if bins().any(|bin| bin.cost == Cost::ZERO) {
        criteria.push(Criterion::Material);
    }

    for criterion in criteria {
        let Some(incumbent) = context.incumbent() else {
            break;
        };
        let goal = Goal::new(
            problem,
            criterion,
            tied_residual(problem, &incumbent, criterion),
        );
        if goal.is_tractable() {
            context
                .within(budget, search(context, &goal, pricer, random))
                .await;
        }
    }
    true
}

/// A problem whose solutions are no worse than the incumbent in the criteria before `criterion`. It
/// asks for the same pieces and, for material, allows no more of any bin that has a price.
fn tied_residual(problem: &Problem, incumbent: &Solution, criterion: Criterion) -> Residual {
    let mut tied = Residual::whole(problem);
    let unused = Residual::after(problem, &incumbent.layouts);
    for uncut in unused.wanted() {
        tied.demand[uncut.item] -= uncut.copies;
    }
    if criterion == Criterion::Material {
        for (id, bin) in problem.bins.entries() {
            if bin.cost > Cost::ZERO {
                tied.supply[id] -= unused.supply[id];
            }
        }
    }
    tied
}
