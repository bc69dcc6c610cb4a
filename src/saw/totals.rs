//! Counts and measures the cuts of a plan.

use std::ops::AddAssign;

use super::cut_tree::cuts;
use crate::model::{Kind, Lot, LotPlan, Unit};

/// A number of cuts, and their length together.
#[derive(Clone, Copy, Default)]
pub struct CutTotal {
    pub count: u64,
    /// This is zero for bars, because a bar has no width to cut across.
    pub nanometres: f64,
}

impl AddAssign for CutTotal {
    fn add_assign(&mut self, other: Self) {
        self.count += other.count;
        self.nanometres += other.nanometres;
    }
}

/// All the sawing of one lot. Trims are counted apart, as the summary shows them apart.
#[derive(Clone, Copy, Default)]
pub struct SawTotals {
    pub cuts: CutTotal,
    pub trims: CutTotal,
}

impl SawTotals {
    pub fn of(lot: &Lot, plan: &LotPlan, unit: Unit) -> Self {
        let mut totals = Self::default();
        for pattern in &plan.patterns {
            for cut in cuts(lot, unit, pattern).iter() {
                let is_trim = cut.stage == 0;
                let total = if is_trim {
                    &mut totals.trims
                } else {
                    &mut totals.cuts
                };
                total.count += pattern.count;
                if lot.kind == Kind::Sheet {
                    let panel = cut.panel.rectangle(unit).size();
                    let length = panel[cut.direction.divides().other()];
                    total.nanometres += length.0 as f64 * pattern.count as f64;
                }
            }
        }
        totals
    }
}
