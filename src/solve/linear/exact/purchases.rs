//! The combinations of stock that are long enough for an order, in rising order of cost and then of material.
//!
//! It is a best-first search that settles the count of one length after another, the longest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::cover::FLOAT_SLACK;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Outlay;

const MOST_WAITING: usize = 300_000;
const WORK_PER_NODE: u64 = 200;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    /// No purchase that grows from this one has less cost and material.
    floor: (u128, u128),
    /// The kinds before this one are settled, and this one may grow.
    kind: Reverse<usize>,
    spent: (u128, u128),
    length: u128,
    /// The kinds that are bought, each with its count.
    counts: Vec<(usize, u64)>,
}

struct Kind {
    bin: usize,
    supply: u64,
    /// Of the pieces that only longer stock holds.
    length_above: u128,
    /// The least cost of a step of length, from this kind on.
    rate: f64,
}

pub struct Purchases<'a> {
    context: &'a Context,
    kinds: Vec<Kind>,
    length: u128,
    to_beat: (u128, u128),
    waiting: BinaryHeap<Reverse<Node>>,
}

impl<'a> Purchases<'a> {
    /// Those that have `length` in all, and a lower cost or material than `known`.
    pub fn new(context: &'a Context, rest: &Remainder, length: u128, known: Outlay) -> Self {
        let problem = &context.problem;
        let mut bins: Vec<usize> = (0..rest.supply.len())
            .filter(|&bin| rest.supply[bin] > 0)
            .collect();
        bins.order_by_key(|&bin| problem.bins[bin].length());
        let lengths: Vec<(u64, u64)> = rest
            .wanted()
            .map(|(item, demand)| (problem.items[item].length(), demand))
            .collect();
        let (mut rate, pieces) = (f64::INFINITY, rest.pieces());
        let kind = |bin: usize| {
            rate = rate.min(problem.bins[bin].rate() * (1.0 - FLOAT_SLACK));
            // Where pieces are left out, they may be the long ones.
            let longer = lengths
                .iter()
                .filter(|&&(length, _)| known.missing == 0 && length > problem.bins[bin].length());
            let length_above = longer
                .map(|&(length, demand)| u128::from(length) * u128::from(demand))
                .sum();
            Kind {
                bin,
                supply: rest.supply[bin].min(pieces),
                length_above,
                rate,
            }
        };
        let mut kinds: Vec<Kind> = bins.into_iter().map(kind).collect();
        kinds.reverse();
        context.charge((kinds.len() * lengths.len()) as u64);
        let mut purchases = Self {
            context,
            kinds,
            length,
            to_beat: (known.cost, known.material),
            waiting: BinaryHeap::new(),
        };
        purchases.queue(Node::default());
        purchases
    }

    /// The next purchase's cost, and its count of each bin.
    pub async fn next(&mut self) -> Option<(u128, Vec<u64>)> {
        let bins = &self.context.problem.bins;
        while self.waiting.len() < MOST_WAITING {
            let Reverse(mut node) = self.waiting.pop()?;
            self.context.spend(WORK_PER_NODE).await;
            let Some(&Kind { bin, supply, .. }) = self.kinds.get(node.kind.0) else {
                let mut counts = vec![0; bins.len()];
                node.counts
                    .iter()
                    .for_each(|&(bin, count)| counts[bin] = count);
                return Some((node.spent.0, counts));
            };
            self.queue(Node {
                kind: Reverse(node.kind.0 + 1),
                ..node.clone()
            });
            let count = node
                .counts
                .pop_if(|&mut (last, _)| last == bin)
                .map_or(0, |(_, count)| count);
            if count < supply {
                node.counts.push((bin, count + 1));
                node.spent = (
                    node.spent.0 + bins[bin].cost,
                    node.spent.1 + bins[bin].measure,
                );
                node.length += u128::from(bins[bin].length());
                self.queue(node);
            }
        }
        None
    }

    /// Once `next` has no more: whether that is because there are none, and not for want of memory.
    pub fn were_all_given(&self) -> bool {
        self.waiting.is_empty()
    }

    fn queue(&mut self, node: Node) {
        let lacking = self.length.saturating_sub(node.length);
        let still_to_pay = match self.kinds.get(node.kind.0) {
            Some(kind) if node.length >= kind.length_above => (lacking as f64 * kind.rate) as u128,
            None if lacking == 0 => 0,
            _ => return,
        };
        let floor = (node.spent.0 + still_to_pay, node.spent.1);
        if floor < self.to_beat {
            self.waiting.push(Reverse(Node { floor, ..node }));
        }
    }
}
