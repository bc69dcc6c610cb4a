//! From a curve to advice, and to the checked plan of any point on it.

use super::MaterialCurve;
use super::curve::{FittedPlan, LONGEST_BIN};
use crate::check::CheckError;
use crate::model::{
    Advice, Comparison, Cost, FORMAT_VERSION, Length, Lot, LotAdvice, LotPlan, Status, Trial, Unit,
};
use crate::solve::{Bound, Layout, Method, Problem, Solution, Standing, lot_plan};

/// A point of the curve, drawn up.
#[derive(PartialEq)]
pub struct Proposal {
    /// With the point's lengths as its stock, and after them any owned stock that counts.
    pub lot: Lot,
    pub plan: LotPlan,
    pub layouts: Vec<Layout>,
}

impl MaterialCurve {
    /// Each length that was probed or that a plan was shortened to, from the shortest, and then the mixes.
    pub fn trials(&self) -> Vec<Trial> {
        let mut lengths: Vec<Length> = self
            .soundings
            .keys()
            .chain(self.corners.keys())
            .copied()
            .collect();
        lengths.sort();
        lengths.dedup();
        let trial = |lengths: &[Length], count: u64, total: u128| Trial {
            lengths: lengths
                .iter()
                .map(|&length| self.request.unit.number(length))
                .collect(),
            count,
            material: self.request.material(total),
        };
        let singles = lengths.into_iter().filter_map(|length| {
            let count = self.corner(length)?.count();
            Some(trial(
                &[length],
                count,
                length.0 as u128 * u128::from(count),
            ))
        });
        singles
            .chain(
                self.mixes
                    .values()
                    .map(|mix| trial(&mix.lengths, mix.count(), mix.total())),
            )
            .collect()
    }

    /// The plan for the lengths of one of the [trials](Self::trials). `index` is the lot's, for the error.
    pub fn proposal(
        &self,
        index: usize,
        lengths: &[Length],
    ) -> Option<Result<Proposal, CheckError>> {
        let (known, fewest): (&FittedPlan, u128) = match *lengths {
            [length] => (self.corner(length)?, self.fewest(length)),
            _ => (self.mixes.values().find(|mix| mix.lengths == lengths)?, 0),
        };
        let problem = self.request.problem(lengths);
        let solution = Solution::new(&problem, known.solution.layouts.clone());
        let least_cost = Cost(fewest * problem.bins[LONGEST_BIN].cost.0);
        let bound = Bound::by_area(&problem).join(Bound::on_cost(least_cost));
        let plan = lot_plan(
            index,
            &problem,
            &solution,
            bound,
            self.request.method.name(),
            self.request.unit,
        );
        Some(plan.map(|plan| Proposal {
            lot: problem.lot,
            plan,
            layouts: solution.layouts,
        }))
    }

    /// The plan on the lot's own stock, where that counts. `index` is the lot's, for the error.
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

    fn comparison(&self, proposal: &Proposal, present_plan: LotPlan) -> Comparison {
        let present = self.request.present_purchase(&present_plan);
        let advised = self.request.advised_purchase(proposal);
        let bought = proposal.lot.stock.iter().filter(|stock| !stock.owned);
        Comparison {
            keep: present.is_as_good_as(&advised),
            prices: bought
                .filter_map(|stock| self.request.price(stock))
                .collect(),
            total: advised.total,
            present_total: present.total,
            present_material: present.material,
            present_plan,
        }
    }

    /// The best so far, once there is a plan.
    fn advice(&self, index: usize) -> Result<Option<LotAdvice>, CheckError> {
        let Some(best) = self.best().filter(|_| self.has_plan()) else {
            return Ok(None);
        };
        let Some(proposal) = self.proposal(index, &best.lengths).transpose()? else {
            return Ok(None);
        };
        let present_plan = self.present_plan(index).transpose()?;
        let lengths = best.lengths.iter();
        Ok(Some(LotAdvice {
            lengths: lengths
                .map(|&length| self.request.unit.number(length))
                .collect(),
            material: proposal.plan.cost,
            status: if self.is_proven() {
                Status::Optimal
            } else {
                Status::Feasible
            },
            tried: self.trials(),
            comparison: present_plan.map(|plan| self.comparison(&proposal, plan)),
            plan: proposal.plan,
        }))
    }
}

/// The best so far, once every lot has a plan.
pub fn advice<'a>(
    charts: impl Iterator<Item = &'a MaterialCurve>,
    unit: Unit,
) -> Result<Option<Advice>, CheckError> {
    let advise = |(index, curve): (usize, &MaterialCurve)| curve.advice(index).transpose();
    let lots: Option<Result<Vec<LotAdvice>, CheckError>> = charts.enumerate().map(advise).collect();
    Ok(lots.transpose()?.map(|lots| Advice {
        version: FORMAT_VERSION,
        unit,
        lots,
    }))
}
