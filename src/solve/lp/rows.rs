//! How the LP's constraints are numbered. The simplex knows only "at least", so the limit on a
//! bin's supply is written with its signs reversed.
//!
//! ```text
//! one row for each item     Σ copies · x ≥  demand
//! one row for each bin              −Σ x ≥ −max_count
//! one row for each bin               Σ x ≥  min_count
//! ```

use crate::solve::problem::{BinId, ItemId, Problem};

#[derive(Clone, Copy)]
pub struct Rows {
    items: usize,
    bins: usize,
}

impl Rows {
    pub fn new(problem: &Problem) -> Self {
        Self {
            items: problem.items.len(),
            bins: problem.bins.len(),
        }
    }

    pub fn count(self) -> usize {
        self.items + 2 * self.bins
    }

    pub fn demand(self, item: ItemId) -> usize {
        item.0
    }

    pub fn max_count(self, bin: BinId) -> usize {
        self.items + bin.0
    }

    pub fn min_count(self, bin: BinId) -> usize {
        self.items + self.bins + bin.0
    }

    /// The item whose demand this row is for, if it is such a row.
    pub fn item_of(self, row: usize) -> Option<ItemId> {
        (row < self.items).then_some(ItemId(row))
    }
}
