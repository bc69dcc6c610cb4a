//! Lists the purchases of stock that are long enough for an order, by rising cost and then
//! material.
//!
//! It is a best-first search that settles the count of one bin after another, the longest first. A
//! node's bound is what it has spent, plus the length that it lacks at the least unit cost of the
//! bins that are still open to it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::Cost;
use crate::solve::base::ROUND_DOWN;
use crate::solve::context::Context;
use crate::solve::linear::tuning::exact::MAX_OPEN_PURCHASES;
use crate::solve::problem::{BinId, Expense, ItemCount, PerBin};
use crate::solve::solution::{Objective, Residual};

const WORK_PER_NODE: u64 = 200;

pub struct Purchase {
    pub cost: Cost,
    pub counts: PerBin<u64>,
}

/// A number of bars of one bin.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BinCount {
    pub bin: BinId,
    pub count: u64,
}

/// A purchase in the making. The least node is expanded first.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    /// No purchase that grows from this one has less expense.
    lower_bound: Expense,
    /// The counts of the levels before this one are settled, and this level's may grow. Deeper
    /// nodes go first, since they are nearer to a whole purchase.
    level: Reverse<usize>,
    expense: Expense,
    length: u128,
    /// The bins of which any are bought.
    counts: Vec<BinCount>,
}

/// The level of the search at which the count of one bin is settled.
struct Level {
    bin: BinId,
    supply: u64,
    /// The total length of the pieces that are too long for this bin. The earlier levels must have
    /// bought at least that.
    length_of_longer_pieces: u128,
    /// The least unit cost of this bin and all the later ones.
    least_unit_cost: f64,
}

pub struct Purchases<'a> {
    context: &'a Context,
    levels: Vec<Level>,
    min_length: u128,
    to_beat: Expense,
    open: BinaryHeap<Reverse<Node>>,
}

impl<'a> Purchases<'a> {
    /// Lists the purchases that have `min_length` in all, and less expense than `to_beat`.
    pub fn new(
        context: &'a Context,
        residual: &Residual,
        min_length: u128,
        to_beat: Objective,
    ) -> Self {
        let problem = &context.problem;
        let wanted: Vec<ItemCount> = residual.wanted().collect();
        let length_above = |limit: u64| {
            let mut total = 0;
            for each in &wanted {
                let length = problem.items[each.item].length();
                if length > limit {
                    total += u128::from(length) * u128::from(each.copies);
                }
            }
            total
        };

        let mut shortest_first: Vec<BinId> = residual.available_bins().collect();
        shortest_first.sort_by_key(|&bin| problem.bins[bin].length());
        let pieces = residual.pieces();
        let mut least_unit_cost = f64::INFINITY;
        let mut levels = Vec::new();
        for bin in shortest_first {
            let stock = &problem.bins[bin];
            least_unit_cost = least_unit_cost.min(stock.unit_cost() * ROUND_DOWN);
            levels.push(Level {
                bin,
                supply: residual.supply[bin].min(pieces),
                // Where pieces are left out, they may be the long ones.
                length_of_longer_pieces: if to_beat.is_complete() {
                    length_above(stock.length())
                } else {
                    0
                },
                least_unit_cost,
            });
        }
        levels.reverse();
        context.charge((levels.len() * wanted.len()) as u64);

        let mut purchases = Self {
            context,
            levels,
            min_length,
            to_beat: to_beat.expense(),
            open: BinaryHeap::new(),
        };
        purchases.push(Node::default());
        purchases
    }

    pub async fn next(&mut self) -> Option<Purchase> {
        let bins = &self.context.problem.bins;
        while self.open.len() < MAX_OPEN_PURCHASES {
            let Reverse(mut node) = self.open.pop()?;
            self.context.spend(WORK_PER_NODE).await;
            let Reverse(level) = node.level;
            let Some(&Level { bin, supply, .. }) = self.levels.get(level) else {
                let mut counts = bins.map_to(0);
                for bought in node.counts {
                    counts[bought.bin] = bought.count;
                }
                return Some(Purchase {
                    cost: node.expense.cost,
                    counts,
                });
            };

            // One child buys no more of this bin, and the other buys one more.
            self.push(Node {
                level: Reverse(level + 1),
                ..node.clone()
            });
            let bought = node.counts.pop_if(|last| last.bin == bin);
            let count = bought.map_or(0, |bought| bought.count) + 1;
            if count <= supply {
                node.counts.push(BinCount { bin, count });
                node.expense = node.expense + bins[bin].expense();
                node.length += u128::from(bins[bin].length());
                self.push(node);
            }
        }
        None
    }

    /// Once `next` has returned `None`, says whether that is because no purchase is left, and not
    /// for want of memory.
    pub fn is_exhausted(&self) -> bool {
        self.open.is_empty()
    }

    /// Keeps a node, unless no purchase that grows from it can be long and cheap enough.
    fn push(&mut self, mut node: Node) {
        let lacking = self.min_length.saturating_sub(node.length);
        let Reverse(level) = node.level;
        node.lower_bound = node.expense;
        if let Some(level) = self.levels.get(level) {
            if node.length < level.length_of_longer_pieces {
                return;
            }
            node.lower_bound.cost += Cost((lacking as f64 * level.least_unit_cost) as u128);
        } else if lacking > 0 {
            return;
        }
        if node.lower_bound < self.to_beat {
            self.open.push(Reverse(node));
        }
    }
}
