//! Goes back to the best lengths now and then, to improve their plan.
//!
//! There are two reasons to do so. Most probes stop before the solver has tidied their plan, and
//! time may run out at any moment, so each new best plan is tidied soon. And on an order of many
//! boards, more work on the best length is likely to save more than another length would.

use super::curve::FittedPlan;
use super::prober::{Prober, StopWhen};
use super::tuning::refiner::{
    MANY_BOARDS, MANY_BOARDS_WORK_RATIO, MAX_PROBE_WORK, OTHER_WORK_PER_TIDYING,
    SHORT_PROBES_PER_TIDYING,
};
use crate::solve::Random;

/// A new refiner is due at once.
#[derive(Default)]
pub struct Refiner {
    /// The total length of the plan that was last refined.
    refined_total: Option<u128>,
    /// The work that its probe was allowed.
    probe_work: u64,
    /// The reading of the meter from which the next probe may start.
    due_at: u64,
}

pub fn has_many_boards(plan: &FittedPlan) -> bool {
    plan.boards() >= MANY_BOARDS
}

impl Refiner {
    /// Probes the best plan with at most `sizes` lengths again, if that is due and may be of use.
    pub async fn refine_if_due(&mut self, prober: &Prober, sizes: usize, random: &mut Random) {
        let start = prober.meter.spent();
        if start < self.due_at {
            return;
        }
        let Some(best) = prober.curve().best_up_to(sizes).cloned() else {
            return;
        };
        let is_large = has_many_boards(&best);
        if !is_large && self.refined_total == Some(best.total_length()) {
            return;
        }

        let tidying_work = SHORT_PROBES_PER_TIDYING * prober.short_probe_work();
        self.probe_work = if is_large {
            (2 * self.probe_work).clamp(2 * tidying_work, MAX_PROBE_WORK)
        } else {
            tidying_work
        };
        let stop_when = StopWhen::Tidied(self.probe_work);
        prober.probe(&best.lengths, stop_when, random).await;

        let spent = prober.meter.spent() - start;
        let work_for_others = if is_large {
            spent / MANY_BOARDS_WORK_RATIO
        } else {
            spent * OTHER_WORK_PER_TIDYING
        };
        self.refined_total = Some(best.total_length());
        self.due_at = prober.meter.spent() + work_for_others;
    }
}
