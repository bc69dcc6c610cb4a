//! The sawing that a plan takes: the cuts of each pattern, and how much they come to.

mod cut_tree;
mod totals;

pub use cut_tree::cuts;
pub use totals::{CutTotal, SawTotals};
