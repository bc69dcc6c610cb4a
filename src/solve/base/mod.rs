//! Small tools that every search uses, and that know nothing of cutting.

mod float;
mod meter;
mod random;

pub use float::{OrderedFloat, ROUND_DOWN, ROUND_UP, ROUND_UP_SUM, fast_f64};
pub use meter::{MILLISECOND, Meter};
pub use random::Random;
