//! The pattern LP of Gilmore and Gomory, and the searches for whole plans that are built on it.
//!
//! `master` solves the LP, asking a [`Cutter`] for patterns. `dive` rounds its solution to a plan. `counts` branches on
//! the number of bins of each kind, which is where proofs come from when there are several.

mod counts;
mod dive;
mod goal;
mod master;
mod simplex;
mod ties;

use super::block::Block;
use super::remainder::Remainder;
use super::solution::Layout;
pub use counts::{round, round_down, search};
pub use goal::{Aim, Goal};
pub use ties::break_ties;

/// What the LP needs to know of a kind of stock.
pub trait Cutter {
    /// Looks for patterns within `rest` whose pieces are worth more than their bin's entry in `to_beat`. Unless
    /// `thorough`, a quick look is enough, even if it misses some.
    fn price(
        &mut self,
        rest: &Remainder,
        worths: &[u64],
        to_beat: &[u64],
        thorough: bool,
    ) -> Priced;

    /// Offers the layouts together with a quick plan for whatever they leave.
    fn complete(&mut self, layouts: Vec<Layout>);

    /// Searches for any way to cut all of `rest`, and offers it. Returns whether there is proven to be none, which
    /// a kind of stock with no exact search never knows.
    async fn rules_out(&mut self, _rest: &Remainder) -> bool {
        false
    }
}

#[derive(Default)]
pub struct Priced {
    /// Each with its bin.
    pub patterns: Vec<(usize, Block)>,
    /// For each bin, a worth that no pattern within the remainder exceeds. Bounds are proven from these.
    pub ceilings: Vec<u64>,
}

/// Worths are scaled so that no pattern exceeds this, which lets a knapsack table have 32 bits.
pub const MOST_WORTH: u64 = 1 << 30;
