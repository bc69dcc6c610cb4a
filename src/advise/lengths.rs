//! The best few lengths for the boards of a plan.

use crate::model::Length;

/// A plan's lengths are chosen among this many of those that its patterns need.
const MOST_CHOICES: usize = 100;

/// At most `sizes` lengths, the longest first, that hold all `needs` in the least total. Each need has its count.
pub fn best_lengths(needs: &[(Length, u64)], sizes: usize) -> Vec<Length> {
    let mut needs = needs.to_vec();
    needs.sort_by_key(|&entry| std::cmp::Reverse(entry));
    // Each length that may be chosen, with the number of boards that need no more than it.
    let mut choices: Vec<(Length, u128)> = Vec::new();
    let mut left: u128 = needs.iter().map(|&(_, count)| u128::from(count)).sum();
    for alike in needs.chunk_by(|one, other| one.0 == other.0) {
        choices.push((alike[0].0, left));
        left -= alike
            .iter()
            .map(|&(_, count)| u128::from(count))
            .sum::<u128>();
    }
    let stride = choices.len().div_ceil(MOST_CHOICES).max(1);
    cover(
        &choices.into_iter().step_by(stride).collect::<Vec<_>>(),
        sizes,
    )
    .1
}

/// The least total with the first of `choices` and fewer than `sizes` of the others, and those lengths.
fn cover(choices: &[(Length, u128)], sizes: usize) -> (u128, Vec<Length>) {
    let Some(&(longest, boards)) = choices.first() else {
        return (0, Vec::new());
    };
    let with_next = |next: usize| {
        let (total, mut lengths) = cover(&choices[next..], sizes - 1);
        lengths.insert(0, longest);
        (
            total + longest.0 as u128 * (boards - choices[next].1),
            lengths,
        )
    };
    let split = (1..choices.len())
        .take_while(|_| sizes > 1)
        .map(with_next)
        .min();
    split.unwrap_or((longest.0 as u128 * boards, vec![longest]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_size_is_put_where_it_saves_most() {
        let needs = [(30, 1), (10, 2), (29, 3), (20, 4), (30, 1)]
            .map(|(length, count)| (Length(length), count));
        let lengths = |sizes| {
            best_lengths(&needs, sizes)
                .iter()
                .map(|length| length.0)
                .collect::<Vec<_>>()
        };
        assert_eq!(
            [1, 2, 3].map(lengths),
            [vec![30], vec![30, 20], vec![30, 20, 10]]
        );
        assert_eq!(best_lengths(&needs[..1], 3), [Length(30)]);
    }
}
