//! Bars as the pattern LP sees them.

use std::cmp::Reverse;

use super::coarse::Coarse;
use super::exact::{self, Packer};
use super::fit;
use super::knapsack::{Filling, Good, Search, Table};
use crate::ordering::Ordered;
use crate::solve::block::Block;
use crate::solve::context::Context;
use crate::solve::lp::{Cutter, Priced};
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

/// A table this small is made at once. Before a larger one, a quick search gets a try.
const QUICK_CELLS: u64 = 1_000_000;
const QUICK_STEPS: u64 = 30_000;
const CELLS_PER_QUICK_STEP: u64 = 100;
/// Many patterns at a time spare the LP rounds: a search's last few, and the best built around this many items.
const PATTERNS_PER_SEARCH: usize = 10;
const LEADS: usize = 40;
const MOST_CELLS: u64 = 30_000_000;
const CELLS_PER_WORK: u64 = 3;
pub const WORK_PER_STEP: u64 = 4;
/// For all bins together, where no table can be made.
const MOST_STEPS: u64 = 2_000_000;

pub struct BarCutter<'a> {
    pub context: &'a Context,
    /// If the LP is given classes of lengths.
    pub coarse: Option<&'a Coarse>,
}

impl Cutter for BarCutter<'_> {
    fn price(
        &mut self,
        rest: &Remainder,
        worths: &[u64],
        to_beat: &[u64],
        thorough: bool,
    ) -> Priced {
        let problem = &self.context.problem;
        let good = |(item, limit): (usize, u64)| Good {
            item,
            length: problem.items[item].length(),
            worth: worths[item],
            limit,
        };
        let mut goods: Vec<Good> = rest
            .wanted()
            .map(good)
            .filter(|good| good.worth > 0)
            .collect();
        let bins: Vec<usize> = (0..to_beat.len())
            .filter(|&bin| rest.supply[bin] > 0)
            .collect();
        let longest = bins
            .iter()
            .map(|&bin| problem.bins[bin].length())
            .max()
            .unwrap_or(0);
        let cells = Table::cells(&goods, longest);

        if cells > QUICK_CELLS {
            goods.order_by_key(|good| Reverse(good.density().to_bits()));
            let (priced, is_exact) = self.by_search(
                &goods,
                &bins,
                to_beat,
                (cells / CELLS_PER_QUICK_STEP).min(QUICK_STEPS),
            );
            if is_exact || !thorough || !priced.patterns.is_empty() {
                return priced;
            }
        }
        if cells > MOST_CELLS {
            return self.by_search(&goods, &bins, to_beat, MOST_STEPS).0;
        }
        self.context.charge(cells / CELLS_PER_WORK);
        self.by_table(&Table::new(&goods, longest), &goods, &bins, to_beat)
    }

    fn complete(&mut self, layouts: Vec<Layout>) {
        let refined = self
            .coarse
            .map(|coarse| coarse.refine(&self.context.problem, &layouts));
        fit::complete(self.context, refined.unwrap_or(layouts));
    }

    async fn rules_out(&mut self, rest: &Remainder) -> bool {
        if rest.pieces() > exact::PROMISING_PIECES {
            return false;
        }
        Packer::new(self.context, rest)
            .pack(&rest.supply, 0)
            .await
            .map(|layouts| self.complete(layouts))
            .is_none()
    }
}

impl BarCutter<'_> {
    /// Also returns whether the ceilings are exact.
    fn by_search(
        &self,
        goods: &[Good],
        bins: &[usize],
        to_beat: &[u64],
        steps: u64,
    ) -> (Priced, bool) {
        let mut priced = Priced {
            patterns: Vec::new(),
            ceilings: vec![0; to_beat.len()],
        };
        let (mut search, mut is_exact) = (Search::new(goods), true);
        for &bin in bins {
            let (length, steps) = (
                self.context.problem.bins[bin].length(),
                steps / bins.len() as u64,
            );
            let outcome = search.run(length, to_beat[bin], steps);
            // A search that is cut short has seen only fillings with the densest good, so others get a turn to lead.
            let leads = if outcome.is_exact {
                0
            } else {
                goods.len().min(LEADS)
            };
            for lead in 1..leads {
                let fillings = search
                    .run_from(lead * goods.len() / leads, length, to_beat[bin], steps / 5)
                    .fillings;
                priced.patterns.extend(
                    fillings
                        .into_iter()
                        .next_back()
                        .and_then(Block::bar)
                        .map(|block| (bin, block)),
                );
            }
            priced.ceilings[bin] = outcome.ceiling;
            is_exact &= outcome.is_exact;
            let best = outcome.fillings.into_iter().rev().take(PATTERNS_PER_SEARCH);
            priced
                .patterns
                .extend(best.filter_map(|filling| Some((bin, Block::bar(filling)?))));
        }
        self.context
            .charge(WORK_PER_STEP * search.steps + 30 * goods.len() as u64);
        (priced, is_exact)
    }

    /// Besides the best filling of each bin, takes the best that are built around one item: many patterns for one table.
    fn by_table(&self, table: &Table, goods: &[Good], bins: &[usize], to_beat: &[u64]) -> Priced {
        let mut priced = Priced {
            patterns: Vec::new(),
            ceilings: vec![0; to_beat.len()],
        };
        let mut leads: Vec<(Reverse<u64>, usize, usize)> = Vec::new();
        for &bin in bins {
            let length = self.context.problem.bins[bin].length();
            priced.ceilings[bin] = table.worth(length);
            if table.worth(length) > to_beat[bin] {
                priced
                    .patterns
                    .extend(Block::bar(table.filling(length)).map(|block| (bin, block)));
                for (index, good) in goods
                    .iter()
                    .enumerate()
                    .filter(|(_, good)| good.length <= length)
                {
                    let gain = (good.worth + table.worth(length - good.length))
                        .saturating_sub(to_beat[bin]);
                    leads.extend((gain > 0).then_some((Reverse(gain), bin, index)));
                }
            }
        }
        leads.order();
        self.context
            .charge(20 * leads.len() as u64 + 2 * (bins.len() * goods.len()) as u64);
        let mut seen = vec![false; self.context.problem.items.len()];
        let mut left = LEADS;
        for (_, bin, index) in leads {
            let good = goods[index];
            if seen[good.item] {
                continue;
            }
            let mut filling: Filling =
                table.filling(self.context.problem.bins[bin].length() - good.length);
            self.context.charge(3 * goods.len() as u64);
            seen[good.item] = true;
            if filling
                .iter()
                .all(|&(item, copies)| item != good.item || copies < good.limit)
            {
                filling.iter().for_each(|&(item, _)| seen[item] = true);
                filling.push((good.item, 1));
                priced
                    .patterns
                    .extend(Block::bar(filling).map(|block| (bin, block)));
                left -= 1;
                if left == 0 {
                    break;
                }
            }
        }
        priced
    }
}
