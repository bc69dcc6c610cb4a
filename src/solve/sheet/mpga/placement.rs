//! From a chromosome to patterns: sheet by sheet, each piece in turn goes into an empty rectangle, and two cuts divide
//! what is left of it.

use super::chromosome::{Chromosome, Gene};
use crate::model::{Axis, Pair};
use crate::solve::block::Block;
use crate::solve::problem::{Problem, Span};
use crate::solve::solution::{Layout, Outlay};

/// The paper's K: the weight of a large empty rectangle against trim loss.
const REWARD: f64 = 0.03;
/// The chromosome has this many times the sheets of each size that the pieces' area calls for.
const SHEET_SURPLUS: u128 = 2;
const MOST_SHEETS: usize = 2_000;
const WORK_PER_RECTANGLE: u64 = 8;
const WORK_PER_PIECE: u64 = 25;

/// Less is better. The paper has only the last; on its problems the other two agree with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fitness {
    missing: u128,
    cost: u128,
    /// Equation 4 over the sheets used, in steps of 10⁻¹⁵.
    trim_loss: i64,
}

/// The paper's "empty rectangular space".
#[derive(Clone, Copy)]
struct Empty {
    corner: Pair<u64>,
    span: Span,
    /// The stage and axis of the cut that left it.
    stage: u32,
    axis: Axis,
    /// The placement that left it, and on which side.
    origin: Option<(usize, Side)>,
}

#[derive(Clone, Copy)]
enum Side {
    /// In the piece's own strip.
    Beside,
    /// Past the first cut.
    Beyond,
}

struct Placement {
    item: usize,
    turned: bool,
    /// Of its first cut.
    axis: Axis,
    /// The placements in its two empty rectangles, by [`Side`].
    next: [Option<usize>; 2],
}

pub struct Placer<'a> {
    problem: &'a Problem,
    /// The axis that the first stage divides.
    first: Axis,
    /// Of each sheet code.
    bins: Vec<usize>,
    by_rate: Vec<usize>,
    /// Of each piece code.
    items: Vec<usize>,
    /// An empty rectangle that is shorter or narrower than this holds no piece.
    least: Span,
    start: Outlay,
    supply: Vec<u64>,
    waiting: Vec<Gene>,
    empties: Vec<Empty>,
    placements: Vec<Placement>,
    /// Each sheet used, with its first placement.
    used: Vec<(usize, usize)>,
    work: u64,
}

impl<'a> Placer<'a> {
    pub fn new(problem: &'a Problem, first: Axis) -> Self {
        let items = problem.piece_items();
        let area: u128 = items
            .iter()
            .map(|&item| problem.items[item].span.area())
            .sum();
        let by_rate = problem.bins_by_rate();
        let copies = |&bin: &usize| {
            let wanted = (SHEET_SURPLUS * area).div_ceil(problem.bins[bin].span.area());
            std::iter::repeat_n(bin, wanted.min(problem.bins[bin].supply.into()) as usize)
        };
        Self {
            problem,
            first,
            bins: by_rate.iter().flat_map(copies).take(MOST_SHEETS).collect(),
            by_rate,
            items,
            least: problem.least_span(),
            start: Outlay::start(problem),
            supply: problem.supplies(),
            waiting: Vec::new(),
            empties: Vec::new(),
            placements: Vec::new(),
            used: Vec::new(),
            work: 0,
        }
    }

    pub fn sheets(&self) -> usize {
        self.bins.len()
    }

    pub fn pieces(&self) -> usize {
        self.items.len()
    }

    /// Also returns the work that it took.
    pub fn place(&mut self, chromosome: &Chromosome) -> (Outlay, Fitness, u64) {
        self.used
            .drain(..)
            .for_each(|(bin, _)| self.supply[bin] += 1);
        self.placements.clear();
        self.waiting.clone_from(&chromosome.pieces);
        self.work = WORK_PER_PIECE * (self.sheets() + self.pieces()) as u64;

        let (mut outlay, mut rewards) = (self.start, 0.0);
        for gene in &chromosome.sheets {
            rewards += self
                .fill(self.bins[usize::from(gene.code)], &mut outlay)
                .unwrap_or(0.0);
        }
        // The chromosome's sheets may not be enough, though the stock is.
        for index in 0..self.by_rate.len() {
            while let Some(reward) = self.fill(self.by_rate[index], &mut outlay) {
                rewards += reward;
            }
        }

        let total: f64 = self
            .used
            .iter()
            .map(|&(bin, _)| self.problem.bins[bin].span.rough_area())
            .sum();
        let placed: f64 = self
            .placements
            .iter()
            .map(|piece| self.problem.items[piece.item].span.rough_area())
            .sum();
        let trim_loss = (total - placed) / total - REWARD * rewards / (total * total);
        (
            outlay,
            Fitness {
                missing: outlay.missing,
                cost: outlay.cost,
                trim_loss: (trim_loss * 1e15) as i64,
            },
            self.work,
        )
    }

    /// Cuts what it can from one sheet. If anything, returns its smallest piece's area times its largest empty one.
    fn fill(&mut self, bin: usize, outlay: &mut Outlay) -> Option<f64> {
        if self.waiting.is_empty() || self.supply[bin] == 0 {
            return None;
        }
        let problem = self.problem;
        let axis = self.first;
        self.empties.clear();
        self.empties.push(Empty {
            corner: Pair([0, 0]),
            span: problem.bins[bin].span,
            stage: 1,
            axis,
            origin: None,
        });
        let first = self.placements.len();
        let (mut measure, mut smallest, mut largest) = (0, f64::INFINITY, 0.0);

        let mut waiting = std::mem::take(&mut self.waiting);
        waiting.retain(|gene| {
            let item = self.items[usize::from(gene.code)];
            let Some((empty, turned)) = self.choose(item, gene.turned) else {
                return true;
            };
            largest = self.put(item, turned, gene.crosswise, empty).max(largest);
            measure += problem.items[item].measure;
            smallest = problem.items[item].span.rough_area().min(smallest);
            false
        });
        self.waiting = waiting;
        if self.placements.len() == first {
            return None;
        }
        self.supply[bin] -= 1;
        self.used.push((bin, first));
        outlay.add(problem, bin, measure, 1);
        Some(
            smallest
                * self
                    .empties
                    .iter()
                    .map(|empty| empty.span.rough_area())
                    .fold(largest, f64::max),
        )
    }

    /// The empty rectangle closest to the piece in area, then to the sheet's corner.
    fn choose(&mut self, item: usize, turned: bool) -> Option<(usize, bool)> {
        let item = &self.problem.items[item];
        self.work += WORK_PER_RECTANGLE * (self.empties.len() as u64 + 1);
        let suitable = self
            .empties
            .iter()
            .enumerate()
            .filter(|(_, empty)| item.fits(empty.span));
        let (index, empty) =
            suitable.min_by_key(|(_, empty)| (empty.span.rough_area().to_bits(), empty.corner))?;
        let turned = turned && item.turns;
        Some((
            index,
            turned == item.span.turned_if(turned).fits_in(empty.span),
        ))
    }

    /// Returns the area of the larger new rectangle that is of no further use.
    fn put(&mut self, item: usize, turned: bool, crosswise: bool, empty: usize) -> f64 {
        let empty = self.empties.swap_remove(empty);
        let span = self.problem.items[item].span.turned_if(turned);
        // Turning the saw takes a stage, and the piece's neighbours in its strip one more.
        let crosswise = crosswise && empty.stage + 2 <= self.problem.stages;
        let (axis, stage) = if crosswise {
            (empty.axis.other(), empty.stage + 1)
        } else {
            (empty.axis, empty.stage)
        };

        let index = self.placements.len();
        if let Some((parent, side)) = empty.origin {
            self.placements[parent].next[side as usize] = Some(index);
        }
        self.placements.push(Placement {
            item,
            turned,
            axis,
            next: [None; 2],
        });

        let mut lost: f64 = 0.0;
        for (side, axis, stage, room) in [
            (
                Side::Beside,
                axis.other(),
                stage + 1,
                empty.span.with(axis, span[axis]),
            ),
            (Side::Beyond, axis, stage, empty.span),
        ] {
            let corner = empty.corner.with(axis, empty.corner[axis] + span[axis]);
            let span = room.with(axis, room[axis] - span[axis]);
            if stage <= self.problem.stages && self.least.fits_in(span) {
                self.empties.push(Empty {
                    corner,
                    span,
                    stage,
                    axis,
                    origin: Some((index, side)),
                });
            } else {
                lost = lost.max(span.rough_area());
            }
        }
        lost
    }

    /// Of the chromosome placed last.
    pub fn layouts(&self) -> Vec<Layout> {
        // A placement comes after the one whose rectangle it took, so the trees can be built from the back.
        let mut blocks: Vec<Option<Block>> = vec![None; self.placements.len()];
        for (
            index,
            &Placement {
                item,
                turned,
                axis,
                next,
            },
        ) in self.placements.iter().enumerate().rev()
        {
            let join = |axis, pair: [Option<Block>; 2]| {
                Block::stack(axis, pair.into_iter().flatten().map(|block| (block, 1)))
            };
            let [beside, beyond] = next.map(|next| blocks[next?].take());
            let strip = join(axis.other(), [Some(Block::Piece { item, turned }), beside]);
            blocks[index] = join(axis, [strip, beyond]);
        }
        self.used
            .iter()
            .filter_map(|&(bin, first)| {
                Some(Layout {
                    bin,
                    block: blocks[first].take()?,
                    count: 1,
                })
            })
            .collect()
    }
}
