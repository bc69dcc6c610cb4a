//! The patterns that any search has made lately. Pricing looks here before it looks for new
//! patterns, and starts its local search from here when it does.

use std::collections::{BTreeSet, VecDeque};

use super::tuning::pool::MAX_ITEM_ENTRIES;
use crate::solve::problem::{BinId, ItemCount, PerItem};
use crate::solve::solution::Block;

/// To the LP, patterns with the same key are the same column, so the pool keeps only one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    bin: BinId,
    items: Vec<ItemCount>,
}

struct PooledPattern {
    key: Key,
    block: Block,
}

#[derive(Default)]
pub struct PatternPool {
    /// The oldest pattern is in front.
    patterns: VecDeque<PooledPattern>,
    keys: BTreeSet<Key>,
    /// The total length of the patterns' lists of items.
    item_entries: usize,
}

pub struct ValuedPattern<'a> {
    pub block: &'a Block,
    /// The value of those of its pieces that are still wanted.
    pub value: u64,
}

impl PatternPool {
    pub fn add(&mut self, bin: BinId, block: &Block) {
        let key = Key {
            bin,
            items: block.items(),
        };
        if self.keys.insert(key.clone()) {
            self.item_entries += key.items.len();
            self.patterns.push_back(PooledPattern {
                key,
                block: block.clone(),
            });
        }
        while self.item_entries > MAX_ITEM_ENTRIES
            && let Some(oldest) = self.patterns.pop_front()
        {
            self.item_entries -= oldest.key.items.len();
            self.keys.remove(&oldest.key);
        }
    }

    /// Works out the value of each pattern for `bin`, counting no more copies than `demand`.
    pub fn evaluate(
        &self,
        bin: BinId,
        demand: &PerItem<u64>,
        values: &PerItem<u64>,
    ) -> Vec<ValuedPattern<'_>> {
        let value_of = |each: &ItemCount| values[each.item] * each.copies.min(demand[each.item]);
        self.patterns
            .iter()
            .filter(|pattern| pattern.key.bin == bin)
            .map(|pattern| ValuedPattern {
                block: &pattern.block,
                value: pattern.key.items.iter().map(value_of).sum(),
            })
            .collect()
    }

    /// The work that one call of [`Self::evaluate`] takes.
    pub fn evaluation_work(&self) -> u64 {
        3 * self.item_entries as u64 + 10 * self.patterns.len() as u64
    }
}
