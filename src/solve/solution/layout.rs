//! A pattern, and how often it is cut.

use serde::{Deserialize, Serialize};

use super::block::Block;
use super::rules::can_saw;
use crate::solve::problem::{BinId, ItemCount, Problem};

/// `count` bars or sheets of one bin, all cut alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    pub bin: BinId,
    pub block: Block,
    pub count: u64,
}

impl Layout {
    /// Makes a layout, unless the saw cannot cut it.
    pub fn checked(problem: &Problem, bin: BinId, block: Block, count: u64) -> Option<Self> {
        can_saw(problem, bin, &block).then_some(Self { bin, block, count })
    }

    /// Makes a layout of bars, unless there are no pieces or the saw cannot cut them.
    pub fn bars(
        problem: &Problem,
        bin: BinId,
        items: impl IntoIterator<Item = ItemCount>,
        count: u64,
    ) -> Option<Self> {
        Self::checked(problem, bin, Block::bar(items)?, count)
    }

    /// The number of bars or sheets that the layouts take in all.
    pub fn stock_used(layouts: &[Self]) -> u64 {
        layouts.iter().map(|layout| layout.count).sum()
    }

    /// The share of the bar or sheet that its pieces take up.
    pub fn material_yield(&self, problem: &Problem) -> f64 {
        self.block.measure(problem).to_f64() / problem.bins[self.bin].measure.to_f64()
    }
}
