//! Puts pieces back, roughly those with the highest penalty first, each where it spoils the gaps
//! least.

use std::cmp::Reverse;

use super::packing::{Packing, QueueEntry};
use super::tree::Slot;
use crate::solve::base::{OrderedFloat, Random};
use crate::solve::problem::{ItemCount, OrientedItem};
use crate::solve::sheet::tuning::step::{BLINK_CHANCE, DEFER_CHANCE, MAX_WORK};

struct Insertion {
    sheet: usize,
    slot: Slot,
    piece: OrientedItem,
}

impl Packing<'_> {
    /// Returns the penalty for the pieces that stay out. Gives up and returns `None` as soon as
    /// that is sure to be more than `limit`.
    pub(super) fn recreate(&mut self, limit: f64, random: &mut Random) -> Option<f64> {
        let mut penalty = self.fill_queue(random);
        let work_limit = self.work + MAX_WORK;
        let mut next = 0;
        while penalty <= limit && next < self.queue.len() {
            let entry = self.queue[next];
            next += 1;
            while self.unplaced[entry.place].copies > 0 {
                if self.work > work_limit {
                    return None;
                }
                let pieces = self.unplaced[entry.place];
                let Some(Insertion { sheet, slot, piece }) = self.best_insertion(pieces, random)
                else {
                    penalty += self.penalty_for(pieces);
                    break;
                };
                self.before_change(sheet);
                self.sheets[sheet].insert(slot, piece);
                self.after_change(sheet);

                let copies_left = pieces.copies - self.sheets[sheet].count;
                self.unplaced[entry.place].copies = copies_left;
                if copies_left > 0 && random.chance(DEFER_CHANCE) {
                    self.queue.push(entry);
                    break;
                }
            }
        }
        (penalty <= limit).then_some(penalty)
    }

    /// Queues the items that might fit a sheet which this step has changed, and returns the penalty
    /// for the others. Those are taken to fit no other sheet, or an earlier step would have placed
    /// them.
    fn fill_queue(&mut self, random: &mut Random) -> f64 {
        let noise = random.fraction();
        let mut penalty_for_others = 0.0;
        self.queue.clear();
        for (place, &pieces) in self.unplaced.iter().enumerate() {
            let item = &self.problem.items[pieces.item];
            let might_fit = self
                .changed
                .iter()
                .any(|&sheet| item.fits(self.sheets[sheet].max_room));
            if !might_fit {
                penalty_for_others += self.penalty_for(pieces);
                continue;
            }
            let mut priority = self.penalties[pieces.item];
            if self.favours_density {
                let density = priority / item.span.rough_area();
                priority *= density * density * density;
            }
            priority *= 1.0 - noise * random.fraction();
            self.queue.push(QueueEntry {
                priority: Reverse(OrderedFloat(priority)),
                place,
            });
        }
        self.queue.sort_unstable();

        let mut front = 0;
        while front < self.queue.len() && random.chance(self.reorder_chance) {
            let promoted = front + random.below(self.queue.len() - front);
            self.queue[front..=promoted].rotate_right(1);
            front += 1;
        }
        self.work += 30 * self.queue.len() as u64;
        penalty_for_others
    }

    /// Finds the slot on any sheet where one of these pieces loses the least gap score.
    fn best_insertion(&mut self, pieces: ItemCount, random: &mut Random) -> Option<Insertion> {
        let mut best = None;
        let mut least_loss = f64::INFINITY;
        for piece in self.problem.orientations(pieces.item) {
            for (sheet, tree) in self.sheets.iter().enumerate() {
                // A sheet that is cut several times needs a copy of the piece for each.
                if !piece.span.fits_in(tree.max_room) || tree.count > pieces.copies {
                    continue;
                }
                for &slot in tree
                    .slots
                    .iter()
                    .filter(|slot| piece.span.fits_in(slot.room))
                {
                    let loss = tree.gap_loss(self.problem, slot, piece.span);
                    self.work += 25;
                    if loss < least_loss && !random.chance(BLINK_CHANCE) {
                        least_loss = loss;
                        best = Some(Insertion { sheet, slot, piece });
                    }
                }
                self.work += tree.slots.len() as u64;
            }
            self.work += 10 + 2 * self.sheets.len() as u64;
        }
        best
    }
}
