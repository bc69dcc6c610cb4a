//! Lower bounds: what no solution can beat.

pub mod cover;
mod lower_bound;

pub use lower_bound::LowerBound;
