//! Methods for sheets. [`auto`] has the outline of the default one.

mod auto;
mod bounds;
mod drafts;
mod fullest;
mod greedy;
mod knapsack;
mod library;
pub mod mpga;
mod pricing;
mod rebuild;
mod shelf;
mod tidy;
mod turns;
mod value_correction;

use super::problem::Span;
pub use auto::auto;
pub use greedy::{complete, cut_strip};
pub use shelf::Shelf;

/// One way for an item to lie.
#[derive(Clone, Copy)]
pub struct Pose {
    pub item: usize,
    pub turned: bool,
    pub span: Span,
}
