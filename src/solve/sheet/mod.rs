//! The methods for sheets. [`auto`] is the default one, and runs all of these but `mpga`.
//!
//! | module | does |
//! |---|---|
//! | `greedy` | makes a solution of strips at once, and completes the other searches' solutions |
//! | `ruin_recreate` | improves a solution by taking pieces out and putting them back |
//! | `value_correction` | builds whole solutions one sheet at a time |
//! | `pricing` | finds patterns for the pattern LP |
//! | `knapsack` | fills one sheet, for the two above and for `single_sheet` |
//! | `single_sheet` | finds and proves the most that one sheet can hold |
//! | `dual_feasible` | proves lower bounds from rounded sizes |
//! | `tidy` | improves the handling of a solution |
//! | `workspace` | holds what these searches pass to each other |
//! | `mpga` | is a paper's genetic algorithm |

mod auto;
mod dual_feasible;
mod greedy;
mod knapsack;
pub mod mpga;
mod pattern_pool;
mod piece_queue;
mod pricing;
mod ruin_recreate;
mod schedule;
mod single_sheet;
mod tidy;
mod tuning;
mod value_correction;
mod workspace;

pub use auto::auto;
pub use greedy::{Strip, complete, cut_strip};
pub use piece_queue::PieceQueue;
