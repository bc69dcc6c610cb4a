//! The residual problem: what is still to be cut, and the stock that is left for it.

use super::layout::Layout;
use crate::solve::problem::{BinId, ItemCount, PerBin, PerItem, Problem};

#[derive(Clone, Debug, PartialEq)]
pub struct Residual {
    pub demand: PerItem<u64>,
    pub supply: PerBin<u64>,
}

impl Residual {
    /// The whole problem, before anything is cut.
    pub fn whole(problem: &Problem) -> Self {
        Self {
            demand: problem.demands(),
            supply: problem.supplies(),
        }
    }

    /// What is left once `layouts` are cut.
    pub fn after(problem: &Problem, layouts: &[Layout]) -> Self {
        let mut residual = Self::whole(problem);
        for Layout { bin, block, count } in layouts {
            block.visit_items(&mut |item, copies| residual.demand[item] -= copies * count);
            residual.supply[*bin] -= count;
        }
        residual
    }

    /// How often a pattern can still be cut. `items` must list each item only once.
    pub fn max_repeats(&self, bin: BinId, items: &[ItemCount]) -> u64 {
        let by_demand = items
            .iter()
            .map(|each| self.demand[each.item] / each.copies);
        by_demand.fold(self.supply[bin], u64::min)
    }

    /// Cuts a pattern `count` times.
    pub fn cut(&mut self, bin: BinId, items: &[ItemCount], count: u64) {
        for each in items {
            self.demand[each.item] -= each.copies * count;
        }
        self.supply[bin] -= count;
    }

    /// The items that are still wanted, in order, each with its demand.
    pub fn wanted(&self) -> impl Iterator<Item = ItemCount> + Clone {
        let all = self
            .demand
            .entries()
            .map(|(item, &copies)| ItemCount { item, copies });
        all.filter(|wanted| wanted.copies > 0)
    }

    /// The bins that are still in supply, in order.
    pub fn available_bins(&self) -> impl Iterator<Item = BinId> + Clone {
        self.supply.ids().filter(|&bin| self.supply[bin] > 0)
    }

    /// The number of items wanted and of bins in supply, which is about the number of an LP's rows.
    pub fn sizes(&self) -> usize {
        self.wanted().count() + self.available_bins().count()
    }

    pub fn pieces(&self) -> u64 {
        self.demand.iter().sum()
    }
}
