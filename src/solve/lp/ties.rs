//! A proof covers only the first thing that counts. With stock short that leaves the cost, and then the material.

use super::{Aim, Cutter, Goal, search};
use crate::solve::context::Context;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;

/// Spends at most `work` on each. Returns whether the lot can have such ties at all.
pub async fn break_ties(
    context: &Context,
    work: u64,
    cutter: &mut impl Cutter,
    random: &mut Random,
) -> bool {
    let (problem, is_short) = (&context.problem, context.is_short());
    let used = problem.bins_by_rate();
    let cost_is_material = used
        .iter()
        .all(|&bin| problem.bins[bin].cost == problem.bins[bin].measure);
    if !is_short && (cost_is_material || used.len() == 1) {
        return false;
    }
    for aim in [Aim::Cost, Aim::Material]
        .into_iter()
        .skip(usize::from(!is_short))
    {
        let Some(best) = context.best() else { break };
        // The same pieces, and for material no more of any stock that costs anything.
        let (mut rest, unused) = (
            Remainder::whole(problem),
            Remainder::after(problem, &best.layouts),
        );
        rest.demand
            .iter_mut()
            .zip(&unused.demand)
            .for_each(|(demand, left)| *demand -= left);
        for bin in used
            .iter()
            .copied()
            .filter(|&bin| aim == Aim::Material && problem.bins[bin].cost > 0)
        {
            rest.supply[bin] -= unused.supply[bin];
        }
        let goal = Goal::new(problem, aim, rest);
        if goal.is_practical()
            && (aim == Aim::Cost || used.iter().any(|&bin| problem.bins[bin].cost == 0))
        {
            context
                .within(work, search(context, &goal, cutter, random))
                .await;
        }
    }
    true
}
