//! `auto`: looks over the whole range, then asks of each number of boards whether it can beat the best so far.
//!
//! Each such question has one length, and the solvers' bounds answer most of them for good. The others are asked again
//! and again, the more often the nearer the last answer came.

use std::pin::pin;

use super::curve::{FittedPlan, Sounding};
use super::mixes;
use super::polisher::{Polisher, has_many_boards};
use super::survey::{Patience, Survey};
use crate::model::Length;
use crate::solve::{MILLISECOND, Random, WORK_PER_EFFORT};

/// The range is first looked over in this many equal parts, a power of two. A large lot gets the second figure.
const PARTS: [u32; 2] = [32, 8];
const SLOW_GLANCE: u64 = 50 * MILLISECOND;
/// No length holds up the others for longer at a time.
const LONGEST_PROBE: u64 = 400 * MILLISECOND;
/// Of the lengths that are open, at most about this many are weighed at a time.
const MOST_WEIGHED: u128 = 300;
const WORK_PER_WEIGHING: u64 = 300;
/// A length whose last plan was this much worse than the best gets half the work.
const NEAR: f64 = 0.005;
/// After a gain, the same boards are tried shorter by this share, and by twice as much each time that works.
const FIRST_SHORTENING: f64 = 0.002;
const TURN: u64 = 50 * MILLISECOND;

/// `effort` is for all sizes together.
pub async fn search(survey: &Survey, effort: Option<u64>, random: &mut Random) {
    let mut mix_random = random.fork();
    let mut singles = pin!(single(survey, random));
    if !survey.request.allows_mixes() {
        return singles.await;
    }
    // With a fixed effort it starts just as a search for one size does, so that more sizes are never worse.
    let lead = effort.map_or(TURN, |effort| {
        (effort / survey.request.sizes as u64).saturating_mul(WORK_PER_EFFORT)
    });
    let mut has_singles = survey.meter.within(lead, singles.as_mut()).await.is_none();
    let mut mixes = pin!(mixes::search(survey, &mut mix_random));
    loop {
        has_singles = has_singles
            && survey
                .meter
                .within(TURN / 2, singles.as_mut())
                .await
                .is_none();
        if survey.curve().best().is_some()
            && survey.meter.within(TURN, mixes.as_mut()).await.is_some()
        {
            return;
        }
    }
}

/// Ends once the best single length is proven.
async fn single(survey: &Survey, random: &mut Random) {
    survey
        .probe(&[survey.request.middle()], Patience::Until(0), random)
        .await;
    look_over(survey, random).await;
    let mut polisher = Polisher::default();
    while let Some((length, work)) = most_promising(survey, random) {
        let before = best_total(survey);
        survey
            .probe(&[length], Patience::WhileHopeful(work), random)
            .await;
        if best_total(survey) < before {
            shorten(survey, work, random).await;
        }
        polisher.polish(survey, 1, random).await;
    }
    Polisher::default().polish(survey, 1, random).await;
}

fn best_total(survey: &Survey) -> Option<u128> {
    survey.curve().best_of(1).map(FittedPlan::total)
}

/// The ends first, then ever finer, so that the curve fills in evenly. Lanes start on different lengths.
async fn look_over(survey: &Survey, random: &mut Random) {
    let parts = PARTS[usize::from(
        survey.glance() > SLOW_GLANCE || survey.curve().best().is_some_and(has_many_boards),
    )];
    let mut shares: Vec<u32> = (0..=parts).collect();
    random.shuffle(&mut shares);
    shares.sort_by_key(|share| std::cmp::Reverse((share % parts).trailing_zeros()));
    for length in shares
        .into_iter()
        .map(|share| survey.request.between(f64::from(share) / f64::from(parts)))
    {
        if !survey.curve().soundings.contains_key(&length) {
            survey
                .probe(&[length], Patience::Until(survey.glance()), random)
                .await;
        }
    }
}

/// The open length that has had the least work for how near it has come, and the work to give it.
fn most_promising(survey: &Survey, random: &mut Random) -> Option<(Length, u64)> {
    let (curve, request, glance) = (survey.curve(), &survey.request, survey.glance());
    let best = curve.best_of(1)?.total() as f64;
    let stride = (request.grid.max - request.shortest).0 as u128 / MOST_WEIGHED;
    let weigh = |length: Length| {
        survey.meter.charge(WORK_PER_WEIGHING);
        let neighbours = curve
            .soundings
            .range(length..)
            .next()
            .into_iter()
            .chain(curve.soundings.range(..length).next_back());
        let distance = |(other, sounding): (&Length, &Sounding)| {
            (other.0.abs_diff(length.0), sounding.used, sounding.work)
        };
        let (distance, used, spent) = neighbours.map(distance).min().unwrap_or_default();
        let distance = distance as f64 / length.0 as f64;
        // Lengths that differ by less than a tenth of a board in all are as good as the same.
        let spent = if distance * best < 0.1 * length.0 as f64 {
            spent.max(glance)
        } else {
            glance
        };
        let excess = (used as f64 / best - 1.0).max(0.0) / (NEAR + distance);
        let weight = spent as f64 * (1.0 + excess * excess) * (1.0 + random.fraction());
        (weight.to_bits(), length, spent.min(LONGEST_PROBE))
    };
    curve
        .open_lengths(stride + 1)
        .map(weigh)
        .min()
        .map(|(_, length, work)| (length, work))
}

async fn shorten(survey: &Survey, work: u64, random: &mut Random) {
    let mut share = FIRST_SHORTENING;
    loop {
        let Some((length, total)) = survey
            .curve()
            .best_of(1)
            .map(|best| (best.lengths[0], best.total()))
        else {
            return;
        };
        let Some(shorter) = survey
            .request
            .at_most((length.0 as f64 * (1.0 - share)) as u128)
        else {
            return;
        };
        survey
            .probe(&[shorter], Patience::WhileHopeful(work), random)
            .await;
        if best_total(survey) == Some(total) {
            return;
        }
        share *= 2.0;
    }
}
