//! Finds the best pattern if demand were unlimited, by Gilmore and Gomory's nested knapsacks.
//!
//! It works from the last stage to the first. Each stage lines up the blocks of the stage before in
//! rows, which are the blocks for the next. That is a one-dimensional knapsack for each thickness
//! of row, and taking the blocks from the thinnest solves them all in one pass.
//!
//! The knapsack is kept as a list of the rows that have more value than any shorter one. So its
//! time depends on how many sums the sizes have, and not on how fine they are.

use std::cmp::Reverse;

use super::instance::Knapsack;
use super::joins::{JoinId, Joins};
use crate::model::{Axis, limits};
use crate::solve::base::Meter;
use crate::solve::problem::Span;
use crate::solve::solution::{Block, can_saw};

const WORK_PER_ROW: u64 = 6;
const WORK_PER_BLOCK: u64 = 60;

pub struct Optimum {
    /// No pattern has more value, whatever the demand.
    pub value: u64,
    /// This is `None` if the saw cannot cut it, or it has more pieces than a sheet may have.
    pub block: Option<Block>,
}

/// Returns `None` if the search takes more than `budget`.
pub fn solve(meter: &Meter, knapsack: &Knapsack, budget: u64) -> Option<Optimum> {
    let mut search = NestedKnapsacks {
        knapsack,
        joins: Joins::default(),
        work: 0,
        budget,
    };
    let optimum = search.optimum();
    meter.charge(search.work);
    optimum
}

#[derive(Clone, Copy)]
struct ValuedBlock {
    span: Span,
    value: u64,
    join: JoinId,
}

/// Blocks that lie one after another.
#[derive(Clone, Copy)]
struct Row {
    length: u64,
    value: u64,
    /// Only the empty row has no join.
    join: Option<JoinId>,
    /// Whether it has been passed on to the next stage already, at a lesser thickness.
    is_passed_on: bool,
}

struct NestedKnapsacks<'a> {
    knapsack: &'a Knapsack<'a>,
    joins: Joins,
    work: u64,
    budget: u64,
}

impl NestedKnapsacks<'_> {
    fn optimum(&mut self) -> Option<Optimum> {
        let Knapsack { problem, bin, .. } = *self.knapsack;
        // With no limit on the stages, either first cut leads to the same patterns. The search then
        // settles, or runs out of budget, long before the deepest stage.
        let first_axes = if problem.allows_any_stages() {
            &problem.first_axes[..1]
        } else {
            problem.first_axes
        };
        let mut candidates = Vec::new();
        for &first_axis in first_axes {
            candidates.push(self.best_block(first_axis)?);
        }
        let best = candidates.into_iter().max_by_key(|block| block.value)?;

        let pieces = u64::from(self.joins.pieces(best.join));
        if pieces > limits::PIECES_PER_STOCK {
            return Some(Optimum {
                value: best.value,
                block: None,
            });
        }
        self.work += WORK_PER_BLOCK * pieces;
        let block = self.joins.block(best.join);
        Some(Optimum {
            value: best.value,
            block: can_saw(problem, bin, &block).then_some(block),
        })
    }

    fn best_block(&mut self, first_axis: Axis) -> Option<ValuedBlock> {
        let knapsack = self.knapsack;
        let mut blocks = Vec::new();
        for item in &knapsack.items {
            for piece in knapsack.orientations(item) {
                blocks.push(ValuedBlock {
                    span: piece.span,
                    value: item.value,
                    join: self.joins.add_piece(piece),
                });
            }
        }
        let last_stage = knapsack.problem.stages;
        for stage in (1..=last_stage).rev() {
            let axis = if stage % 2 == 1 {
                first_axis
            } else {
                first_axis.other()
            };
            if stage == 1 {
                // Every strip of the first stage runs right across the sheet.
                for block in &mut blocks {
                    block.span[axis.other()] = knapsack.room()[axis.other()];
                }
            }
            let first_new_id = self.joins.next_id();
            blocks = self.line_up(blocks, axis)?;
            // Once a stage joins nothing that the stage before has not, no further stage will.
            let has_settled =
                stage < last_stage && blocks.iter().all(|block| block.join < first_new_id);
            if has_settled {
                break;
            }
        }
        blocks.into_iter().max_by_key(|block| block.value)
    }

    /// Makes the rows along `axis` that no other row dominates in length, thickness and value.
    fn line_up(&mut self, mut blocks: Vec<ValuedBlock>, axis: Axis) -> Option<Vec<ValuedBlock>> {
        self.work += WORK_PER_BLOCK * blocks.len() as u64;
        let thickness = |block: &ValuedBlock| block.span[axis.other()];
        blocks.sort_by_key(|block| (thickness(block), block.span[axis], Reverse(block.value)));

        // The rows rise in both length and value.
        let mut rows = vec![Row {
            length: 0,
            value: 0,
            join: None,
            is_passed_on: true,
        }];
        let mut spare_rows = Vec::new();
        let mut next_blocks = Vec::new();
        for equally_thick in blocks.chunk_by(|one, other| thickness(one) == thickness(other)) {
            let mut has_new_rows = false;
            for block in equally_thick {
                let no_longer = rows.partition_point(|row| row.length <= block.span[axis]);
                let is_dominated = rows[no_longer - 1].value >= block.value;
                if !is_dominated {
                    self.add_to_rows(&rows, block, axis, &mut spare_rows);
                    std::mem::swap(&mut rows, &mut spare_rows);
                    has_new_rows = true;
                }
                if self.work + WORK_PER_BLOCK * next_blocks.len() as u64 > self.budget {
                    return None;
                }
            }
            if !has_new_rows {
                continue;
            }
            for row in rows.iter_mut().filter(|row| !row.is_passed_on) {
                row.is_passed_on = true;
                if let Some(join) = row.join {
                    let span = equally_thick[0].span.with(axis, row.length);
                    next_blocks.push(ValuedBlock {
                        span,
                        value: row.value,
                        join,
                    });
                }
            }
        }
        Some(next_blocks)
    }

    /// Writes to `merged` the undominated rows that may also have any number of copies of `block`.
    ///
    /// It merges two lists by length: the old rows, and the rows of `merged` itself, each with one
    /// more copy of the block.
    fn add_to_rows(
        &mut self,
        old_rows: &[Row],
        block: &ValuedBlock,
        axis: Axis,
        merged: &mut Vec<Row>,
    ) {
        let block_length = block.span[axis];
        let room = self.knapsack.room()[axis];
        let mut next_old = old_rows.partition_point(|row| row.length < block_length);
        let mut next_to_extend = 0;
        let mut best_value = old_rows[next_old - 1].value;
        merged.clear();
        merged.extend_from_slice(&old_rows[..next_old]);
        // A single row of very small pieces can take more than the whole budget.
        while self.work <= self.budget {
            self.work += WORK_PER_ROW;
            // This row's join does not have the new copy yet. That is added only if the row is
            // kept.
            let extended = merged
                .get(next_to_extend)
                .map(|row| Row {
                    length: row.length + block_length,
                    value: row.value + block.value,
                    join: row.join,
                    is_passed_on: false,
                })
                .filter(|row| row.length <= room);
            let order = |row: &Row| (row.length, Reverse(row.value));

            if let Some(old) = old_rows.get(next_old)
                && extended.is_none_or(|extended| order(old) <= order(&extended))
            {
                next_old += 1;
                if old.value > best_value {
                    best_value = old.value;
                    merged.push(*old);
                }
            } else if let Some(mut row) = extended {
                next_to_extend += 1;
                if row.value > best_value {
                    best_value = row.value;
                    row.join = Some(match row.join {
                        Some(before) => self.joins.add_pair(axis, [before, block.join]),
                        None => block.join,
                    });
                    merged.push(row);
                }
            } else {
                return;
            }
        }
    }
}
