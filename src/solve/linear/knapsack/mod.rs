//! The bounded knapsack: the most value that one bar can hold. A [`Table`] solves it where the bar
//! has few steps of length, and [`BranchAndBound`] where it has many.
//!
//! A *filling* is a list of the items on a bar, each with its number of copies.

mod branch_and_bound;
mod item;
mod table;
#[cfg(test)]
mod tests;

pub use branch_and_bound::{BranchAndBound, fullest_filling};
pub use item::{KnapsackItem, filling_length, sort_by_density};
pub use table::Table;
