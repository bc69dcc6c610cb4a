//! The two-dimensional guillotine knapsack: the most value that one sheet can hold.
//!
//! | method | finds | proves | is quick with |
//! |---|---|---|---|
//! | [`staged`] | the best for unlimited demand | an upper bound | few items, or two stages |
//! | [`Joining`] | the best | an upper bound, and in the end the best | few pieces on a sheet |
//! | [`LocalSearch`] | a good pattern | nothing | anything |

mod instance;
mod joining;
mod joins;
mod local_search;
mod packed_counts;
pub mod staged;
#[cfg(test)]
mod tests;

pub use instance::Knapsack;
pub use joining::Joining;
pub use local_search::LocalSearch;
