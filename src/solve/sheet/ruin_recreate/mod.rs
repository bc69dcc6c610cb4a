//! Ruin and recreate on cut trees, after Gardeyn and Wauters (2022).
//!
//! A [`Packing`] holds some sheets as trees, and the pieces that are left out of them. Each piece
//! that is left out has a penalty, which is about its area. A step takes a few subtrees out (ruin),
//! puts pieces back greedily (recreate), and is undone unless the total penalty is about as low as
//! before.
//!
//! [`search`] drives such steps towards a cheaper solution. The one-sheet knapsack and the tidying
//! use the same steps for their own ends.

mod packing;
mod recreate;
mod restock;
mod search;
mod steps;
mod tree;
pub mod window;

pub use packing::Packing;
pub use search::{Target, search};
