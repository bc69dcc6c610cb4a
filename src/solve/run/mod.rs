//! Runs the searches of a job on any number of threads or workers.
//!
//! Each thread has a [`Runner`], which advances its share of the searches a millisecond at a time
//! and returns a [`Report`] of anything new. A [`Scoreboard`] records the reports, and the runners
//! read it to learn what the others have found. Nothing here has a clock or a lock: those are up to
//! the caller.

mod best_known;
mod best_known_plan;
mod method;
mod runner;
mod scoreboard;
#[cfg(test)]
mod tests;

pub use best_known::{BestKnown, Lane, SearchFuture};
pub use best_known_plan::BestKnownPlan;
pub use method::search;
pub use runner::{Runner, Shard, WORK_PER_EFFORT};
pub use scoreboard::{Report, Scoreboard};
