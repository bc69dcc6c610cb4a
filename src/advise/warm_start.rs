//! Gives a probe's solver plans to start from, which are made from those on the curve.

use super::curve::{FittedPlan, MaterialCurve};
use super::lot_request::{LONGEST_BIN, is_bought};
use super::tuning::work;
use crate::model::{Axis, Kind, Length};
use crate::solve::{BinId, Block, Context, Layer, Layout, Problem, complete_sheets};

/// Offers the solver a known plan that fits `lengths`, and on sheets also one that nearly fits.
/// `context` is the solver's, for the problem with those lengths.
pub fn offer_known_plans(curve: &MaterialCurve, lengths: &[Length], context: &Context) {
    let longest = lengths[0];
    let is_mix = lengths.len() > 1;

    let fitting = match curve.best() {
        Some(best) if is_mix && best.lengths[0] <= longest => Some(best),
        _ => curve.plan_for(longest),
    };
    if let Some(known) = fitting {
        let moved = |layout: &Layout| {
            let need = known.lengths.get(layout.bin.0).copied();
            move_layout(layout, need, &known.lengths, lengths)
        };
        context.offer(known.solution.layouts.iter().map(moved).collect());
    }

    if !is_mix && curve.request.lot.kind == Kind::Sheet {
        let next_longer = curve
            .breakpoints
            .values()
            .find(|plan| plan.lengths[0] > longest);
        if let Some(known) = next_longer {
            offer_cropped(known, context);
        }
    }
}

/// Crops a plan for longer sheets to the solver's, and places the pieces that fall off elsewhere.
/// They are few, so that finds a good plan sooner than starting from nothing does.
fn offer_cropped(known: &FittedPlan, context: &Context) {
    let problem = &context.problem;
    let limit = problem.bins[LONGEST_BIN].length();
    let mut layouts = Vec::new();
    for layout in &known.solution.layouts {
        if !is_bought(layout, &known.lengths) {
            layouts.push(layout.clone());
        } else if let Some(block) = crop(problem, &layout.block, limit) {
            layouts.push(Layout { block, ..*layout });
        }
    }
    context.charge(work::CROPPING_PER_PIECE * known.solution.pieces);
    context.offer(complete_sheets(context, layouts));
}

/// Moves a layout from the problem for `old_lengths` to the problem for `new_lengths`.
///
/// A layout on a board goes to the shortest new length that meets its `need`. One on owned stock
/// has no need and stays on that stock, whose bins are numbered after those of the lengths.
pub fn move_layout(
    layout: &Layout,
    need: Option<Length>,
    old_lengths: &[Length],
    new_lengths: &[Length],
) -> Layout {
    let bin = match need {
        Some(need) => new_lengths.partition_point(|&length| length >= need) - 1,
        None => layout.bin.0 - old_lengths.len() + new_lengths.len(),
    };
    Layout {
        bin: BinId(bin),
        ..layout.clone()
    }
}

/// Takes pieces out of a block, which is a tree of cuts, until it is no longer than `limit`.
/// Returns `None` if no piece is left.
fn crop(problem: &Problem, block: &Block, limit: u64) -> Option<Block> {
    let length = |block: &Block| block.span(problem)[Axis::X];
    if length(block) <= limit {
        return Some(block.clone());
    }
    let Block::Stack { axis, layers } = block else {
        return None;
    };

    // Layers that lie side by side each run the whole length, so each has to be cropped.
    if *axis == Axis::Y {
        let cropped = |layer: &Layer| {
            let block = crop(problem, &layer.block, limit)?;
            Some(Layer {
                block,
                copies: layer.copies,
            })
        };
        return Block::stack(Axis::Y, layers.iter().filter_map(cropped));
    }

    // Of layers that lie end to end, those with the least area go first, since small pieces are the
    // easiest to place again. Whole copies are dropped, and then one more is cropped.
    let mut excess = length(block) - limit;
    let mut layers = layers.clone();
    layers.sort_by_cached_key(|layer| layer.block.measure(problem));
    let mut kept = Vec::new();
    for Layer { block, mut copies } in layers {
        let dropped = copies.min(excess / length(&block));
        copies -= dropped;
        excess -= dropped * length(&block);
        if excess > 0 && copies > 0 {
            let cropped = crop(problem, &block, length(&block) - excess);
            kept.extend(cropped.map(Layer::from));
            copies -= 1;
            excess = 0;
        }
        kept.push(Layer { block, copies });
    }
    Block::stack(Axis::X, kept)
}
