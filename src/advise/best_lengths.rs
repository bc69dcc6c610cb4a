//! Chooses the best few lengths for the boards of a given plan.

use std::cmp::Reverse;

use super::tuning::probe::MAX_CANDIDATE_LENGTHS;
use crate::model::Length;

/// Some boards that have to be at least `length` long.
#[derive(Clone, Copy)]
pub struct Need {
    pub length: Length,
    pub boards: u64,
}

/// A length that may be chosen.
#[derive(Clone, Copy)]
struct Candidate {
    length: Length,
    /// The number of boards that need this length or less.
    boards_within: u128,
}

/// Some lengths, the longest first. Choices are ordered by their total, so the least is the best.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    total_length: u128,
    lengths: Vec<Length>,
}

/// Chooses at most `sizes` lengths, the longest first, that give the least total when each board
/// takes the shortest that meets its need.
///
/// Only a length that some board needs is worth choosing. If there are very many of those, an even
/// sample of them is tried, and the result may then be a little above the least.
pub fn best_lengths(needs: &[Need], sizes: usize) -> Vec<Length> {
    let mut needs = needs.to_vec();
    needs.sort_by_key(|need| Reverse(need.length));

    let mut candidates = Vec::new();
    let mut boards_within = count_boards(&needs);
    for equal_needs in needs.chunk_by(|one, other| one.length == other.length) {
        candidates.push(Candidate {
            length: equal_needs[0].length,
            boards_within,
        });
        boards_within -= count_boards(equal_needs);
    }
    let stride = candidates.len().div_ceil(MAX_CANDIDATE_LENGTHS).max(1);
    let sample: Vec<Candidate> = candidates.into_iter().step_by(stride).collect();
    best_choice(&sample, sizes).lengths
}

fn count_boards(needs: &[Need]) -> u128 {
    needs.iter().map(|need| u128::from(need.boards)).sum()
}

/// The first candidate has to be chosen, since no other holds the longest pattern. Each later one
/// is tried as the second length, and the rest are chosen in the same way.
fn best_choice(candidates: &[Candidate], sizes: usize) -> Choice {
    let Some(longest) = candidates.first() else {
        return Choice::default();
    };
    let alone = Choice {
        total_length: longest.length.0 as u128 * longest.boards_within,
        lengths: vec![longest.length],
    };
    if sizes <= 1 {
        return alone;
    }
    let with_second = |second: usize| {
        let mut choice = best_choice(&candidates[second..], sizes - 1);
        let long_boards = longest.boards_within - candidates[second].boards_within;
        choice.total_length += longest.length.0 as u128 * long_boards;
        choice.lengths.insert(0, longest.length);
        choice
    };
    (1..candidates.len())
        .map(with_second)
        .min()
        .unwrap_or(alone)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_size_is_put_where_it_saves_most() {
        let need = |length, boards| Need {
            length: Length(length),
            boards,
        };
        let needs = [
            need(30, 1),
            need(10, 2),
            need(29, 3),
            need(20, 4),
            need(30, 1),
        ];
        assert_eq!(best_lengths(&needs, 1), [30].map(Length));
        assert_eq!(best_lengths(&needs, 2), [30, 20].map(Length));
        assert_eq!(best_lengths(&needs, 3), [30, 20, 10].map(Length));
        assert_eq!(best_lengths(&needs[..1], 3), [Length(30)]);
    }
}
