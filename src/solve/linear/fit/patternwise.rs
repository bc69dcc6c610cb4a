//! The two algorithms themselves.

use std::collections::BTreeMap;

use crate::solve::problem::{BinId, ItemCount, ItemId, Problem};
use crate::solve::solution::{Layout, Residual};

/// An algorithm that packs a residual problem, opening bins in the given order of preference.
pub type Fit = fn(&Problem, Residual, preference: &[BinId]) -> Vec<Layout>;

/// The first bin in the order of preference that is in supply and holds a piece of `length`.
fn bin_to_open(
    problem: &Problem,
    residual: &Residual,
    preference: &[BinId],
    length: u64,
) -> Option<BinId> {
    let is_suitable =
        |&bin: &BinId| residual.supply[bin] > 0 && problem.bins[bin].length() >= length;
    preference.iter().copied().find(is_suitable)
}

/// First fit gives each bar, in turn, the longest pieces that fit it. So a bar can be filled on its
/// own, and the next bars are like it until one of its lengths runs short.
pub fn first_fit(problem: &Problem, mut residual: Residual, preference: &[BinId]) -> Vec<Layout> {
    let length_of = |item: ItemId| problem.items[item].length();
    let mut wanted_by_length: BTreeMap<u64, ItemId> = residual
        .wanted()
        .map(|wanted| (length_of(wanted.item), wanted.item))
        .collect();
    let mut layouts = Vec::new();
    while let Some((&longest, _)) = wanted_by_length.last_key_value() {
        let Some(bin) = bin_to_open(problem, &residual, preference, longest) else {
            wanted_by_length.pop_last();
            continue;
        };
        let mut items = Vec::new();
        let mut room = problem.bins[bin].length();
        let mut max_length = longest;
        while let Some((&length, &item)) = wanted_by_length.range(..=max_length).next_back() {
            let copies = residual.demand[item].min(room / length);
            items.push(ItemCount { item, copies });
            room -= copies * length;
            max_length = room.min(length - 1);
        }

        let count = residual.max_repeats(bin, &items);
        residual.cut(bin, &items, count);
        for &ItemCount { item, .. } in &items {
            if residual.demand[item] == 0 {
                wanted_by_length.remove(&length_of(item));
            }
        }
        layouts.extend(Layout::bars(problem, bin, items, count));
    }
    layouts
}

/// Bars that were opened one after another and hold the same pieces.
#[derive(Clone)]
struct Group {
    bin: BinId,
    count: u64,
    items: Vec<ItemCount>,
}

/// Best fit prefers the bar with the least room, and then the one that was opened first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct GroupKey {
    room: u64,
    first_bar: u64,
}

/// A bar that best fit has chosen only gets tighter, so it takes copies of a length until it is
/// full. A whole group of bars is therefore filled at once, and splits only where the copies run
/// out.
pub fn best_fit(problem: &Problem, mut residual: Residual, preference: &[BinId]) -> Vec<Layout> {
    let mut groups: BTreeMap<GroupKey, Group> = BTreeMap::new();
    let mut bars_opened = 0;
    for item in problem.items.ids() {
        let length = problem.items[item].length();
        let mut unplaced = residual.demand[item];
        while unplaced > 0 {
            let (key, group) = if let Some(tightest) = remove_tightest(&mut groups, length) {
                tightest
            } else if let Some(bin) = bin_to_open(problem, &residual, preference, length) {
                let room = problem.bins[bin].length();
                let count = unplaced.div_ceil(room / length).min(residual.supply[bin]);
                let key = GroupKey {
                    room,
                    first_bar: bars_opened,
                };
                residual.supply[bin] -= count;
                bars_opened += count;
                (
                    key,
                    Group {
                        bin,
                        count,
                        items: Vec::new(),
                    },
                )
            } else {
                break;
            };

            // The group splits into full bars, at most one with the odd copies, and untouched ones.
            let copies_per_bar = key.room / length;
            let full_bars = group.count.min(unplaced / copies_per_bar);
            unplaced -= full_bars * copies_per_bar;
            let odd_copies = if full_bars < group.count { unplaced } else { 0 };
            unplaced -= odd_copies;
            let odd_bars = odd_copies.min(1);

            let mut first_bar = key.first_bar;
            let mut split_off = |count: u64, copies: u64| {
                if count == 0 {
                    return;
                }
                let mut part = Group {
                    count,
                    ..group.clone()
                };
                if copies > 0 {
                    part.items.push(ItemCount { item, copies });
                }
                groups.insert(
                    GroupKey {
                        room: key.room - copies * length,
                        first_bar,
                    },
                    part,
                );
                first_bar += count;
            };
            split_off(full_bars, copies_per_bar);
            split_off(odd_bars, odd_copies);
            split_off(group.count - full_bars - odd_bars, 0);
        }
    }
    let layout = |Group { bin, count, items }| Layout::bars(problem, bin, items, count);
    groups.into_values().filter_map(layout).collect()
}

/// Takes out the group that best fit prefers among those with room for `length`.
fn remove_tightest(
    groups: &mut BTreeMap<GroupKey, Group>,
    length: u64,
) -> Option<(GroupKey, Group)> {
    let (&key, _) = groups
        .range(
            GroupKey {
                room: length,
                first_bar: 0,
            }..,
        )
        .next()?;
    groups.remove_entry(&key)
}
