//! Which sheets of a plan a packing takes on at one time. A small plan is taken whole.

use crate::ordering::Ordered;
use crate::solve::problem::Problem;
use crate::solve::random::Random;
use crate::solve::solution::Layout;

pub const MOST_SHEETS: usize = 100;
const MOST_PIECES: u64 = 800;
/// In a plan too large to be taken whole, a window of about this many sheets gains the most for its time.
const SHEETS_OF_A_LARGE_PLAN: usize = 24;

/// Takes some layouts out of `layouts`, with all their copies. Roomy ones are the likelier.
pub fn take_layouts(
    problem: &Problem,
    layouts: &mut Vec<Layout>,
    random: &mut Random,
) -> Vec<Layout> {
    shuffle(problem, layouts, random);
    let mut room = MOST_PIECES;
    layouts
        .extract_if(.., |layout| claim(&mut room, layout))
        .take(MOST_SHEETS)
        .collect()
}

/// Takes some single sheets out of `layouts`. A pattern that repeats gives up copies only if the others are too few, so
/// that the number of patterns stays in bounds.
pub fn take_sheets(
    problem: &Problem,
    layouts: &mut Vec<Layout>,
    random: &mut Random,
) -> Vec<Layout> {
    let most = if Layout::stock_used(layouts) <= MOST_SHEETS as u64 {
        MOST_SHEETS
    } else {
        SHEETS_OF_A_LARGE_PLAN
    };
    shuffle(problem, layouts, random);
    let (mut room, mut taken) = (MOST_PIECES, Vec::new());
    for round in 0..=most {
        for layout in layouts
            .iter_mut()
            .filter(|layout| round > 0 || layout.count == 1)
        {
            if taken.len() < most && claim(&mut room, layout) {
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

fn shuffle(problem: &Problem, layouts: &mut [Layout], random: &mut Random) {
    layouts.order_by_key(|layout| {
        let waste =
            1.0 - layout.block.measure(problem) as f64 / problem.bins[layout.bin].measure as f64;
        (random.fraction() / waste.max(1e-3)).to_bits()
    });
}

/// Whether there is room left for the pieces of one copy. If so, it is used.
fn claim(room: &mut u64, layout: &Layout) -> bool {
    room.checked_sub(layout.block.pieces())
        .map(|left| *room = left)
        .is_some()
}
