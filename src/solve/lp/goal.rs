//! What an LP search makes least.

use num_integer::gcd;

use crate::solve::bound::Bound;
use crate::solve::context::Context;
use crate::solve::problem::{Bin, Problem};
use crate::solve::remainder::Remainder;

const MOST_ROWS: usize = 1_100;
/// In the LP, leaving out a piece that must be cut costs this many of the dearest bin.
const PENALTY: f64 = 1_000.0;
/// The weight of what only breaks ties.
const TIE_BREAK: f64 = 1e-6;

/// One of the three figures of an outlay. Floats cannot rank all three at once, so they are taken in turn.
#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    Missing,
    Cost,
    Material,
}

pub struct Goal {
    pub aim: Aim,
    pub rest: Remainder,
    /// Whether `rest` is the whole problem, so that what is proven of it holds for the lot.
    proves: bool,
    /// What the LP's cost of 1 stands for.
    pub unit: f64,
    /// Every plan's figure is a multiple of this.
    pub step: u128,
    /// In the LP, for each bin.
    pub bin_costs: Vec<f64>,
    /// In the LP, for each piece left out.
    pub penalties: Vec<f64>,
}

impl Goal {
    pub fn new(problem: &Problem, aim: Aim, rest: Remainder) -> Self {
        let in_supply = || {
            problem
                .bins
                .iter()
                .zip(&rest.supply)
                .filter(|&(_, &supply)| supply > 0)
                .map(|(bin, _)| bin)
        };
        let dearest = in_supply().map(|bin| bin.cost).fold(1, u128::max) as f64;
        let largest = in_supply().map(|bin| bin.measure).fold(1, u128::max) as f64;
        let bin_cost = |bin: &Bin| {
            let (cost, material) = (bin.cost as f64 / dearest, bin.measure as f64 / largest);
            match aim {
                Aim::Missing => TIE_BREAK * cost,
                Aim::Cost if bin.cost == 0 => TIE_BREAK * material,
                Aim::Cost => cost,
                Aim::Material => material,
            }
        };
        let penalty = |measure: u128| {
            if aim == Aim::Missing {
                measure as f64 / largest
            } else {
                PENALTY
            }
        };
        Self {
            aim,
            proves: rest == Remainder::whole(problem),
            unit: if aim == Aim::Cost { dearest } else { largest },
            step: match aim {
                Aim::Missing => 1,
                Aim::Cost => in_supply().map(|bin| bin.cost).fold(0, gcd),
                Aim::Material => in_supply().map(|bin| bin.measure).fold(0, gcd),
            },
            bin_costs: problem.bins.iter().map(bin_cost).collect(),
            penalties: problem
                .items
                .iter()
                .map(|item| penalty(item.measure))
                .collect(),
            rest,
        }
    }

    /// With more rows than [`MOST_ROWS`], a step of the simplex is too slow to be of use.
    pub fn is_practical(&self) -> bool {
        self.rest.sizes() <= MOST_ROWS
    }

    /// What one bin adds to the aim.
    pub fn of_bin(&self, bin: &Bin) -> u128 {
        match self.aim {
            Aim::Missing => 0,
            Aim::Cost => bin.cost,
            Aim::Material => bin.measure,
        }
    }

    /// The figure of the best plan so far.
    pub fn to_beat(&self, context: &Context) -> u128 {
        context.outlay().map_or(u128::MAX, |outlay| match self.aim {
            Aim::Missing => outlay.missing,
            Aim::Cost => outlay.cost,
            Aim::Material => outlay.material,
        })
    }

    /// Makes it known that no plan for `rest` has a figure below `floor`.
    pub fn prove(&self, context: &Context, floor: u128) {
        let floor = floor.min(self.to_beat(context));
        match self.aim {
            Aim::Missing if self.proves => context.prove(Bound {
                missing: floor,
                cost: 0,
            }),
            Aim::Cost if self.proves => context.prove(Bound {
                missing: 0,
                cost: floor,
            }),
            _ => {}
        }
    }
}
