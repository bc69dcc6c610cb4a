//! The method `search`, which is the paper's Method 2: a bisection on the total area of the boards.
//!
//! The width is fixed, so the paper's areas are total lengths here. Its "optimiser", which says how
//! many boards a length takes, is a probe. The method is a heuristic, since a goal that it fails to
//! reach is treated as out of reach.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::curve::FittedPlan;
use super::lot_request::LotRequest;
use super::prober::{NO_PLAN, Prober, StopWhen};
use super::tuning::bisection::{
    CONFIRMED_LENGTHS, FINEST_TUNING_DIVISOR, LARGE_ORDER_PIECES, LARGE_ORDER_ROWS,
    LARGE_PARTS_THIRDS, SHORT_PROBES_PER_LENGTH, TOLERANCE_DIVISOR, TUNING_STEP_DIVISOR,
};
use super::tuning::work;
use crate::model::{Length, Lot, Part};
use crate::solve::Random;

struct Bisection<'a> {
    prober: &'a Prober,
    random: &'a mut Random,
    /// The number of boards that each probed length took.
    boards_by_length: BTreeMap<Length, u128>,
}

pub async fn search(prober: &Prober, random: &mut Random) {
    // This gives the lot a plan, in case time runs out early.
    let start = prober.request.starting_length();
    prober
        .probe(&[start], StopWhen::FIRST_SOLUTION, random)
        .await;

    let lot = &prober.request.lot;
    if lot.parts.len() > LARGE_ORDER_ROWS && lot.pieces() > LARGE_ORDER_PIECES {
        search_by_large_parts(prober, random).await;
    } else {
        Bisection::new(prober, random).run().await;
    }
}

/// Bisects with the large parts alone, which is quicker, as they mostly decide which lengths are
/// good. The best few lengths are then probed with the whole order, and the best of those is tuned.
async fn search_by_large_parts(prober: &Prober, random: &mut Random) {
    let request = LotRequest {
        lot: large_parts(&prober.request.lot),
        sizes: 1,
        ..LotRequest::clone(&prober.request)
    };
    // A prober of its own keeps these plans, which lack the small parts, off the lot's curve.
    let partial = Prober::new(request, prober.lane, Rc::clone(&prober.meter));
    Bisection::new(&partial, random).run().await;
    let mut plans: Vec<FittedPlan> = partial.curve().breakpoints.values().cloned().collect();
    plans.sort_by_key(FittedPlan::total_length);

    let mut whole = Bisection::new(prober, random);
    let mut totals = BTreeMap::new();
    for plan in plans.iter().take(CONFIRMED_LENGTHS) {
        let length = plan.lengths[0].max(prober.request.shortest_single);
        let total = whole.total_length(length).await;
        totals.insert(length, total);
    }
    if let Some((length, _)) = totals.into_iter().min_by_key(|&(_, total)| total) {
        whole.tune(length).await;
    }
}

/// Returns the lot with only the part rows that take the most area.
fn large_parts(lot: &Lot) -> Lot {
    let area = |part: &Part| part.size.measure() * u128::from(part.quantity);
    let mut parts = lot.parts.clone();
    parts.sort_by_key(|part| Reverse(area(part)));
    let mut area_wanted = parts.iter().map(area).sum::<u128>() / 3 * LARGE_PARTS_THIRDS;
    parts.retain(|part| {
        let is_kept = area_wanted > 0;
        area_wanted = area_wanted.saturating_sub(area(part));
        is_kept
    });
    Lot {
        parts,
        ..lot.clone()
    }
}

impl<'a> Bisection<'a> {
    fn new(prober: &'a Prober, random: &'a mut Random) -> Self {
        Self {
            prober,
            random,
            boards_by_length: BTreeMap::new(),
        }
    }

    /// Narrows the gap between a total that seems out of reach and the best total that was reached.
    async fn run(&mut self) {
        let request = &self.prober.request;
        let start = request.starting_length();
        let mut lower = request.total_length_without_waste();
        let mut upper = self.total_length(start).await;
        let mut has_tuned = false;
        while upper.saturating_sub(lower) > (upper / TOLERANCE_DIVISOR).max(1) {
            let goal = lower.midpoint(upper);
            match self.find_improvement(goal, upper).await {
                Some(length) => {
                    upper = self.tune(length).await;
                    has_tuned = true;
                }
                None => lower = goal,
            }
        }
        if !has_tuned {
            self.tune(start).await;
        }
    }

    /// Tries each length at which a whole number of boards add up to `goal`, from the longest.
    /// Returns the first whose plan has a total below `upper`.
    async fn find_improvement(&mut self, goal: u128, upper: u128) -> Option<Length> {
        let request = &self.prober.request;
        let mut boards = goal.div_ceil(request.grid.max.0 as u128);
        loop {
            let length = request.longest_single_within(goal / boards)?;
            if self.total_length(length).await < upper {
                return Some(length);
            }
            boards = goal / length.0 as u128 + 1;
        }
    }

    /// Does the paper's "tuning", which shortens the boards for as long as no more of them are
    /// needed. It goes in steps until one is too far, and then bisects that step. Returns the total
    /// length that it reaches.
    async fn tune(&mut self, mut length: Length) -> u128 {
        let request = &self.prober.request;
        let mut boards = self.boards(length).await;
        let mut too_short: Option<Length> = None;
        loop {
            let next = match too_short {
                None => {
                    let step = Length(length.0 / TUNING_STEP_DIVISOR + 1);
                    (length - step).max(request.shortest_single)
                }
                Some(short) if (length - short).0 > length.0 / FINEST_TUNING_DIVISOR => {
                    Length(short.0.midpoint(length.0))
                }
                Some(_) => length,
            };
            let next = request.grid.round_down(next);
            if next == length || Some(next) == too_short {
                return boards * length.0 as u128;
            }
            let next_boards = self.boards(next).await;
            if next_boards <= boards {
                boards = next_boards;
                length = next;
            } else {
                too_short = Some(next);
            }
        }
    }

    async fn total_length(&mut self, length: Length) -> u128 {
        self.boards(length).await * length.0 as u128
    }

    /// Finds how many boards a length takes. Between two lengths that took the same number, which
    /// the paper calls a solution interval, that number is assumed without a probe.
    async fn boards(&mut self, length: Length) -> u128 {
        let below = self.boards_by_length.range(..=length).next_back();
        let above = self.boards_by_length.range(length..).next();
        if let (Some((_, &boards_below)), Some((_, &boards_above))) = (below, above)
            && boards_below == boards_above
        {
            self.prober.meter.spend(work::INFERRED_PROBE).await;
            return boards_below;
        }
        let work = SHORT_PROBES_PER_LENGTH * self.prober.short_probe_work();
        let stop_when = StopWhen::Proven(work);
        let plan = self.prober.probe(&[length], stop_when, self.random).await;
        let boards = plan.map_or(NO_PLAN, |plan| plan.boards().into());
        self.boards_by_length.insert(length, boards);
        boards
    }
}
