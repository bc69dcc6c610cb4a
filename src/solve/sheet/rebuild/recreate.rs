//! Puts pieces back: the worthiest about first, each where it spoils the gaps least.

use super::packing::{Packing, Want};
use super::tree::Slot;
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;
use crate::solve::sheet::Pose;

/// The chance of overlooking a place, so that the same ruin need not end the same way.
const BLINK: f64 = 0.03;
/// The chance that the remaining copies of an item wait until the other items have had their turn.
const WAIT: f64 = 0.1;
/// Only on sheets of many hundreds of pieces does a step take this long. It is then given up.
const MOST_WORK: u64 = 5 * MILLISECOND;

impl Packing<'_> {
    /// Returns the worth that is left out, or gives up once that is sure to be more than `limit`.
    pub(super) fn recreate(&mut self, limit: f64, random: &mut Random) -> Option<f64> {
        let mut lost = self.line_up(random);
        let (mut next, end) = (0, self.work + MOST_WORK);
        while let Some(&(urgency, index)) = self.queue.get(next).filter(|_| lost <= limit) {
            next += 1;
            while self.wants[index].copies > 0 {
                if self.work > end {
                    return None;
                }
                let want = self.wants[index];
                let Some((sheet, slot, pose)) = self.best_place(want, random) else {
                    lost += self.worths[want.item] * want.copies as i64 as f64;
                    break;
                };
                self.touch(sheet);
                self.sheets[sheet].insert(slot, pose);
                self.measure(sheet);
                self.wants[index].copies -= self.sheets[sheet].count;
                if self.wants[index].copies > 0 && random.chance(WAIT) {
                    self.queue.push((urgency, index));
                    break;
                }
            }
        }
        (lost <= limit).then_some(lost)
    }

    /// Queues the wants that might fit a ruined sheet. Returns the worth of the others.
    fn line_up(&mut self, random: &mut Random) -> f64 {
        let (noise, mut lost) = (random.fraction(), 0.0);
        self.queue.clear();
        for (index, want) in self.wants.iter().enumerate() {
            let (item, worth) = (&self.problem.items[want.item], self.worths[want.item]);
            if self
                .touched
                .iter()
                .any(|&sheet| item.fits(self.sheets[sheet].reach))
            {
                let density = worth / item.span.rough_area();
                let boost = if self.favours_density {
                    density * density * density
                } else {
                    1.0
                };
                let urgency = worth * boost * (1.0 - noise * random.fraction());
                // The bits of non-negative floats sort as the floats do.
                self.queue.push((!urgency.to_bits(), index));
            } else {
                lost += worth * want.copies as i64 as f64;
            }
        }
        self.queue.sort_unstable();
        let mut place = 0;
        while place < self.queue.len() && random.chance(self.whim) {
            let from = place + random.below(self.queue.len() - place);
            self.queue[place..=from].rotate_right(1);
            place += 1;
        }
        self.work += 30 * self.queue.len() as u64;
        lost
    }

    fn best_place(
        &mut self,
        Want { item, copies }: Want,
        random: &mut Random,
    ) -> Option<(usize, Slot, Pose)> {
        let (mut least, mut best) = (f64::INFINITY, None);
        for (span, turned) in self.problem.items[item].orientations() {
            for (sheet, tree) in self.sheets.iter().enumerate() {
                if !(span.fits_in(tree.reach) && tree.count <= copies) {
                    continue;
                }
                for &slot in tree.slots.iter().filter(|slot| span.fits_in(slot.room)) {
                    let loss = tree.loss(slot, span, self.problem.stages);
                    self.work += 25;
                    if loss < least && !random.chance(BLINK) {
                        (least, best) = (loss, Some((sheet, slot, Pose { item, turned, span })));
                    }
                }
                self.work += tree.slots.len() as u64;
            }
            self.work += 10 + 2 * self.sheets.len() as u64;
        }
        best
    }
}
