//! Two or three lengths to order together. It goes back and forth between the best plan for some lengths and the best
//! lengths for that plan, and tries changes to the best mix so far.

use super::polisher::Polisher;
use super::survey::{Patience, Survey};
use crate::model::Length;
use crate::solve::{MILLISECOND, Random};

/// Now and then the solver may pick from this many lengths, which shows the ones that suit the parts.
const WIDE_CHOICE: usize = 8;
/// If the range has no more lengths than this, it may pick from all. What it then proves holds for every mix.
const MOST_AT_ONCE: usize = 24;
/// The most that a length is nudged by, as a share of it.
const NUDGE: f64 = 0.05;
const LONGEST_PROBE: u64 = 300 * MILLISECOND;

/// Ends only if the best mix is proven.
pub async fn search(survey: &Survey, random: &mut Random) {
    let (request, mut polisher, mut work) = (&survey.request, Polisher::default(), survey.glance());
    while !survey.curve().is_proven() {
        let lengths = propose(survey, random);
        let found = survey
            .probe(&lengths, Patience::WhileHopeful(work), random)
            .await;
        if let Some(found) = found
            && lengths.len() > request.sizes
        {
            survey
                .probe(&found.lengths, Patience::WhileHopeful(work), random)
                .await;
        }
        polisher.polish(survey, request.sizes, random).await;
        work = LONGEST_PROBE.min(work + survey.glance() / 50);
    }
    Polisher::default()
        .polish(survey, request.sizes, random)
        .await;
}

/// A change to the best mix: the longest first, and that holds every part that must be bought for.
fn propose(survey: &Survey, random: &mut Random) -> Vec<Length> {
    let (request, grid) = (&survey.request, survey.request.grid);
    let mut lengths = survey
        .curve()
        .best()
        .map_or(Vec::new(), |best| best.lengths.clone());
    let mut wanted = request.sizes;
    match random.below(6) {
        0 if grid.lengths().nth(MOST_AT_ONCE).is_none() => return grid.lengths().collect(),
        0 => wanted = WIDE_CHOICE,
        1 => lengths.clear(),
        2 | 3 if lengths.len() == wanted => _ = lengths.swap_remove(random.below(wanted)),
        _ => {
            // Mostly by little, and mostly down.
            for length in &mut lengths {
                let share = NUDGE * random.fraction() * random.fraction() * random.fraction();
                let nudged = Length::nearest(
                    length.0 as f64
                        * if random.chance(0.7) {
                            1.0 - share
                        } else {
                            1.0 + share
                        },
                );
                *length = if random.chance(0.6) {
                    grid.down(nudged)
                } else {
                    *length
                };
            }
        }
    }
    while lengths.len() < wanted {
        lengths.push(any_length(survey, random));
    }
    lengths.sort_by_key(|&entry| std::cmp::Reverse(entry));
    if lengths[0] < request.shortest {
        lengths[0] = request.between(random.fraction());
    }
    lengths.dedup();
    lengths
}

/// Any of the range, or one that has done well alone.
fn any_length(survey: &Survey, random: &mut Random) -> Length {
    let (curve, grid) = (survey.curve(), survey.request.grid);
    let corners: Vec<_> = curve.corners.values().collect();
    let drawn = (0..3).filter_map(|_| corners.get(random.below(corners.len())));
    let good = drawn
        .min_by_key(|corner| corner.total())
        .filter(|_| random.chance(0.4));
    // A little past both ends, as those are often the best.
    let anywhere = grid.min
        + Length::nearest((grid.max - grid.min).0 as f64 * (1.1 * random.fraction() - 0.05));
    good.map_or(grid.up(anywhere), |corner| corner.lengths[0])
}
