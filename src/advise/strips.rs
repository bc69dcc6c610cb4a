//! The method `strips`, which is the paper's Method 1.
//!
//! It lays the parts in strips across an endless board, and then shares those strips as evenly as
//! it can among each number of boards. The fullest board gives the length to order. A strip's
//! thickness is what it takes of a board's length, and on a bar each strip is one piece.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::lot_request::{LONGEST_BIN, LotRequest, is_bought};
use super::method::AdviseMethod;
use super::prober::{Prober, StopWhen};
use super::tuning::work;
use crate::messages::message;
use crate::model::{Axis, FirstCut, InputError, Lot};
use crate::solve::{
    Block, Item, Layout, OrientedItem, PieceQueue, Problem, Random, Strip, cut_strip,
};

/// The method handles each piece by itself, so a lot with more than this is refused.
const MAX_PIECES: u64 = 10_000;

/// The paper's four priority lists, which say which parts are laid first.
#[derive(Clone, Copy)]
enum Priority {
    Length,
    Width,
    Area,
    AreaTimesDemand,
}

impl Priority {
    const ALL: [Self; 4] = [Self::Length, Self::Width, Self::Area, Self::AreaTimesDemand];

    /// The item with the highest value is laid first.
    fn value(self, item: &Item) -> u128 {
        match self {
            Self::Length => item.span[Axis::X].into(),
            Self::Width => item.span[Axis::Y].into(),
            Self::Area => item.span.area(),
            Self::AreaTimesDemand => item.span.area() * u128::from(item.demand),
        }
    }
}

/// A rule for which way to lay a part that may turn. The paper has none, so each is tried.
#[derive(Clone, Copy)]
enum Orientation {
    AlongBoard,
    AcrossBoard,
    /// The way in which a strip of copies takes the least length for each copy.
    LeastLengthPerCopy,
}

impl Orientation {
    const ALL: [Self; 3] = [
        Self::AlongBoard,
        Self::AcrossBoard,
        Self::LeastLengthPerCopy,
    ];

    /// The way with the lowest penalty is preferred.
    fn penalty(self, piece: &OrientedItem, board_width: u64) -> u64 {
        let length = piece.span[Axis::X];
        let width = piece.span[Axis::Y];
        match self {
            Self::AlongBoard => width,
            Self::AcrossBoard => length,
            Self::LeastLengthPerCopy => {
                let copies_across = board_width / width;
                length.checked_div(copies_across).unwrap_or(u64::MAX)
            }
        }
    }
}

/// Refuses a lot that is too large for this method, or whose saw cannot make the cross cuts that
/// separate strips. `index` is the lot's place in its job, which an error names.
pub fn refuse_unsuited(index: usize, lot: &Lot) -> Result<(), InputError> {
    lot.refuse_more_pieces(MAX_PIECES, AdviseMethod::Strips.name(), index)?;
    if lot.first_cut == FirstCut::Rip && lot.max_stages == Some(1) {
        let field = format!("lots[{index}].firstCut");
        return Err(InputError::new(field, message!("strips-need-cross-cuts")));
    }
    Ok(())
}

pub async fn search(prober: &Prober, random: &mut Random) {
    let longest = [prober.request.grid.max];
    let problem = prober.problem(&longest);
    let owned_layouts = fill_owned_stock(prober, random).await;
    let mut demands = problem.demands();
    for layout in &owned_layouts {
        let block = &layout.block;
        block.visit_items(&mut |item, copies| demands[item] -= copies * layout.count);
    }
    if demands.iter().all(|&demand| demand == 0) {
        prober.record_plan(&problem, &longest, &owned_layouts);
        return;
    }

    let room = problem.bins[LONGEST_BIN].span;
    // Strips are separated by cross cuts. If the first stage has to rip, it is lost to them.
    let stages = if problem.first_axes.contains(&Axis::X) {
        problem.stages
    } else {
        problem.stages - 1
    };
    let mut seen_thicknesses = Vec::new();
    for priority in Priority::ALL {
        for orientation in Orientation::ALL {
            let order = |piece: &OrientedItem| {
                let value = priority.value(&problem.items[piece.item]);
                let penalty = orientation.penalty(piece, room[Axis::Y]);
                (Reverse(value), piece.item, penalty)
            };
            let mut queue = PieceQueue::new(&problem, &demands, order);
            let mut strips = Vec::new();
            while let Some(strip) = cut_strip(&mut queue, room, Axis::X, stages) {
                strips.push(strip);
            }
            strips.sort_by_key(|strip| Reverse(strip.thickness));
            prober
                .meter
                .spend(work::LAYING_PER_PIECE * problem.pieces())
                .await;

            // Strips of the same thicknesses would give the same lengths again.
            let thicknesses: Vec<u64> = strips.iter().map(|strip| strip.thickness).collect();
            if !seen_thicknesses.contains(&thicknesses) {
                seen_thicknesses.push(thicknesses);
                try_each_number_of_boards(prober, &problem, &strips, &owned_layouts).await;
            }
        }
    }
}

/// Returns layouts for the owned stock. The paper has no such stock, so it is cut as the ordinary
/// solver would cut it, and strips are made of the other parts.
async fn fill_owned_stock(prober: &Prober, random: &mut Random) -> Vec<Layout> {
    if !prober.request.has_owned_stock() {
        return Vec::new();
    }
    // A prober of its own keeps the solver's plan, which is not this method's, off the lot's curve.
    let request = LotRequest {
        sizes: 1,
        ..LotRequest::clone(&prober.request)
    };
    let own_prober = Prober::new(request, prober.lane, Rc::clone(&prober.meter));
    let length = prober.request.starting_length();
    let stop_when = StopWhen::Proven(prober.short_probe_work());
    let Some(plan) = own_prober.probe(&[length], stop_when, random).await else {
        return Vec::new();
    };
    let layouts = plan.solution.layouts.iter();
    layouts
        .filter(|layout| !is_bought(layout, &plan.lengths))
        .cloned()
        .collect()
}

/// Starts from the fewest boards that could hold the strips, and adds one board at a time until the
/// length is down to the shortest that can be ordered.
async fn try_each_number_of_boards(
    prober: &Prober,
    problem: &Problem,
    strips: &[Strip],
    owned_layouts: &[Layout],
) {
    let request = &prober.request;
    let max_span = problem.bins[LONGEST_BIN].length();
    let total_thickness: u64 = strips.iter().map(|strip| strip.thickness).sum();
    let min_boards = total_thickness.div_ceil(max_span) as usize;
    for count in min_boards..=strips.len() {
        let boards = balance(strips, count);
        prober
            .meter
            .spend(work::BALANCING_PER_STRIP * strips.len() as u64)
            .await;
        let span = boards.iter().map(|board| board.span).max().unwrap_or(0);
        if span > max_span {
            continue;
        }
        // Recording a plan is slow, so it is skipped if a shorter length takes no more boards.
        let length = request.length_for_span(problem, span);
        let is_beaten = prober
            .curve()
            .plan_for(length)
            .is_some_and(|known| known.boards() <= count as u64 && known.lengths[0] < length);
        if !is_beaten {
            let mut layouts: Vec<Layout> = boards.iter().filter_map(Board::layout).collect();
            layouts.extend_from_slice(owned_layouts);
            prober.record_plan(problem, &[request.grid.max], &layouts);
        }
        if length == request.shortest_single {
            return;
        }
    }
}

/// The strips that have been given to one board.
#[derive(Clone, Default)]
struct Board<'a> {
    strips: Vec<&'a Block>,
    /// The sum of their thicknesses.
    span: u64,
}

impl Board<'_> {
    /// Lays the strips end to end. An empty board has no layout.
    fn layout(&self) -> Option<Layout> {
        let block = Block::stack(Axis::X, self.strips.iter().copied().cloned())?;
        Some(Layout {
            bin: LONGEST_BIN,
            block,
            count: 1,
        })
    }
}

/// Gives each strip in turn to the board that is emptiest. The strips come thickest first, so this
/// is the rule that scheduling calls "longest processing time first".
fn balance(strips: &[Strip], count: usize) -> Vec<Board<'_>> {
    let mut boards = vec![Board::default(); count];
    // The heap holds each board's span and index, with the least span on top.
    let mut emptiest_first: BinaryHeap<_> = (0..count).map(|index| Reverse((0, index))).collect();
    for strip in strips {
        if let Some(Reverse((_, index))) = emptiest_first.pop() {
            let board = &mut boards[index];
            board.strips.push(&strip.block);
            board.span += strip.thickness;
            emptiest_first.push(Reverse((board.span, index)));
        }
    }
    boards
}
