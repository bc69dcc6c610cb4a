//! What every method minimises.

use serde::{Deserialize, Serialize};

use super::layout::Layout;
use crate::model::Cost;
use crate::solve::problem::{BinId, Expense, Measure, Problem};

/// The three criteria of a solution, compared in this order. Less is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Objective {
    /// The length or area of the pieces that are left out.
    pub missing: Measure,
    pub cost: Cost,
    /// The length or area of the stock that is used.
    pub material: Measure,
}

impl Objective {
    /// The objective before anything is cut, when all of `missing` is still to do.
    pub fn uncut(missing: Measure) -> Self {
        Self {
            missing,
            ..Self::default()
        }
    }

    pub fn of(problem: &Problem, layouts: &[Layout]) -> Self {
        Self::uncut(problem.measure()).after(problem, layouts)
    }

    /// The objective once `layouts` are cut as well.
    pub fn after(mut self, problem: &Problem, layouts: &[Layout]) -> Self {
        for layout in layouts {
            self.add(
                problem,
                layout.bin,
                layout.block.measure(problem),
                layout.count,
            );
        }
        self
    }

    /// Accounts for `count` more of `bin`, from each of which pieces of measure `cut` are cut.
    pub fn add(&mut self, problem: &Problem, bin: BinId, cut: Measure, count: u64) {
        let bin = &problem.bins[bin];
        self.missing = self.missing.saturating_sub(cut * count);
        self.cost += bin.cost * count;
        self.material += bin.measure * count;
    }

    /// Whether every piece is cut.
    pub fn is_complete(self) -> bool {
        self.missing == Measure::ZERO
    }

    pub fn expense(self) -> Expense {
        Expense {
            cost: self.cost,
            material: self.material,
        }
    }
}
