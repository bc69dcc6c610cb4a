//! Plans a lot on the stock that it has now, which is what advice is compared with.

use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;

use super::curve::PresentPlan;
use super::prober::Prober;
use super::tuning::present::{LENGTHS_TURN, MAX_TURNS, TURN};
use crate::solve::{self, Context, Options, Problem};

/// Plans the present stock in turns with the search for the best length, so that both have an
/// answer whenever time runs out.
pub async fn plan_beside(prober: &Prober, seed: u64, length_search: impl Future<Output = ()>) {
    let meter = &prober.meter;
    let mut present = pin!(plan(prober, seed));
    let mut length_search = pin!(length_search);
    while meter.within(TURN, present.as_mut()).await.is_none() {
        if meter
            .within(LENGTHS_TURN, length_search.as_mut())
            .await
            .is_some()
        {
            return present.await;
        }
    }
    length_search.await;
}

/// Runs the ordinary solver on the lot as it stands, and records its plan after each turn.
async fn plan(prober: &Prober, seed: u64) {
    let options = Options {
        seed,
        ..Options::default()
    };
    let problem = Arc::new(Problem::new(&prober.request.lot));
    let context = Context::new(problem, prober.lane, &options, Rc::clone(&prober.meter));
    let mut search = pin!(solve::search(&context, &options));
    for turn in 1.. {
        let has_ended = prober.meter.within(TURN, search.as_mut()).await.is_some();
        if let Some(solution) = context.incumbent() {
            prober.record_present_plan(PresentPlan {
                solution,
                bound: context.lower_bound(),
                lane: prober.lane,
            });
            if context.is_proven() || turn >= MAX_TURNS {
                return;
            }
        }
        if has_ended {
            return;
        }
    }
}
