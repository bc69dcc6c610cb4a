//! The method `auto`. It scans the whole range, and then asks of each number of boards whether it
//! can beat the best so far.
//!
//! Each such question is about one length: the longest at which that many boards would save
//! anything. The solver's lower bounds rule most of those lengths out for good. The others stay
//! *open*, and are probed again with more work, the more often the nearer they have come. The best
//! length is proven once none is open.

use std::cmp::Reverse;
use std::pin::pin;

use super::curve::MaterialCurve;
use super::mixes;
use super::prober::{Prober, StopWhen};
use super::refiner::{Refiner, has_many_boards};
use super::tuning::auto::{
    COARSE_SCAN_INTERVALS, FIRST_SHORTENING, HALF_WORK_EXCESS, MAX_CANDIDATES, MAX_PROBE_WORK,
    MIX_TURN, SAME_LENGTH_BOARDS, SCAN_INTERVALS, SINGLE_FIRST_TURN, SINGLE_TURN, SLOW_SHORT_PROBE,
};
use super::tuning::work::PRIORITY_PER_LENGTH;
use crate::model::Length;
use crate::solve::{Random, WORK_PER_EFFORT};

/// An open length that might be probed next.
struct Candidate {
    length: Length,
    /// The work that its probe would get.
    work: u64,
    /// The candidate with the lowest score is probed first.
    score: f64,
}

/// The probed length that is nearest to some other length, and so says most about it.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct NearestProbe {
    distance: u64,
    length_used: u128,
    work: u64,
}

/// Searches single lengths and, if they are allowed, mixes in turns with them. `effort` is the
/// user's limit on work, if there is one, for all the sizes together.
pub async fn search(prober: &Prober, effort: Option<u64>, random: &mut Random) {
    let mut mix_random = random.fork();
    let mut singles = pin!(search_single_lengths(prober, random));
    if !prober.request.allows_mixes() {
        return singles.await;
    }

    // With a fixed effort, single lengths first get all the work that they would get if only one
    // size were allowed. That is why allowing more sizes never gives worse advice.
    let first_turn = match effort {
        Some(effort) => (effort / prober.request.sizes as u64).saturating_mul(WORK_PER_EFFORT),
        None => SINGLE_FIRST_TURN,
    };
    let meter = &prober.meter;
    let mut singles_have_ended = meter.within(first_turn, singles.as_mut()).await.is_some();
    let mut mixes = pin!(mixes::search(prober, &mut mix_random));
    loop {
        if !singles_have_ended {
            singles_have_ended = meter.within(SINGLE_TURN, singles.as_mut()).await.is_some();
        }
        let has_plan = prober.curve().best().is_some();
        if has_plan && meter.within(MIX_TURN, mixes.as_mut()).await.is_some() {
            return;
        }
    }
}

/// Searches until the best single length is proven.
async fn search_single_lengths(prober: &Prober, random: &mut Random) {
    let start = prober.request.starting_length();
    prober
        .probe(&[start], StopWhen::FIRST_SOLUTION, random)
        .await;
    scan_range(prober, random).await;

    let mut refiner = Refiner::default();
    while let Some(Candidate { length, work, .. }) = most_promising(prober, random) {
        let stop_when = StopWhen::ProvenOrBeaten(work);
        let total_before = prober.curve().best_single_total();
        prober.probe(&[length], stop_when, random).await;
        if prober.curve().best_single_total() < total_before {
            shorten_best(prober, stop_when, random).await;
        }
        refiner.refine_if_due(prober, 1, random).await;
    }
    // The final plan is tidied even if that is not due yet.
    Refiner::default().refine_if_due(prober, 1, random).await;
}

/// Gives a short probe to evenly spaced lengths. The ends come first, then the middle, then the
/// quarters and so on, so that the curve is filled evenly whenever time runs out.
async fn scan_range(prober: &Prober, random: &mut Random) {
    let work = prober.short_probe_work();
    let is_large = work > SLOW_SHORT_PROBE || prober.curve().best().is_some_and(has_many_boards);
    let intervals = if is_large {
        COARSE_SCAN_INTERVALS
    } else {
        SCAN_INTERVALS
    };

    // The more often 2 divides a point's number, the coarser the division that it belongs to. The
    // shuffle orders the points of one division, so that lanes start on different lengths.
    let mut points: Vec<u32> = (0..=intervals).collect();
    random.shuffle(&mut points);
    points.sort_by_key(|point| Reverse((point % intervals).trailing_zeros()));

    for point in points {
        let share = f64::from(point) / f64::from(intervals);
        let length = prober.request.length_at_share(share);
        if !prober.curve().probes.contains_key(&length) {
            prober
                .probe(&[length], StopWhen::Proven(work), random)
                .await;
        }
    }
}

/// Chooses the open length that has had the least work for how near it has come to the best.
fn most_promising(prober: &Prober, random: &mut Random) -> Option<Candidate> {
    let curve = prober.curve();
    let best_total = curve.best_single_total()? as f64;
    let range = prober.request.grid.max - prober.request.shortest_single;
    let spacing = range.0 as u128 / MAX_CANDIDATES + 1;
    curve
        .open_lengths(spacing)
        .map(|length| candidate(prober, length, best_total, random))
        .min_by(|one, other| {
            one.score
                .total_cmp(&other.score)
                .then(one.length.cmp(&other.length))
        })
}

/// Scores an open length by the nearest length that has been probed:
///
/// ```text
/// score = work so far × (1 + excess²) × a random factor from 1 to 2
/// ```
///
/// The excess says how much worse than the best that probe was. It counts for less the further away
/// the probe was. The random factor keeps lanes from all choosing the same length.
fn candidate(prober: &Prober, length: Length, best_total: f64, random: &mut Random) -> Candidate {
    prober.meter.charge(PRIORITY_PER_LENGTH);
    let nearest = nearest_probe(&prober.curve(), length);
    let relative_distance = nearest.distance as f64 / length.0 as f64;

    // A length gets as much work again as it has had, so its total doubles with each probe.
    let is_same_length = relative_distance * best_total < SAME_LENGTH_BOARDS * length.0 as f64;
    let work = if is_same_length {
        nearest.work.max(prober.short_probe_work())
    } else {
        prober.short_probe_work()
    };

    let share_above_best = (nearest.length_used as f64 / best_total - 1.0).max(0.0);
    let excess = share_above_best / (HALF_WORK_EXCESS + relative_distance);
    Candidate {
        length,
        work: work.min(MAX_PROBE_WORK),
        score: work as f64 * (1.0 + excess * excess) * (1.0 + random.fraction()),
    }
}

fn nearest_probe(curve: &MaterialCurve, length: Length) -> NearestProbe {
    let above = curve.probes.range(length..).next();
    let below = curve.probes.range(..length).next_back();
    let neighbours = above.into_iter().chain(below);
    neighbours
        .map(|(probed, stats)| NearestProbe {
            distance: probed.0.abs_diff(length.0),
            length_used: stats.length_used,
            work: stats.work,
        })
        .min()
        .unwrap_or_default()
}

/// Tries the best boards shorter, in growing steps, for as long as that gains. An open length saves
/// only just enough to beat the best, so going by open lengths alone would make slow progress.
async fn shorten_best(prober: &Prober, stop_when: StopWhen, random: &mut Random) {
    let mut share = FIRST_SHORTENING;
    loop {
        let Some(best) = prober.curve().best_up_to(1).cloned() else {
            return;
        };
        let limit = best.lengths[0].0 as f64 * (1.0 - share);
        let Some(shorter) = prober.request.longest_single_within(limit as u128) else {
            return;
        };
        prober.probe(&[shorter], stop_when, random).await;
        if prober.curve().best_single_total() == Some(best.total_length()) {
            return;
        }
        share *= 2.0;
    }
}
