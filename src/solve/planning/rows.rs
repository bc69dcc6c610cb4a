//! Gives each piece its own part row again, where a solver merged rows of one size.

use std::collections::{BTreeMap, VecDeque};

use crate::solve::problem::Problem;

/// Rows are drawn on in order, but this many more than a pattern has pieces are in view. That is enough to see that
/// left and right sides can share each sheet, and keeps thousands of equal rows quick.
const LOOK_AHEAD: usize = 8;

pub struct Rows {
    /// For each part row, the pieces not yet given out.
    left: Vec<u64>,
    /// For each item, its rows that have any.
    open: Vec<VecDeque<usize>>,
}

impl Rows {
    pub fn new(problem: &Problem) -> Self {
        Self {
            left: problem.lot.parts.iter().map(|part| part.quantity).collect(),
            open: problem
                .items
                .iter()
                .map(|item| item.parts.iter().copied().collect())
                .collect(),
        }
    }

    pub fn left(&self) -> &[u64] {
        &self.left
    }

    /// Splits `count` copies of a pattern into as few runs as it readily can, each with one row for each piece.
    pub fn assign(&mut self, items: &[usize], mut count: u64) -> Vec<(Vec<usize>, u64)> {
        let mut places: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        items
            .iter()
            .enumerate()
            .for_each(|(place, &item)| places.entry(item).or_default().push(place));

        let mut runs = Vec::new();
        while count > 0 {
            let run = places.iter().fold(count, |most, (&item, places)| {
                self.longest_run(item, places.len(), most)
            });
            if run == 0 {
                // More pieces than were ordered: a solver's mistake, which the checker will see in the cost.
                break;
            }
            let mut parts = vec![0; items.len()];
            for (&item, places) in &places {
                self.draw(item, places, run, &mut parts);
            }
            runs.push((parts, run));
            count -= run;
        }
        runs
    }

    /// The most copies, up to `most`, in which each of `places` pieces can keep to one row.
    fn longest_run(&self, item: usize, places: usize, most: u64) -> u64 {
        let in_view = || self.open[item].iter().take(places + LOOK_AHEAD);
        let is_possible =
            |run: u64| in_view().map(|&row| self.left[row] / run).sum::<u64>() >= places as u64;
        let (mut possible, mut too_long) = (0, most + 1);
        while possible + 1 < too_long {
            let middle = possible.midpoint(too_long);
            if is_possible(middle) {
                possible = middle
            } else {
                too_long = middle
            }
        }
        possible
    }

    fn draw(&mut self, item: usize, places: &[usize], run: u64, parts: &mut [usize]) {
        let open = &mut self.open[item];
        let mut position = 0;
        for &place in places {
            while self.left[open[position]] < run {
                position += 1;
            }
            parts[place] = open[position];
            self.left[parts[place]] -= run;
            if self.left[parts[place]] == 0 {
                open.remove(position);
            }
        }
    }
}
