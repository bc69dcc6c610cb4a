//! A plan at once, at any quantity: fill a sheet with strips, large pieces first, and repeat it as far as demand goes.

use std::cmp::Reverse;

use super::Pose;
use super::shelf::Shelf;
use crate::model::Axis;
use crate::solve::block::Block;
use crate::solve::context::Context;
use crate::solve::problem::{STOCK_CHOICES, Span};
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;
use crate::solve::stockroom::downsize;

const WORK_PER_PIECE: u64 = 500;
const WORK_PER_ITEM: u64 = 200;

#[derive(Clone, Copy)]
struct Style {
    /// The axis that the first stage divides.
    first: Axis,
    /// The axis along which pieces prefer to lie.
    long_side: Axis,
    /// Whether the largest piece comes first, or the thickest.
    by_area: bool,
}

/// Tries strips of both directions, with the pieces lying either way, by area and by thickness.
pub async fn search(context: &Context) {
    for by_area in [true, false] {
        for (&first, long_side) in
            context.problem.first_axes.iter().flat_map(|first| Axis::BOTH.map(|side| (first, side)))
        {
            context.offer(complete_in(Style { first, long_side, by_area }, context, Vec::new()));
            context.spend(0).await;
        }
    }
}

/// Adds sheets for whatever the layouts leave, and moves each to the cheapest stock that holds it.
pub fn complete(context: &Context, layouts: Vec<Layout>) -> Vec<Layout> {
    let first = context.problem.first_axes[0];
    complete_in(Style { first, long_side: first.other(), by_area: false }, context, layouts)
}

fn complete_in(Style { first, long_side, by_area }: Style, context: &Context, mut layouts: Vec<Layout>) -> Vec<Layout> {
    let problem = &context.problem;
    let priority = |pose: &Pose| {
        let lying = problem.items[pose.item].orientations().map(|(span, _)| span).max_by_key(|span| span[long_side]);
        let size = if by_area { pose.span.area() } else { lying.map_or(0, |span| span[first].into()) };
        Reverse((size, pose.span.area(), pose.span[long_side]))
    };
    let rest = Remainder::after(problem, &layouts);
    context.charge(WORK_PER_ITEM * (rest.sizes() + 3 * layouts.len()) as u64 + 10 * rest.demand.len() as u64);
    layouts.extend(pack(context, Shelf::new(problem, &rest.demand, priority), rest.supply, first));
    downsize(problem, layouts)
}

/// Cuts what is on the shelf from `supply`, with a first stage that divides `first`.
fn pack(context: &Context, mut shelf: Shelf, mut supply: Vec<u64>, first: Axis) -> Vec<Layout> {
    let problem = &context.problem;
    let by_rate = problem.bins_by_rate();
    let mut layouts = Vec::new();
    while let Some(Pose { item, .. }) = shelf.first() {
        let suitable =
            by_rate.iter().filter(|&&bin| supply[bin] > 0 && problem.items[item].fits(problem.bins[bin].span));
        let filled = suitable.take(STOCK_CHOICES).filter_map(|&bin| {
            let block = fill(&mut shelf, problem.bins[bin].span, first, problem.stages)?;
            block.for_each_item(&mut |item, copies| {
                shelf.set_demand(item, shelf.demand(item) + copies);
                context.charge(WORK_PER_PIECE * copies);
            });
            Some((bin, block))
        });
        let economy = |(bin, block): &(usize, Block)| problem.bins[*bin].economy(block.measure(problem));
        let Some((bin, block)) = filled.max_by_key(economy) else {
            shelf.set_demand(item, 0);
            continue;
        };
        let items = block.items();
        let count = items.iter().map(|&(item, copies)| shelf.demand(item) / copies).fold(supply[bin], u64::min);
        items.iter().for_each(|&(item, copies)| shelf.set_demand(item, shelf.demand(item) - copies * count));
        supply[bin] -= count;
        layouts.push(Layout { bin, block, count });
        context.charge(by_rate.len() as u64);
    }
    layouts
}

/// Cuts `room` into strips along `axis`.
fn fill(shelf: &mut Shelf, mut room: Span, axis: Axis, stages: u32) -> Option<Block> {
    let mut strips = Vec::new();
    while let Some((strip, thickness)) = cut_strip(shelf, room, axis, stages) {
        strips.push((strip, 1));
        room[axis] -= thickness;
    }
    Block::stack(axis, strips)
}

/// One strip of `room`, with its thickness along `axis`. The first piece that fits sets that, and is the first to go in.
pub fn cut_strip(shelf: &mut Shelf, room: Span, axis: Axis, stages: u32) -> Option<(Block, u64)> {
    let Pose { item, turned, span } = shelf.first_fitting(room)?;
    shelf.set_demand(item, shelf.demand(item) - 1);
    let across = axis.other();
    let beside = span.with(across, room[across] - span[across]);
    let rest = if stages > 1 { fill(shelf, beside, across, stages - 1) } else { None };
    let strip = [Some(Block::Piece { item, turned }), rest].into_iter().flatten().map(|block| (block, 1));
    Some((Block::stack(across, strip)?, span[axis]))
}
