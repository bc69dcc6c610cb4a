//! Moves pieces about, within and between patterns, for larger offcuts and less labour. Less labour
//! means fewer sizes of part on a sheet and fewer cuts, and so strips of like parts with no
//! slivers.

use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::sheet::greedy;
use crate::solve::sheet::ruin_recreate::{Packing, window};
use crate::solve::sheet::tuning::neaten::{CUTS_PER_OFFCUT_POINT, TEMPERATURE};
use crate::solve::solution::{HandlingScore, HandlingScorer, Layout};

const WORK_PER_PIECE: u64 = 350;

struct Rescored {
    sheet: usize,
    score: HandlingScore,
}

/// Anneals for about `budget`, and offers the result. No pattern is split, so there are no more of
/// them than before.
pub async fn neaten(context: &Context, mut layouts: Vec<Layout>, budget: u64, random: &mut Random) {
    let problem = &*context.problem;
    let scorer = HandlingScorer::new(problem);
    let score_of = |layout: &Layout| {
        context.charge(WORK_PER_PIECE * layout.block.pieces());
        scorer.score(layout)
    };
    let mut total: HandlingScore = layouts.iter().map(score_of).sum();
    let window = window::take_layouts(problem, &mut layouts, random);
    let mut scores: Vec<HandlingScore> = window.iter().map(score_of).collect();
    let mut packing = Packing::new(problem);
    packing.load(&window);

    let end = context.spent() + budget;
    let mut changes = Vec::new();
    while !window.is_empty() && context.spent() <= end {
        let budget_left = end - context.spent();
        if packing.rearrange(random) {
            changes.clear();
            let mut new_total = total;
            for &sheet in packing.changed_sheets() {
                let score = packing
                    .layout(sheet)
                    .as_ref()
                    .map(score_of)
                    .unwrap_or_default();
                new_total = new_total - scores[sheet] + score;
                changes.push(Rescored { sheet, score });
            }
            let tolerance = TEMPERATURE * random.fraction() * budget_left as f64 / budget as f64;
            if is_acceptable(total, new_total, tolerance) {
                total = new_total;
                for change in &changes {
                    scores[change.sheet] = change.score;
                }
            } else {
                packing.undo();
            }
        }
        context.spend(packing.take_work()).await;
    }
    layouts.extend(packing.layouts());
    context.offer(greedy::complete(context, layouts));
}

/// Offcuts and labour are weighed against each other, with a tolerance in cuts. But solutions are
/// ranked by whole offcut points first, so no whole point is ever given up.
fn is_acceptable(before: HandlingScore, after: HandlingScore, tolerance: f64) -> bool {
    let in_cuts =
        |score: HandlingScore| score.labour - CUTS_PER_OFFCUT_POINT * score.offcut_points();
    after.offcut_points() >= before.offcut_points().floor()
        && in_cuts(after) <= in_cuts(before) + tolerance
}
