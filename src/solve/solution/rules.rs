//! The saw's rules, as the solvers know them. `docs/adding-a-rule.md` says how to add one.
//!
//! Every generator of patterns asks [`can_saw`] before it hands a pattern on, and it is asked again
//! when a solution is offered. The checker in `crate::check` has its own version of each rule, on
//! purpose: it must not share a mistake with the solvers.

use super::block::Block;
use crate::solve::problem::{BinId, Problem};

/// Whether the saw can cut `block` from `bin`.
pub fn can_saw(problem: &Problem, bin: BinId, block: &Block) -> bool {
    block.span(problem).fits_in(problem.bins[bin].span)
        && is_within_stages(problem, block)
        && follows_the_grain(problem, block)
}

/// Whether some first cut that the saw allows leads to few enough stages.
pub fn is_within_stages(problem: &Problem, block: &Block) -> bool {
    let mut first_axes = problem.first_axes.iter();
    first_axes.any(|&axis| problem.allows_stage(block.stages(axis)))
}

/// Whether only those pieces are turned that may be.
fn follows_the_grain(problem: &Problem, block: &Block) -> bool {
    match block {
        Block::Piece { item, turned } => !turned || problem.items[*item].can_turn,
        Block::Stack { layers, .. } => layers
            .iter()
            .all(|layer| follows_the_grain(problem, &layer.block)),
    }
}
