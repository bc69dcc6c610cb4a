//! Makes a lot with very many lengths small enough for the LP, by putting them into classes.
//!
//! One member of each class, its leader, stands for all. Pieces of nearly one length count as the
//! longest of them, and bars of one price as the shortest. So any solution for the leaders is a
//! solution for the lot.

use crate::solve::problem::{BinId, ItemCount, ItemId, PerBin, PerItem, Problem};
use crate::solve::solution::{Layout, Residual};

pub struct LengthClasses {
    /// The problem in which each leader has all the demand or supply of its class.
    pub residual: Residual,
    /// The members of the class that each item leads, if it leads one.
    item_members: PerItem<Vec<ItemId>>,
    /// The members of the class that each bin leads, if it leads one.
    bin_members: PerBin<Vec<BinId>>,
}

impl LengthClasses {
    /// Makes about `class_count` classes of items, and as many of bins unless their prices differ.
    pub fn new(problem: &Problem, class_count: usize) -> Self {
        let Problem { items, bins, .. } = problem;
        let longest_first: Vec<ItemId> = items.ids().collect();
        let mut item_members = items.map_to(Vec::new());
        for class in longest_first.chunks(items.len().div_ceil(class_count)) {
            item_members[class[0]] = class.to_vec();
        }

        let mut shortest_first = problem.bins_by_unit_cost();
        shortest_first.sort_by_key(|&bin| (bins[bin].cost, bins[bin].length()));
        let class_size = shortest_first.len().div_ceil(class_count);
        let mut bin_members = bins.map_to(Vec::new());
        for of_one_price in
            shortest_first.chunk_by(|&one, &other| bins[one].cost == bins[other].cost)
        {
            for class in of_one_price.chunks(class_size) {
                bin_members[class[0]] = class.to_vec();
            }
        }

        let residual = Residual {
            demand: item_members.map(|class| class.iter().map(|&item| items[item].demand).sum()),
            supply: bin_members.map(|class| class.iter().map(|&bin| bins[bin].supply).sum()),
        };
        Self {
            residual,
            item_members,
            bin_members,
        }
    }

    /// Puts the true pieces and bars in the places of their leaders.
    pub fn expand(&self, problem: &Problem, layouts: &[Layout]) -> Vec<Layout> {
        let mut residual = Residual::whole(problem);
        let mut expanded = Vec::new();
        for layout in layouts {
            let leaders = layout.block.items();
            let bins = &self.bin_members[layout.bin];
            let mut count = layout.count;
            while count > 0
                && let Some(&bin) = bins.iter().find(|&&bin| residual.supply[bin] > 0)
            {
                let items = self.members_for(&leaders, &residual.demand);
                let repeats = residual.max_repeats(bin, &items).min(count);
                residual.cut(bin, &items, repeats);
                expanded.extend(Layout::bars(problem, bin, items, repeats));
                count -= repeats;
            }
        }
        expanded
    }

    /// Replaces the copies of each leader by the first members of its class that are still wanted.
    fn members_for(&self, leaders: &[ItemCount], demand: &PerItem<u64>) -> Vec<ItemCount> {
        let mut items = Vec::new();
        for leader in leaders {
            let mut unfilled = leader.copies;
            for &item in &self.item_members[leader.item] {
                let copies = demand[item].min(unfilled);
                if copies > 0 {
                    items.push(ItemCount { item, copies });
                    unfilled -= copies;
                }
                if unfilled == 0 {
                    break;
                }
            }
        }
        items
    }
}
