//! A plan at once, at any quantity: fill a sheet with strips, large pieces first, and repeat it as far as demand goes.

use std::cmp::Reverse;

use super::Pose;
use super::shelf::Shelf;
use crate::model::Axis;
use crate::solve::block::{Block, merge_neighbours};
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
        for (&first, long_side) in context
            .problem
            .first_axes
            .iter()
            .flat_map(|first| Axis::BOTH.map(|side| (first, side)))
        {
            let mut layouts = Vec::new();
            for layout in pack(
                Style {
                    first,
                    long_side,
                    by_area,
                },
                context,
                Remainder::whole(&context.problem),
            ) {
                layouts.push(layout);
                context.spend(0).await;
            }
            context.offer(downsize(&context.problem, layouts));
            context.spend(0).await;
        }
    }
}

/// Adds sheets for whatever the layouts leave, and moves each to the cheapest stock that holds it.
pub fn complete(context: &Context, mut layouts: Vec<Layout>) -> Vec<Layout> {
    let (problem, first) = (&context.problem, context.problem.first_axes[0]);
    context.charge(3 * WORK_PER_ITEM * layouts.len() as u64);
    let style = Style {
        first,
        long_side: first.other(),
        by_area: false,
    };
    layouts.extend(pack(style, context, Remainder::after(problem, &layouts)));
    downsize(problem, layouts)
}

fn pack(
    Style {
        first,
        long_side,
        by_area,
    }: Style,
    context: &Context,
    rest: Remainder,
) -> impl Iterator<Item = Layout> {
    let problem = &*context.problem;
    let priority = |pose: &Pose| {
        let lying = problem.items[pose.item]
            .orientations()
            .map(|(span, _)| span)
            .max_by_key(|span| span[long_side]);
        let size = if by_area {
            pose.span.area()
        } else {
            lying.map_or(0, |span| span[first].into())
        };
        Reverse((size, pose.span.area(), pose.span[long_side]))
    };
    context.charge(WORK_PER_ITEM * rest.sizes() as u64 + 10 * rest.demand.len() as u64);
    let (mut shelf, mut supply, by_rate) = (
        Shelf::new(problem, &rest.demand, priority),
        rest.supply,
        problem.bins_by_rate(),
    );
    std::iter::from_fn(move || {
        loop {
            let item = shelf.first()?.item;
            let suitable = by_rate.iter().filter(|&&bin| {
                supply[bin] > 0 && problem.items[item].fits(problem.bins[bin].span)
            });
            let filled = suitable.take(STOCK_CHOICES).filter_map(|&bin| {
                let block = fill(&mut shelf, problem.bins[bin].span, first, problem.stages)?;
                block.for_each_item(&mut |item, copies| {
                    shelf.set_demand(item, shelf.demand(item) + copies);
                    context.charge(WORK_PER_PIECE * copies);
                });
                Some((bin, block))
            });
            let economy =
                |(bin, block): &(usize, Block)| problem.bins[*bin].economy(block.measure(problem));
            let Some((bin, block)) = filled.max_by_key(economy) else {
                shelf.set_demand(item, 0);
                continue;
            };
            let items = block.items();
            let count = items
                .iter()
                .map(|&(item, copies)| shelf.demand(item) / copies)
                .fold(supply[bin], u64::min);
            items.iter().for_each(|&(item, copies)| {
                shelf.set_demand(item, shelf.demand(item) - copies * count)
            });
            supply[bin] -= count;
            context.charge(by_rate.len() as u64);
            return Some(Layout { bin, block, count });
        }
    })
}

/// Cuts `room` into strips along `axis`.
fn fill(shelf: &mut Shelf, mut room: Span, axis: Axis, stages: u32) -> Option<Block> {
    let mut strips = Vec::new();
    while let Some((strip, thickness)) = cut_strip(shelf, room, axis, stages) {
        strips.push((strip, 1));
        room[axis] -= thickness;
    }
    merge_neighbours(&mut strips);
    Block::stack(axis, strips)
}

/// One strip of `room`, with its thickness along `axis`. The first piece that fits sets that, and is the first to go in.
pub fn cut_strip(shelf: &mut Shelf, room: Span, axis: Axis, stages: u32) -> Option<(Block, u64)> {
    let Pose { item, turned, span } = shelf.first_fitting(room)?;
    shelf.set_demand(item, shelf.demand(item) - 1);
    let across = axis.other();
    let beside = span.with(across, room[across] - span[across]);
    let rest = if stages > 1 {
        fill(shelf, beside, across, stages - 1)
    } else {
        None
    };
    let strip = [Some(Block::Piece { item, turned }), rest]
        .into_iter()
        .flatten()
        .map(|block| (block, 1));
    Some((Block::stack(across, strip)?, span[axis]))
}
