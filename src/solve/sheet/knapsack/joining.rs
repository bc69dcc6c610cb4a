//! The best sheet within demand, by joining blocks from the bottom up (Wang; Viswanathan and Bagchi).
//!
//! Each block has a promise: no pattern that contains it is worth more. The most promising block is joined, both ways,
//! to each that has had its turn. The best promise that still waits is therefore a ceiling at any moment.

use std::collections::{BTreeSet, BinaryHeap, HashMap};

use super::joins::{JoinId, Joins};
use super::{Knapsack, ROUNDING};
use crate::model::{Axis, Pair};
use crate::ordering::{Ordered, gather};
use crate::solve::block::Block;
use crate::solve::problem::Span;

/// About 50 MB.
const MOST_BLOCKS: usize = 200_000;
/// With more sums of sides than this, nearly any leftover length can be used, and the list is of no help.
const MOST_SUMS: usize = 2_000;
const WORK_PER_PAIR: u64 = 3;
const WORK_PER_JOIN: u64 = 120;

#[derive(Clone, Copy)]
struct Candidate {
    /// The copies of each good, in a field of bits of its own.
    copies: u128,
    span: Span,
    worth: u64,
    /// Its worth, with no piece counted as denser than the last that the liquid filling takes.
    credit: f64,
    /// The stages that it adds as a layer of a stack along each axis.
    stages: Pair<u8>,
    join: JoinId,
}

pub struct Joining<'a> {
    knapsack: &'a Knapsack<'a>,
    /// Added to `copies`, this sets one of the `guards` if some good is over its limit.
    bias: u128,
    guards: u128,
    /// The promise of a block with no waste, and what a unit of waste takes off it.
    promise: f64,
    density: f64,
    /// For each axis, the lengths that pieces can add up to.
    sums: [Option<Vec<u64>>; 2],
    joins: Joins,
    candidates: Vec<Candidate>,
    /// The candidates with the same copies. It is only ever looked up, so its order does not matter.
    alike: HashMap<u128, Vec<u32>>,
    /// By promise, then by worth.
    waiting: BinaryHeap<(u64, u64, u32)>,
    done: Vec<Candidate>,
    best: (u64, Option<JoinId>),
    work: u64,
}

impl<'a> Joining<'a> {
    /// Looks only for patterns worth more than `to_beat`. `None` if there are too many goods.
    pub fn new(knapsack: &'a Knapsack<'a>, to_beat: u64) -> Option<Self> {
        let (mut shift, mut bias, mut guards, mut units) = (0, 0, 0, Vec::new());
        for good in &knapsack.goods {
            let bits = good.limit.checked_ilog2().unwrap_or(0) + 1;
            let guard = 1_u128.checked_shl(shift + bits)?;
            units.push(1 << shift);
            bias |= guard - (u128::from(good.limit + 1) << shift);
            (guards, shift) = (guards | guard, shift + bits + 1);
        }
        let (room, density) = (knapsack.room().rough_area(), knapsack.pour().1);
        let surplus = |good: &super::Good| {
            (good.worth as f64 - density * good.area).max(0.0) * good.limit as f64
        };
        let mut joining = Self {
            knapsack,
            bias,
            guards,
            promise: (knapsack.goods.iter().map(surplus).sum::<f64>() + density * room) * ROUNDING,
            density,
            sums: Axis::BOTH.map(|axis| sums(knapsack, axis)),
            joins: Joins::default(),
            candidates: Vec::new(),
            alike: HashMap::new(),
            waiting: BinaryHeap::new(),
            done: Vec::new(),
            best: (to_beat, None),
            work: 50 * (MOST_SUMS + knapsack.goods.len()) as u64,
        };
        for (good, copies) in knapsack.goods.iter().zip(units) {
            for pose in knapsack.poses(good) {
                let (credit, join) = (
                    (good.worth as f64).min(density * good.area),
                    joining.joins.piece(pose),
                );
                let stages = Pair([0, 0]);
                joining.consider(
                    Candidate {
                        copies,
                        span: pose.span,
                        worth: good.worth,
                        credit,
                        stages,
                        join,
                    },
                    None,
                );
            }
        }
        Some(joining)
    }

    /// No pattern is worth more.
    pub fn ceiling(&self) -> u64 {
        self.waiting
            .peek()
            .map_or(0, |&(promise, ..)| promise)
            .max(self.best.0)
    }

    /// Takes the best pattern, if there is one that beats all earlier ones.
    pub fn take_best(&mut self) -> Option<Block> {
        let (block, problem) = (self.joins.block(self.best.1.take()?), self.knapsack.problem);
        problem
            .first_axes
            .iter()
            .any(|&first| block.stages(first) <= problem.stages)
            .then_some(block)
    }

    /// From now on, only patterns worth more than this matter.
    pub fn raise(&mut self, to_beat: u64) {
        self.best.0 = self.best.0.max(to_beat);
    }

    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// Gives one block its turn. Returns `false` once the best is known, or there is no room for more blocks.
    pub fn step(&mut self) -> bool {
        let has_room = self.candidates.len() < MOST_BLOCKS;
        let Some(&(_, _, index)) = self
            .waiting
            .peek()
            .filter(|&&(promise, ..)| promise > self.best.0 && has_room)
        else {
            return false;
        };
        self.waiting.pop();
        let one = self.candidates[index as usize];
        self.work += WORK_PER_JOIN;
        if !self.alike[&one.copies].contains(&index) {
            return true;
        }
        self.done.push(one);
        let (room, biased) = (self.knapsack.room(), one.copies + self.bias);
        self.work += WORK_PER_PAIR * self.done.len() as u64;
        for index in 0..self.done.len() {
            for axis in Axis::BOTH {
                let other = &self.done[index];
                let length = one.span[axis] + other.span[axis];
                let span = one.span.with(axis, length).with(
                    axis.other(),
                    one.span[axis.other()].max(other.span[axis.other()]),
                );
                let credit = one.credit + other.credit;
                if length <= room[axis]
                    && (biased + other.copies) & self.guards == 0
                    && self.promise(span, credit) > self.best.0 as f64
                {
                    let below = one.stages[axis].max(other.stages[axis]);
                    let stages = Pair([below; 2]).with(axis.other(), below.saturating_add(1));
                    let (copies, worth) = (one.copies + other.copies, one.worth + other.worth);
                    self.consider(
                        Candidate {
                            copies,
                            span,
                            worth,
                            credit,
                            stages,
                            join: other.join,
                        },
                        Some((axis, one.join)),
                    );
                }
            }
        }
        true
    }

    fn promise(&self, span: Span, credit: f64) -> f64 {
        self.promise - (self.density * span.rough_area() - credit)
    }

    /// Keeps a block unless it is hopeless or another does the same in less room. With `beside`, its join is yet to be
    /// made, of those two halves.
    fn consider(&mut self, mut new: Candidate, beside: Option<(Axis, JoinId)>) {
        let (problem, room) = (self.knapsack.problem, self.knapsack.room());
        if problem.allows_any_stages() {
            new.stages = Pair([0, 0]);
        }
        // What no pieces can fill beside it is as good as part of it.
        let taken = Pair::from_fn(|axis| match &self.sums[axis as usize] {
            Some(sums) => {
                room[axis]
                    - sums[sums.partition_point(|&sum| sum <= room[axis] - new.span[axis]) - 1]
            }
            None => new.span[axis],
        });
        let promise = self.promise(taken, new.credit) as u64;
        self.work += WORK_PER_JOIN / 4;
        if promise <= self.best.0
            || problem
                .first_axes
                .iter()
                .all(|&first| u32::from(new.stages[first]) >= problem.stages)
        {
            return;
        }
        self.work += WORK_PER_JOIN;
        let outdoes = |one: &Candidate, other: &Candidate| {
            one.span.fits_in(other.span) && one.stages.fits_in(other.stages)
        };
        let alike = self.alike.entry(new.copies).or_default();
        if alike
            .iter()
            .any(|&index| outdoes(&self.candidates[index as usize], &new))
        {
            return;
        }
        alike.retain(|&index| !outdoes(&new, &self.candidates[index as usize]));
        alike.push(self.candidates.len() as u32);
        new.join = beside.map_or(new.join, |(axis, half)| {
            self.joins.pair(axis, [half, new.join])
        });
        if new.worth > self.best.0 {
            self.best = (new.worth, Some(new.join));
        }
        self.waiting
            .push((promise, new.worth, self.candidates.len() as u32));
        self.candidates.push(new);
    }
}

/// In order, from 0. `None` if there are too many.
fn sums(knapsack: &Knapsack, axis: Axis) -> Option<Vec<u64>> {
    let (room, mut sums) = (knapsack.room()[axis], vec![0]);
    let sides: BTreeSet<u64> = gather(
        knapsack
            .goods
            .iter()
            .flat_map(|good| knapsack.poses(good))
            .map(|pose| pose.span[axis]),
    );
    for side in sides {
        // Adding one, two, four copies and so on makes every number of them.
        let mut length = if sums.binary_search(&side).is_ok() {
            u64::MAX
        } else {
            side
        };
        while length <= room {
            let longer: Vec<u64> = sums
                .iter()
                .map(|sum| sum + length)
                .take_while(|&sum| sum <= room)
                .collect();
            sums.extend(longer);
            sums.order();
            sums.dedup();
            if sums.len() > MOST_SUMS {
                return None;
            }
            length *= 2;
        }
    }
    Some(sums)
}
