//! What a solver finds, and which of two findings is better.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::block::{Block, merge_neighbours};
use super::problem::Problem;
use super::sawing::saw;

/// `count` bins of one kind, all cut alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    pub bin: usize,
    pub block: Block,
    pub count: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub layouts: Vec<Layout>,
    pub outlay: Outlay,
    pub handling: Handling,
    /// In one copy of each layout: the measure of the time that it takes to draw up.
    pub pieces: u64,
}

/// What a plan takes, the weightiest first. Less is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Outlay {
    /// The length or area of the pieces left out.
    pub missing: u128,
    pub cost: u128,
    /// The length or area of the stock used.
    pub material: u128,
}

/// What decides between plans of equal [`Outlay`], the weightiest first. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Handling {
    /// How well the waste is gathered, in steps coarse enough that a trifle does not outweigh a saw set-up.
    gathered: Reverse<u64>,
    patterns: u64,
    finely_gathered: Reverse<u64>,
    cuts: u64,
}

/// The coarse steps of [`Handling`] in one whole bar or sheet.
const GATHERING_STEPS: f64 = 50.0;

impl Layout {
    /// `None` if there are no items.
    pub fn bars(bin: usize, items: impl IntoIterator<Item = (usize, u64)>, count: u64) -> Option<Self> {
        Some(Self { bin, block: Block::bar(items)?, count })
    }
}

impl Outlay {
    /// Nothing cut yet.
    pub fn start(problem: &Problem) -> Self {
        Self { missing: problem.measure(), cost: 0, material: 0 }
    }

    /// Uses `count` more bins, each for pieces of `measure` in all.
    pub fn add(&mut self, problem: &Problem, bin: usize, measure: u128, count: u64) {
        let (bin, count) = (&problem.bins[bin], u128::from(count));
        self.missing = self.missing.saturating_sub(measure * count);
        self.cost += bin.cost * count;
        self.material += bin.measure * count;
    }

    /// After cutting `layouts` too.
    pub fn with(mut self, problem: &Problem, layouts: &[Layout]) -> Self {
        for layout in layouts {
            self.add(problem, layout.bin, layout.block.measure(problem), layout.count);
        }
        self
    }

    pub fn of(problem: &Problem, layouts: &[Layout]) -> Self {
        Self::start(problem).with(problem, layouts)
    }
}

impl Handling {
    /// Waste is the better gathered the larger the root of the sum of its offcuts' squares.
    fn of(problem: &Problem, layouts: &[Layout]) -> Self {
        let lot = &problem.lot;
        let useful = problem.useful_remainder();
        let whole = problem.bins.iter().map(|bin| bin.measure).max().unwrap_or(1) as f64;
        let (mut squares, mut cuts) = (0.0, 0);
        for layout in layouts {
            let sawn = saw(problem, layout.bin, &layout.block);
            for size in
                sawn.remainders.iter().map(|remainder| remainder.size()).filter(|&size| lot.narrowest(size) >= useful)
            {
                let share = size.measure() as f64 / whole;
                squares += share * share * layout.count as f64;
            }
            cuts += sawn.cuts.len() as u64 * layout.count;
        }
        let gathered = squares.sqrt() * GATHERING_STEPS;
        Self {
            gathered: Reverse(gathered as u64),
            patterns: layouts.len() as u64,
            finely_gathered: Reverse((gathered * 100.0) as u64),
            cuts,
        }
    }
}

impl Solution {
    /// Tidies the layouts, merges equal ones and puts them in the order that a plan shows.
    pub fn new(problem: &Problem, layouts: Vec<Layout>) -> Self {
        let tidy = |Layout { bin, mut block, count }| {
            block.tidy(problem);
            ((bin, Reverse(block.measure(problem)), block), count)
        };
        let mut counted: Vec<_> = layouts.into_iter().filter(|layout| layout.count > 0).map(tidy).collect();
        counted.sort_unstable();
        merge_neighbours(&mut counted);
        let layouts: Vec<Layout> =
            counted.into_iter().map(|((bin, _, block), count)| Layout { bin, block, count }).collect();
        let mut pieces = 0;
        layouts.iter().for_each(|layout| layout.block.for_each_item(&mut |_, copies| pieces += copies));
        Self { pieces, outlay: Outlay::of(problem, &layouts), handling: Handling::of(problem, &layouts), layouts }
    }

    /// Less is better.
    pub fn rank(&self) -> (Outlay, Handling) {
        (self.outlay, self.handling)
    }
}
