//! Two or three lengths to order together. It goes back and forth between the best plan for some lengths and the best
//! lengths for that plan, and tries changes to the best mix so far.

use super::polisher::Polisher;
use super::survey::{Patience, Survey};
use crate::model::Length;
use crate::ordering::Ordered;
use crate::solve::{MILLISECOND, Random};

/// A plan's lengths are chosen among this many of those that its patterns need.
const MOST_CHOICES: usize = 100;
/// Now and then the solver may pick from this many lengths, which shows the ones that suit the parts.
const WIDE_CHOICE: usize = 8;
/// If the range has no more lengths than this, it may pick from all. What it then proves holds for every mix.
const MOST_AT_ONCE: usize = 24;
/// The most that a length is nudged by, as a share of it.
const NUDGE: f64 = 0.05;
const LONGEST_PROBE: u64 = 300 * MILLISECOND;

/// Ends only if the best mix is proven.
pub async fn search(survey: &Survey, random: &mut Random) {
    let (brief, mut polisher, mut work) = (&survey.brief, Polisher::default(), survey.glance());
    while !survey.chart().is_proven() {
        let lengths = propose(survey, random);
        let found = survey.probe(&lengths, Patience::WhileHopeful(work), random).await;
        if lengths.len() > brief.sizes {
            survey.probe(&found.lengths, Patience::WhileHopeful(work), random).await;
        }
        polisher.polish(survey, brief.sizes, random).await;
        work = LONGEST_PROBE.min(work + survey.glance() / 50);
    }
    Polisher::default().polish(survey, brief.sizes, random).await;
}

/// A change to the best mix: the longest first, and that holds every part.
fn propose(survey: &Survey, random: &mut Random) -> Vec<Length> {
    let (brief, grid) = (&survey.brief, survey.brief.grid);
    let mut lengths = survey.chart().best().map_or(Vec::new(), |best| best.lengths.clone());
    let mut wanted = brief.sizes;
    match random.below(6) {
        0 if grid.lengths().nth(MOST_AT_ONCE).is_none() => return grid.lengths().collect(),
        0 => wanted = WIDE_CHOICE,
        1 => lengths.clear(),
        2 | 3 if lengths.len() == wanted => _ = lengths.swap_remove(random.below(wanted)),
        _ => {
            // Mostly by little, and mostly down.
            for length in &mut lengths {
                let share = NUDGE * random.fraction() * random.fraction() * random.fraction();
                let nudged =
                    Length::nearest(length.0 as f64 * if random.chance(0.7) { 1.0 - share } else { 1.0 + share });
                *length = if random.chance(0.6) { grid.down(nudged) } else { *length };
            }
        }
    }
    while lengths.len() < wanted {
        lengths.push(any_length(survey, random));
    }
    lengths.order_by(|one, other| other.cmp(one));
    if lengths[0] < brief.shortest {
        lengths[0] = brief.between(random.fraction());
    }
    lengths.dedup();
    lengths
}

/// Any of the range, or one that has done well alone.
fn any_length(survey: &Survey, random: &mut Random) -> Length {
    let (chart, grid) = (survey.chart(), survey.brief.grid);
    let corners: Vec<_> = chart.corners.values().collect();
    let drawn = (0..3).filter_map(|_| corners.get(random.below(corners.len())));
    let good = drawn.min_by_key(|corner| corner.total()).filter(|_| random.chance(0.4));
    // A little past both ends, as those are often the best.
    let anywhere = grid.min + Length::nearest((grid.max - grid.min).0 as f64 * (1.1 * random.fraction() - 0.05));
    good.map_or(grid.up(anywhere), |corner| corner.lengths[0])
}

/// At most `sizes` lengths, the longest first, that hold all `needs` in the least total. Each need has its count.
pub fn best_lengths(needs: &[(Length, u64)], sizes: usize) -> Vec<Length> {
    let mut needs = needs.to_vec();
    needs.order_by(|one, other| other.cmp(one));
    // Each length that may be chosen, with the number of boards that need no more than it.
    let mut choices: Vec<(Length, u128)> = Vec::new();
    let mut left: u128 = needs.iter().map(|&(_, count)| u128::from(count)).sum();
    for alike in needs.chunk_by(|one, other| one.0 == other.0) {
        choices.push((alike[0].0, left));
        left -= alike.iter().map(|&(_, count)| u128::from(count)).sum::<u128>();
    }
    let stride = choices.len().div_ceil(MOST_CHOICES).max(1);
    cover(&choices.into_iter().step_by(stride).collect::<Vec<_>>(), sizes).1
}

/// The least total with the first of `choices` and fewer than `sizes` of the others, and those lengths.
fn cover(choices: &[(Length, u128)], sizes: usize) -> (u128, Vec<Length>) {
    let Some(&(longest, boards)) = choices.first() else { return (0, Vec::new()) };
    let with_next = |next: usize| {
        let (total, mut lengths) = cover(&choices[next..], sizes - 1);
        lengths.insert(0, longest);
        (total + longest.0 as u128 * (boards - choices[next].1), lengths)
    };
    let split = (1..choices.len()).take_while(|_| sizes > 1).map(with_next).min();
    split.unwrap_or((longest.0 as u128 * boards, vec![longest]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_size_is_put_where_it_saves_most() {
        let needs = [(30, 1), (10, 2), (29, 3), (20, 4), (30, 1)].map(|(length, count)| (Length(length), count));
        let lengths = |sizes| best_lengths(&needs, sizes).iter().map(|length| length.0).collect::<Vec<_>>();
        assert_eq!([1, 2, 3].map(lengths), [vec![30], vec![30, 20], vec![30, 20, 10]]);
        assert_eq!(best_lengths(&needs[..1], 3), [Length(30)]);
    }
}
