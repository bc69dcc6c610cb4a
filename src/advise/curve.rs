//! Everything that is known of how a lot's material depends on the length of its boards.
//!
//! The curve is a saw-tooth. It rises while the boards grow longer and their number stays the same,
//! and it drops at each *breakpoint*, where one board fewer is enough:
//!
//! ```text
//! material
//!    |   /|    /|     /
//!    |  / |   / |    /
//!    | o  |  /  |   /        o  a breakpoint
//!    |    | /   |  /
//!    |    o     | /
//!    |          o
//!    +---------------------- length
//! ```
//!
//! A plan also fits any longer board, and a lower bound on the number of boards also holds for any
//! shorter board. So a few plans bound the whole curve from above, and a few bounds from below.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::lot_request::{LotRequest, is_bought};
use super::tuning::curve::MAX_RULED_OUT_IN_A_ROW;
use crate::model::{Cost, Length};
use crate::solve::{Layout, LowerBound, Solution};

#[derive(Clone)]
pub struct MaterialCurve {
    pub request: Arc<LotRequest>,
    /// The plans on a single length, by that length. Each takes fewer boards than any shorter one.
    pub(super) breakpoints: BTreeMap<Length, FittedPlan>,
    /// The best plan on two lengths and the best on three, by their number of lengths.
    pub(super) mixes: BTreeMap<usize, FittedPlan>,
    /// What is known of each length that has been probed alone.
    pub(super) probes: BTreeMap<Length, ProbeStats>,
    /// A lower bound on the material of any mix of the grid's lengths.
    pub(super) mix_lower_bound: Cost,
    pub(super) present: Option<PresentPlan>,
    /// This grows with each change, so that a change can be noticed without comparing plans.
    pub(super) revision: u64,
}

/// New results for a curve, in the form in which they pass between threads or workers.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct CurveUpdate {
    pub plans: Vec<FittedPlan>,
    pub probes: Vec<(Length, ProbeStats)>,
    pub mix_lower_bound: Cost,
    pub present: Option<PresentPlan>,
}

/// A plan whose boards have been shortened to what its patterns need.
#[derive(Clone, Serialize, Deserialize)]
pub struct FittedPlan {
    /// The lengths of its boards, the longest first. They are the solution's first bins, and any
    /// further bins are owned stock.
    pub lengths: Vec<Length>,
    pub solution: Arc<Solution>,
    /// The lane that found it. This breaks ties, so that the order of arrival does not.
    pub lane: usize,
}

/// A plan on the present stock, with the lower bound that has been proven for that stock.
#[derive(Clone, Serialize, Deserialize)]
pub struct PresentPlan {
    pub solution: Arc<Solution>,
    pub bound: LowerBound,
    /// The lane that found it. This breaks ties, so that the order of arrival does not.
    pub lane: usize,
}

/// What all the probes of one length have shown.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct ProbeStats {
    /// A proven lower bound on the number of boards.
    pub min_boards: u128,
    /// The least total length that a plan has used, with its emptiest board counted only as far as
    /// it is filled. It shows how near the length has come to saving a board.
    pub length_used: u128,
    /// Roughly the work that has been spent on this length.
    pub work: u64,
}

impl ProbeStats {
    fn join(self, other: Self) -> Self {
        Self {
            min_boards: self.min_boards.max(other.min_boards),
            length_used: self.length_used.min(other.length_used),
            // Each figure is a running total, and may arrive twice, so they must not be added.
            work: self.work.max(other.work),
        }
    }
}

impl PresentPlan {
    /// Returns the better plan of the two, with the better bound.
    fn join(&self, other: &Self) -> Self {
        let rank = |plan: &&Self| (plan.solution.rank(), plan.lane);
        let better = std::cmp::min_by_key(self, other, rank);
        Self {
            bound: self.bound.join(other.bound),
            ..better.clone()
        }
    }
}

impl FittedPlan {
    fn bought_layouts(&self) -> impl Iterator<Item = &Layout> {
        let layouts = self.solution.layouts.iter();
        layouts.filter(|layout| is_bought(layout, &self.lengths))
    }

    /// Counts the boards that it buys.
    pub fn boards(&self) -> u64 {
        self.bought_layouts().map(|layout| layout.count).sum()
    }

    /// Adds up the lengths of the boards that it buys.
    pub fn total_length(&self) -> u128 {
        self.bought_layouts()
            .map(|layout| self.lengths[layout.bin.0].0 as u128 * u128::from(layout.count))
            .sum()
    }

    /// Orders plans from the best: by least material, then fewest lengths, then shortest boards,
    /// and then by how easy they are to saw.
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

/// The page compares curves to learn whether it has to draw again, which has to be cheap.
impl PartialEq for MaterialCurve {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.request, &other.request) && self.revision == other.revision
    }
}

impl MaterialCurve {
    pub fn new(request: LotRequest) -> Self {
        Self {
            request: Arc::new(request),
            breakpoints: BTreeMap::new(),
            mixes: BTreeMap::new(),
            probes: BTreeMap::new(),
            mix_lower_bound: Cost(0),
            present: None,
            revision: 0,
        }
    }

    /// Keeps whatever is better in `update`. Updates may come in any order, or twice.
    pub(super) fn add(&mut self, update: &CurveUpdate) {
        for plan in &update.plans {
            match plan.lengths[..] {
                [length] => self.add_breakpoint(length, plan),
                _ => self.add_mix(plan),
            }
        }
        for &(length, new) in &update.probes {
            let known = self.probes.entry(length).or_insert(new);
            *known = known.join(new);
        }
        self.mix_lower_bound = self.mix_lower_bound.max(update.mix_lower_bound);
        if let Some(new) = &update.present {
            let known = self.present.as_ref().unwrap_or(new);
            self.present = Some(known.join(new));
        }
        self.revision += 1;
    }

    fn add_breakpoint(&mut self, length: Length, new: &FittedPlan) {
        let boards = new.boards();
        let beats = |old: &FittedPlan| (boards, new.rank()) < (old.boards(), old.rank());
        if self.plan_for(length).is_none_or(beats) {
            // A longer length remains a breakpoint only if it still takes fewer boards.
            self.breakpoints
                .retain(|&other, old| other < length || old.boards() < boards);
            self.breakpoints.insert(length, new.clone());
        }
    }

    fn add_mix(&mut self, new: &FittedPlan) {
        let sizes = new.lengths.len();
        let known = self.mixes.get(&sizes);
        if known.is_none_or(|old| new.rank() < old.rank()) {
            self.mixes.insert(sizes, new.clone());
        }
    }

    /// Returns the plan with the fewest boards among those that fit this length.
    pub(super) fn plan_for(&self, length: Length) -> Option<&FittedPlan> {
        let (_, plan) = self.breakpoints.range(..=length).next_back()?;
        Some(plan)
    }

    pub(super) fn plans(&self) -> impl Iterator<Item = &FittedPlan> {
        self.breakpoints.values().chain(self.mixes.values())
    }

    /// Returns the plan with the least material among those with at most `sizes` lengths.
    pub(super) fn best_up_to(&self, sizes: usize) -> Option<&FittedPlan> {
        self.plans()
            .filter(|plan| plan.lengths.len() <= sizes)
            .min_by_key(|plan| plan.rank())
    }

    /// Returns the total length of the best plan on a single length.
    pub(super) fn best_single_total(&self) -> Option<u128> {
        self.best_up_to(1).map(FittedPlan::total_length)
    }

    /// Returns the plan to advise.
    pub fn best(&self) -> Option<&FittedPlan> {
        self.best_up_to(self.request.sizes)
    }

    /// Returns a lower bound on the number of boards of this length. It is the best of the bound by
    /// area and of those that have been proven for this length or any longer one.
    pub(super) fn min_boards(&self, length: Length) -> u128 {
        let by_area = self.request.min_boards_by_area()(length);
        let proven = self
            .probes
            .range(length..)
            .map(|(_, stats)| stats.min_boards);
        proven.fold(by_area, u128::max)
    }

    /// Lists the *open* lengths, which are those that might still beat the best single length. The
    /// longest is first, and they are at least `spacing` apart.
    ///
    /// To beat the best, the total must be at most `target`, which is one less than the best's. At
    /// a length `L` that allows `⌊target / L⌋` boards, so `L` is ruled out if its lower bound is
    /// more. For each number of boards `n`, only the longest length within `target / n` is listed,
    /// because if that takes more than `n` boards, so does every shorter one.
    pub(super) fn open_lengths(&self, spacing: u128) -> impl Iterator<Item = Length> {
        let request = &*self.request;
        let min_boards_by_area = request.min_boards_by_area();
        let best_total = self.best_single_total().unwrap_or(u128::MAX);
        let target = best_total.saturating_sub(1);
        let has_waste = best_total > request.total_length_without_waste();

        // The walk goes from long to short, so every bound that it passes holds from then on.
        let mut next = has_waste.then_some(request.grid.max);
        let mut probes = self.probes.iter().rev().peekable();
        let mut min_boards = 0;
        std::iter::from_fn(move || {
            let mut ruled_out = 0;
            loop {
                let length = next?;
                while let Some((_, stats)) = probes.next_if(|&(&probed, _)| probed >= length) {
                    min_boards = min_boards.max(stats.min_boards);
                }
                min_boards = min_boards.max(min_boards_by_area(length));
                let allowed_boards = target / length.0 as u128;
                if allowed_boards >= min_boards || ruled_out >= MAX_RULED_OUT_IN_A_ROW {
                    let for_one_more_board = target / (allowed_boards + 1);
                    let spaced = (length.0 as u128).saturating_sub(spacing);
                    next = request.longest_single_within(for_one_more_board.min(spaced));
                    return Some(length);
                }
                ruled_out += 1;
                next = request.longest_single_within(target / min_boards);
            }
        })
    }

    /// Whether it is proven that no choice of lengths can beat the best.
    pub fn is_proven(&self) -> bool {
        if !self.request.allows_mixes() {
            return self.open_lengths(1).next().is_none();
        }
        self.best().is_some_and(|best| {
            let wastes_nothing = best.total_length() == self.request.total_length_without_waste();
            wastes_nothing || best.solution.objective.cost <= self.mix_lower_bound
        })
    }
}
