//! Moves finished layouts to cheaper stock.

use std::cmp::Reverse;

use super::problem::Problem;
use super::solution::{Layout, Outlay};
use crate::ordering::Ordered;

/// Gives each layout the least expensive bin that holds it, as far as supply goes. Never makes a plan worse.
pub fn downsize(problem: &Problem, mut layouts: Vec<Layout>) -> Vec<Layout> {
    // With pieces left out, a bin set free here would be one that could have cut more.
    if Outlay::of(problem, &layouts).missing > 0 {
        return layouts;
    }
    let mut spare = problem.supplies();
    layouts
        .iter()
        .for_each(|layout| spare[layout.bin] -= layout.count);
    let mut bins = problem.bins_by_rate();
    bins.order_by_key(|&bin| problem.bins[bin].expense());
    // The dearest stock has the most to gain from a scarce cheap one.
    layouts.order_by_key(|layout| Reverse(problem.bins[layout.bin].expense()));

    let mut moved = Vec::new();
    for layout in &mut layouts {
        let (span, expense) = (
            layout.block.span(problem),
            problem.bins[layout.bin].expense(),
        );
        for &bin in bins
            .iter()
            .take_while(|&&bin| problem.bins[bin].expense() < expense)
        {
            let count = layout.count.min(spare[bin]);
            if count > 0 && span.fits_in(problem.bins[bin].span) {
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
