//! Turns a chromosome into patterns. Sheet by sheet, each piece in turn goes into the corner of an
//! empty rectangle, and two cuts divide what is left of that.
//!
//! ```text
//! ┌───────┬────────┐
//! │ piece │        │     The first cut divides x here.
//! ├───────┤ beyond │
//! │beside │        │
//! └───────┴────────┘
//! ```

use super::chromosome::{Chromosome, Gene};
use crate::model::{Axis, Cost, Pair};
use crate::solve::base::OrderedFloat;
use crate::solve::problem::{BinId, ItemId, Measure, OrientedItem, PerBin, Problem, Span};
use crate::solve::sheet::tuning::mpga::{MAX_SHEETS, SHEET_SURPLUS};
use crate::solve::solution::{Block, Layout, Objective};

/// The paper's K, which is the weight of a large empty rectangle against trim loss.
const REWARD_WEIGHT: f64 = 0.03;
const WORK_PER_RECTANGLE: u64 = 8;
const WORK_PER_GENE: u64 = 25;

/// Less is better. The paper has only the last field, and on its problems the others agree with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fitness {
    missing: Measure,
    cost: Cost,
    /// The paper's Equation 4 over the sheets that are used, in steps of 10⁻¹⁵.
    trim_loss: i64,
}

pub struct Evaluation {
    pub objective: Objective,
    pub fitness: Fitness,
    /// The work that placing the chromosome took.
    pub work: u64,
}

/// The paper's "empty rectangular space".
#[derive(Clone, Copy)]
struct Space {
    corner: Pair<u64>,
    span: Span,
    /// The stage and the axis of the cut that left it.
    stage: u32,
    axis: Axis,
    /// A whole sheet has no origin.
    origin: Option<Origin>,
}

/// The placement that left a space, and on which of its sides.
#[derive(Clone, Copy)]
struct Origin {
    placement: usize,
    side: Side,
}

#[derive(Clone, Copy)]
enum Side {
    Beside,
    Beyond,
}

struct Placement {
    item: ItemId,
    turned: bool,
    /// The axis that its first cut divides.
    axis: Axis,
    /// The placements that went into the two spaces that it left.
    beside: Option<usize>,
    beyond: Option<usize>,
}

struct UsedSheet {
    bin: BinId,
    first_placement: usize,
}

pub struct Placer<'a> {
    problem: &'a Problem,
    first_axis: Axis,
    /// The bin of each sheet's code.
    bins: Vec<BinId>,
    /// The item of each piece's code.
    items: Vec<ItemId>,
    bins_by_unit_cost: Vec<BinId>,
    min_piece_span: Span,
    total_measure: Measure,
    // The fields below describe the chromosome that is being placed, or was placed last.
    supply: PerBin<u64>,
    unplaced: Vec<Gene>,
    spaces: Vec<Space>,
    placements: Vec<Placement>,
    used_sheets: Vec<UsedSheet>,
    work: u64,
}

impl<'a> Placer<'a> {
    pub fn new(problem: &'a Problem, first_axis: Axis) -> Self {
        let items = problem.piece_items();
        let area: u128 = items
            .iter()
            .map(|&item| problem.items[item].span.area())
            .sum();
        let bins_by_unit_cost = problem.bins_by_unit_cost();
        let sheets_of = |&id: &BinId| {
            let bin = &problem.bins[id];
            let ample = (SHEET_SURPLUS * area).div_ceil(bin.span.area());
            std::iter::repeat_n(id, ample.min(bin.supply.into()) as usize)
        };
        Self {
            problem,
            first_axis,
            bins: bins_by_unit_cost
                .iter()
                .flat_map(sheets_of)
                .take(MAX_SHEETS)
                .collect(),
            items,
            bins_by_unit_cost,
            min_piece_span: problem.min_piece_span(),
            total_measure: problem.measure(),
            supply: problem.supplies(),
            unplaced: Vec::new(),
            spaces: Vec::new(),
            placements: Vec::new(),
            used_sheets: Vec::new(),
            work: 0,
        }
    }

    pub fn sheets(&self) -> usize {
        self.bins.len()
    }

    pub fn pieces(&self) -> usize {
        self.items.len()
    }

    pub fn place(&mut self, chromosome: &Chromosome) -> Evaluation {
        for sheet in self.used_sheets.drain(..) {
            self.supply[sheet.bin] += 1;
        }
        self.placements.clear();
        self.unplaced.clone_from(&chromosome.pieces);
        self.work = WORK_PER_GENE * (self.sheets() + self.pieces()) as u64;

        let mut objective = Objective::uncut(self.total_measure);
        let mut total_reward = 0.0;
        for gene in &chromosome.sheets {
            let bin = self.bins[usize::from(gene.code)];
            total_reward += self.fill_sheet(bin, &mut objective).unwrap_or(0.0);
        }
        // The chromosome's sheets may not be enough, though the stock is.
        for index in 0..self.bins_by_unit_cost.len() {
            while let Some(reward) = self.fill_sheet(self.bins_by_unit_cost[index], &mut objective)
            {
                total_reward += reward;
            }
        }

        let Problem { items, bins, .. } = self.problem;
        let stock: f64 = self
            .used_sheets
            .iter()
            .map(|sheet| bins[sheet.bin].span.rough_area())
            .sum();
        let placed: f64 = self
            .placements
            .iter()
            .map(|piece| items[piece.item].span.rough_area())
            .sum();
        let trim_loss = (stock - placed) / stock - REWARD_WEIGHT * total_reward / (stock * stock);
        let fitness = Fitness {
            missing: objective.missing,
            cost: objective.cost,
            trim_loss: (trim_loss * 1e15) as i64,
        };
        Evaluation {
            objective,
            fitness,
            work: self.work,
        }
    }

    /// Cuts what it can from one sheet. If that is anything, returns the sheet's reward, which is
    /// the area of its smallest piece times that of its largest space.
    fn fill_sheet(&mut self, bin: BinId, objective: &mut Objective) -> Option<f64> {
        if self.unplaced.is_empty() || self.supply[bin] == 0 {
            return None;
        }
        let problem = self.problem;
        self.spaces.clear();
        self.spaces.push(Space {
            corner: Pair([0, 0]),
            span: problem.bins[bin].span,
            stage: 1,
            axis: self.first_axis,
            origin: None,
        });
        let first_placement = self.placements.len();
        let mut cut = Measure::ZERO;
        let mut smallest_piece = f64::INFINITY;
        let mut largest_discarded: f64 = 0.0;

        let mut unplaced = std::mem::take(&mut self.unplaced);
        unplaced.retain(|gene| {
            let id = self.items[usize::from(gene.code)];
            let item = &problem.items[id];
            let Some(space) = self.take_space_for(id) else {
                return true;
            };
            let mut piece = problem.oriented(id, gene.turned && item.can_turn);
            if !piece.span.fits_in(space.span) {
                piece = problem.oriented(id, !piece.turned);
            }
            largest_discarded = largest_discarded.max(self.put(piece, gene.crosswise, space));
            cut += item.measure;
            smallest_piece = smallest_piece.min(item.span.rough_area());
            false
        });
        self.unplaced = unplaced;
        if self.placements.len() == first_placement {
            return None;
        }

        self.supply[bin] -= 1;
        self.used_sheets.push(UsedSheet {
            bin,
            first_placement,
        });
        objective.add(problem, bin, cut, 1);
        let areas = self.spaces.iter().map(|space| space.span.rough_area());
        Some(smallest_piece * areas.fold(largest_discarded, f64::max))
    }

    /// Takes the smallest space that holds the item, and of equal ones that nearest the sheet's
    /// corner.
    fn take_space_for(&mut self, item: ItemId) -> Option<Space> {
        let item = &self.problem.items[item];
        self.work += WORK_PER_RECTANGLE * (self.spaces.len() as u64 + 1);
        let (index, _) = self
            .spaces
            .iter()
            .enumerate()
            .filter(|(_, space)| item.fits(space.span))
            .min_by_key(|(_, space)| (OrderedFloat(space.span.rough_area()), space.corner))?;
        Some(self.spaces.swap_remove(index))
    }

    /// Puts a piece in a space, and keeps the two spaces that this leaves if they can be used.
    /// Returns the area of the larger one that cannot.
    fn put(&mut self, piece: OrientedItem, crosswise: bool, space: Space) -> f64 {
        let mut axis = space.axis;
        let mut stage = space.stage;
        // Changing direction takes a stage, and the piece's neighbours in its strip take one more.
        if crosswise && self.problem.allows_stage(stage + 2) {
            axis = axis.other();
            stage += 1;
        }

        let placement = self.placements.len();
        if let Some(origin) = space.origin {
            let parent = &mut self.placements[origin.placement];
            match origin.side {
                Side::Beside => parent.beside = Some(placement),
                Side::Beyond => parent.beyond = Some(placement),
            }
        }
        self.placements.push(Placement {
            item: piece.item,
            turned: piece.turned,
            axis,
            beside: None,
            beyond: None,
        });

        let past_piece = |room: Span, axis: Axis, stage: u32, side: Side| Space {
            corner: space
                .corner
                .with(axis, space.corner[axis] + piece.span[axis]),
            span: room.with(axis, room[axis] - piece.span[axis]),
            stage,
            axis,
            origin: Some(Origin { placement, side }),
        };
        let strip = space.span.with(axis, piece.span[axis]);
        let beside = past_piece(strip, axis.other(), stage + 1, Side::Beside);
        let beyond = past_piece(space.span, axis, stage, Side::Beyond);
        let mut largest_discarded: f64 = 0.0;
        for space in [beside, beyond] {
            if self.problem.allows_stage(space.stage) && self.min_piece_span.fits_in(space.span) {
                self.spaces.push(space);
            } else {
                largest_discarded = largest_discarded.max(space.span.rough_area());
            }
        }
        largest_discarded
    }

    /// The layouts of the chromosome that was placed last.
    pub fn layouts(&self) -> Vec<Layout> {
        // A placement comes after the one whose space it took, so the trees can be built from the
        // back.
        let mut blocks: Vec<Option<Block>> = vec![None; self.placements.len()];
        for (index, placement) in self.placements.iter().enumerate().rev() {
            let piece = Block::Piece {
                item: placement.item,
                turned: placement.turned,
            };
            let beside = placement.beside.and_then(|next| blocks[next].take());
            let beyond = placement.beyond.and_then(|next| blocks[next].take());
            let strip = Block::stack(placement.axis.other(), std::iter::once(piece).chain(beside));
            blocks[index] = Block::stack(placement.axis, strip.into_iter().chain(beyond));
        }
        let layout = |sheet: &UsedSheet| {
            let block = blocks[sheet.first_placement].take()?;
            Layout::checked(self.problem, sheet.bin, block, 1)
        };
        self.used_sheets.iter().filter_map(layout).collect()
    }
}
