//! Turns the lots' curves into the advice that the user gets.

use std::collections::BTreeSet;

use super::curve::MaterialCurve;
use super::proposal::Proposal;
use crate::check::CheckError;
use crate::model::{
    Advice, Comparison, FORMAT_VERSION, Length, LotAdvice, LotPlan, Status, Trial, Unit,
};
use crate::solve::BestKnown;

/// Returns the best advice so far, or `None` while some lot has no plan.
pub fn advice<'a>(
    curves: impl Iterator<Item = &'a MaterialCurve>,
    unit: Unit,
) -> Result<Option<Advice>, CheckError> {
    let mut lots = Vec::new();
    for (index, curve) in curves.enumerate() {
        let Some(lot_advice) = curve.lot_advice(index)? else {
            return Ok(None);
        };
        lots.push(lot_advice);
    }
    Ok(Some(Advice {
        version: FORMAT_VERSION,
        unit,
        lots,
    }))
}

impl MaterialCurve {
    /// Lists the points of the curve that the user is shown. First come the probed lengths and the
    /// breakpoints, from the shortest, and then the best mixes.
    pub fn trials(&self) -> Vec<Trial> {
        let single_lengths: BTreeSet<&Length> =
            self.probes.keys().chain(self.breakpoints.keys()).collect();
        let mut trials = Vec::new();
        for &length in single_lengths {
            if let Some(plan) = self.plan_for(length) {
                let total_length = length.0 as u128 * u128::from(plan.boards());
                trials.push(self.trial(&[length], plan.boards(), total_length));
            }
        }
        for mix in self.mixes.values() {
            trials.push(self.trial(&mix.lengths, mix.boards(), mix.total_length()));
        }
        trials
    }

    fn trial(&self, lengths: &[Length], boards: u64, total_length: u128) -> Trial {
        Trial {
            lengths: self.in_job_unit(lengths),
            count: boards,
            material: self.request.material(total_length),
        }
    }

    fn in_job_unit(&self, lengths: &[Length]) -> Vec<f64> {
        let unit = self.request.unit;
        lengths.iter().map(|&length| unit.number(length)).collect()
    }

    /// `index` is the lot's place in its job, which an error names.
    fn lot_advice(&self, index: usize) -> Result<Option<LotAdvice>, CheckError> {
        let Some(best) = self.best().filter(|_| self.has_plan()) else {
            return Ok(None);
        };
        let Some(proposal) = self.proposal(index, &best.lengths).transpose()? else {
            return Ok(None);
        };
        let present_plan = self.present_plan(index).transpose()?;
        let status = if self.is_proven() {
            Status::Optimal
        } else {
            Status::Feasible
        };
        Ok(Some(LotAdvice {
            lengths: self.in_job_unit(&best.lengths),
            // The proposal's boards have no prices, so the cost of its plan is their material.
            material: proposal.plan.cost,
            status,
            tried: self.trials(),
            comparison: present_plan.map(|plan| self.comparison(&proposal, plan)),
            plan: proposal.plan,
        }))
    }

    fn comparison(&self, proposal: &Proposal, present_plan: LotPlan) -> Comparison {
        let present = self.request.present_purchase(&present_plan);
        let advised = self.request.advised_purchase(proposal);
        let boards = proposal.lot.stock.iter().filter(|stock| !stock.owned);
        Comparison {
            keep: present.is_as_good_as(&advised),
            prices: boards
                .filter_map(|stock| self.request.price(stock))
                .collect(),
            total: advised.total,
            present_total: present.total,
            present_material: present.material,
            present_plan,
        }
    }
}
