//! The best sheet if demand were endless, by nested knapsacks (Gilmore and Gomory), from the last stage to the first.
//!
//! A stage lines up the blocks of the one before, the thinnest first. It keeps a list of the rows that are worth more
//! than any shorter one, so its time depends on how many sums the sizes have and not on how fine they are.

use std::cmp::Reverse;

use super::Knapsack;
use super::joins::{JoinId, Joins};
use crate::model::{Axis, limits};
use crate::ordering::Ordered;
use crate::solve::block::Block;
use crate::solve::problem::Span;

const WORK_PER_ROW: u64 = 6;
const WORK_PER_ENTRY: u64 = 60;

#[derive(Clone, Copy)]
struct Entry {
    span: Span,
    worth: u64,
    join: JoinId,
}

/// Blocks one after another. Only the empty row has no join.
#[derive(Clone, Copy)]
struct Row {
    length: u64,
    worth: u64,
    join: Option<JoinId>,
    /// Whether it has been passed on to the next stage.
    is_known: bool,
}

struct Search<'a> {
    knapsack: &'a Knapsack<'a>,
    joins: Joins,
    work: u64,
    patience: u64,
}

pub struct Best {
    pub worth: u64,
    /// `None` if it has more pieces than any order may put on a sheet.
    pub block: Option<Block>,
}

/// `None` if it takes more work than `patience`, which it does long before the deepest stage. Also returns the work done.
pub fn best(knapsack: &Knapsack, patience: u64) -> (Option<Best>, u64) {
    let mut search = Search {
        knapsack,
        joins: Joins::default(),
        work: 0,
        patience,
    };
    let problem = knapsack.problem;
    // With no limit on stages, either first cut leads to the same patterns.
    let firsts = if problem.allows_any_stages() {
        &problem.first_axes[..1]
    } else {
        problem.first_axes
    };
    let bests: Option<Vec<Entry>> = firsts.iter().map(|&first| search.run(first)).collect();
    let best = bests.and_then(|bests| bests.into_iter().max_by_key(|entry| entry.worth));
    let best = best.map(|Entry { worth, join, .. }| {
        let pieces = Some(search.joins.pieces(join).into())
            .filter(|&pieces| pieces <= limits::PIECES_PER_STOCK);
        search.work += WORK_PER_ENTRY * pieces.unwrap_or(0);
        Best {
            worth,
            block: pieces.map(|_| search.joins.block(join)),
        }
    });
    (best, search.work)
}

impl Search<'_> {
    fn run(&mut self, first: Axis) -> Option<Entry> {
        let (knapsack, stages) = (self.knapsack, self.knapsack.problem.stages);
        let mut entries = Vec::new();
        for good in &knapsack.goods {
            let entry = |pose: super::Pose| Entry {
                span: pose.span,
                worth: good.worth,
                join: self.joins.piece(pose),
            };
            entries.extend(knapsack.poses(good).map(entry));
        }
        for stage in (1..=stages).rev() {
            let axis = if stage % 2 == 1 { first } else { first.other() };
            if stage == 1 {
                // Every strip of the first stage is as broad as the sheet.
                entries
                    .iter_mut()
                    .for_each(|entry| entry.span[axis.other()] = knapsack.room()[axis.other()]);
            }
            let first_new = self.joins.next_id();
            entries = self.line_up(entries, axis)?;
            if stage < stages && entries.iter().all(|entry| entry.join < first_new) {
                break;
            }
        }
        entries.into_iter().max_by_key(|entry| entry.worth)
    }

    /// The rows along `axis` that no other beats in length, thickness and worth at once.
    fn line_up(&mut self, mut entries: Vec<Entry>, axis: Axis) -> Option<Vec<Entry>> {
        self.work += WORK_PER_ENTRY * entries.len() as u64;
        entries.order_by_key(|entry| {
            (
                entry.span[axis.other()],
                entry.span[axis],
                Reverse(entry.worth),
            )
        });
        let mut rows = vec![Row {
            length: 0,
            worth: 0,
            join: None,
            is_known: true,
        }];
        let (mut longer_rows, mut next) = (Vec::new(), Vec::new());
        for equally_thick in
            entries.chunk_by(|one, other| one.span[axis.other()] == other.span[axis.other()])
        {
            let mut has_changed = false;
            for entry in equally_thick {
                if entry.worth
                    > rows[rows.partition_point(|row| row.length <= entry.span[axis]) - 1].worth
                {
                    self.extend(&rows, entry, axis, &mut longer_rows);
                    std::mem::swap(&mut rows, &mut longer_rows);
                    has_changed = true;
                }
                if self.work + WORK_PER_ENTRY * next.len() as u64 > self.patience {
                    return None;
                }
            }
            for row in rows
                .iter_mut()
                .take_while(|_| has_changed)
                .filter(|row| !row.is_known)
            {
                let span = equally_thick[0].span.with(axis, row.length);
                next.extend(row.join.map(|join| Entry {
                    span,
                    worth: row.worth,
                    join,
                }));
                row.is_known = true;
            }
        }
        Some(next)
    }

    /// Merges `rows` with those that have any number of copies of `entry` added.
    fn extend(&mut self, rows: &[Row], entry: &Entry, axis: Axis, merged: &mut Vec<Row>) {
        let (length, room) = (entry.span[axis], self.knapsack.room()[axis]);
        let mut old = rows.partition_point(|row| row.length < length);
        merged.clear();
        merged.extend_from_slice(&rows[..old]);
        let (mut base, mut worth) = (0, rows[old - 1].worth);
        // One row of very small pieces can take longer than is allowed for all.
        while self.work <= self.patience {
            self.work += WORK_PER_ROW;
            let longer = merged
                .get(base)
                .map(|row| (row.length + length, row.worth + entry.worth, row.join));
            let longer = longer.filter(|&(length, ..)| length <= room);
            match (rows.get(old), longer) {
                (None, None) => return,
                (Some(row), _)
                    if longer.is_none_or(|new| (row.length, new.1) <= (new.0, row.worth)) =>
                {
                    old += 1;
                    if row.worth > worth {
                        worth = row.worth;
                        merged.push(*row);
                    }
                }
                (_, Some((length, more, join))) if more > worth => {
                    (base, worth) = (base + 1, more);
                    let join =
                        join.map_or(entry.join, |join| self.joins.pair(axis, [join, entry.join]));
                    merged.push(Row {
                        length,
                        worth,
                        join: Some(join),
                        is_known: false,
                    });
                }
                _ => base += 1,
            }
        }
    }
}
