//! The multi-phase genetic algorithm (Yu and others, 2015).
//!
//! A chromosome is an order of sheets and an order of pieces. Each generation keeps its best,
//! breeds the middle, and replaces its worst by new ones. Each phase starts afresh, except for the
//! best of the phase before.

mod chromosome;
mod evolution;
mod placement;

pub use evolution::search;
