//! What is still to be cut, and the stock that is left for it.

use super::problem::Problem;
use super::solution::Layout;

#[derive(Clone, Debug, PartialEq)]
pub struct Remainder {
    /// For each item.
    pub demand: Vec<u64>,
    /// For each bin.
    pub supply: Vec<u64>,
}

impl Remainder {
    pub fn whole(problem: &Problem) -> Self {
        Self {
            demand: problem.demands(),
            supply: problem.supplies(),
        }
    }

    pub fn after(problem: &Problem, layouts: &[Layout]) -> Self {
        let mut rest = Self::whole(problem);
        for layout in layouts {
            layout
                .block
                .for_each_item(&mut |item, copies| rest.demand[item] -= copies * layout.count);
            rest.supply[layout.bin] -= layout.count;
        }
        rest
    }

    /// How often a pattern of these items, each listed once, can still be cut.
    pub fn repeats(&self, bin: usize, items: &[(usize, u64)]) -> u64 {
        items
            .iter()
            .map(|&(item, copies)| self.demand[item] / copies)
            .fold(self.supply[bin], u64::min)
    }

    pub fn take(&mut self, bin: usize, items: &[(usize, u64)], count: u64) {
        items
            .iter()
            .for_each(|&(item, copies)| self.demand[item] -= copies * count);
        self.supply[bin] -= count;
    }

    /// The items that are still wanted, in order, each with its demand.
    pub fn wanted(&self) -> impl Iterator<Item = (usize, u64)> {
        self.demand
            .iter()
            .copied()
            .enumerate()
            .filter(|&(_, demand)| demand > 0)
    }

    /// The different items wanted and bins in supply.
    pub fn sizes(&self) -> usize {
        self.demand
            .iter()
            .chain(&self.supply)
            .filter(|&&amount| amount > 0)
            .count()
    }

    pub fn pieces(&self) -> u64 {
        self.demand.iter().sum()
    }
}
