//! How the solvers order floats, and keep a bound valid in spite of rounding error.

use std::cmp::Ordering;

/// A few float operations are off by far less than this share of their result.
const RELATIVE_ERROR: f64 = 1e-14;
/// A result of a few float operations, times this, is certainly not above the exact one.
pub const ROUND_DOWN: f64 = 1.0 - RELATIVE_ERROR;
/// A result of a few float operations, times this, is certainly not below the exact one.
pub const ROUND_UP: f64 = 1.0 + RELATIVE_ERROR;
/// The same with a wider margin, for the knapsacks' upper bounds, which add up many terms.
pub const ROUND_UP_SUM: f64 = 1.0 + 1e-12;

/// Converts a number below 2⁶³. Processors convert signed integers faster than unsigned ones.
pub fn fast_f64(number: u64) -> f64 {
    number as i64 as f64
}

/// A float that can be a key for sorting. It is ordered by [`f64::total_cmp`].
#[derive(Clone, Copy, Debug)]
pub struct OrderedFloat(pub f64);

impl Ord for OrderedFloat {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for OrderedFloat {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for OrderedFloat {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for OrderedFloat {}
