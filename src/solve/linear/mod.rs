//! The methods for bars. [`auto`] is the default one, and uses most of the others.

mod auto;
mod classes;
pub mod exact;
pub mod fit;
pub mod genetic;
mod knapsack;
mod pricing;
pub mod rffd;
mod tidy;
mod tuning;
mod value_correction;

pub use auto::auto;
