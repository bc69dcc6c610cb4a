//! Finds the best pattern within demand, by joining blocks from the bottom up (Wang; Viswanathan
//! and Bagchi).
//!
//! It is a best-first search. Each block has an upper bound on the value of any pattern that
//! contains it. The open block with the highest bound is closed, and joined along both axes to
//! every closed block. So at any moment, no pattern beats both the best one found and the highest
//! open bound.
//!
//! The bound is the Lagrangian relaxation of the sheet's area A, at the price λ of the fractional
//! solution's critical density. With value vᵢ, area aᵢ and limit uᵢ for each item:
//!
//! ```text
//! sheet bound = λ A + Σᵢ uᵢ · max(vᵢ − λ aᵢ, 0)
//! block bound = sheet bound − (λ · the block's area − Σ over its pieces of min(vᵢ, λ aᵢ))
//! ```
//!
//! That is, a block loses λ for each unit of its waste, and whatever its pieces fall short of λ.

use std::collections::{BTreeSet, BinaryHeap, HashMap};

use super::instance::{Knapsack, KnapsackItem};
use super::joins::{JoinId, Joins};
use super::packed_counts::{CountLimits, PackedCounts};
use crate::model::{Axis, Pair};
use crate::solve::base::ROUND_UP_SUM;
use crate::solve::problem::Span;
use crate::solve::sheet::tuning::knapsack::{MAX_BLOCKS, MAX_SUMS};
use crate::solve::solution::{Block, can_saw};

const WORK_PER_PAIR: u64 = 3;
const WORK_PER_JOIN: u64 = 120;

/// What the search needs to know of a block.
#[derive(Clone, Copy)]
struct Summary {
    counts: PackedCounts,
    span: Span,
    value: u64,
    /// The sum of min(vᵢ, λ aᵢ) over its pieces.
    capped_value: f64,
    /// For each axis, the further stages that it needs as a layer of a stack along that axis.
    stages: Pair<u8>,
}

#[derive(Clone, Copy)]
struct Candidate {
    summary: Summary,
    join: JoinId,
}

/// The greatest of these is closed next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct OpenBlock {
    upper_bound: u64,
    value: u64,
    /// Its place in the list of candidates.
    index: u32,
}

impl Summary {
    fn joined_span(&self, other: &Self, axis: Axis) -> Span {
        let across = axis.other();
        let mut span = self.span;
        span[axis] += other.span[axis];
        span[across] = span[across].max(other.span[across]);
        span
    }

    fn joined(&self, other: &Self, axis: Axis) -> Self {
        // In a stack along the same axis, its layers join that stack's. In the other it is a stack
        // of its own, which takes one more stage.
        let stages_below = self.stages[axis].max(other.stages[axis]);
        Self {
            counts: self.counts + other.counts,
            span: self.joined_span(other, axis),
            value: self.value + other.value,
            capped_value: self.capped_value + other.capped_value,
            stages: Pair([stages_below; 2]).with(axis.other(), stages_below.saturating_add(1)),
        }
    }

    /// Whether it can take the place of `other`, given that both have the same pieces.
    fn dominates(&self, other: &Self) -> bool {
        self.span.fits_in(other.span) && self.stages.fits_in(other.stages)
    }
}

pub struct Joining<'a> {
    knapsack: &'a Knapsack<'a>,
    limits: CountLimits,
    /// The price λ of a unit of area.
    area_price: f64,
    sheet_bound: f64,
    /// For each axis, the lengths that pieces' sides can add up to, unless those are too many.
    side_sums: Pair<Option<Vec<u64>>>,
    joins: Joins,
    candidates: Vec<Candidate>,
    /// For each set of pieces, the places of its candidates that are not dominated. The map is only
    /// looked into and never walked through, so its order cannot affect the result.
    undominated: HashMap<PackedCounts, Vec<u32>>,
    open: BinaryHeap<OpenBlock>,
    closed: Vec<Candidate>,
    /// Only patterns with more value than this are of interest.
    threshold: u64,
    /// The best block, until it is taken.
    best: Option<JoinId>,
    work: u64,
}

impl<'a> Joining<'a> {
    /// Starts a search for patterns with more value than `threshold`. Returns `None` if the
    /// knapsack has too many items.
    pub fn new(knapsack: &'a Knapsack<'a>, threshold: u64) -> Option<Self> {
        let limits = CountLimits::new(&knapsack.items)?;
        let area_price = knapsack.fractional_solution().critical_density;
        let surplus = |item: &KnapsackItem| {
            (item.value as f64 - area_price * item.area).max(0.0) * item.max_copies as f64
        };
        let total_surplus: f64 = knapsack.items.iter().map(surplus).sum();
        let mut joining = Self {
            knapsack,
            limits,
            area_price,
            sheet_bound: (total_surplus + area_price * knapsack.room().rough_area()) * ROUND_UP_SUM,
            side_sums: Pair(Axis::BOTH.map(|axis| side_sums(knapsack, axis))),
            joins: Joins::default(),
            candidates: Vec::new(),
            undominated: HashMap::new(),
            open: BinaryHeap::new(),
            closed: Vec::new(),
            threshold,
            best: None,
            work: 50 * (MAX_SUMS + knapsack.items.len()) as u64,
        };
        for (place, item) in knapsack.items.iter().enumerate() {
            for piece in knapsack.orientations(item) {
                let summary = Summary {
                    counts: joining.limits.single_copy(place),
                    span: piece.span,
                    value: item.value,
                    capped_value: (item.value as f64).min(area_price * item.area),
                    stages: Pair([0, 0]),
                };
                joining.consider(summary, |joins| joins.add_piece(piece));
            }
        }
        Some(joining)
    }

    /// No pattern has more value than this.
    pub fn upper_bound(&self) -> u64 {
        let of_open = self.open.peek().map_or(0, |block| block.upper_bound);
        of_open.max(self.threshold)
    }

    /// Returns the best pattern, if a new one has been found since this was last called.
    pub fn take_best(&mut self) -> Option<Block> {
        let block = self.joins.block(self.best.take()?);
        can_saw(self.knapsack.problem, self.knapsack.bin, &block).then_some(block)
    }

    /// Tells the search that a pattern of this value is known from elsewhere.
    pub fn raise_threshold(&mut self, value: u64) {
        self.threshold = self.threshold.max(value);
    }

    /// Returns the work done since this was last called.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// Closes one block. Returns `false` once the best is known, or there is no memory for more.
    pub fn step(&mut self) -> bool {
        if self.upper_bound() <= self.threshold || self.candidates.len() >= MAX_BLOCKS {
            return false;
        }
        let Some(OpenBlock { index, .. }) = self.open.pop() else {
            return false;
        };
        let block = self.candidates[index as usize];
        self.work += WORK_PER_JOIN;
        let is_dominated = !self.undominated[&block.summary.counts].contains(&index);
        if is_dominated {
            return true;
        }

        self.closed.push(block);
        self.work += WORK_PER_PAIR * self.closed.len() as u64;
        let room = self.knapsack.room();
        for partner_index in 0..self.closed.len() {
            for axis in Axis::BOTH {
                // Nearly all pairs fail one of these tests, so nothing more is worked out before
                // them.
                let partner = &self.closed[partner_index];
                let span = block.summary.joined_span(&partner.summary, axis);
                let capped_value = block.summary.capped_value + partner.summary.capped_value;
                if span[axis] <= room[axis]
                    && self
                        .limits
                        .allow(block.summary.counts + partner.summary.counts)
                    && self.block_bound(span, capped_value) > self.threshold as f64
                {
                    let summary = block.summary.joined(&partner.summary, axis);
                    let halves = [block.join, partner.join];
                    self.consider(summary, |joins| joins.add_pair(axis, halves));
                }
            }
        }
        true
    }

    fn block_bound(&self, span: Span, capped_value: f64) -> f64 {
        self.sheet_bound - (self.area_price * span.rough_area() - capped_value)
    }

    /// Widens a span by what no pieces could fill beside it, since that is sure to be waste too.
    fn with_forced_waste(&self, span: Span) -> Span {
        let room = self.knapsack.room();
        Pair::from_fn(|axis| {
            let Some(sums) = &self.side_sums[axis] else {
                return span[axis];
            };
            let fitting = sums.partition_point(|&sum| sum <= room[axis] - span[axis]);
            room[axis] - sums[fitting - 1]
        })
    }

    /// Opens a block, unless it cannot lead to a better pattern or another block dominates it.
    fn consider(&mut self, mut summary: Summary, make_join: impl FnOnce(&mut Joins) -> JoinId) {
        let problem = self.knapsack.problem;
        if problem.allows_any_stages() {
            // Stages are then no reason to keep two blocks of the same pieces.
            summary.stages = Pair([0, 0]);
        }
        let upper_bound =
            self.block_bound(self.with_forced_waste(summary.span), summary.capped_value) as u64;
        self.work += WORK_PER_JOIN / 4;
        let has_stages_for =
            |&first_axis: &Axis| problem.allows_stage(u32::from(summary.stages[first_axis]) + 1);
        if upper_bound <= self.threshold || !problem.first_axes.iter().any(has_stages_for) {
            return;
        }

        self.work += WORK_PER_JOIN;
        let rivals = self.undominated.entry(summary.counts).or_default();
        let summary_of = |index: u32| &self.candidates[index as usize].summary;
        if rivals
            .iter()
            .any(|&rival| summary_of(rival).dominates(&summary))
        {
            return;
        }
        rivals.retain(|&rival| !summary.dominates(summary_of(rival)));
        let index = self.candidates.len() as u32;
        rivals.push(index);

        let join = make_join(&mut self.joins);
        if summary.value > self.threshold {
            self.threshold = summary.value;
            self.best = Some(join);
        }
        self.open.push(OpenBlock {
            upper_bound,
            value: summary.value,
            index,
        });
        self.candidates.push(Candidate { summary, join });
    }
}

/// Lists the lengths up to the sheet's that pieces' sides along `axis` can add up to, from 0
/// upwards. Returns `None` if there are too many.
fn side_sums(knapsack: &Knapsack, axis: Axis) -> Option<Vec<u64>> {
    let room = knapsack.room()[axis];
    let pieces = knapsack
        .items
        .iter()
        .flat_map(|item| knapsack.orientations(item));
    let sides: BTreeSet<u64> = pieces.map(|piece| piece.span[axis]).collect();
    let mut sums = vec![0];
    for side in sides {
        // A side that is a sum of shorter ones gives no new sums.
        if sums.binary_search(&side).is_ok() {
            continue;
        }
        // Adding one, two, four copies and so on makes every number of copies.
        let mut length = side;
        while length <= room {
            let longer: Vec<u64> = sums
                .iter()
                .map(|sum| sum + length)
                .take_while(|&sum| sum <= room)
                .collect();
            sums.extend(longer);
            sums.sort();
            sums.dedup();
            if sums.len() > MAX_SUMS {
                return None;
            }
            length *= 2;
        }
    }
    Some(sums)
}
