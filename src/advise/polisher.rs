//! Goes back to the best lengths now and then. Time may run out at any moment, so their plan is kept tidy. And where it
//! takes many boards, more work on it saves more than another length would.

use super::curve::FittedPlan;
use super::survey::{Patience, Survey};
use crate::solve::{MILLISECOND, Random};

/// Tidying takes this many glances, and is followed by four times as much other work.
const GLANCES: u64 = 4;
const WORK_PER_TIDYING_WORK: u64 = 4;
const MANY_BOARDS: u64 = 100;
const LONGEST_PROBE: u64 = 2_000 * MILLISECOND;

#[derive(Default)]
pub struct Polisher {
    /// The total of the plan that was last tidied.
    tidied: Option<u128>,
    /// What the last probe was allowed, and the work that must have been done before the next.
    work: u64,
    next: u64,
}

pub fn has_many_boards(plan: &FittedPlan) -> bool {
    plan.count() >= MANY_BOARDS
}

impl Polisher {
    pub async fn polish(&mut self, survey: &Survey, sizes: usize, random: &mut Random) {
        let (start, best) = (survey.meter.spent(), survey.curve().best_of(sizes).cloned());
        let Some(best) = best.filter(|_| start >= self.next) else {
            return;
        };
        let (least, is_large) = (GLANCES * survey.glance(), has_many_boards(&best));
        if is_large || Some(best.total()) != self.tidied {
            self.work = if is_large {
                (2 * self.work).clamp(2 * least, LONGEST_PROBE)
            } else {
                least
            };
            survey
                .probe(&best.lengths, Patience::ToTheEnd(self.work), random)
                .await;
            let taken = survey.meter.spent() - start;
            let pause = if is_large {
                taken / 2
            } else {
                WORK_PER_TIDYING_WORK * taken
            };
            (self.tidied, self.next) = (Some(best.total()), survey.meter.spent() + pause);
        }
    }
}
