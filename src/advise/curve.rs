//! All that is known of a lot's material against its stock length.
//!
//! A plan suits any stock at least as long as its patterns need, and a bound on the number of boards holds for any
//! shorter stock. So a few plans give the whole saw-tooth from above, and a few bounds give it from below.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::lot_request::LotRequest;
use crate::model::Length;
use crate::solve::{BinId, Bound, Layout, Solution};

/// After this many closed lengths in a row, the next is called open. Only a very fine step on a huge order has so many.
const MOST_CLOSED: u32 = 5_000;

/// In the problem for some lengths, the longest of them is the first bin.
pub const LONGEST_BIN: BinId = BinId(0);

/// A plan, on stock no longer than its patterns need.
#[derive(Clone, Serialize, Deserialize)]
pub struct FittedPlan {
    /// The longest is first. They are the solution's first bins, and any further ones are owned stock.
    pub lengths: Vec<Length>,
    pub solution: Arc<Solution>,
    /// Settles ties the same way on every run.
    pub lane: usize,
}

/// A plan on the lot's own stock.
#[derive(Clone, Serialize, Deserialize)]
pub struct PresentPlan {
    pub solution: Arc<Solution>,
    pub bound: Bound,
    /// Settles ties the same way on every run.
    pub lane: usize,
}

/// What the probes of one length have shown.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Sounding {
    /// No plan takes fewer boards.
    pub fewest: u128,
    /// The least length of boards that was used in all, with the emptiest counted only as far as it is filled.
    pub used: u128,
    /// About how much work has gone into it.
    pub work: u64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Findings {
    pub plans: Vec<FittedPlan>,
    pub soundings: Vec<(Length, Sounding)>,
    /// No mix of any lengths takes less material.
    pub floor: u128,
    pub present: Option<PresentPlan>,
}

#[derive(Clone)]
pub struct MaterialCurve {
    pub request: Arc<LotRequest>,
    /// The lower corners of the saw-tooth: each takes fewer boards than any that is shorter.
    pub(super) corners: BTreeMap<Length, FittedPlan>,
    /// The best of two lengths and the best of three, by their number.
    pub(super) mixes: BTreeMap<usize, FittedPlan>,
    pub(super) soundings: BTreeMap<Length, Sounding>,
    pub(super) floor: u128,
    pub(super) present: Option<PresentPlan>,
    /// Grows with each change.
    pub(super) revision: u64,
}

/// Whether a layout of the problem for these lengths is on one of them, and not on owned stock.
pub fn is_bought(layout: &Layout, lengths: &[Length]) -> bool {
    layout.bin.0 < lengths.len()
}

impl PresentPlan {
    /// The better plan of the two, with the better bound.
    fn join(&self, other: &Self) -> Self {
        let rank = |plan: &&Self| (plan.solution.rank(), plan.lane);
        Self {
            bound: self.bound.join(other.bound),
            ..std::cmp::min_by_key(self, other, rank).clone()
        }
    }
}

impl FittedPlan {
    fn bought(&self) -> impl Iterator<Item = &Layout> {
        let layouts = self.solution.layouts.iter();
        layouts.filter(|layout| is_bought(layout, &self.lengths))
    }

    /// The boards that it buys.
    pub fn count(&self) -> u64 {
        self.bought().map(|layout| layout.count).sum()
    }

    /// The length of all the boards that it buys, which goes as their material does.
    pub fn total(&self) -> u128 {
        self.bought()
            .map(|layout| self.lengths[layout.bin.0].0 as u128 * u128::from(layout.count))
            .sum()
    }

    /// Less is better.
    fn rank(&self) -> impl Ord {
        (
            self.solution.objective,
            self.lengths.len(),
            &self.lengths,
            self.solution.handling,
            self.lane,
        )
    }
}

impl PartialEq for MaterialCurve {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.request, &other.request) && self.revision == other.revision
    }
}

impl MaterialCurve {
    pub fn new(request: LotRequest) -> Self {
        let (corners, mixes, soundings) = Default::default();
        Self {
            request: Arc::new(request),
            corners,
            mixes,
            soundings,
            floor: 0,
            present: None,
            revision: 0,
        }
    }

    pub(super) fn add(&mut self, findings: &Findings) {
        findings.plans.iter().for_each(|plan| self.add_plan(plan));
        for &(length, new) in &findings.soundings {
            let old = self.soundings.entry(length).or_insert(new);
            *old = Sounding {
                fewest: old.fewest.max(new.fewest),
                used: old.used.min(new.used),
                work: old.work.max(new.work),
            };
        }
        self.floor = self.floor.max(findings.floor);
        if let Some(new) = &findings.present {
            self.present = Some(self.present.as_ref().unwrap_or(new).join(new));
        }
        self.revision += 1;
    }

    fn add_plan(&mut self, new: &FittedPlan) {
        let &[length] = &new.lengths[..] else {
            if self
                .mixes
                .get(&new.lengths.len())
                .is_none_or(|old| new.rank() < old.rank())
            {
                self.mixes.insert(new.lengths.len(), new.clone());
            }
            return;
        };
        let count = new.count();
        if self
            .corner(length)
            .is_none_or(|old| (count, new.rank()) < (old.count(), old.rank()))
        {
            self.corners
                .retain(|&other, old| other < length || old.count() < count);
            self.corners.insert(length, new.clone());
        }
    }

    /// The plan with the fewest boards that suits this length.
    pub(super) fn corner(&self, length: Length) -> Option<&FittedPlan> {
        self.corners
            .range(..=length)
            .next_back()
            .map(|(_, plan)| plan)
    }

    pub(super) fn plans(&self) -> impl Iterator<Item = &FittedPlan> {
        self.corners.values().chain(self.mixes.values())
    }

    /// The one with the least material, of at most this many lengths.
    pub(super) fn best_of(&self, sizes: usize) -> Option<&FittedPlan> {
        self.plans()
            .filter(|plan| plan.lengths.len() <= sizes)
            .min_by_key(|plan| plan.rank())
    }

    pub fn best(&self) -> Option<&FittedPlan> {
        self.best_of(self.request.sizes)
    }

    /// No plan takes fewer boards of this length.
    pub(super) fn fewest(&self, length: Length) -> u128 {
        let proven = self
            .soundings
            .range(length..)
            .map(|(_, sounding)| sounding.fewest);
        proven.fold(self.request.fewest_by_measure()(length), u128::max)
    }

    /// The single lengths that might still beat the best single one, from the longest, and at least `stride` apart.
    ///
    /// For each number of boards, only the longest length that would save anything is listed. If that takes more
    /// boards, so does every shorter one.
    pub(super) fn open_lengths(&self, stride: u128) -> impl Iterator<Item = Length> {
        let (request, by_measure) = (&*self.request, self.request.fewest_by_measure());
        let best = self.best_of(1).map_or(u128::MAX, FittedPlan::total);
        let goal = best.saturating_sub(1);
        let mut soundings = self.soundings.iter().rev().peekable();
        let (mut next, mut fewest) = (
            (best > request.least_total()).then_some(request.grid.max),
            0,
        );
        std::iter::from_fn(move || {
            let mut closed = 0;
            loop {
                let length = next?;
                while let Some((_, sounding)) =
                    soundings.next_if(|&(&sounded, _)| sounded >= length)
                {
                    fewest = fewest.max(sounding.fewest);
                }
                fewest = fewest.max(by_measure(length));
                let count = goal / length.0 as u128;
                closed += 1;
                if count >= fewest || closed > MOST_CLOSED {
                    next = request.at_most(
                        (goal / (count + 1)).min((length.0 as u128).saturating_sub(stride)),
                    );
                    return Some(length);
                }
                next = request.at_most(goal / fewest);
            }
        })
    }

    /// Whether no choice of lengths can beat the best.
    pub fn is_proven(&self) -> bool {
        if !self.request.allows_mixes() {
            return self.open_lengths(1).next().is_none();
        }
        self.best().is_some_and(|best| {
            best.total() == self.request.least_total()
                || best.solution.objective.cost.0 <= self.floor
        })
    }
}
