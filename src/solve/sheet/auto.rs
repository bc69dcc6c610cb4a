//! `auto` for sheets: a quick solution, then several searches in turn until the incumbent is proven
//! optimal, and then the tie-breaks.

use std::pin::{Pin, pin};
use std::rc::Rc;

use super::pricing::SheetPricer;
use super::ruin_recreate::{self, Target};
use super::schedule::Turn;
use super::tuning::auto::{
    FINISH_BUDGET_PER_ITEM, FIRST_ROUND, LONGEST_ROUND, MAX_FINISH_BUDGET, MIN_GAIN_FOR_DIVING,
    MIN_GAINS_FOR_ROUNDING, TIDY_AGAIN_CHANCE, TIDY_DIVISOR, TIE_BUDGET,
};
use super::workspace::Workspace;
use super::{dual_feasible, greedy, single_sheet, tidy, value_correction};
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::lp::{self, Criterion, Goal};
use crate::solve::solution::Residual;

pub async fn auto(context: &Context) {
    let mut random = context.random();
    let workspace = Workspace::new(context);
    greedy::search(context).await;
    search_until_proven(&workspace, &mut random).await;
    finish(&workspace, &mut random).await;
}

/// A search that is resumed in each round, until it ends.
struct Participant<'a> {
    turn: Turn,
    search: Pin<&'a mut dyn Future<Output = ()>>,
    has_ended: bool,
}

impl<'a> Participant<'a> {
    fn new(turn: Turn, search: Pin<&'a mut dyn Future<Output = ()>>) -> Self {
        Self {
            turn,
            search,
            has_ended: false,
        }
    }
}

async fn search_until_proven(workspace: &Workspace<'_>, random: &mut Random) {
    let context = workspace.context;
    let mut spend_less_random = random.fork();
    let mut cut_more_random = random.fork();
    let mut lp_random = random.fork();
    let mut correction_random = random.fork();
    let bounds = pin!(dual_feasible::search(context));
    let correction = pin!(value_correction::search(workspace, &mut correction_random));
    let spend_less = pin!(ruin_recreate::search(
        workspace,
        Target::SpendLess,
        &mut spend_less_random
    ));
    let cut_more = pin!(ruin_recreate::search(
        workspace,
        Target::CutMore,
        &mut cut_more_random
    ));
    let single_sheet = pin!(single_sheet::search(workspace));
    let lp_search = pin!(search_by_lp(workspace, &mut lp_random));
    let mut participants = [
        Participant::new(Turn::DualFeasible, bounds),
        Participant::new(Turn::ValueCorrection, correction),
        Participant::new(Turn::RuinRecreate(Target::SpendLess), spend_less),
        Participant::new(Turn::RuinRecreate(Target::CutMore), cut_more),
        Participant::new(Turn::SingleSheet, single_sheet),
        Participant::new(Turn::Lp, lp_search),
    ];

    let mut round = FIRST_ROUND;
    let mut tidied = workspace.draft();
    while !context.is_proven() {
        for Participant {
            turn,
            search,
            has_ended,
        } in &mut participants
        {
            let budget = turn.budget(round, context, &workspace.draft());
            if !*has_ended && budget > 0 && !context.is_proven() {
                *has_ended = context.within(budget, search.as_mut()).await.is_some();
            }
        }
        // Time may run out at any moment, so the incumbent is kept tidy.
        if !Rc::ptr_eq(&tidied, &workspace.draft()) {
            tidied = workspace.draft();
            tidy::tidy_draft(workspace, round / TIDY_DIVISOR, random).await;
        } else if context.pays_for_fewer_patterns() || random.chance(TIDY_AGAIN_CHANCE) {
            tidy::tidy_again(context, round / TIDY_DIVISOR, random).await;
        }
        round = LONGEST_ROUND.min(round + round / 3);
    }
}

/// Minimises what is left out and then, if that is nothing, the cost.
async fn search_by_lp(workspace: &Workspace<'_>, random: &mut Random) {
    let context = workspace.context;
    let mut pricer = SheetPricer::new(workspace, random);
    if context.is_short_of_stock() {
        minimise(context, Criterion::Missing, &mut pricer, random).await;
    }
    if !context.is_short_of_stock() {
        minimise(context, Criterion::Cost, &mut pricer, random).await;
    }
}

/// Pricing sheets is slow, so the LP gives rough solutions before it is solved to the end.
async fn minimise(
    context: &Context,
    criterion: Criterion,
    pricer: &mut SheetPricer<'_>,
    random: &mut Random,
) {
    let goal = Goal::new(
        &context.problem,
        criterion,
        Residual::whole(&context.problem),
    );
    if !goal.is_tractable() {
        return;
    }
    for min_gain in MIN_GAINS_FOR_ROUNDING {
        pricer.min_gain = min_gain;
        lp::round_down(context, &goal, pricer, random).await;
    }
    pricer.min_gain = MIN_GAIN_FOR_DIVING;
    lp::dive_once(context, &goal, pricer, random).await;
    pricer.min_gain = 0.0;
    lp::search(context, &goal, pricer, random).await;
}

/// Once the incumbent is proven, this breaks its ties, empties its last sheet as far as it can, and
/// tidies it.
async fn finish(workspace: &Workspace<'_>, random: &mut Random) {
    let context = workspace.context;
    let items = context.problem.items.len() as u64;
    let budget = MAX_FINISH_BUDGET.min(FINISH_BUDGET_PER_ITEM * items);
    // A short tidying comes first, in case time runs out during the rest.
    tidy::tidy_draft(workspace, budget / 20, random).await;

    let mut pricer = SheetPricer::new(workspace, random);
    let can_have_ties = lp::break_ties(context, TIE_BUDGET, &mut pricer, random).await;
    let extra_budget = if can_have_ties { TIE_BUDGET } else { 0 };
    let emptying = ruin_recreate::search(workspace, Target::SpendLess, random);
    context.within(budget / 4 + extra_budget, emptying).await;

    tidy::tidy_draft(workspace, budget / 4, random).await;
    tidy::tidy_again(context, budget / 4, random).await;
}
