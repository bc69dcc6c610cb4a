//! Checks whether a plan is right for its job.
//!
//! The checker reads only the job and the finished plan, as a user gets it, and shares no logic
//! with the solvers.

mod guillotine;
mod pattern;
mod replay;
#[cfg(test)]
mod tests;
mod totals;
mod violation;

use std::collections::BTreeSet;

use pattern::CutList;
pub use violation::CheckError;
use violation::{Violation, require};

use crate::model::{Job, Lot, LotPlan, Plan, Unit};

/// Checks that `plan` can be sawn, that it cuts what `job` orders, and that its figures are true.
///
/// The plan may come from any program. A pattern that lists no cuts is judged by the positions of
/// its pieces alone.
///
/// # Errors
/// Returns the first rule that the plan breaks, and the place where it does.
pub fn check(job: &Job, plan: &Plan) -> Result<(), CheckError> {
    check_plan(job, plan, CutList::Optional)
}

/// Checks a plan whose cuts are to be paid for, and which therefore may not leave them out.
pub fn check_with_cuts(job: &Job, plan: &Plan) -> Result<(), CheckError> {
    check_plan(job, plan, CutList::Required)
}

/// Checks the plan of one lot. `index` is the lot's place in its job, which an error names.
pub fn check_lot(index: usize, lot: &Lot, plan: &LotPlan, unit: Unit) -> Result<(), CheckError> {
    check_lot_plan(index, lot, plan, unit, CutList::Optional)
}

fn check_plan(job: &Job, plan: &Plan, cut_list: CutList) -> Result<(), CheckError> {
    if plan.unit != job.unit {
        return Err(Violation::Unit.at("unit"));
    }
    let planned = plan.lots.len();
    let ordered = job.lots.len();
    if planned != ordered {
        return Err(Violation::LotCount { planned, ordered }.at("lots"));
    }
    for (index, (lot, lot_plan)) in job.lots.iter().zip(&plan.lots).enumerate() {
        check_lot_plan(index, lot, lot_plan, job.unit, cut_list)?;
    }
    Ok(())
}

fn check_lot_plan(
    index: usize,
    lot: &Lot,
    plan: &LotPlan,
    unit: Unit,
    cut_list: CutList,
) -> Result<(), CheckError> {
    let mut seen = BTreeSet::new();
    for (number, pattern) in plan.patterns.iter().enumerate() {
        let locate =
            |violation: Violation| violation.at(format!("lots[{index}].patterns[{number}]"));
        let placements = pattern::check(lot, pattern, unit, cut_list).map_err(locate)?;
        let is_new = seen.insert((pattern.stock, placements));
        require(is_new, Violation::RepeatedPattern).map_err(locate)?;
    }
    totals::check(lot, plan, unit).map_err(|violation| violation.at(format!("lots[{index}]")))
}
