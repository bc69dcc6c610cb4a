//! The LP's pricing problem for bars, which is a bounded knapsack.

use std::cmp::Reverse;

use super::classes::LengthClasses;
use super::exact::Packer;
use super::knapsack::{BranchAndBound, KnapsackItem, Table, sort_by_density};
use super::tuning::pricing::{
    CELLS_PER_TRIAL_STEP, LEAD_ITEMS, LEAD_STEPS_DIVISOR, MAX_STEPS, MAX_TABLE_CELLS,
    MAX_TRIAL_STEPS, PATTERNS_PER_SEARCH, SMALL_TABLE_CELLS,
};
use super::{fit, tuning};
use crate::solve::context::Context;
use crate::solve::lp::{Pricer, PricingRequest, PricingResult};
use crate::solve::problem::{BinId, ItemCount, Measure};
use crate::solve::solution::{Block, Layout, Residual};

const CELLS_PER_WORK: u64 = 3;

pub struct BarPricer<'a> {
    context: &'a Context,
    /// This is set if the LP works on classes of lengths, and not on the lot itself.
    classes: Option<&'a LengthClasses>,
}

/// A pattern that is one piece of a lead item, and the table's best filling of the rest of the bar.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Lead {
    /// How far its value is above the bin's threshold.
    gain: Reverse<u64>,
    bin: BinId,
    /// The lead's place among the knapsack's items.
    index: usize,
}

impl Pricer for BarPricer<'_> {
    fn price(&mut self, request: &PricingRequest) -> PricingResult {
        let problem = &self.context.problem;
        let mut items: Vec<KnapsackItem> = request
            .residual
            .wanted()
            .map(|wanted| KnapsackItem::new(problem, wanted, request.values[wanted.item]))
            .filter(|item| item.value > 0)
            .collect();
        let lengths = request
            .residual
            .available_bins()
            .map(|bin| self.length(bin));
        let longest = lengths.max().unwrap_or(0);
        let cells = Table::cells(&items, longest);

        if cells > SMALL_TABLE_CELLS {
            sort_by_density(&mut items);
            let steps = (cells / CELLS_PER_TRIAL_STEP).min(MAX_TRIAL_STEPS);
            let (result, is_exact) = self.by_branch_and_bound(request, &items, steps);
            if is_exact || !request.is_thorough || !result.patterns.is_empty() {
                return result;
            }
        }
        if cells > MAX_TABLE_CELLS {
            let (result, _) = self.by_branch_and_bound(request, &items, MAX_STEPS);
            return result;
        }
        self.context.charge(cells / CELLS_PER_WORK);
        self.by_table(request, &items, &Table::new(&items, longest))
    }

    fn complete(&mut self, layouts: Vec<Layout>) {
        let layouts = match self.classes {
            Some(classes) => classes.expand(&self.context.problem, &layouts),
            None => layouts,
        };
        fit::complete(self.context, layouts);
    }

    async fn proves_infeasible(&mut self, residual: &Residual) -> bool {
        if residual.pieces() > tuning::exact::MAX_PIECES {
            return false;
        }
        let mut packer = Packer::new(self.context, residual);
        let Some(layouts) = packer.pack(&residual.supply, Measure::ZERO).await else {
            return true;
        };
        self.complete(layouts);
        false
    }
}

impl<'a> BarPricer<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self {
            context,
            classes: None,
        }
    }

    pub fn on_classes(context: &'a Context, classes: &'a LengthClasses) -> Self {
        Self {
            context,
            classes: Some(classes),
        }
    }

    fn length(&self, bin: BinId) -> u64 {
        self.context.problem.bins[bin].length()
    }

    /// Shares `steps` among the bins. Also returns whether every bin's search came to its end.
    fn by_branch_and_bound(
        &self,
        request: &PricingRequest,
        items: &[KnapsackItem],
        steps: u64,
    ) -> (PricingResult, bool) {
        let mut result = PricingResult::new(request);
        let mut is_exact = true;
        let mut search = BranchAndBound::new(items);
        let bins = request.residual.available_bins();
        let steps_per_bin = steps / bins.clone().count().max(1) as u64;
        for bin in bins {
            let length = self.length(bin);
            let threshold = request.thresholds[bin];
            let outcome = search.run(length, threshold, steps_per_bin);
            if !outcome.is_exact {
                is_exact = false;
                // A search that is cut short has seen only fillings with the densest item, so other
                // items get a turn to lead.
                let leads = items.len().min(LEAD_ITEMS);
                let lead_steps = steps_per_bin / LEAD_STEPS_DIVISOR;
                for lead in 1..leads {
                    let first = lead * items.len() / leads;
                    let best = search
                        .run_from(first, length, threshold, lead_steps)
                        .into_best();
                    result.add(bin, best.and_then(Block::bar));
                }
            }
            result.upper_bounds[bin] = outcome.upper_bound;
            let best_fillings = outcome.fillings.into_iter().rev().take(PATTERNS_PER_SEARCH);
            result.add(bin, best_fillings.filter_map(Block::bar));
        }
        self.context.charge(search.work() + 30 * items.len() as u64);
        (result, is_exact)
    }

    /// Takes the best filling of each bin, and further ones that are built around a lead item. That
    /// gives many patterns for the price of one table.
    fn by_table(
        &self,
        request: &PricingRequest,
        items: &[KnapsackItem],
        table: &Table,
    ) -> PricingResult {
        let mut result = PricingResult::new(request);
        let mut leads = Vec::new();
        for bin in request.residual.available_bins() {
            let length = self.length(bin);
            let threshold = request.thresholds[bin];
            self.context.charge(2 * items.len() as u64);
            result.upper_bounds[bin] = table.best_value(length);
            if table.best_value(length) <= threshold {
                continue;
            }
            result.add(bin, Block::bar(table.best_filling(length)));
            for (index, item) in items
                .iter()
                .enumerate()
                .filter(|(_, item)| item.length <= length)
            {
                let value = item.value + table.best_value(length - item.length);
                if value > threshold {
                    leads.push(Lead {
                        gain: Reverse(value - threshold),
                        bin,
                        index,
                    });
                }
            }
        }
        leads.sort();
        self.context.charge(20 * leads.len() as u64);
        self.add_lead_patterns(&leads, items, table, &mut result);
        result
    }

    /// Adds the best leads' patterns. An item that is in one of them leads no other, for variety.
    fn add_lead_patterns(
        &self,
        leads: &[Lead],
        items: &[KnapsackItem],
        table: &Table,
        result: &mut PricingResult,
    ) {
        let mut is_seen = self.context.problem.items.map_to(false);
        let mut added = 0;
        for &Lead { bin, index, .. } in leads {
            let lead = items[index];
            if is_seen[lead.item] {
                continue;
            }
            is_seen[lead.item] = true;
            let mut filling = table.best_filling(self.length(bin) - lead.length);
            self.context.charge(3 * items.len() as u64);
            let is_used_up =
                |each: &ItemCount| each.item == lead.item && each.copies >= lead.max_copies;
            if filling.iter().any(is_used_up) {
                continue;
            }
            for each in &filling {
                is_seen[each.item] = true;
            }
            filling.push(ItemCount::new(lead.item, 1));
            result.add(bin, Block::bar(filling));
            added += 1;
            if added == LEAD_ITEMS {
                return;
            }
        }
    }
}
