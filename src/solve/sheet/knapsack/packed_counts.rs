//! The copies of every item of a knapsack in one integer, so that the counts of two blocks are
//! added and checked against all the limits in a few instructions.
//!
//! Each item has a field of just enough bits for its limit, with a guard bit above it. The bias
//! fills each field up so that it carries into its guard exactly when the count is over the limit:
//!
//! ```text
//! limit 5:   guard │ field      bias = 2³ − (5 + 1) = 2
//!                0 │ 1 1 1      5 + 2
//!                1 │ 0 0 0      6 + 2
//! ```

use std::ops::Add;

use super::instance::KnapsackItem;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PackedCounts(u128);

impl Add for PackedCounts {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

pub struct CountLimits {
    /// For each item, the counts that stand for one copy of it.
    single_copies: Vec<PackedCounts>,
    bias: u128,
    guards: u128,
}

impl CountLimits {
    /// Returns `None` if the items need more than 128 bits.
    pub fn new(items: &[KnapsackItem]) -> Option<Self> {
        let mut limits = Self {
            single_copies: Vec::new(),
            bias: 0,
            guards: 0,
        };
        let mut shift = 0;
        for item in items {
            let bits = item.max_copies.max(1).ilog2() + 1;
            let guard = 1_u128.checked_shl(shift + bits)?;
            limits.single_copies.push(PackedCounts(1 << shift));
            limits.bias |= guard - (u128::from(item.max_copies + 1) << shift);
            limits.guards |= guard;
            shift += bits + 1;
        }
        Some(limits)
    }

    /// The counts for one copy of the knapsack's item at `place`.
    pub fn single_copy(&self, place: usize) -> PackedCounts {
        self.single_copies[place]
    }

    /// Whether no item is over its limit. `counts` may be the sum of at most two that are allowed.
    pub fn allow(&self, counts: PackedCounts) -> bool {
        (counts.0 + self.bias) & self.guards == 0
    }
}
