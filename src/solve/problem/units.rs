//! The quantities that the solvers count in. Each has its own type, so that none is taken for
//! another.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub};

use serde::{Deserialize, Serialize};

use crate::model::{Axis, Cost, Pair};
use crate::solve::base::fast_f64;

/// A size in the problem's own steps, with one kerf included. On a bar, y is 1.
pub type Span = Pair<u64>;

impl Span {
    pub fn area(self) -> u128 {
        u128::from(self[Axis::X]) * u128::from(self[Axis::Y])
    }

    /// The area as a float, for heuristics, where speed counts and the last digit does not.
    pub fn rough_area(self) -> f64 {
        fast_f64(self[Axis::X]) * fast_f64(self[Axis::Y])
    }
}

/// A true amount of material, with no kerf: a length of bar in nanometres, or an area of sheet in
/// square nanometres.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Measure(pub u128);

/// Lets amounts of one type be added to each other and multiplied by a count.
macro_rules! arithmetic {
    ($amount:ident) => {
        impl $amount {
            pub const ZERO: Self = Self(0);

            pub fn to_f64(self) -> f64 {
                self.0 as f64
            }

            pub fn saturating_sub(self, other: Self) -> Self {
                Self(self.0.saturating_sub(other.0))
            }
        }

        impl Add for $amount {
            type Output = Self;

            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl AddAssign for $amount {
            fn add_assign(&mut self, other: Self) {
                self.0 += other.0;
            }
        }

        impl Sub for $amount {
            type Output = Self;

            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl Mul<u64> for $amount {
            type Output = Self;

            fn mul(self, count: u64) -> Self {
                Self(self.0 * u128::from(count))
            }
        }

        impl Sum for $amount {
            fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
                amounts.fold(Self::ZERO, Add::add)
            }
        }
    };
}

arithmetic!(Cost);
arithmetic!(Measure);
