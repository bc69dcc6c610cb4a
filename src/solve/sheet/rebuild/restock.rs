//! Changes which sheets a packing has, within a cap on what they cost.

use super::packing::Packing;
use super::window::MOST_SHEETS;
use crate::solve::problem::Problem;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::solution::{Layout, Outlay};

/// What a packing may spend.
pub struct Purse {
    /// The bins that it may use, the cheapest room first, each with its supply.
    bins: Vec<(usize, u64)>,
    /// The outlay of the plan's other sheets.
    spent: Outlay,
    /// The whole plan must take less than this, in cost or else in material.
    cap: Outlay,
}

impl Purse {
    pub fn new(problem: &Problem, others: &[Layout], cap: Outlay) -> Self {
        let supply = Remainder::after(problem, others).supply;
        let bins = problem
            .bins_by_rate()
            .into_iter()
            .map(|bin| (bin, supply[bin]))
            .filter(|&(_, supply)| supply > 0);
        Self {
            bins: bins.collect(),
            spent: Outlay::of(problem, others),
            cap,
        }
    }

    pub fn has_choice(&self) -> bool {
        self.bins.len() > 1
    }
}

impl Packing<'_> {
    /// A step that swaps a sheet or two for others. Returns whether it was kept.
    pub(super) fn restock(&mut self, purse: &Purse, heat: f64, random: &mut Random) -> bool {
        self.begin();
        let [first, second] = [(); 2].map(|()| self.roomy_sheet(random));
        if second != first && random.chance(0.5) {
            self.give_up(second);
        }
        // The first keeps its pieces if they fit its new stock.
        match self.choose_bin(purse, Some(first), random) {
            Some(bin) => self.open(first, bin),
            None => self.give_up(first),
        }
        self.buy(purse, random);
        self.settle(heat, random)
    }

    /// Adds empty sheets as far as the purse goes.
    pub(super) fn buy(&mut self, purse: &Purse, random: &mut Random) {
        while let Some(bin) = self.choose_bin(purse, None, random) {
            let sheet = self
                .sheets
                .iter()
                .position(|tree| tree.count == 0)
                .unwrap_or(self.sheets.len());
            if sheet >= 2 * MOST_SHEETS {
                return;
            }
            if sheet == self.sheets.len() {
                self.add_sheet(bin, None, 0);
            }
            self.open(sheet, bin);
        }
    }

    pub(super) fn has_sheets(&self) -> bool {
        !self.sheets.is_empty()
    }

    fn give_up(&mut self, sheet: usize) {
        self.touch(sheet);
        self.remove(sheet, 0);
        self.sheets[sheet].count = 0;
        self.measure(sheet);
    }

    fn open(&mut self, sheet: usize, bin: usize) {
        self.touch(sheet);
        if !self.sheets[sheet]
            .span()
            .fits_in(self.problem.bins[bin].span)
        {
            self.remove(sheet, 0);
        }
        (self.sheets[sheet].bin, self.sheets[sheet].count) = (bin, 1);
        self.measure(sheet);
    }

    /// One that the purse allows beside the sheets other than `except`. Cheap room is the likelier.
    fn choose_bin(
        &mut self,
        purse: &Purse,
        except: Option<usize>,
        random: &mut Random,
    ) -> Option<usize> {
        let (mut spent, mut used) = (purse.spent, vec![0; self.problem.bins.len()]);
        for (_, tree) in self
            .sheets
            .iter()
            .enumerate()
            .filter(|&(sheet, _)| Some(sheet) != except)
        {
            spent.add(self.problem, tree.bin, 0, tree.count);
            used[tree.bin] += tree.count;
        }
        let is_allowed = |&&(bin, supply): &&(usize, u64)| {
            let (cost, material) = self.problem.bins[bin].expense();
            used[bin] < supply
                && (spent.cost + cost, spent.material + material)
                    < (purse.cap.cost, purse.cap.material)
        };
        let allowed: Vec<usize> = purse
            .bins
            .iter()
            .filter(is_allowed)
            .map(|&(bin, _)| bin)
            .collect();
        self.work += 100 + 5 * (self.sheets.len() + used.len()) as u64;
        allowed
            .get(random.below(allowed.len()).min(random.below(allowed.len())))
            .copied()
    }
}
