//! Is this plan right for this job?
//!
//! The checker reads only the job and the finished plan, as a user gets it, and shares no logic with the solvers.

mod guillotine;
mod pattern;
mod replay;
#[cfg(test)]
mod tests;
mod totals;
mod violation;

use std::collections::BTreeSet;

pub use violation::CheckError;
use violation::{Violation, require};

use crate::model::{Job, Lot, LotPlan, Piece, Plan, Unit};

/// Checks that `plan` can be sawn and cuts what `job` orders, and that its figures are true.
///
/// # Errors
/// The first rule that the plan breaks, and where.
pub fn check(job: &Job, plan: &Plan) -> Result<(), CheckError> {
    require(plan.unit == job.unit, Violation::Unit).map_err(|violation| violation.at("unit"))?;
    let lots = Violation::LotCount {
        planned: plan.lots.len(),
        ordered: job.lots.len(),
    };
    require(plan.lots.len() == job.lots.len(), lots).map_err(|violation| violation.at("lots"))?;
    let mut pairs = job.lots.iter().zip(&plan.lots).enumerate();
    pairs.try_for_each(|(index, (lot, plan))| check_lot(index, lot, plan, job.unit))
}

/// For a plan that has passed [`check`] and whose cuts are to be paid for, so that it may not leave them out.
pub fn check_cuts_are_listed(job: &Job, plan: &Plan) -> Result<(), CheckError> {
    for (index, (lot, plan)) in job.lots.iter().zip(&plan.lots).enumerate() {
        for (number, pattern) in plan
            .patterns
            .iter()
            .enumerate()
            .filter(|(_, pattern)| pattern.cuts.is_empty())
        {
            let whole = lot.stock[pattern.stock].size;
            let is_whole = |piece: &Piece| {
                piece.rectangle(lot.parts[piece.part].size, job.unit).size() == whole
            };
            require(
                pattern.pieces.iter().all(is_whole),
                Violation::PieceNotCut(0),
            )
            .map_err(|violation| violation.at(format!("lots[{index}].patterns[{number}]")))?;
        }
    }
    Ok(())
}

pub fn check_lot(index: usize, lot: &Lot, plan: &LotPlan, unit: Unit) -> Result<(), CheckError> {
    let mut seen = BTreeSet::new();
    for (number, pattern) in plan.patterns.iter().enumerate() {
        pattern::check(lot, pattern, unit)
            .and_then(|pieces| {
                require(
                    seen.insert((pattern.stock, pieces)),
                    Violation::RepeatedPattern,
                )
            })
            .map_err(|violation| violation.at(format!("lots[{index}].patterns[{number}]")))?;
    }
    totals::check(lot, plan, unit).map_err(|violation| violation.at(format!("lots[{index}]")))
}
