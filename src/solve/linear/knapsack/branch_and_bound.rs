//! The bounded knapsack by depth-first branch and bound, whose time does not depend on how fine the
//! lengths are.
//!
//! Items are taken in falling order of density, so what is still to come adds at most the room that
//! is left times the next item's density. That is the bound.

use super::item::KnapsackItem;
use crate::solve::base::ROUND_UP_SUM;
use crate::solve::context::Context;
use crate::solve::problem::ItemCount;

const WORK_PER_STEP: u64 = 4;

pub struct BranchAndBound<'a> {
    /// The densest item comes first.
    items: &'a [KnapsackItem],
    /// For each place in `items`, the shortest length from there on.
    shortest_from: Vec<u64>,
    steps: u64,
}

pub struct Outcome {
    /// The fillings that beat the threshold. Each has more value than the one before.
    pub fillings: Vec<Vec<ItemCount>>,
    /// No filling has more value. If the search was exact, this is the best filling's value, or the
    /// threshold if none beats it.
    pub upper_bound: u64,
    /// Whether the search came to its end.
    pub is_exact: bool,
}

/// Some copies of the item at a place in the list.
#[derive(Clone, Copy)]
struct Choice {
    place: usize,
    copies: u64,
}

impl Outcome {
    pub fn into_best(mut self) -> Option<Vec<ItemCount>> {
        self.fillings.pop()
    }
}

impl<'a> BranchAndBound<'a> {
    pub fn new(items: &'a [KnapsackItem]) -> Self {
        let mut shortest_from = vec![u64::MAX; items.len() + 1];
        for (place, item) in items.iter().enumerate().rev() {
            shortest_from[place] = shortest_from[place + 1].min(item.length);
        }
        Self {
            items,
            shortest_from,
            steps: items.len() as u64,
        }
    }

    /// The work of all its runs so far.
    pub fn work(&self) -> u64 {
        WORK_PER_STEP * self.steps
    }

    /// Looks for fillings of a bar with more value than `threshold`. It stops after `max_steps`,
    /// but not before it has filled the bar once.
    pub fn run(&mut self, length: u64, threshold: u64, max_steps: u64) -> Outcome {
        self.run_from(0, length, threshold, max_steps)
    }

    /// Does the same with only the items from place `first` on.
    pub fn run_from(
        &mut self,
        first: usize,
        length: u64,
        threshold: u64,
        max_steps: u64,
    ) -> Outcome {
        let items = self.items;
        let last_step = self.steps + max_steps;
        let mut best_value = threshold;
        let mut fillings = Vec::new();
        let mut path: Vec<Choice> = Vec::new();
        let mut room = length;
        let mut value = 0;
        let mut next = first;
        loop {
            // Go down: take as many as fit of each item, while the bound allows a better filling.
            while room >= self.shortest_from[next] {
                self.steps += 1;
                let item = &items[next];
                if item.length <= room {
                    // This tests room · density < needed, without a division.
                    let needed = (best_value + 1).saturating_sub(value);
                    if room as f64 * item.value as f64 * ROUND_UP_SUM
                        < needed as f64 * item.length as f64
                    {
                        break;
                    }
                    // The first case is the usual one, and spares another division.
                    let copies = if item.max_copies == 1 || room < 2 * item.length {
                        1
                    } else {
                        item.max_copies.min(room / item.length)
                    };
                    path.push(Choice {
                        place: next,
                        copies,
                    });
                    room -= copies * item.length;
                    value += copies * item.value;
                }
                next += 1;
            }
            if value > best_value {
                best_value = value;
                let counted =
                    |choice: &Choice| ItemCount::new(items[choice.place].item, choice.copies);
                fillings.push(path.iter().map(counted).collect());
            }

            // Go back: give up one copy of the item that was taken last.
            let Some(Choice { place, copies }) = path.pop() else {
                return Outcome {
                    fillings,
                    upper_bound: best_value,
                    is_exact: true,
                };
            };
            if self.steps > last_step {
                let full_of_densest = (length as f64 * items[0].density() * ROUND_UP_SUM) as u64;
                return Outcome {
                    fillings,
                    upper_bound: best_value.max(full_of_densest),
                    is_exact: false,
                };
            }
            if copies > 1 {
                path.push(Choice {
                    place,
                    copies: copies - 1,
                });
            }
            room += items[place].length;
            value -= items[place].value;
            next = place + 1;
            self.steps += 1;
        }
    }
}

/// The filling from `pieces` that leaves the least of `length`, as far as `max_steps` can find.
pub fn fullest_filling(
    context: &Context,
    pieces: impl Iterator<Item = ItemCount>,
    length: u64,
    max_steps: u64,
) -> Vec<ItemCount> {
    let problem = &context.problem;
    // With its length as each item's value, all are equally dense and any order will do.
    let items: Vec<KnapsackItem> = pieces
        .filter(|each| each.copies > 0)
        .map(|each| KnapsackItem::new(problem, each, problem.items[each.item].length()))
        .collect();
    let mut search = BranchAndBound::new(&items);
    let best = search.run(length, 0, max_steps).into_best();
    context.charge(search.work() + 200);
    best.unwrap_or_default()
}
