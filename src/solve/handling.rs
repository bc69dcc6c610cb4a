//! What the shop cares for once the outlay is settled.

use std::cmp::Reverse;
use std::iter::Sum;
use std::ops::{Add, Sub};

use serde::{Deserialize, Serialize};

use super::problem::Problem;
use super::sawing::saw;
use super::solution::Layout;
use crate::model::{Kind, Length};

/// The coarse steps of gathered waste in one whole bar or sheet.
const GATHERING_STEPS: f64 = 50.0;
/// Each further size of part on a sheet is as much trouble as this many cuts.
const CUTS_PER_SIZE: f64 = 2.0;

/// What decides between plans of equal outlay, the weightiest first. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Handling {
    /// How well the waste is gathered, in steps coarse enough that a trifle does not outweigh a saw set-up.
    gathered: Reverse<u64>,
    patterns: u64,
    /// Only bars have it. On sheets, a trifle more of offcut is not worth a single cut.
    finely_gathered: Reverse<u64>,
    trouble: u64,
}

/// The figures behind [`Handling`] that add up from layout to layout.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// Of the useful offcuts, each as a share of the largest stock.
    squares: f64,
    /// In cuts.
    pub trouble: f64,
}

pub struct Tallier<'a> {
    problem: &'a Problem,
    useful: Length,
    whole: f64,
}

impl Handling {
    pub fn of(problem: &Problem, layouts: &[Layout]) -> Self {
        let tallier = Tallier::new(problem);
        let tally: Tally = layouts.iter().map(|layout| tallier.tally(layout)).sum();
        let fineness = if problem.lot.kind == Kind::Linear {
            100.0
        } else {
            0.0
        };
        Self {
            gathered: Reverse(tally.gathered() as u64),
            patterns: layouts.len() as u64,
            finely_gathered: Reverse((tally.gathered() * fineness) as u64),
            trouble: tally.trouble as u64,
        }
    }
}

impl<'a> Tallier<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let whole = problem.largest_measure() as f64;
        Self {
            problem,
            useful: problem.useful_remainder(),
            whole,
        }
    }

    pub fn tally(&self, layout: &Layout) -> Tally {
        let (lot, count) = (&self.problem.lot, layout.count as f64);
        let sawn = saw(self.problem, layout.bin, &layout.block);
        let sizes = sawn.remainders.iter().map(|remainder| remainder.size());
        let shares = sizes
            .filter(|&size| lot.narrowest(size) >= self.useful)
            .map(|size| size.measure() as f64 / self.whole);
        let sizes_cut = if lot.kind == Kind::Sheet {
            layout.block.items().len()
        } else {
            0
        };
        Tally {
            squares: shares.map(|share| share * share * count).sum(),
            trouble: (sawn.cuts.len() as f64 + CUTS_PER_SIZE * sizes_cut as f64) * count,
        }
    }
}

impl Tally {
    /// In steps. Waste is the better gathered the larger the root of the sum of its offcuts' squares.
    pub fn gathered(self) -> f64 {
        self.squares.max(0.0).sqrt() * GATHERING_STEPS
    }
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            squares: self.squares + other.squares,
            trouble: self.trouble + other.trouble,
        }
    }
}

impl Sub for Tally {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            squares: self.squares - other.squares,
            trouble: self.trouble - other.trouble,
        }
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), Add::add)
    }
}
