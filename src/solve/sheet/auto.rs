//! `auto` for sheets, in outline.

use std::pin::{Pin, pin};
use std::rc::Rc;

use super::drafts::Drafts;
use super::pricing::SheetCutter;
use super::rebuild::search::{Target, search as rebuild};
use super::turns::Turn;
use super::{bounds, fullest, greedy, tidy, value_correction};
use crate::solve::context::Context;
use crate::solve::lp::{self, Aim};
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;

/// The searches take turns. Each round is longer than the last, up to the second figure.
const FIRST_ROUND: u64 = 2 * MILLISECOND;
const LONGEST_ROUND: u64 = 60 * MILLISECOND;
/// The chance that a round with no new plan ends by tidying the old one some more.
const TIDY_AGAIN: f64 = 0.25;
/// The last phase takes this long for each size of part, up to the second figure.
const FINISH_PER_SIZE: u64 = 6 * MILLISECOND;
const LONGEST_FINISH: u64 = 400 * MILLISECOND;
const TIE_BREAKING: u64 = 20 * MILLISECOND;
/// The LP is solved ever more closely, with a plan each time. These are the gains that it still waits for.
const ROUGH_GAINS: [f64; 2] = [0.01, 0.003];
const FINE_GAIN: f64 = 0.001;

type Search<'a> = dyn Future<Output = ()> + 'a;

pub async fn auto(context: &Context) {
    let (mut random, drafts) = (context.random(), Drafts::new(context));
    greedy::search(context).await;
    search_until_proven(&drafts, &mut random).await;
    finish(&drafts, &mut random).await;
}

async fn search_until_proven(drafts: &Drafts<'_>, random: &mut Random) {
    let context = drafts.context;
    let [
        mut less_random,
        mut more_random,
        mut lp_random,
        mut correction_random,
    ] = [(); 4].map(|()| random.fork());
    let mut turns: [(Turn, Option<Pin<&mut Search>>); 6] = [
        (Turn::Bounds, Some(pin!(bounds::search(context)))),
        (
            Turn::ValueCorrection,
            Some(pin!(value_correction::search(
                drafts,
                &mut correction_random
            ))),
        ),
        (
            Turn::Rebuild(Target::SpendLess),
            Some(pin!(rebuild(drafts, Target::SpendLess, &mut less_random))),
        ),
        (
            Turn::Rebuild(Target::CutMore),
            Some(pin!(rebuild(drafts, Target::CutMore, &mut more_random))),
        ),
        (Turn::Fullest, Some(pin!(fullest::search(drafts)))),
        (Turn::Lp, Some(pin!(by_lp(drafts, &mut lp_random)))),
    ];
    let (mut round, mut tidied) = (FIRST_ROUND, drafts.best());
    while !context.is_proven() {
        for (turn, search) in &mut turns {
            let work = round * turn.sixteenths(context, &drafts.best()) / 16;
            if let Some(running) = search.as_mut().filter(|_| work > 0 && !context.is_proven())
                && context.within(work, running.as_mut()).await.is_some()
            {
                *search = None;
            }
        }
        // Time may run out at any moment, so the best plan is kept tidy.
        if !Rc::ptr_eq(&tidied, &drafts.best()) {
            tidied = drafts.best();
            tidy::draft(drafts, round / 3, random).await;
        } else if context.shortlist().trades_cost() || random.chance(TIDY_AGAIN) {
            tidy::again(drafts, round / 3, random).await;
        }
        round = LONGEST_ROUND.min(round + round / 3);
    }
}

/// First the most cut, and if that is everything, the least cost.
async fn by_lp(drafts: &Drafts<'_>, random: &mut Random) {
    let (context, mut cutter) = (drafts.context, SheetCutter::new(drafts, random));
    for aim in [Aim::Missing, Aim::Cost] {
        let goal = lp::Goal::new(&context.problem, aim, Remainder::whole(&context.problem));
        if goal.is_practical() && context.is_short() == (aim == Aim::Missing) {
            for least_gain in ROUGH_GAINS {
                cutter.least_gain = least_gain;
                lp::round_down(context, &goal, &mut cutter, random).await;
            }
            cutter.least_gain = FINE_GAIN;
            lp::round(context, &goal, &mut cutter, random).await;
            cutter.least_gain = 0.0;
            lp::search(context, &goal, &mut cutter, random).await;
        }
    }
}

/// With the plan proven: breaks its ties, empties its last sheet as far as it can, and tidies.
async fn finish(drafts: &Drafts<'_>, random: &mut Random) {
    let context = drafts.context;
    let work = LONGEST_FINISH.min(FINISH_PER_SIZE * context.problem.items.len() as u64);
    tidy::draft(drafts, work / 20, random).await;
    let had_ties = lp::break_ties(
        context,
        TIE_BREAKING,
        &mut SheetCutter::new(drafts, random),
        random,
    )
    .await;
    context
        .within(
            work / 4 + u64::from(had_ties) * TIE_BREAKING,
            rebuild(drafts, Target::SpendLess, random),
        )
        .await;
    tidy::draft(drafts, work / 4, random).await;
    tidy::again(drafts, work / 4, random).await;
}
