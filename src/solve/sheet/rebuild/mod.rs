//! Ruin and recreate on cut trees, after Gardeyn and Wauters (2022).
//!
//! A [`Packing`] holds some sheets as [trees](tree), and the pieces that are left out of them. A step takes a few
//! subtrees out and puts pieces back, and is undone unless about as much is cut as before. [`search`] drives it towards
//! a cheaper plan. The one-sheet knapsack and the tidying use the same steps for their own ends.

mod packing;
mod recreate;
mod restock;
pub mod search;
mod tree;
pub mod window;

pub use packing::Packing;
