//! What decides between solutions with the same objective: large offcuts, few patterns, few cuts.

use std::cmp::Reverse;
use std::iter::Sum;
use std::ops::{Add, Sub};

use serde::{Deserialize, Serialize};

use super::layout::Layout;
use super::sawing::saw;
use crate::model::{Kind, Length};
use crate::solve::problem::Problem;

// These three say what a good plan is, and not how to search for one. They are a judgement of what
// a shop prefers, and were not measured.

/// An offcut as large as the largest stock scores this many points.
const POINTS_PER_WHOLE_STOCK: f64 = 50.0;
/// On bars, offcuts are compared once more at this many steps to a point.
const FINE_STEPS_PER_POINT: f64 = 100.0;
/// Each size of part on a sheet is as much labour as this many cuts.
const CUTS_PER_SIZE: f64 = 2.0;

/// How easy a solution is on the shop. The fields are compared in order, and less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Handling {
    /// Only whole points count here, so that a slightly larger offcut does not outweigh a set-up.
    offcut_points: Reverse<u64>,
    patterns: u64,
    /// This is 0 on sheets, where a slightly larger offcut is not worth a single cut.
    fine_offcut_points: Reverse<u64>,
    labour: u64,
}

/// The figures behind [`Handling`] that add up from layout to layout.
#[derive(Clone, Copy, Default)]
pub struct HandlingScore {
    /// The sum of the squares of the useful offcuts, each as a share of the largest stock.
    offcut_squares: f64,
    /// The work at the saw, counted in cuts.
    pub labour: f64,
}

/// Scores the layouts of one problem.
pub struct HandlingScorer<'a> {
    problem: &'a Problem,
    min_useful_offcut: Length,
    largest_stock: f64,
}

impl Handling {
    pub fn of(problem: &Problem, layouts: &[Layout]) -> Self {
        let scorer = HandlingScorer::new(problem);
        let score: HandlingScore = layouts.iter().map(|layout| scorer.score(layout)).sum();
        let fine_points = match problem.lot.kind {
            Kind::Linear => score.offcut_points() * FINE_STEPS_PER_POINT,
            Kind::Sheet => 0.0,
        };
        Self {
            offcut_points: Reverse(score.offcut_points() as u64),
            patterns: layouts.len() as u64,
            fine_offcut_points: Reverse(fine_points as u64),
            labour: score.labour as u64,
        }
    }
}

impl<'a> HandlingScorer<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            min_useful_offcut: problem.min_useful_offcut(),
            largest_stock: problem.largest_bin_measure().to_f64(),
        }
    }

    pub fn score(&self, layout: &Layout) -> HandlingScore {
        let lot = &self.problem.lot;
        let count = layout.count as f64;
        let sawn = saw(self.problem, layout.bin, &layout.block);
        let offcut_shares = sawn
            .leftovers
            .iter()
            .map(|leftover| leftover.size())
            .filter(|&size| lot.narrowest(size) >= self.min_useful_offcut)
            .map(|size| size.measure() as f64 / self.largest_stock);
        let sizes = match lot.kind {
            Kind::Linear => 0,
            Kind::Sheet => layout.block.items().len(),
        };
        HandlingScore {
            offcut_squares: offcut_shares.map(|share| share * share * count).sum(),
            labour: (sawn.cuts.len() as f64 + CUTS_PER_SIZE * sizes as f64) * count,
        }
    }
}

impl HandlingScore {
    /// Rates the offcuts by √(Σ offcut²), which for the same total is the larger the fewer they
    /// are.
    pub fn offcut_points(self) -> f64 {
        self.offcut_squares.max(0.0).sqrt() * POINTS_PER_WHOLE_STOCK
    }
}

impl Add for HandlingScore {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            offcut_squares: self.offcut_squares + other.offcut_squares,
            labour: self.labour + other.labour,
        }
    }
}

impl Sub for HandlingScore {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            offcut_squares: self.offcut_squares - other.offcut_squares,
            labour: self.labour - other.labour,
        }
    }
}

impl Sum for HandlingScore {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        scores.fold(Self::default(), Add::add)
    }
}
