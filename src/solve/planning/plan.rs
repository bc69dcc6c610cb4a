//! Draws up the plan of one lot.

use super::rows::{RowAssigner, Run};
use super::unplaced;
use crate::check::{CheckError, check_lot};
use crate::model::{
    Cut, Direction, Kind, Lot, LotPlan, Pattern, Piece, Rectangle, Region, Status, Unit,
};
use crate::solve::bound::LowerBound;
use crate::solve::problem::{BinId, Measure, Problem};
use crate::solve::solution::{SawCut, SawnPattern, SawnPiece, Solution, saw};

/// Makes a plan of a solution. This is the only way to a plan, and it leads through the checker.
/// `index` is the lot's place in its job, which an error names.
pub fn lot_plan(
    index: usize,
    problem: &Problem,
    solution: &Solution,
    lower_bound: LowerBound,
    method: &str,
    unit: Unit,
) -> Result<LotPlan, CheckError> {
    let lot = &problem.lot;
    let mut assigner = RowAssigner::new(problem);
    let mut patterns = Vec::new();
    for layout in &solution.layouts {
        let sawn = saw(problem, layout.bin, &layout.block);
        for run in assigner.assign(&sawn.pieces, layout.count) {
            patterns.push(pattern(lot, layout.bin, &sawn, &run, unit));
        }
    }

    let objective = solution.objective;
    let status = if lower_bound.proves(objective) {
        Status::Optimal
    } else {
        Status::Feasible
    };
    // With stock short, the bound on cutting everything may be far above this plan's cost, and says
    // nothing about it.
    let cost_bound = if objective.is_complete() {
        lower_bound.cost
    } else {
        lower_bound.cost.min(objective.cost)
    };
    let cut = problem.measure() - objective.missing;
    let plan = LotPlan {
        name: lot.name.clone(),
        method: method.to_owned(),
        status,
        cost: lot.cost_number(objective.cost, unit),
        bound: lot.cost_number(cost_bound, unit),
        material_yield: cut.to_f64() / objective.material.max(Measure(1)).to_f64(),
        patterns,
        unplaced: unplaced::list(problem, assigner.unassigned(), unit),
    };
    check_lot(index, lot, &plan, unit)?;
    Ok(plan)
}

fn pattern(lot: &Lot, bin: BinId, sawn: &SawnPattern, run: &Run, unit: Unit) -> Pattern {
    let region = |rectangle| Region::new(rectangle, lot.kind, unit);
    let piece = |(&part, piece): (&usize, &SawnPiece)| {
        let Region { x, y, .. } = region(piece.place);
        let is_rotated = piece.place.size() != lot.parts[part].size;
        Piece {
            part,
            x,
            y,
            rotated: (lot.kind == Kind::Sheet).then_some(is_rotated),
        }
    };
    let cut = |cut: &SawCut| Cut {
        direction: Direction::dividing(cut.axis),
        stage: cut.stage.into(),
        at: unit.number(cut.at),
        panel: region(cut.panel),
    };
    let is_offcut = |leftover: &Rectangle| lot.narrowest(leftover.size()) >= lot.min_offcut;
    Pattern {
        stock: bin.0,
        count: run.count,
        pieces: run.rows.iter().zip(&sawn.pieces).map(piece).collect(),
        cuts: sawn.cuts.iter().map(cut).collect(),
        offcuts: sawn
            .leftovers
            .iter()
            .copied()
            .filter(is_offcut)
            .map(region)
            .collect(),
    }
}
