//! `auto` for bars, in outline.

use std::pin::pin;

use super::coarse::Coarse;
use super::pricing::BarCutter;
use super::tidy::tidy;
use super::{exact, fit, rffd, value_correction};
use crate::solve::context::Context;
use crate::solve::lp::{self, Aim, Goal};
use crate::solve::meter::MILLISECOND;
use crate::solve::options::RffdOptions;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;

/// R-RFFD is worth its time up to about here.
const RFFD_PIECES: u64 = 60;
/// The searches take turns. Each round is longer than the last, up to the second figure.
const FIRST_ROUND: u64 = 20 * MILLISECOND;
const LONGEST_ROUND: u64 = 200 * MILLISECOND;
/// Past this many lengths of parts and stock the LP is slow, and value correction gets as much time.
const QUICK_SIZES: usize = 300;
/// How finely such a lot is put into classes, in turn, before the LP takes it on whole.
const CLASSES: [usize; 4] = [60, 120, 240, 480];

pub async fn auto(context: &Context) {
    let mut random = context.random();
    fit::search(context, fit::best_fit).await;
    if !context.is_proven() && context.problem.pieces() <= RFFD_PIECES {
        context
            .within(
                MILLISECOND,
                rffd::recursive(context, RffdOptions::default()),
            )
            .await;
    }
    search_until_proven(context, &mut random).await;
    break_ties(context, &mut random).await;
    let is_paid = context.shortlist().trades_cost();
    tidy(
        context,
        if is_paid { 2_000 } else { 60 } * MILLISECOND,
        &mut random,
    )
    .await;
}

async fn search_until_proven(context: &Context, random: &mut Random) {
    let problem = &context.problem;
    let is_large = Remainder::whole(problem).sizes() > QUICK_SIZES;
    let [mut lp_random, mut repack_random, mut correction_random] = [(); 3].map(|()| random.fork());
    let mut by_lp = pin!(by_lp(context, &mut lp_random));
    let mut by_repacking = pin!(exact::repack::search(context, &mut repack_random));
    let mut by_correction = pin!(value_correction::search(context, &mut correction_random));
    let mut by_enumeration = pin!(exact::solve_whole(context));
    let (mut has_lp, mut has_enumeration) = (true, problem.pieces() <= exact::PROMISING_PIECES);

    let (mut round, mut tidied) = (FIRST_ROUND, None);
    while !context.is_proven() {
        if is_large {
            context.within(round, by_correction.as_mut()).await;
        }
        has_lp = has_lp && context.within(round, by_lp.as_mut()).await.is_none();
        if context.is_proven() {
            return;
        }
        has_enumeration = has_enumeration
            && context
                .within(round / 8, by_enumeration.as_mut())
                .await
                .is_none();
        context.within(round / 8, by_repacking.as_mut()).await;
        // Time may run out at any moment, so the best plan is kept tidy.
        if tidied != context.outlay() || context.shortlist().trades_cost() {
            tidied = context.outlay();
            tidy(context, round / 4, random).await;
        }
        round = LONGEST_ROUND.min(round + round / 2);
    }
}

/// First the most cut, and if that is everything, the least cost. A large lot starts with classes of lengths.
async fn by_lp(context: &Context, random: &mut Random) {
    let (problem, whole) = (&context.problem, Remainder::whole(&context.problem));
    let aim = || {
        if context.is_short() {
            Aim::Missing
        } else {
            Aim::Cost
        }
    };
    for classes in CLASSES
        .into_iter()
        .filter(|&classes| whole.sizes() > QUICK_SIZES.max(2 * classes))
    {
        let coarse = Coarse::new(problem, classes);
        let goal = Goal::new(problem, aim(), coarse.rest.clone());
        if goal.is_practical() {
            lp::round(
                context,
                &goal,
                &mut BarCutter {
                    context,
                    coarse: Some(&coarse),
                },
                random,
            )
            .await;
        }
    }
    if context.is_short() {
        pursue(context, Aim::Missing, whole.clone(), random).await;
    }
    if !context.is_short() {
        pursue(context, Aim::Cost, whole, random).await;
    }
}

async fn pursue(context: &Context, aim: Aim, rest: Remainder, random: &mut Random) {
    let goal = Goal::new(&context.problem, aim, rest);
    if goal.is_practical() {
        lp::search(
            context,
            &goal,
            &mut BarCutter {
                context,
                coarse: None,
            },
            random,
        )
        .await;
    }
}

/// What the LP leaves of the ties, enumeration settles on a small lot.
async fn break_ties(context: &Context, random: &mut Random) {
    let had_ties = lp::break_ties(
        context,
        LONGEST_ROUND,
        &mut BarCutter {
            context,
            coarse: None,
        },
        random,
    )
    .await;
    if had_ties && context.problem.pieces() <= exact::PROMISING_PIECES {
        context
            .within(FIRST_ROUND, exact::solve_whole(context))
            .await;
    }
}
