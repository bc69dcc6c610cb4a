//! Chooses a window: the sheets of a solution that a packing works on at one time. A small solution
//! is taken whole. In a large one, wasteful sheets are the likelier to be taken.

use crate::solve::base::Random;
use crate::solve::problem::Problem;
use crate::solve::sheet::tuning::window::{
    MAX_PIECES, MAX_SHEETS, MIN_WASTE, SHEETS_OF_A_LARGE_SOLUTION,
};
use crate::solve::solution::Layout;

/// Moves some layouts out of `layouts`, each with all its copies.
pub fn take_layouts(
    problem: &Problem,
    layouts: &mut Vec<Layout>,
    random: &mut Random,
) -> Vec<Layout> {
    shuffle_by_waste(problem, layouts, random);
    let mut quota = PieceQuota(MAX_PIECES);
    layouts
        .extract_if(.., |layout| quota.claim(layout))
        .take(MAX_SHEETS)
        .collect()
}

/// Moves some single sheets out of `layouts`.
///
/// Each sheet that is taken from a repeated pattern may become a new pattern. So the patterns that
/// are cut only once go first, and the others then give up one copy at a time.
pub fn take_sheets(
    problem: &Problem,
    layouts: &mut Vec<Layout>,
    random: &mut Random,
) -> Vec<Layout> {
    let is_small = Layout::stock_used(layouts) <= MAX_SHEETS as u64;
    let max_sheets = if is_small {
        MAX_SHEETS
    } else {
        SHEETS_OF_A_LARGE_SOLUTION
    };
    shuffle_by_waste(problem, layouts, random);
    let mut quota = PieceQuota(MAX_PIECES);
    let mut taken = Vec::new();
    for pass in 0..=max_sheets {
        for layout in layouts.iter_mut() {
            let is_its_turn = pass > 0 || layout.count == 1;
            if is_its_turn && taken.len() < max_sheets && quota.claim(layout) {
                layout.count -= 1;
                taken.push(Layout {
                    count: 1,
                    ..layout.clone()
                });
            }
        }
        layouts.retain(|layout| layout.count > 0);
    }
    taken
}

fn shuffle_by_waste(problem: &Problem, layouts: &mut Vec<Layout>, random: &mut Random) {
    random.sort_with_noise(layouts, |layout, draw| {
        let waste = 1.0 - layout.material_yield(problem);
        draw / waste.max(MIN_WASTE)
    });
}

/// The number of pieces that a window can still take.
struct PieceQuota(u64);

impl PieceQuota {
    /// Uses up the pieces of one copy of `layout` if enough are left, and returns whether it did.
    fn claim(&mut self, layout: &Layout) -> bool {
        let pieces = layout.block.pieces();
        if pieces > self.0 {
            return false;
        }
        self.0 -= pieces;
        true
    }
}
