//! Gives each piece its own part row again, where the problem merged rows of one size.

use std::collections::{BTreeMap, VecDeque};

use crate::solve::problem::{ItemId, PerItem, Problem};
use crate::solve::solution::SawnPiece;

/// Rows are used up in order, but this many more than a pattern has pieces are considered. That is
/// enough to see that left and right sides can share each sheet, and keeps thousands of equal rows
/// quick.
const LOOK_AHEAD: usize = 8;

/// Copies of a pattern in which each piece belongs to the same part row every time.
pub struct Run {
    /// The part row of each piece of the pattern.
    pub rows: Vec<usize>,
    pub count: u64,
}

pub struct RowAssigner {
    /// For each part row, the number of its pieces that are in no pattern yet.
    unassigned: Vec<u64>,
    /// For each item, its part rows that still have such pieces.
    open_rows: PerItem<VecDeque<usize>>,
}

impl RowAssigner {
    pub fn new(problem: &Problem) -> Self {
        Self {
            unassigned: problem.lot.parts.iter().map(|part| part.quantity).collect(),
            open_rows: problem
                .items
                .map(|item| item.parts.iter().copied().collect()),
        }
    }

    pub fn unassigned(&self) -> &[u64] {
        &self.unassigned
    }

    /// Splits `count` copies of a pattern into runs, each as long as it can be.
    pub fn assign(&mut self, pieces: &[SawnPiece], mut count: u64) -> Vec<Run> {
        let mut places_by_item: BTreeMap<ItemId, Vec<usize>> = BTreeMap::new();
        for (place, piece) in pieces.iter().enumerate() {
            places_by_item.entry(piece.item).or_default().push(place);
        }

        let mut runs = Vec::new();
        while count > 0 {
            let mut run = Run {
                rows: vec![0; pieces.len()],
                count,
            };
            for (&item, places) in &places_by_item {
                run.count = self.longest_run(item, places.len(), run.count);
            }
            if run.count == 0 {
                // The solution has more pieces than were ordered, which the checker will refuse.
                break;
            }
            for (&item, places) in &places_by_item {
                self.fill_places(item, places, &mut run);
            }
            count -= run.count;
            runs.push(run);
        }
        runs
    }

    /// Finds by bisection the most copies, up to `limit`, in which each of `places` pieces of an
    /// item can keep to one row.
    fn longest_run(&self, item: ItemId, places: usize, limit: u64) -> u64 {
        let is_possible = |count: u64| {
            let rows = self.open_rows[item].iter().take(places + LOOK_AHEAD);
            let places_served: u64 = rows.map(|&row| self.unassigned[row] / count).sum();
            places_served >= places as u64
        };
        let mut possible = 0;
        let mut too_long = limit + 1;
        while possible + 1 < too_long {
            let middle = u64::midpoint(possible, too_long);
            if is_possible(middle) {
                possible = middle;
            } else {
                too_long = middle;
            }
        }
        possible
    }

    /// Gives each of the item's places in `run` the first row that has enough pieces for it.
    fn fill_places(&mut self, item: ItemId, places: &[usize], run: &mut Run) {
        let open_rows = &mut self.open_rows[item];
        let mut next = 0;
        for &place in places {
            while self.unassigned[open_rows[next]] < run.count {
                next += 1;
            }
            let row = open_rows[next];
            run.rows[place] = row;
            self.unassigned[row] -= run.count;
            if self.unassigned[row] == 0 {
                open_rows.remove(next);
            }
        }
    }
}
