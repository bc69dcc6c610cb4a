//! The patterns that any search has made lately. The LP looks here before it looks for new ones, and starts from here
//! when it does.

use std::collections::{BTreeSet, VecDeque};

use crate::solve::block::Block;
use crate::solve::remainder::Remainder;

/// The oldest patterns make way once there are this many entries in all their lists of items.
const MOST_ENTRIES: usize = 15_000;
const WORK_PER_ENTRY: u64 = 3;

type Items = Vec<(usize, u64)>;

#[derive(Default)]
pub struct Library {
    patterns: VecDeque<(usize, Items, Block)>,
    known: BTreeSet<(usize, Items)>,
    entries: usize,
}

/// A pattern under some worths.
pub struct Appraisal<'a> {
    pub block: &'a Block,
    /// Of its pieces that are still wanted.
    pub worth: u64,
}

impl Library {
    pub fn add(&mut self, bin: usize, block: &Block) {
        let items = block.items();
        if self.known.insert((bin, items.clone())) {
            self.entries += items.len();
            self.patterns.push_back((bin, items, block.clone()));
        }
        while self.entries > MOST_ENTRIES
            && let Some((bin, items, _)) = self.patterns.pop_front()
        {
            self.entries -= items.len();
            self.known.remove(&(bin, items));
        }
    }

    /// Each pattern for this bin.
    pub fn appraise(&self, bin: usize, rest: &Remainder, worths: &[u64]) -> Vec<Appraisal<'_>> {
        let worth = |items: &Items| {
            items
                .iter()
                .map(|&(item, copies)| worths[item] * copies.min(rest.demand[item]))
                .sum()
        };
        let patterns = self.patterns.iter().filter(|pattern| pattern.0 == bin);
        patterns
            .map(|(_, items, block)| Appraisal {
                block,
                worth: worth(items),
            })
            .collect()
    }

    /// Of one appraisal.
    pub fn work(&self) -> u64 {
        WORK_PER_ENTRY * self.entries as u64 + 10 * self.patterns.len() as u64
    }
}
