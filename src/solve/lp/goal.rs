//! What one search with the LP minimises.

use num_integer::gcd;

use super::tuning::goal::{MAX_ROWS, TIE_BREAK_WEIGHT, UNCUT_PENALTY};
use crate::model::Cost;
use crate::solve::bound::LowerBound;
use crate::solve::context::Context;
use crate::solve::problem::{Bin, Item, Measure, PerBin, PerItem, Problem};
use crate::solve::solution::Residual;

/// One of the three criteria of the objective. Floats cannot rank all three at once, so the LP
/// takes them in turn.
#[derive(Clone, Copy, PartialEq)]
pub enum Criterion {
    Missing,
    Cost,
    Material,
}

/// An exact amount of whichever criterion is being minimised: a [`Cost`] or a [`Measure`].
pub type Amount = u128;

impl Criterion {
    /// What using one bar or sheet adds to this criterion.
    pub fn of_bin(self, bin: &Bin) -> Amount {
        match self {
            Self::Missing => 0,
            Self::Cost => bin.cost.0,
            Self::Material => bin.measure.0,
        }
    }
}

/// A criterion to minimise on a residual problem, with the LP's costs for that.
pub struct Goal {
    pub criterion: Criterion,
    pub residual: Residual,
    /// Whether `residual` is the whole problem, so that what is proven of it holds for the lot.
    is_whole_problem: bool,
    /// The amount that a cost of 1 in the LP stands for.
    pub scale: f64,
    /// Every solution's amount is a multiple of this.
    pub granularity: Amount,
    /// The LP's cost of using each bin.
    pub bin_costs: PerBin<f64>,
    /// The LP's cost of leaving out one piece of each item.
    pub penalties: PerItem<f64>,
}

impl Goal {
    pub fn new(problem: &Problem, criterion: Criterion, residual: Residual) -> Self {
        let bins = || residual.available_bins().map(|bin| &problem.bins[bin]);
        let dearest = bins().map(|bin| bin.cost).fold(Cost(1), Cost::max).to_f64();
        let largest = bins()
            .map(|bin| bin.measure)
            .fold(Measure(1), Measure::max)
            .to_f64();
        let bin_cost = |bin: &Bin| {
            let cost = bin.cost.to_f64() / dearest;
            let material = bin.measure.to_f64() / largest;
            match criterion {
                Criterion::Missing => TIE_BREAK_WEIGHT * cost,
                // Owned stock is free, but the LP should still not waste it.
                Criterion::Cost if bin.cost == Cost::ZERO => TIE_BREAK_WEIGHT * material,
                Criterion::Cost => cost,
                Criterion::Material => material,
            }
        };
        let penalty = |item: &Item| match criterion {
            Criterion::Missing => item.measure.to_f64() / largest,
            Criterion::Cost | Criterion::Material => UNCUT_PENALTY,
        };
        Self {
            criterion,
            is_whole_problem: residual == Residual::whole(problem),
            scale: match criterion {
                Criterion::Cost => dearest,
                Criterion::Missing | Criterion::Material => largest,
            },
            granularity: match criterion {
                Criterion::Missing => 1,
                Criterion::Cost | Criterion::Material => {
                    bins().map(|bin| criterion.of_bin(bin)).fold(0, gcd)
                }
            },
            bin_costs: problem.bins.map(bin_cost),
            penalties: problem.items.map(penalty),
            residual,
        }
    }

    /// Whether the LP is small enough to be worth solving.
    pub fn is_tractable(&self) -> bool {
        self.residual.sizes() <= MAX_ROWS
    }

    /// The incumbent's amount, which a new solution has to beat.
    pub fn upper_bound(&self, context: &Context) -> Amount {
        let Some(objective) = context.objective() else {
            return Amount::MAX;
        };
        match self.criterion {
            Criterion::Missing => objective.missing.0,
            Criterion::Cost => objective.cost.0,
            Criterion::Material => objective.material.0,
        }
    }

    /// Records that no solution of the residual has an amount below `lower_bound`, if that says
    /// anything about the lot.
    pub fn prove(&self, context: &Context, lower_bound: Amount) {
        if !self.is_whole_problem {
            return;
        }
        let lower_bound = lower_bound.min(self.upper_bound(context));
        match self.criterion {
            Criterion::Missing => context.prove(LowerBound::on_missing(Measure(lower_bound))),
            Criterion::Cost => context.prove(LowerBound::on_cost(Cost(lower_bound))),
            // Material only breaks ties, and a plan states no bound on it.
            Criterion::Material => {}
        }
    }
}
