//! Changes which sheets a packing has, within a limit on what they cost.

use super::packing::Packing;
use super::tree::ROOT;
use crate::solve::base::Random;
use crate::solve::problem::{BinId, Expense, Measure, PerBin, Problem};
use crate::solve::sheet::tuning::window::MAX_SHEETS;
use crate::solve::solution::{Layout, Objective, Residual};

/// The stock that a packing may use.
pub struct StockLimit {
    /// The bins that are in supply, by rising unit cost.
    bins: Vec<BinId>,
    supply: PerBin<u64>,
    /// What the solution's other sheets, outside the packing, add up to.
    others: Objective,
    /// The whole solution must take less than this.
    to_beat: Expense,
}

impl StockLimit {
    pub fn new(problem: &Problem, others: &[Layout], to_beat: Expense) -> Self {
        let supply = Residual::after(problem, others).supply;
        let mut bins = problem.bins_by_unit_cost();
        bins.retain(|&bin| supply[bin] > 0);
        Self {
            bins,
            supply,
            others: Objective::of(problem, others),
            to_beat,
        }
    }

    pub fn has_choice_of_bins(&self) -> bool {
        self.bins.len() > 1
    }
}

impl Packing<'_> {
    /// Makes a step that swaps a sheet or two for other stock, and returns whether it was accepted.
    pub(super) fn restock(
        &mut self,
        limit: &StockLimit,
        temperature: f64,
        random: &mut Random,
    ) -> bool {
        self.begin_step();
        let first = self.pick_roomy_sheet(random);
        let second = self.pick_roomy_sheet(random);
        if second != first && random.chance(0.5) {
            self.drop_sheet(second);
        }
        match self.choose_bin(limit, Some(first), random) {
            Some(bin) => self.assign_bin(first, bin),
            None => self.drop_sheet(first),
        }
        self.add_empty_sheets(limit, random);
        self.recreate_or_undo(temperature, random)
    }

    /// Adds empty sheets for as long as the limit allows.
    pub(super) fn add_empty_sheets(&mut self, limit: &StockLimit, random: &mut Random) {
        while let Some(bin) = self.choose_bin(limit, None, random) {
            let dropped = self.sheets.iter().position(|tree| tree.count == 0);
            let sheet = dropped.unwrap_or(self.sheets.len());
            // The price of one large sheet may buy any number of small or free ones.
            if sheet >= 2 * MAX_SHEETS {
                return;
            }
            if dropped.is_none() {
                self.add_sheet(bin, None, 0);
            }
            self.assign_bin(sheet, bin);
        }
    }

    /// Clears a sheet and sets its count to 0. It stays in the list, so that this can be undone.
    fn drop_sheet(&mut self, sheet: usize) {
        self.before_change(sheet);
        self.remove_subtree(sheet, ROOT);
        self.sheets[sheet].count = 0;
        self.after_change(sheet);
    }

    /// Makes a sheet one of `bin`. It keeps its pieces if they all fit there as they lie.
    fn assign_bin(&mut self, sheet: usize, bin: BinId) {
        self.before_change(sheet);
        if !self.sheets[sheet]
            .span()
            .fits_in(self.problem.bins[bin].span)
        {
            self.remove_subtree(sheet, ROOT);
        }
        self.sheets[sheet].bin = bin;
        self.sheets[sheet].count = 1;
        self.after_change(sheet);
    }

    /// Draws a bin that the limit allows beside the present sheets, or in place of the sheet
    /// `replaced`. Bins with a low unit cost are likelier.
    fn choose_bin(
        &mut self,
        limit: &StockLimit,
        replaced: Option<usize>,
        random: &mut Random,
    ) -> Option<BinId> {
        let problem = self.problem;
        let mut total = limit.others;
        let mut used = problem.bins.map_to(0);
        for (sheet, tree) in self.sheets.iter().enumerate() {
            if Some(sheet) != replaced {
                total.add(problem, tree.bin, Measure::ZERO, tree.count);
                used[tree.bin] += tree.count;
            }
        }
        let is_allowed = |&bin: &BinId| {
            used[bin] < limit.supply[bin]
                && total.expense() + problem.bins[bin].expense() < limit.to_beat
        };
        let allowed: Vec<BinId> = limit.bins.iter().copied().filter(is_allowed).collect();
        self.work += 100 + 5 * (self.sheets.len() + used.len()) as u64;
        allowed.get(random.low_below(allowed.len())).copied()
    }
}
