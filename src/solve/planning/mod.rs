//! From a solver's [`Solution`] back to the job's own rows and unit.

mod rows;
mod unplaced;

use super::bound::Bound;
use super::problem::Problem;
use super::sawing::{Pass, Sawn, saw};
use super::solution::Solution;
use crate::check::{CheckError, check_lot};
use crate::model::{
    Cost, Cut, Direction, Kind, Lot, LotPlan, Pattern, Piece, Rectangle, Region, Status, Unit,
};
use rows::Rows;

/// This is the only way to a plan, and it leads through the checker. `index` is the lot's, for the error.
pub fn lot_plan(
    index: usize,
    problem: &Problem,
    solution: &Solution,
    bound: Bound,
    method: &str,
    unit: Unit,
) -> Result<LotPlan, CheckError> {
    let lot = &problem.lot;
    let mut rows = Rows::new(problem);
    let mut patterns = Vec::new();
    for layout in &solution.layouts {
        let sawn = saw(problem, layout.bin, &layout.block);
        let items: Vec<usize> = sawn.pieces.iter().map(|&(item, _)| item).collect();
        for (parts, count) in rows.assign(&items, layout.count) {
            patterns.push(pattern(lot, layout.bin, count, &sawn, &parts, unit));
        }
    }
    let outlay = solution.outlay;
    let plan = LotPlan {
        name: lot.name.clone(),
        method: method.to_owned(),
        status: if bound.proves(outlay) {
            Status::Optimal
        } else {
            Status::Feasible
        },
        cost: lot.cost_number(Cost(outlay.cost), unit),
        // With stock short, the bound on cutting everything may be far above this plan's cost, and says nothing of it.
        bound: lot.cost_number(
            Cost(if outlay.missing > 0 {
                bound.cost.min(outlay.cost)
            } else {
                bound.cost
            }),
            unit,
        ),
        material_yield: (problem.measure() - outlay.missing) as f64 / outlay.material.max(1) as f64,
        patterns,
        unplaced: unplaced::list(problem, rows.left(), unit),
    };
    check_lot(index, lot, &plan, unit).map(|()| plan)
}

fn pattern(
    lot: &Lot,
    stock: usize,
    count: u64,
    sawn: &Sawn,
    parts: &[usize],
    unit: Unit,
) -> Pattern {
    let region = |rectangle| Region::new(rectangle, lot.kind, unit);
    let piece = |(&part, &(_, rectangle)): (&usize, &(usize, Rectangle))| {
        let Region { x, y, .. } = region(rectangle);
        Piece {
            part,
            x,
            y,
            rotated: (lot.kind == Kind::Sheet).then(|| rectangle.size() != lot.parts[part].size),
        }
    };
    let cut = |pass: &Pass| Cut {
        direction: Direction::dividing(pass.axis),
        stage: pass.stage.into(),
        at: unit.number(pass.at),
        panel: region(pass.panel),
    };
    let is_offcut = |remainder: &Rectangle| lot.narrowest(remainder.size()) >= lot.min_offcut;
    Pattern {
        stock,
        count,
        pieces: parts.iter().zip(&sawn.pieces).map(piece).collect(),
        cuts: sawn.cuts.iter().map(cut).collect(),
        offcuts: sawn
            .remainders
            .iter()
            .copied()
            .filter(is_offcut)
            .map(region)
            .collect(),
    }
}
