//! Turns the solutions on a curve into checked plans, with positions and cuts.
//!
//! Each function takes `index`, the lot's place in its job, only to name it in an error.

use super::curve::MaterialCurve;
use super::lot_request::LONGEST_BIN;
use crate::check::CheckError;
use crate::model::{Cost, Length, Lot, LotPlan};
use crate::solve::{Layout, LowerBound, Method, Problem, Solution, lot_plan};

/// The checked plan for one choice of lengths.
#[derive(PartialEq)]
pub struct Proposal {
    /// The lot that the plan is for. Its stock is those lengths, and then any owned stock that
    /// counts.
    pub lot: Lot,
    pub plan: LotPlan,
    /// The plan in the solvers' form, which a search can start from if the user adopts the lengths.
    pub layouts: Vec<Layout>,
}

impl MaterialCurve {
    /// Draws up the best known plan for a single length or for one of the best mixes. Returns
    /// `None` if the curve has no plan for these lengths.
    pub fn proposal(
        &self,
        index: usize,
        lengths: &[Length],
    ) -> Option<Result<Proposal, CheckError>> {
        let request = &self.request;
        let known = match *lengths {
            [length] => self.plan_for(length)?,
            _ => self.mixes.values().find(|mix| mix.lengths == lengths)?,
        };
        let problem = request.problem(lengths);
        let solution = Solution::new(&problem, known.solution.layouts.clone());

        let mut bound = LowerBound::by_area(&problem);
        if let [length] = *lengths {
            let board_cost = problem.bins[LONGEST_BIN].cost;
            bound = bound.join(LowerBound::on_cost(Cost(
                self.min_boards(length) * board_cost.0,
            )));
        }
        let method = request.method.name();
        let checked = lot_plan(index, &problem, &solution, bound, method, request.unit);
        Some(checked.map(|plan| Proposal {
            lot: problem.lot,
            plan,
            layouts: solution.layouts,
        }))
    }

    /// Draws up the plan on the present stock, if that was asked for and has been found.
    pub fn present_plan(&self, index: usize) -> Option<Result<LotPlan, CheckError>> {
        let present = self.present.as_ref()?;
        Some(lot_plan(
            index,
            &Problem::new(&self.request.lot),
            &present.solution,
            present.bound,
            Method::Auto.name(),
            self.request.unit,
        ))
    }
}
