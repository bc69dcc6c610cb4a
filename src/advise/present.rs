//! Plans a lot on the stock that it has now, which is what advice is compared with.

use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;

use super::curve::PresentPlan;
use super::survey::Survey;
use crate::solve::{self, Context, MILLISECOND, Options, Problem};

/// The present stock gets a turn of this much work, and then the search for lengths gets three.
const TURN: u64 = 10 * MILLISECOND;
const TURNS_FOR_LENGTHS: u64 = 3;
/// A plan that is still not proven after this many turns is taken as it is.
const MOST_TURNS: u32 = 150;

/// Runs `lengths`, which is the search for the best length, and plans the present stock in turns with it.
pub async fn plan_beside(survey: &Survey, seed: u64, lengths: impl Future<Output = ()>) {
    let meter = &survey.meter;
    let mut present = pin!(plan(survey, seed));
    let mut lengths = pin!(lengths);
    while meter.within(TURN, present.as_mut()).await.is_none() {
        let turn = TURNS_FOR_LENGTHS * TURN;
        if meter.within(turn, lengths.as_mut()).await.is_some() {
            return present.await;
        }
    }
    lengths.await;
}

async fn plan(survey: &Survey, seed: u64) {
    let options = Options {
        seed,
        ..Options::default()
    };
    let problem = Arc::new(Problem::new(&survey.request.lot));
    let context = Context::new(problem, survey.lane, &options, Rc::clone(&survey.meter));
    let mut search = pin!(solve::search(&context, &options));
    for turn in 1.. {
        let has_ended = survey.meter.within(TURN, search.as_mut()).await.is_some();
        if let Some(solution) = context.incumbent() {
            survey.note_present(PresentPlan {
                solution,
                bound: context.lower_bound(),
                lane: survey.lane,
            });
            if context.is_proven() || turn >= MOST_TURNS {
                return;
            }
        }
        if has_ended {
            return;
        }
    }
}
