//! What the LP needs to know of bars or of sheets.

use crate::solve::problem::{BinId, PerBin, PerItem};
use crate::solve::solution::{Block, Layout, Residual};

/// Values are scaled so that no pattern's exceeds this, which lets a knapsack table use 32 bits.
pub const MAX_PATTERN_VALUE: u64 = 1 << 30;

pub trait Pricer {
    /// Solves the pricing problem: looks for patterns whose value is above their bin's threshold.
    fn price(&mut self, request: &PricingRequest) -> PricingResult;

    /// Completes the layouts with a quick solution for whatever they leave, and offers the whole.
    fn complete(&mut self, layouts: Vec<Layout>);

    /// Searches for any way to cut all of `residual`, and offers what it finds. Returns `true` only
    /// if it has proven that there is none, which a pricer with no exact search never does.
    async fn proves_infeasible(&mut self, _residual: &Residual) -> bool {
        false
    }
}

pub struct PricingRequest<'a> {
    /// Patterns must keep within this demand and supply.
    pub residual: &'a Residual,
    /// Each item's dual price, scaled and rounded down to a whole number.
    pub values: &'a PerItem<u64>,
    /// A pattern has a negative reduced cost if its value is above this, for its bin.
    pub thresholds: &'a PerBin<u64>,
    /// If this is `false`, a quick look is enough, even if it misses some patterns.
    pub is_thorough: bool,
}

pub struct PricingResult {
    pub patterns: Vec<PricedPattern>,
    /// For each bin, a value that no pattern within the residual exceeds. Lower bounds are proven
    /// from these, so they must hold even where the search was cut short.
    pub upper_bounds: PerBin<u64>,
}

pub struct PricedPattern {
    pub bin: BinId,
    pub block: Block,
}

impl PricingResult {
    /// Starts with no patterns. The upper bound of each bin in supply must still be set.
    pub fn new(request: &PricingRequest) -> Self {
        Self {
            patterns: Vec::new(),
            upper_bounds: request.thresholds.map_to(0),
        }
    }

    pub fn add(&mut self, bin: BinId, blocks: impl IntoIterator<Item = Block>) {
        self.patterns
            .extend(blocks.into_iter().map(|block| PricedPattern { bin, block }));
    }
}
