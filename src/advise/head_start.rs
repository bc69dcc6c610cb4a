//! The plans that a probe starts from: one that suits its lengths, and one that nearly does.

use super::MaterialCurve;
use super::curve::{LONGEST_BIN, is_bought};
use crate::model::{Axis, Kind, Length};
use crate::solve::{BinId, Block, Context, Layer, Layout, Problem, complete_sheets};

const WORK_PER_PIECE: u64 = 300;

/// Offers them to the probe's solver. `lengths` are its first bins, the longest first.
pub fn offer(curve: &MaterialCurve, lengths: &[Length], context: &Context) {
    let mix = curve
        .best()
        .filter(|best| lengths.len() > 1 && best.lengths[0] <= lengths[0]);
    if let Some(known) = mix.or(curve.corner(lengths[0])) {
        let moved = |layout: &Layout| {
            let need = known.lengths.get(layout.bin.0).copied();
            moved_to(lengths, layout, need, known.lengths.len())
        };
        context.offer(known.solution.layouts.iter().map(moved).collect());
    }
    // A little shorter, a plan of sheets loses a few pieces, which are sooner placed again than all from nothing.
    let longer = curve
        .corners
        .iter()
        .find(|&(&length, _)| length > lengths[0]);
    if let Some((_, known)) =
        longer.filter(|_| lengths.len() == 1 && curve.request.lot.kind == Kind::Sheet)
    {
        let (problem, layouts) = (&context.problem, &known.solution.layouts);
        let cut = |layout: &Layout| {
            if !is_bought(layout, lengths) {
                return Some(layout.clone());
            }
            Some(Layout {
                block: cut_short(problem, &layout.block, problem.bins[LONGEST_BIN].length())?,
                ..*layout
            })
        };
        context.charge(WORK_PER_PIECE * known.solution.pieces);
        context.offer(complete_sheets(
            context,
            layouts.iter().filter_map(cut).collect(),
        ));
    }
}

/// Moves a layout from a problem with `old_sizes` lengths to the one for `lengths`, which are the longest first. A bought
/// board goes on the shortest length that meets its `need`. Owned stock has no need, and stays on its row.
pub fn moved_to(
    lengths: &[Length],
    layout: &Layout,
    need: Option<Length>,
    old_sizes: usize,
) -> Layout {
    let bin = match need {
        Some(need) => lengths.partition_point(|&length| length >= need) - 1,
        None => layout.bin.0 - old_sizes + lengths.len(),
    };
    Layout {
        bin: BinId(bin),
        ..layout.clone()
    }
}

/// The block without those of its pieces that it can best spare, to be no longer than `limit`.
fn cut_short(problem: &Problem, block: &Block, limit: u64) -> Option<Block> {
    let length = |block: &Block| block.span(problem)[Axis::X];
    let Some(mut excess) = length(block)
        .checked_sub(limit)
        .filter(|&excess| excess > 0)
    else {
        return Some(block.clone());
    };
    let Block::Stack { axis, layers } = block else {
        return None;
    };
    if *axis == Axis::Y {
        let shortened = |layer: &Layer| {
            let block = cut_short(problem, &layer.block, limit)?;
            Some(Layer {
                block,
                copies: layer.copies,
            })
        };
        return Block::stack(Axis::Y, layers.iter().filter_map(shortened));
    }
    // The smallest layers give way first.
    let mut layers = layers.clone();
    layers.sort_by_cached_key(|layer| layer.block.measure(problem));
    let mut kept = Vec::new();
    for Layer { block, mut copies } in layers {
        let dropped = copies.min(excess / length(&block));
        copies -= dropped;
        excess -= dropped * length(&block);
        if excess > 0 && copies > 0 {
            let shortened = cut_short(problem, &block, length(&block) - excess);
            kept.extend(shortened.map(Layer::from));
            copies -= 1;
            excess = 0;
        }
        kept.push(Layer { block, copies });
    }
    Block::stack(Axis::X, kept)
}
