//! Makes a solution at once, at any quantity: it fills a sheet with strips, large pieces first, and
//! repeats that sheet as far as demand goes.

use std::cmp::Reverse;

use super::piece_queue::PieceQueue;
use super::tuning::BIN_CHOICES;
use crate::model::Axis;
use crate::solve::context::Context;
use crate::solve::problem::{BinId, ItemId, OrientedItem, PerBin, Span};
use crate::solve::solution::{Block, Layer, Layout, Residual, downsize, merge_equal_layers};

const WORK_PER_PIECE: u64 = 500;
const WORK_PER_ITEM: u64 = 200;

#[derive(Clone, Copy)]
struct Strategy {
    /// The axis that the first stage divides.
    first_axis: Axis,
    /// The axis along which a piece prefers to have its long side.
    long_side: Axis,
    order: Order,
}

#[derive(Clone, Copy)]
enum Order {
    LargestFirst,
    /// The piece that makes the thickest first-stage strip comes first.
    ThickestFirst,
}

/// Offers a solution for every strategy that the saw allows.
pub async fn search(context: &Context) {
    let problem = &context.problem;
    for order in [Order::LargestFirst, Order::ThickestFirst] {
        for &first_axis in problem.first_axes {
            for long_side in Axis::BOTH {
                let strategy = Strategy {
                    first_axis,
                    long_side,
                    order,
                };
                let mut layouts = Vec::new();
                for layout in Greedy::new(context, Residual::whole(problem), strategy) {
                    layouts.push(layout);
                    context.pause_if_due().await;
                }
                context.offer(downsize(problem, layouts));
                context.pause_if_due().await;
            }
        }
    }
}

/// Adds sheets for whatever the layouts leave, and moves each to the cheapest stock that holds it.
pub fn complete(context: &Context, mut layouts: Vec<Layout>) -> Vec<Layout> {
    let problem = &context.problem;
    context.charge(3 * WORK_PER_ITEM * layouts.len() as u64);
    let first_axis = problem.first_axes[0];
    let strategy = Strategy {
        first_axis,
        long_side: first_axis.other(),
        order: Order::ThickestFirst,
    };
    let residual = Residual::after(problem, &layouts);
    layouts.extend(Greedy::new(context, residual, strategy));
    downsize(problem, layouts)
}

/// Yields one layout after another, until no more can be cut.
struct Greedy<'a> {
    context: &'a Context,
    first_axis: Axis,
    queue: PieceQueue,
    supply: PerBin<u64>,
    bins_by_unit_cost: Vec<BinId>,
}

impl<'a> Greedy<'a> {
    fn new(context: &'a Context, residual: Residual, strategy: Strategy) -> Self {
        let problem = &context.problem;
        let Strategy {
            first_axis,
            long_side,
            order,
        } = strategy;
        let priority = |piece: &OrientedItem| {
            let size = match order {
                Order::LargestFirst => piece.span.area(),
                Order::ThickestFirst => {
                    let preferred = problem
                        .orientations(piece.item)
                        .max_by_key(|way| way.span[long_side]);
                    preferred.map_or(0, |way| way.span[first_axis].into())
                }
            };
            Reverse((size, piece.span.area(), piece.span[long_side]))
        };
        context.charge(WORK_PER_ITEM * residual.sizes() as u64 + 10 * residual.demand.len() as u64);
        Self {
            context,
            first_axis,
            queue: PieceQueue::new(problem, &residual.demand, priority),
            supply: residual.supply,
            bins_by_unit_cost: problem.bins_by_unit_cost(),
        }
    }

    /// Fills one sheet of each of the cheapest bins that hold `lead`, and returns the most
    /// efficient. The queue is left as it was.
    fn best_sheet(&mut self, lead: ItemId) -> Option<Layout> {
        let context = self.context;
        let problem = &context.problem;
        let is_suitable =
            |&bin: &BinId| self.supply[bin] > 0 && problem.items[lead].fits(problem.bins[bin].span);
        let fill_sheet = |bin: BinId| {
            let room = problem.bins[bin].span;
            let block = fill(&mut self.queue, room, self.first_axis, problem.stages)?;
            block.visit_items(&mut |item, copies| {
                self.queue.add(item, copies);
                context.charge(WORK_PER_PIECE * copies);
            });
            Layout::checked(problem, bin, block, 1)
        };
        let efficiency = |sheet: &Layout| {
            problem.bins[sheet.bin].efficiency(sheet.block.measure(problem).to_f64())
        };
        let bins = self.bins_by_unit_cost.iter().copied().filter(is_suitable);
        bins.take(BIN_CHOICES)
            .filter_map(fill_sheet)
            .max_by_key(efficiency)
    }
}

impl Iterator for Greedy<'_> {
    type Item = Layout;

    fn next(&mut self) -> Option<Layout> {
        loop {
            let lead = self.queue.first()?.item;
            let Some(sheet) = self.best_sheet(lead) else {
                // No stock is left for this item, so it stays uncut.
                self.queue.remove(lead, self.queue.demand(lead));
                continue;
            };
            let items = sheet.block.items();
            let repeats = items
                .iter()
                .map(|each| self.queue.demand(each.item) / each.copies);
            let count = repeats.fold(self.supply[sheet.bin], u64::min);
            for each in &items {
                self.queue.remove(each.item, each.copies * count);
            }
            self.supply[sheet.bin] -= count;
            self.context.charge(self.bins_by_unit_cost.len() as u64);
            return Some(Layout { count, ..sheet });
        }
    }
}

/// Cuts `room` into strips along `axis`, in at most `stages`, and takes their pieces off the queue.
fn fill(queue: &mut PieceQueue, mut room: Span, axis: Axis, stages: u32) -> Option<Block> {
    if stages == 0 {
        return None;
    }
    let mut layers = Vec::new();
    while let Some(strip) = cut_strip(queue, room, axis, stages) {
        layers.push(Layer::from(strip.block));
        room[axis] -= strip.thickness;
    }
    merge_equal_layers(&mut layers);
    Block::stack(axis, layers)
}

pub struct Strip {
    pub block: Block,
    /// What it takes up along the axis that is being divided.
    pub thickness: u64,
}

/// Cuts one strip off `room` along `axis`. The first piece in the queue that fits sets its
/// thickness, and the next stage fills the rest of it.
pub fn cut_strip(queue: &mut PieceQueue, room: Span, axis: Axis, stages: u32) -> Option<Strip> {
    let piece = queue.first_fitting(room)?;
    queue.remove(piece.item, 1);
    let across = axis.other();
    let room_beside = piece.span.with(across, room[across] - piece.span[across]);
    let beside = fill(queue, room_beside, across, stages.saturating_sub(1));
    Some(Strip {
        block: Block::stack(across, std::iter::once(Block::from(piece)).chain(beside))?,
        thickness: piece.span[axis],
    })
}
