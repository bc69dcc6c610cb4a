//! What a search finds, whether the saw can cut it, and which of two solutions is better.

mod block;
mod downsize;
mod handling;
mod layout;
mod objective;
mod ranked;
mod residual;
mod rules;
mod sawing;

pub use block::{Block, Layer, merge_equal_layers};
pub use downsize::downsize;
pub use handling::{HandlingScore, HandlingScorer};
pub use layout::Layout;
pub use objective::Objective;
pub use ranked::Solution;
pub use residual::Residual;
pub use rules::{can_saw, is_within_stages};
pub use sawing::{SawCut, SawnPattern, SawnPiece, saw};
