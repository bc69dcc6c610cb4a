//! What a plan adds to the shop's own stock, and what it takes from it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::lot_view::LotView;
use crate::model::{Kind, Length, Pattern, Rectangle, Size};

impl LotView<'_> {
    /// With no `minOffcut`, every sliver of a sheet is an offcut, and those are too many to list.
    pub(super) fn lists_offcuts(&self) -> bool {
        self.lot.kind == Kind::Linear || self.lot.min_offcut > Length::ZERO
    }

    /// Returns the offcuts of a pattern that are named in the key, labelled and kept.
    pub fn listed_offcuts(&self, pattern: &Pattern) -> impl Iterator<Item = Rectangle> {
        let offcuts: &[_] = if self.lists_offcuts() {
            &pattern.offcuts
        } else {
            &[]
        };
        offcuts.iter().map(|offcut| offcut.rectangle(self.unit))
    }

    /// Returns the size and the count of each offcut that is worth keeping, the largest first.
    pub fn kept_offcuts(&self) -> Vec<(Size, u64)> {
        let mut counts: BTreeMap<Size, u64> = BTreeMap::new();
        for pattern in &self.plan.patterns {
            for offcut in self.listed_offcuts(pattern) {
                *counts.entry(offcut.size()).or_default() += pattern.count;
            }
        }
        let mut offcuts = Vec::from_iter(counts);
        offcuts.sort_by_key(|&(size, _)| Reverse(size.measure()));
        offcuts
    }

    /// Returns the size and the count of the stock of each pattern that is cut from owned stock.
    pub fn owned_used(&self) -> Vec<(Size, u64)> {
        let mut used = Vec::new();
        for pattern in &self.plan.patterns {
            let stock = &self.lot.stock[pattern.stock];
            if stock.owned {
                used.push((stock.size, pattern.count));
            }
        }
        used
    }
}
