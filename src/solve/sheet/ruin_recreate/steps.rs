//! The kinds of step, the ruin that they begin with, and the rule for accepting one.

use super::packing::Packing;
use crate::solve::base::Random;
use crate::solve::sheet::tuning::step::{
    MAX_GAP_GAIN, MAX_NODES_CLEARED, MAX_RUINED_SHEETS, MAX_RUINED_SUBTREES,
};

impl Packing<'_> {
    /// Makes one step of simulated annealing, and returns whether it was accepted. The temperature
    /// is the mean rise in penalty that is accepted, as a share of an average piece's area.
    pub fn step(&mut self, temperature: f64, random: &mut Random) -> bool {
        self.begin_step();
        self.ruin(random);
        self.recreate_or_undo(temperature, random)
    }

    /// Makes a step that is accepted only if every piece is put back, and returns whether it was.
    pub fn rearrange(&mut self, random: &mut Random) -> bool {
        self.begin_step();
        self.ruin(random);
        let is_complete = self.recreate(0.0, random).is_some();
        if !is_complete {
            self.undo();
        }
        is_complete
    }

    /// Places whatever pieces fit, without taking any out.
    pub fn fill_gaps(&mut self, random: &mut Random) {
        self.begin_step();
        for sheet in 0..self.sheets.len() {
            self.before_change(sheet);
        }
        self.recreate(f64::INFINITY, random);
    }

    /// Ends a step. It is accepted if the penalty, less the gain in gaps, has risen by no more than
    /// a random tolerance. Returns whether it was.
    pub(super) fn recreate_or_undo(&mut self, temperature: f64, random: &mut Random) -> bool {
        // Annealing would draw −ln(u), but logarithms differ between platforms. 4u³ has the same
        // mean of 1, and is also mostly small and sometimes large.
        let u = random.fraction();
        let tolerance = 4.0 * u * u * u * temperature * self.average_piece_area;
        let limit = self.penalty_before_step() + tolerance;
        let is_accepted =
            match self.recreate(limit + MAX_GAP_GAIN * self.average_piece_area, random) {
                Some(penalty) => penalty == 0.0 || penalty - self.gap_gain() <= limit,
                None => false,
            };
        if !is_accepted {
            self.undo();
        }
        is_accepted
    }

    /// Draws two sheets at random, and returns the one with the larger gaps.
    pub(super) fn pick_roomy_sheet(&self, random: &mut Random) -> usize {
        let first = random.below(self.sheets.len());
        let second = random.below(self.sheets.len());
        if self.sheets[second].gap_score > self.sheets[first].gap_score {
            second
        } else {
            first
        }
    }

    fn ruin(&mut self, random: &mut Random) {
        for _ in 0..=random.below(MAX_RUINED_SHEETS.min(self.sheets.len())) {
            let sheet = self.pick_roomy_sheet(random);
            self.before_change(sheet);
            for _ in 0..=random.below(MAX_RUINED_SUBTREES) {
                let nodes = self.sheets[sheet].node_count();
                // Node 0 is the root, and removing it clears the sheet.
                let first_node = if nodes <= MAX_NODES_CLEARED { 0 } else { 1 };
                self.remove_subtree(sheet, first_node + random.below(nodes - first_node));
            }
            if self.problem.first_axes.len() > 1 && random.chance(0.5) {
                self.sheets[sheet].turn_first_cut();
            }
            self.after_change(sheet);
        }
    }
}
