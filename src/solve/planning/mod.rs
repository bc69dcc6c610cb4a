//! Takes a solver's solution back to the job's own rows and unit.

mod plan;
mod rows;
mod unplaced;

pub use plan::lot_plan;
