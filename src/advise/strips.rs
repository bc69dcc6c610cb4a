//! `strips`, the paper's Method 1: lay the parts in shelves on an endless board, part it into those strips, and balance
//! them over each number of boards. On a bar, a strip is one piece.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::AdviseMethod;
use super::curve::{LONGEST_BIN, is_bought};
use super::lot_request::LotRequest;
use super::survey::{Patience, Survey};
use crate::messages::message;
use crate::model::{Axis, FirstCut, InputError, Lot};
use crate::solve::{Block, Item, Layout, Pose, Problem, Random, Shelf, Strip, cut_strip};

const MOST_PIECES: u64 = 10_000;
const WORK_PER_STRIP: u64 = 100;

/// The paper's four priority lists: by length, width, area and weighted area.
const PRIORITIES: [fn(&Item) -> u128; 4] = [
    |item| item.span[Axis::X].into(),
    |item| item.span[Axis::Y].into(),
    |item| item.span.area(),
    |item| item.span.area() * u128::from(item.demand),
];

/// Which way a part that may turn is laid, on a board of some width: the way that gives the least here. It is along the
/// board, across it, or as takes the least length for each copy.
const LIES: [fn(&Pose, u64) -> u64; 3] = [
    |pose, _| pose.span[Axis::Y],
    |pose, _| pose.span[Axis::X],
    |pose, width| {
        pose.span[Axis::X]
            .checked_div(width / pose.span[Axis::Y])
            .unwrap_or(u64::MAX)
    },
];

pub fn refuse_unsuited(index: usize, lot: &Lot) -> Result<(), InputError> {
    lot.refuse_more_pieces(MOST_PIECES, AdviseMethod::Strips.name(), index)?;
    if lot.first_cut == FirstCut::Rip && lot.max_stages == Some(1) {
        return Err(InputError::new(
            format!("lots[{index}].firstCut"),
            message!("strips-need-cross-cuts"),
        ));
    }
    Ok(())
}

pub async fn search(survey: &Survey, random: &mut Random) {
    let longest = [survey.request.grid.max];
    let problem = survey.problem(&longest);
    let owned = fill_owned_stock(survey, random).await;
    let mut demands = problem.demands();
    for layout in &owned {
        layout
            .block
            .visit_items(&mut |item, copies| demands[item] -= copies * layout.count);
    }
    if demands.iter().all(|&demand| demand == 0) {
        survey.note(&problem, &longest, &owned);
        return;
    }

    let room = problem.bins[LONGEST_BIN].span;
    // Where the first cut must be a rip, that stage is spent before the strips are parted.
    let stages = problem.stages - u32::from(!problem.first_axes.contains(&Axis::X));
    let mut seen = Vec::new();
    for (priority, lie) in PRIORITIES
        .into_iter()
        .flat_map(|priority| LIES.map(|lie| (priority, lie)))
    {
        let order = |pose: &Pose| {
            (
                Reverse(priority(&problem.items[pose.item])),
                pose.item,
                lie(pose, room[Axis::Y]),
            )
        };
        let mut shelf = Shelf::new(&problem, &demands, order);
        let mut strips: Vec<Strip> =
            std::iter::from_fn(|| cut_strip(&mut shelf, room, Axis::X, stages)).collect();
        strips.sort_by_key(|strip| Reverse(strip.thickness));
        survey
            .meter
            .spend(5 * WORK_PER_STRIP * problem.pieces())
            .await;

        let thicknesses: Vec<u64> = strips.iter().map(|strip| strip.thickness).collect();
        if !seen.contains(&thicknesses) {
            seen.push(thicknesses);
            try_each_number(survey, &problem, &strips, &owned).await;
        }
    }
}

/// The paper knows no owned stock. So that is cut as `auto` would cut it, and strips are made of the other parts.
async fn fill_owned_stock(survey: &Survey, random: &mut Random) -> Vec<Layout> {
    if !survey.request.has_owned_stock() {
        return Vec::new();
    }
    // A survey of its own keeps `auto`'s plan off the curve.
    let request = LotRequest {
        sizes: 1,
        ..LotRequest::clone(&survey.request)
    };
    let aside = Survey::new(request, survey.lane, Rc::clone(&survey.meter));
    let patience = Patience::Until(survey.glance());
    let Some(plan) = aside
        .probe(&[survey.request.middle()], patience, random)
        .await
    else {
        return Vec::new();
    };
    let layouts = plan.solution.layouts.iter();
    layouts
        .filter(|layout| !is_bought(layout, &plan.lengths))
        .cloned()
        .collect()
}

/// From the fewest boards that could hold the strips, until the length is down to the shortest to be had.
async fn try_each_number(survey: &Survey, problem: &Problem, strips: &[Strip], owned: &[Layout]) {
    let room = problem.bins[LONGEST_BIN].length();
    let fewest = strips
        .iter()
        .map(|strip| strip.thickness)
        .sum::<u64>()
        .div_ceil(room);
    for count in fewest as usize..=strips.len() {
        let (boards, longest) = balance(strips, count);
        survey
            .meter
            .spend(WORK_PER_STRIP * strips.len() as u64)
            .await;
        if longest > room {
            continue;
        }
        let length = survey.request.holding(problem, longest);
        if survey
            .curve()
            .corner(length)
            .is_none_or(|known| known.count() > count as u64 || known.lengths[0] == length)
        {
            let layout = |board: Vec<&Block>| {
                let block = Block::stack(Axis::X, board.into_iter().cloned())?;
                Some(Layout {
                    bin: LONGEST_BIN,
                    block,
                    count: 1,
                })
            };
            let mut layouts: Vec<Layout> = boards.into_iter().filter_map(layout).collect();
            layouts.extend_from_slice(owned);
            survey.note(problem, &[survey.request.grid.max], &layouts);
        }
        if length == survey.request.shortest {
            return;
        }
    }
}

/// Gives each strip, the thickest first, to the board with the most room left. Also returns the longest board.
fn balance(strips: &[Strip], count: usize) -> (Vec<Vec<&Block>>, u64) {
    let mut boards = vec![Vec::new(); count];
    let mut lengths: BinaryHeap<Reverse<(u64, usize)>> =
        (0..count).map(|board| Reverse((0, board))).collect();
    for Strip { block, thickness } in strips {
        if let Some(mut shortest) = lengths.peek_mut() {
            let Reverse((length, board)) = &mut *shortest;
            *length += thickness;
            boards[*board].push(block);
        }
    }
    (
        boards,
        lengths
            .into_iter()
            .map(|Reverse((length, _))| length)
            .max()
            .unwrap_or(0),
    )
}
