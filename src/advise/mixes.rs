//! A local search for two or three lengths to order together.
//!
//! Each round changes the best mix at random and probes it. The probe finds a plan for those
//! lengths, and recording it finds the best lengths for that plan, so the two improve each other in
//! turn.

use std::cmp::Reverse;

use super::grid::Grid;
use super::prober::{Prober, StopWhen};
use super::refiner::Refiner;
use super::tuning::mixes::{
    END_MARGIN, KNOWN_LENGTH_CHANCE, MAX_NUDGE, MAX_PROBE_WORK, MAX_WHOLE_GRID, NUDGE_CHANCE,
    ROUNDS_PER_GROWTH, SHORTEN_CHANCE, TOURNAMENT_SIZE, WIDE_CHOICE,
};
use crate::model::Length;
use crate::solve::Random;

/// A way to change the best mix.
#[derive(Clone, Copy)]
enum Move {
    /// Offers the solver more lengths than may be ordered, to see which of them suit the parts.
    Widen,
    /// Draws all the lengths anew.
    Restart,
    /// Draws one of the lengths anew.
    ReplaceOne,
    /// Changes some of the lengths a little.
    Nudge,
}

/// A move is drawn from this list, so one that is listed twice is twice as likely.
const MOVES: [Move; 6] = [
    Move::Widen,
    Move::Restart,
    Move::ReplaceOne,
    Move::ReplaceOne,
    Move::Nudge,
    Move::Nudge,
];

/// Searches until the best mix is proven. That is rare unless the grid is small, so the search
/// usually runs until it is dropped.
pub async fn search(prober: &Prober, random: &mut Random) {
    let sizes = prober.request.sizes;
    let mut refiner = Refiner::default();
    let mut work = prober.short_probe_work();
    while !prober.curve().is_proven() {
        let lengths = next_lengths(prober, random);
        let stop_when = StopWhen::ProvenOrBeaten(work);
        let found = prober.probe(&lengths, stop_when, random).await;
        // A wide probe's plan has been fitted to fewer lengths, which deserve a probe of their own.
        if let Some(found) = found
            && lengths.len() > sizes
        {
            prober.probe(&found.lengths, stop_when, random).await;
        }
        refiner.refine_if_due(prober, sizes, random).await;
        work = MAX_PROBE_WORK.min(work + prober.short_probe_work() / ROUNDS_PER_GROWTH);
    }
    // The final plan is tidied even if that is not due yet.
    Refiner::default()
        .refine_if_due(prober, sizes, random)
        .await;
}

/// Makes a random move from the best mix, and returns the new lengths, the longest first.
fn next_lengths(prober: &Prober, random: &mut Random) -> Vec<Length> {
    let request = &prober.request;
    let grid = request.grid;
    let mut lengths = match prober.curve().best() {
        Some(best) => best.lengths.clone(),
        None => Vec::new(),
    };
    let mut wanted = request.sizes;
    match MOVES[random.below(MOVES.len())] {
        Move::Widen => {
            // A small grid is offered whole, since what that proves holds for every mix.
            let is_small_grid = grid.lengths().nth(MAX_WHOLE_GRID).is_none();
            if is_small_grid {
                return grid.lengths().collect();
            }
            wanted = WIDE_CHOICE;
        }
        Move::Restart => lengths.clear(),
        Move::ReplaceOne if lengths.len() == wanted => {
            lengths.swap_remove(random.below(wanted));
        }
        // A mix with too few lengths gets a new one below without giving one up.
        Move::ReplaceOne | Move::Nudge => {
            for length in &mut lengths {
                *length = maybe_nudge(*length, grid, random);
            }
        }
    }
    while lengths.len() < wanted {
        lengths.push(random_length(prober, random));
    }
    lengths.sort_by_key(|&length| Reverse(length));
    // The longest has to hold every part that no owned stock holds.
    if lengths[0] < request.shortest_single {
        lengths[0] = request.length_at_share(random.fraction());
    }
    lengths.dedup();
    lengths
}

fn maybe_nudge(length: Length, grid: Grid, random: &mut Random) -> Length {
    // The product of three fractions is usually small, and so most nudges are.
    let share = MAX_NUDGE * random.fraction() * random.fraction() * random.fraction();
    let factor = if random.chance(SHORTEN_CHANCE) {
        1.0 - share
    } else {
        1.0 + share
    };
    if random.chance(NUDGE_CHANCE) {
        grid.round_down(Length::nearest(length.0 as f64 * factor))
    } else {
        length
    }
}

/// Draws either a length that has done well alone, or one from anywhere on the grid.
fn random_length(prober: &Prober, random: &mut Random) -> Length {
    let curve = prober.curve();
    let breakpoints: Vec<_> = curve.breakpoints.values().collect();
    let winner = (0..TOURNAMENT_SIZE)
        .filter_map(|_| breakpoints.get(random.below(breakpoints.len())))
        .min_by_key(|plan| plan.total_length());
    let known = winner.filter(|_| random.chance(KNOWN_LENGTH_CHANCE));

    let grid = prober.request.grid;
    let share = (1.0 + 2.0 * END_MARGIN) * random.fraction() - END_MARGIN;
    let anywhere = grid.min + Length::nearest((grid.max - grid.min).0 as f64 * share);
    match known {
        Some(plan) => plan.lengths[0],
        None => grid.round_up(anywhere),
    }
}
