//! A small revised simplex method. It minimises `cost · x` subject to `A x ≥ rhs` and `x ≥ 0`,
//! where no cost is negative. A variable's value is called its level.
//!
//! It gives dual prices, and it starts warm after right-hand sides change or columns come and go.
//! We found no crate that builds for wasm and does both. Nothing is proven from its floats, so
//! where they go wrong it only has to end.

mod column;
mod inverse;
mod pivoting;
mod retiring;
mod state;
#[cfg(test)]
mod tests;

pub use column::{Coefficient, Column};
pub use state::Simplex;
