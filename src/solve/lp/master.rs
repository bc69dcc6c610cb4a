//! The restricted master problem, which is the LP over the patterns found so far, and the column
//! generation that finds more.

use std::rc::Rc;

use super::goal::{Amount, Criterion, Goal};
use super::pricer::{MAX_PATTERN_VALUE, PricedPattern, Pricer, PricingRequest};
use super::rows::Rows;
use super::simplex::{Coefficient, Column, Simplex};
use super::tuning::master::{
    COLUMNS_KEPT_PER_ROW, COVER_NODES, MAX_STEPS_PER_ROW, MIN_GAIN, PERTURBATION,
    SPARE_COLUMNS_KEPT,
};
use crate::solve::base::Random;
use crate::solve::bound::cover::{self, Demand, Supply};
use crate::solve::context::Context;
use crate::solve::problem::{BinId, ItemCount, PerBin, PerItem};
use crate::solve::solution::{Block, Residual, can_saw};

/// What a column of the LP stands for.
pub struct Pattern {
    pub bin: BinId,
    pub block: Block,
    pub items: Vec<ItemCount>,
}

/// Which rows the LP has for the number of each bin. Fewer rows make it quicker.
#[derive(Clone, Copy, PartialEq)]
pub enum BinRows {
    /// It has a row only where the supply could run out.
    SupplyOnly,
    /// It has both rows for every bin, so that [`Master::limit_bins`] can be used.
    ForBranching,
}

#[derive(Clone)]
pub struct Master<'a> {
    pub context: &'a Context,
    pub goal: &'a Goal,
    /// What is still to be cut. Its supply is the most of each bin that may be used.
    pub residual: Residual,
    /// The least of each bin that must be used.
    min_counts: PerBin<u64>,
    /// No solution of `residual` has a lower amount. It is `Amount::MAX` if there is none at all.
    pub lower_bound: Amount,
    perturbations: Rc<PerItem<f64>>,
    rows: Rows,
    simplex: Simplex<Rc<Pattern>>,
}

impl<'a> Master<'a> {
    /// Sets up the LP with the incumbent's patterns as its first columns.
    pub fn new(
        context: &'a Context,
        goal: &'a Goal,
        bin_rows: BinRows,
        random: &mut Random,
    ) -> Self {
        let problem = &context.problem;
        let rows = Rows::new(problem);
        let mut master = Self {
            context,
            goal,
            residual: goal.residual.clone(),
            min_counts: problem.bins.map_to(0),
            lower_bound: 0,
            perturbations: Rc::new(problem.items.map(|_| PERTURBATION * random.fraction())),
            rows,
            simplex: empty_simplex(goal, rows, bin_rows),
        };
        if let Some(incumbent) = context.incumbent() {
            for layout in &incumbent.layouts {
                if master
                    .residual
                    .max_repeats(layout.bin, &layout.block.items())
                    > 0
                {
                    let column = master.column(layout.bin, layout.block.clone());
                    master.simplex.add(column);
                }
            }
        }
        master
    }

    fn column(&self, bin: BinId, block: Block) -> Column<Rc<Pattern>> {
        let items = block.items();
        let in_demand_rows = items
            .iter()
            .map(|each| Coefficient::new(self.rows.demand(each.item), each.copies as f32));
        let in_bin_rows = [
            Coefficient::new(self.rows.max_count(bin), -1.0),
            Coefficient::new(self.rows.min_count(bin), 1.0),
        ];
        Column {
            cost: self.goal.bin_costs[bin],
            coefficients: in_demand_rows.chain(in_bin_rows).collect(),
            payload: Some(Rc::new(Pattern { bin, block, items })),
        }
    }

    /// The patterns of the LP's solution, each with how often it is cut.
    pub fn solution(&self) -> impl Iterator<Item = (&Rc<Pattern>, f64)> {
        self.simplex.solution()
    }

    pub fn active_rows(&self) -> usize {
        self.simplex.size()
    }

    /// Sets the least and the most of each bin that may be used.
    pub fn limit_bins(&mut self, min_counts: &PerBin<u64>, max_counts: &PerBin<u64>) {
        self.min_counts.copy_from_slice(min_counts);
        self.residual.supply.copy_from_slice(max_counts);
        self.lower_bound = 0;
    }

    /// Takes `count` copies of a pattern off the residual. [`Self::ban_oversized_patterns`] must be
    /// called before the LP is solved again.
    pub fn fix(&mut self, pattern: &Pattern, count: u64) {
        self.residual.cut(pattern.bin, &pattern.items, count);
        self.min_counts[pattern.bin] = self.min_counts[pattern.bin].saturating_sub(count);
        self.lower_bound = 0;
    }

    /// Bans the patterns that would cut more than is still wanted, or use a bin that has run out.
    /// The penalty columns of finished items go too, so that those rows can be retired.
    pub fn ban_oversized_patterns(&mut self) {
        let Residual { demand, supply } = &self.residual;
        let rows = self.rows;
        self.simplex.ban(|column| match &column.payload {
            Some(pattern) => {
                let exceeds_demand = |each: &ItemCount| each.copies > demand[each.item];
                supply[pattern.bin] == 0 || pattern.items.iter().any(exceeds_demand)
            }
            None => {
                let item = column.artificial_row().and_then(|row| rows.item_of(row));
                item.is_some_and(|item| demand[item] == 0)
            }
        });
    }

    /// Solves the LP for its lower bound, or stops once that reaches `cutoff`. `on_bound` is told
    /// the bound after each round of pricing.
    pub async fn solve(
        &mut self,
        pricer: &mut impl Pricer,
        cutoff: Amount,
        on_bound: impl Fn(Amount),
    ) {
        self.generate_columns(pricer, 0, cutoff, on_bound).await;
    }

    /// Solves the LP for its patterns. It works on the bound only while that could reach `cutoff`.
    pub async fn solve_roughly(&mut self, pricer: &mut impl Pricer, cutoff: Amount) {
        let good_enough = cutoff.saturating_sub(self.goal.granularity);
        self.generate_columns(pricer, good_enough, cutoff, |_| {})
            .await;
    }

    async fn generate_columns(
        &mut self,
        pricer: &mut impl Pricer,
        good_enough: Amount,
        cutoff: Amount,
        on_bound: impl Fn(Amount),
    ) {
        self.restore_feasibility().await;
        loop {
            self.run_simplex(Simplex::primal_step).await;
            // Pricing cannot prove a bound above the LP's objective. Once that is down to the known
            // bound, or to one that is of no use to the caller, thorough pricing would be wasted.
            let objective = self.simplex.objective() * self.goal.scale;
            let is_thorough = objective > good_enough.max(self.lower_bound) as f64;
            let has_new_columns = self.price(pricer, is_thorough);
            on_bound(self.lower_bound);
            self.context.pause_if_due().await;
            if !has_new_columns || self.lower_bound >= cutoff {
                return;
            }
        }
    }

    /// Sets the right-hand sides to the present residual, and runs the dual simplex from the basis
    /// that was optimal before they changed.
    async fn restore_feasibility(&mut self) {
        let Residual { demand, supply } = &self.residual;
        let rows = self.rows;
        for (item, &copies) in demand.entries() {
            let perturbed = (copies as f64 - self.perturbations[item]).max(0.0);
            self.simplex.set_rhs(rows.demand(item), perturbed);
        }
        for (bin, &max_count) in supply.entries() {
            self.simplex
                .set_rhs(rows.max_count(bin), -(max_count as f64));
            self.simplex
                .set_rhs(rows.min_count(bin), self.min_counts[bin] as f64);
        }
        self.simplex.refresh();
        self.run_simplex(Simplex::dual_step).await;

        let demand = &self.residual.demand;
        self.simplex
            .retire_rows(|row| rows.item_of(row).is_some_and(|item| demand[item] == 0));
    }

    async fn run_simplex(&mut self, step: fn(&mut Simplex<Rc<Pattern>>) -> bool) {
        for _ in 0..MAX_STEPS_PER_ROW * (self.simplex.size() + 1) {
            let has_moved = step(&mut self.simplex);
            self.context.spend(self.simplex.take_work()).await;
            if !has_moved {
                return;
            }
        }
        self.simplex.refresh();
    }

    /// Does one round of pricing, which raises the lower bound and adds columns. Returns whether it
    /// added any.
    fn price(&mut self, pricer: &mut impl Pricer, is_thorough: bool) -> bool {
        let problem = &self.context.problem;
        let (values, thresholds) = self.scaled_prices();
        let result = pricer.price(&PricingRequest {
            residual: &self.residual,
            values: &values,
            thresholds: &thresholds,
            is_thorough,
        });
        let bound = self.cover_bound(&values, &result.upper_bounds);
        self.lower_bound = self.lower_bound.max(bound);

        let columns_kept = COLUMNS_KEPT_PER_ROW * self.simplex.size() + SPARE_COLUMNS_KEPT;
        self.simplex.drop_dear_columns(columns_kept);
        let sizes = (values.len() + thresholds.len()) as u64;
        self.context
            .charge(500 + 30 * sizes + 400 * result.patterns.len() as u64);

        let mut has_new_columns = false;
        for PricedPattern { bin, block } in result.patterns {
            if !can_saw(problem, bin, &block) {
                continue;
            }
            let column = self.column(bin, block);
            if self.simplex.reduced_cost(&column) < -MIN_GAIN / 2.0 {
                self.simplex.add(column);
                has_new_columns = true;
            }
        }
        has_new_columns
    }

    /// Turns the dual prices into whole numbers: a value for each item, and a threshold for each
    /// bin.
    fn scaled_prices(&self) -> (PerItem<u64>, PerBin<u64>) {
        let problem = &self.context.problem;
        let dual_price = |item| {
            if self.residual.demand[item] > 0 {
                self.simplex.dual_price(self.rows.demand(item)).max(0.0)
            } else {
                0.0
            }
        };
        // No pattern beats the largest bin full of the densest item, so that sets the scale. The
        // tiny starting figure keeps it finite when every price is 0.
        let densities = problem
            .items
            .entries()
            .map(|(id, item)| dual_price(id) / item.span.rough_area());
        let max_density = densities.fold(1e-40, f64::max);
        let scale = (MAX_PATTERN_VALUE - 1) as f64 / (max_density * problem.largest_bin_area());

        let threshold = |bin| {
            let price = self.goal.bin_costs[bin]
                + self.simplex.dual_price(self.rows.max_count(bin))
                - self.simplex.dual_price(self.rows.min_count(bin));
            (((price + MIN_GAIN) * scale) as u64).min(MAX_PATTERN_VALUE)
        };
        let values = problem
            .items
            .ids()
            .map(|item| (dual_price(item) * scale) as u64);
        let thresholds = problem.bins.ids().map(threshold);
        (values.collect(), thresholds.collect())
    }

    /// The [cover] bound on the residual, given the most value that each bin can hold.
    fn cover_bound(&self, values: &PerItem<u64>, capacities: &PerBin<u64>) -> Amount {
        let problem = &self.context.problem;
        let supplies: Vec<Supply> = problem
            .bins
            .entries()
            .map(|(id, bin)| Supply {
                cost: self.goal.criterion.of_bin(bin),
                capacity: capacities[id].into(),
                min_count: self.min_counts[id],
                max_count: self.residual.supply[id],
            })
            .collect();
        let demands = problem.items.entries().map(|(id, item)| Demand {
            value: values[id].into(),
            measure: item.measure,
            copies: self.residual.demand[id],
        });
        if self.goal.criterion == Criterion::Missing {
            return cover::min_missing(&supplies, demands).0;
        }
        self.context.charge(500 * supplies.len() as u64);
        cover::min_cost(&supplies, cover::total_value(demands), COVER_NODES).unwrap_or(Amount::MAX)
    }
}

/// Makes the LP with no patterns yet. Artificial columns keep it feasible: one for each item, which
/// leaves a piece uncut at a penalty, and one for each minimum, which buys a bin and leaves it
/// empty.
fn empty_simplex(goal: &Goal, rows: Rows, bin_rows: BinRows) -> Simplex<Rc<Pattern>> {
    let residual = &goal.residual;
    let is_for_branching = bin_rows == BinRows::ForBranching;
    let pieces = residual.pieces();
    let mut active_rows = Vec::new();
    let mut artificial_columns = Vec::new();
    for ItemCount { item, .. } in residual.wanted() {
        active_rows.push(rows.demand(item));
        artificial_columns.push(Column::artificial(rows.demand(item), goal.penalties[item]));
    }
    for bin in residual.available_bins() {
        if is_for_branching || residual.supply[bin] < pieces {
            active_rows.push(rows.max_count(bin));
        }
    }
    if is_for_branching {
        for bin in residual.available_bins() {
            active_rows.push(rows.min_count(bin));
            artificial_columns.push(Column::artificial(rows.min_count(bin), goal.bin_costs[bin]));
        }
    }
    let mut simplex = Simplex::new(rows.count(), active_rows);
    for column in artificial_columns {
        simplex.add(column);
    }
    simplex
}
