//! An item as a knapsack sees it.

use std::cmp::Reverse;

use crate::solve::base::OrderedFloat;
use crate::solve::problem::{ItemCount, ItemId, Problem};

#[derive(Clone, Copy, Debug)]
pub struct KnapsackItem {
    pub item: ItemId,
    pub length: u64,
    pub value: u64,
    pub max_copies: u64,
}

impl KnapsackItem {
    pub fn new(problem: &Problem, available: ItemCount, value: u64) -> Self {
        Self {
            item: available.item,
            length: problem.items[available.item].length(),
            value,
            max_copies: available.copies,
        }
    }

    /// The value of a unit of its length.
    pub fn density(&self) -> f64 {
        self.value as f64 / self.length as f64
    }
}

/// Puts the densest item first, as branch and bound needs.
pub fn sort_by_density(items: &mut [KnapsackItem]) {
    items.sort_by_cached_key(|item| Reverse(OrderedFloat(item.density())));
}

/// The length of a filling's pieces with their kerfs.
pub fn filling_length(problem: &Problem, filling: &[ItemCount]) -> u64 {
    filling
        .iter()
        .map(|each| problem.items[each.item].length() * each.copies)
        .sum()
}
