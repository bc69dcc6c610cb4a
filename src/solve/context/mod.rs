//! What a method is given: the problem, a seed, a meter for its work, and a place to offer the
//! solutions and bounds that it finds.

mod lane;
mod shortlist;
#[cfg(test)]
mod tests;

pub use lane::{Context, PlanUpdate};
pub use shortlist::{Entry, Shortlist};
