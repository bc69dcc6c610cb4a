//! First and best fit decreasing, pattern by pattern (Brandão and Pedroso, 2014). The result is that of placing the
//! pieces one by one, in a time that does not depend on the quantities.
//!
//! The paper has one stock length. Here a piece that fits no open bar opens the first kind, in an order of preference,
//! that holds it and is in supply.

#[cfg(test)]
mod piecewise;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use crate::ordering::{Ordered, gather};
use crate::solve::context::Context;
use crate::solve::problem::Problem;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;
use crate::solve::stockroom::downsize;

/// How many kinds of stock get a turn at being the first choice.
const FAVOURITES: usize = 8;
const WORK_PER_PATTERN: u64 = 600;

/// Packs a remainder, opening bins in the given order of preference.
pub type Fit = fn(&Problem, Remainder, preference: &[usize]) -> Vec<Layout>;

/// Tries each of the cheaper kinds of stock as the first choice, and cuts each bar from the cheapest that holds it.
pub async fn search(context: &Context, fit: Fit) {
    let problem = &context.problem;
    let by_rate = problem.bins_by_rate();
    let mut longest_first = by_rate.clone();
    longest_first.order_by_key(|&bin| std::cmp::Reverse(problem.bins[bin].length()));
    let with_favourite = |favourite: usize| {
        let mut preference = by_rate.clone();
        preference[..=favourite].rotate_right(1);
        preference
    };
    let mut preferences: Vec<Vec<usize>> = (0..by_rate.len().min(FAVOURITES))
        .map(with_favourite)
        .collect();
    if !preferences.contains(&longest_first) {
        preferences.push(longest_first);
    }
    for preference in preferences {
        let layouts = fit(problem, Remainder::whole(problem), &preference);
        let work = work(problem, &layouts);
        context.offer(downsize(problem, layouts));
        context.spend(work).await;
    }
}

/// Offers the layouts together with a first fit of whatever they leave.
pub fn complete(context: &Context, mut layouts: Vec<Layout>) {
    let problem = &context.problem;
    layouts.extend(first_fit(
        problem,
        Remainder::after(problem, &layouts),
        &problem.bins_by_rate(),
    ));
    context.charge(work(problem, &layouts));
    context.offer(downsize(problem, layouts));
}

/// To fit and downsize these layouts.
fn work(problem: &Problem, layouts: &[Layout]) -> u64 {
    layouts.len() as u64 * (WORK_PER_PATTERN + 4 * problem.bins.len() as u64)
}

fn open(problem: &Problem, supply: &[u64], preference: &[usize], length: u64) -> Option<usize> {
    preference
        .iter()
        .copied()
        .find(|&bin| supply[bin] > 0 && problem.bins[bin].length() >= length)
}

/// First fit gives each bar, in turn, the longest pieces that fit it. So a bar can be filled on its own, and the next
/// bars are like it until one of its lengths runs short.
pub fn first_fit(
    problem: &Problem,
    Remainder {
        mut demand,
        mut supply,
    }: Remainder,
    preference: &[usize],
) -> Vec<Layout> {
    let wanted = problem
        .items
        .iter()
        .zip(0..)
        .filter(|&(_, item)| demand[item] > 0);
    let mut by_length: BTreeMap<u64, usize> =
        gather(wanted.map(|(item, index)| (item.length(), index)));
    let mut layouts = Vec::new();
    while let Some((&longest, _)) = by_length.last_key_value() {
        let Some(bin) = open(problem, &supply, preference, longest) else {
            by_length.pop_last();
            continue;
        };
        let (mut room, mut at_most) = (problem.bins[bin].length(), longest);
        let (mut items, mut count) = (Vec::new(), supply[bin]);
        while let Some((&length, &item)) = by_length.range(..=at_most).next_back() {
            let copies = demand[item].min(room / length);
            items.push((item, copies));
            count = count.min(demand[item] / copies);
            room -= copies * length;
            at_most = room.min(length - 1);
        }
        supply[bin] -= count;
        for &(item, copies) in &items {
            demand[item] -= copies * count;
            if demand[item] == 0 {
                by_length.remove(&problem.items[item].length());
            }
        }
        layouts.extend(Layout::bars(bin, items, count));
    }
    layouts
}

/// Bars that were opened one after another and hold the same pieces.
#[derive(Clone)]
struct Group {
    bin: usize,
    count: u64,
    items: Vec<(usize, u64)>,
}

/// A bar that best fit has chosen only gets tighter, so it takes copies of a length until it is full. A whole group of
/// bars is filled at once, and splits only where the copies run out.
pub fn best_fit(
    problem: &Problem,
    Remainder { demand, mut supply }: Remainder,
    preference: &[usize],
) -> Vec<Layout> {
    // By the room left, then by the number of the group's first bar.
    let mut groups: BTreeMap<(u64, u64), Group> = BTreeMap::new();
    let mut opened = 0;
    for (item, mut left) in demand.into_iter().enumerate() {
        let length = problem.items[item].length();
        while left > 0 {
            let tightest = groups.range((length, 0)..).next().map(|(&key, _)| key);
            let ((room, mut first), group) =
                match tightest.and_then(|key| groups.remove_entry(&key)) {
                    Some(found) => found,
                    None => {
                        let Some(bin) = open(problem, &supply, preference, length) else {
                            break;
                        };
                        let room = problem.bins[bin].length();
                        let count = left.div_ceil(room / length).min(supply[bin]);
                        supply[bin] -= count;
                        opened += count;
                        (
                            (room, opened - count),
                            Group {
                                bin,
                                count,
                                items: Vec::new(),
                            },
                        )
                    }
                };
            let each = room / length;
            let filled = group.count.min(left / each);
            let odd = if filled < group.count {
                left - filled * each
            } else {
                0
            };
            left -= filled * each + odd;
            let begun = u64::from(odd > 0);
            for (count, copies) in [
                (filled, each),
                (begun, odd),
                (group.count - filled - begun, 0),
            ] {
                if count > 0 {
                    let mut split = Group {
                        count,
                        ..group.clone()
                    };
                    split.items.extend((copies > 0).then_some((item, copies)));
                    groups.insert((room - copies * length, first), split);
                    first += count;
                }
            }
        }
    }
    let layout = |Group { bin, count, items }| Layout::bars(bin, items, count);
    groups.into_values().filter_map(layout).collect()
}
