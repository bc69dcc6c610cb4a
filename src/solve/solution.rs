//! What a solver finds, and which of two findings is better.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::block::Block;
use super::handling::Handling;
use super::problem::Problem;
use crate::ordering::Ordered;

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

impl Layout {
    /// The bars or sheets that they take in all.
    pub fn stock_used(layouts: &[Self]) -> u64 {
        layouts.iter().map(|layout| layout.count).sum()
    }

    /// `None` if there are no items.
    pub fn bars(
        bin: usize,
        items: impl IntoIterator<Item = (usize, u64)>,
        count: u64,
    ) -> Option<Self> {
        Some(Self {
            bin,
            block: Block::bar(items)?,
            count,
        })
    }
}

impl Outlay {
    /// Nothing cut yet.
    pub fn start(problem: &Problem) -> Self {
        Self {
            missing: problem.measure(),
            cost: 0,
            material: 0,
        }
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
            self.add(
                problem,
                layout.bin,
                layout.block.measure(problem),
                layout.count,
            );
        }
        self
    }

    pub fn of(problem: &Problem, layouts: &[Layout]) -> Self {
        Self::start(problem).with(problem, layouts)
    }
}

impl Solution {
    /// Tidies the layouts and puts them in the order that a plan shows. Those that cut the same pieces from the same
    /// stock are all cut as the most compact of them is.
    pub fn new(problem: &Problem, mut layouts: Vec<Layout>) -> Self {
        layouts.retain(|layout| layout.count > 0);
        layouts
            .iter_mut()
            .for_each(|layout| layout.block.tidy(problem));
        layouts.order_by_key(|Layout { bin, block, .. }| {
            (
                *bin,
                Reverse(block.measure(problem)),
                block.items(),
                block.span(problem).area(),
            )
        });
        layouts.dedup_by(|next, kept| {
            let is_alike = next.bin == kept.bin && next.block.items() == kept.block.items();
            kept.count += if is_alike { next.count } else { 0 };
            is_alike
        });
        let pieces = layouts.iter().map(|layout| layout.block.pieces()).sum();
        Self {
            pieces,
            outlay: Outlay::of(problem, &layouts),
            handling: Handling::of(problem, &layouts),
            layouts,
        }
    }

    /// Less is better.
    pub fn rank(&self) -> (Outlay, Handling) {
        (self.outlay, self.handling)
    }
}
