//! A whole solution, with all that it is ranked by.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::handling::Handling;
use super::layout::Layout;
use super::objective::Objective;
use super::rules::can_saw;
use crate::solve::problem::Problem;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub layouts: Vec<Layout>,
    pub objective: Objective,
    pub handling: Handling,
    /// The pieces in one copy of each layout. The time to draw up the plan grows with this.
    pub pieces: u64,
}

/// The order of solutions. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    objective: Objective,
    handling: Handling,
}

impl Solution {
    /// Normalises the layouts and puts them in the order that a plan shows. Layouts that cut the
    /// same pieces from the same bin are all cut as the most compact of them is.
    pub fn new(problem: &Problem, mut layouts: Vec<Layout>) -> Self {
        layouts.retain(|layout| layout.count > 0);
        for layout in &mut layouts {
            layout.block.normalize(problem);
        }
        layouts.sort_by_cached_key(|Layout { bin, block, .. }| {
            let fullest_first = Reverse(block.measure(problem));
            (
                *bin,
                fullest_first,
                block.items(),
                block.span(problem).area(),
            )
        });
        layouts.dedup_by(|next, kept| {
            let is_alike = next.bin == kept.bin && next.block.items() == kept.block.items();
            if is_alike {
                kept.count += next.count;
            }
            is_alike
        });
        Self {
            pieces: layouts.iter().map(|layout| layout.block.pieces()).sum(),
            objective: Objective::of(problem, &layouts),
            handling: Handling::of(problem, &layouts),
            layouts,
        }
    }

    /// Whether the saw can cut every layout, and together they exceed no demand and no supply.
    pub fn is_feasible(problem: &Problem, layouts: &[Layout]) -> bool {
        let mut cut = problem.items.map_to(0);
        let mut used = problem.bins.map_to(0);
        for layout in layouts.iter().filter(|layout| layout.count > 0) {
            if !can_saw(problem, layout.bin, &layout.block) {
                return false;
            }
            layout
                .block
                .visit_items(&mut |item, copies| cut[item] += copies * layout.count);
            used[layout.bin] += layout.count;
        }
        problem
            .items
            .entries()
            .all(|(id, item)| cut[id] <= item.demand)
            && problem
                .bins
                .entries()
                .all(|(id, bin)| used[id] <= bin.supply)
    }

    pub fn rank(&self) -> Rank {
        Rank {
            objective: self.objective,
            handling: self.handling,
        }
    }
}
