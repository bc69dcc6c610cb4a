//! What is cut from.

use std::ops::Add;

use super::units::{Measure, Span};
use crate::model::{Axis, Cost};
use crate::solve::base::OrderedFloat;

/// One kind of stock: a bar or a sheet of one size and price.
#[derive(Debug)]
pub struct Bin {
    /// The room that is left inside the trims.
    pub span: Span,
    pub cost: Cost,
    /// The true length or area, trims included.
    pub measure: Measure,
    /// How many may be used. It is no more than the pieces that fit the bin, so it may be 0.
    pub supply: u64,
}

/// What some stock takes. It is ordered as solutions are: by cost, and then by material.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Expense {
    pub cost: Cost,
    pub material: Measure,
}

/// How much a pattern gets out of its bin. More is better, and cost counts before material.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Efficiency {
    per_cost: OrderedFloat,
    per_material: OrderedFloat,
}

impl Bin {
    pub fn length(&self) -> u64 {
        self.span[Axis::X]
    }

    /// The cost of one unit of its room.
    pub fn unit_cost(&self) -> f64 {
        self.cost.to_f64() / self.span.rough_area()
    }

    /// Rates a pattern on this bin whose pieces add up to `content`. Any unit will do, as long as
    /// the patterns that are compared share it.
    pub fn efficiency(&self, content: f64) -> Efficiency {
        Efficiency {
            per_cost: OrderedFloat(content / self.cost.to_f64()),
            per_material: OrderedFloat(content / self.measure.to_f64()),
        }
    }

    pub fn expense(&self) -> Expense {
        Expense {
            cost: self.cost,
            material: self.measure,
        }
    }
}

impl Add for Expense {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            cost: self.cost + other.cost,
            material: self.material + other.material,
        }
    }
}
