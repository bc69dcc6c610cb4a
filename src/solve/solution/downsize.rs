//! Moves finished layouts to cheaper stock.

use std::cmp::Reverse;

use super::layout::Layout;
use super::objective::Objective;
use super::rules::can_saw;
use crate::solve::problem::{BinId, Problem};

/// Gives each layout the least expensive bin that it can be cut from, as far as supply goes. This
/// never makes a solution worse.
pub fn downsize(problem: &Problem, mut layouts: Vec<Layout>) -> Vec<Layout> {
    // With pieces left out, a bin that is set free here is one that could have cut more.
    if !Objective::of(problem, &layouts).is_complete() {
        return layouts;
    }
    let mut spare = problem.supplies();
    for layout in &layouts {
        spare[layout.bin] -= layout.count;
    }
    let expense = |bin: BinId| problem.bins[bin].expense();
    let mut bins = problem.bins_by_unit_cost();
    bins.sort_by_key(|&bin| expense(bin));
    // The dearest stock has the most to gain from a scarce cheap one, so it chooses first.
    layouts.sort_by_key(|layout| Reverse(expense(layout.bin)));

    let mut moved = Vec::new();
    for layout in &mut layouts {
        let span = layout.block.span(problem);
        let present = expense(layout.bin);
        for &bin in bins.iter().take_while(|&&bin| expense(bin) < present) {
            let count = layout.count.min(spare[bin]);
            // Most bins are too small, which the span shows without a walk through the block.
            let fits = span.fits_in(problem.bins[bin].span);
            if count > 0 && fits && can_saw(problem, bin, &layout.block) {
                spare[bin] -= count;
                spare[layout.bin] += count;
                layout.count -= count;
                moved.push(Layout {
                    bin,
                    block: layout.block.clone(),
                    count,
                });
            }
        }
    }
    layouts.retain(|layout| layout.count > 0);
    layouts.extend(moved);
    layouts
}
