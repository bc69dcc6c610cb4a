//! First and best fit decreasing, pattern by pattern (Brandão and Pedroso, 2014). The result is
//! that of placing the pieces one by one, in a time that does not depend on the quantities.
//!
//! The paper has one stock length. Here a piece that fits no open bar opens the first bin, in an
//! order of preference, that holds it and is in supply.

mod patternwise;
#[cfg(test)]
mod piecewise;
mod search;
#[cfg(test)]
mod tests;

pub use patternwise::{best_fit, first_fit};
pub use search::{complete, search};
