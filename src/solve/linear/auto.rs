//! `auto` for bars: a quick plan, then several searches in turn until the plan is proven optimal,
//! and then the tie-breaks.

use std::pin::pin;

use super::classes::LengthClasses;
use super::pricing::BarPricer;
use super::tidy::tidy;
use super::tuning::auto::{
    CLASS_COUNTS, EXACT_DIVISOR, EXACT_TIE_BUDGET, FINAL_TIDY_BUDGET, FIRST_ROUND, LARGE_LOT_SIZES,
    LONGEST_ROUND, LP_TIE_BUDGET, PAID_FINAL_TIDY_BUDGET, RFFD_BUDGET, RFFD_MAX_PIECES,
    TIDY_DIVISOR,
};
use super::{exact, fit, rffd, tuning, value_correction};
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::lp::{self, Criterion, Goal};
use crate::solve::options::RffdOptions;
use crate::solve::solution::Residual;

pub async fn auto(context: &Context) {
    let mut random = context.random();
    fit::search(context, fit::best_fit).await;
    if !context.is_proven() && context.problem.pieces() <= RFFD_MAX_PIECES {
        context
            .within(
                RFFD_BUDGET,
                rffd::recursive(context, RffdOptions::default()),
            )
            .await;
    }
    search_until_proven(context, &mut random).await;
    break_ties(context, &mut random).await;
    let budget = if context.pays_for_fewer_patterns() {
        PAID_FINAL_TIDY_BUDGET
    } else {
        FINAL_TIDY_BUDGET
    };
    tidy(context, budget, &mut random).await;
}

async fn search_until_proven(context: &Context, random: &mut Random) {
    let problem = &context.problem;
    let mut lp_random = random.fork();
    let mut repacking_random = random.fork();
    let mut correction_random = random.fork();
    let mut lp_search = pin!(search_by_lp(context, &mut lp_random));
    let mut repacking = pin!(exact::repack(context, &mut repacking_random));
    let mut correction = pin!(value_correction::search(context, &mut correction_random));
    let mut enumeration = pin!(exact::solve_whole(context));

    let is_large = Residual::whole(problem).sizes() > LARGE_LOT_SIZES;
    let mut is_lp_running = true;
    let mut is_enumerating = problem.pieces() <= tuning::exact::MAX_PIECES;
    let mut round = FIRST_ROUND;
    let mut tidied_objective = None;
    while !context.is_proven() {
        if is_large {
            context.within(round, correction.as_mut()).await;
        }
        if is_lp_running {
            is_lp_running = context.within(round, lp_search.as_mut()).await.is_none();
        }
        if context.is_proven() {
            return;
        }
        if is_enumerating {
            is_enumerating = context
                .within(round / EXACT_DIVISOR, enumeration.as_mut())
                .await
                .is_none();
        }
        context
            .within(round / EXACT_DIVISOR, repacking.as_mut())
            .await;
        // Time may run out at any moment, so the incumbent is kept tidy.
        if tidied_objective != context.objective() || context.pays_for_fewer_patterns() {
            tidied_objective = context.objective();
            tidy(context, round / TIDY_DIVISOR, random).await;
        }
        round = LONGEST_ROUND.min(round + round / 2);
    }
}

/// Minimises what is left out and then, if that is nothing, the cost.
async fn search_by_lp(context: &Context, random: &mut Random) {
    let sizes = Residual::whole(&context.problem).sizes();
    for class_count in CLASS_COUNTS {
        if sizes > LARGE_LOT_SIZES.max(2 * class_count) {
            dive_on_classes(context, class_count, random).await;
        }
    }
    if context.is_short_of_stock() {
        minimise(context, Criterion::Missing, random).await;
    }
    if !context.is_short_of_stock() {
        minimise(context, Criterion::Cost, random).await;
    }
}

/// Gets a good solution for a large lot sooner, from an LP on classes of nearly equal lengths.
async fn dive_on_classes(context: &Context, class_count: usize, random: &mut Random) {
    let classes = LengthClasses::new(&context.problem, class_count);
    let criterion = if context.is_short_of_stock() {
        Criterion::Missing
    } else {
        Criterion::Cost
    };
    let goal = Goal::new(&context.problem, criterion, classes.residual.clone());
    if goal.is_tractable() {
        lp::dive_once(
            context,
            &goal,
            &mut BarPricer::on_classes(context, &classes),
            random,
        )
        .await;
    }
}

async fn minimise(context: &Context, criterion: Criterion, random: &mut Random) {
    let goal = Goal::new(
        &context.problem,
        criterion,
        Residual::whole(&context.problem),
    );
    if goal.is_tractable() {
        lp::search(context, &goal, &mut BarPricer::new(context), random).await;
    }
}

/// On a small lot, enumeration settles whatever ties the LP leaves.
async fn break_ties(context: &Context, random: &mut Random) {
    let can_have_ties =
        lp::break_ties(context, LP_TIE_BUDGET, &mut BarPricer::new(context), random).await;
    if can_have_ties && context.problem.pieces() <= tuning::exact::MAX_PIECES {
        context
            .within(EXACT_TIE_BUDGET, exact::solve_whole(context))
            .await;
    }
}
