//! Methods for bars.

mod auto;
mod coarse;
pub mod exact;
pub mod fit;
pub mod genetic;
mod knapsack;
mod pricing;
pub mod rffd;
mod tidy;
mod value_correction;

pub use auto::auto;
