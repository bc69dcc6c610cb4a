//! The LP over the patterns found so far, and the column generation that finds more.
//!
//! It has a row for each item's demand, and for each kind of bin one row for the most and one for the least that are
//! used. A costly "not cut" column for each item keeps it feasible.

use std::rc::Rc;

use super::goal::{Aim, Goal};
use super::simplex::{COST_TOLERANCE, Column, Simplex};
use super::{Cutter, MOST_WORTH};
use crate::solve::block::Block;
use crate::solve::context::Context;
use crate::solve::cover::{self, Offer};
use crate::solve::problem::Bin;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;

/// Demands are lowered by up to this, at random, so that the simplex does not stall on ties.
const JITTER: f64 = 1e-6;
/// Above the LP's own tolerance and the rounding of worths, so that a pattern is not found twice.
const LEAST_GAIN: f64 = 100.0 * COST_TOLERANCE;
const COLUMNS_KEPT_PER_ROW: usize = 3;
/// A simplex that takes more steps than this for each row is going round in circles.
const STEPS_PER_ROW: usize = 50;
const COVER_TRIES: u64 = 300;

pub struct Pattern {
    pub bin: usize,
    pub block: Block,
    pub items: Vec<(usize, u64)>,
}

#[derive(Clone)]
pub struct Master<'a> {
    pub context: &'a Context,
    pub goal: &'a Goal,
    /// Its supply is the most bins of each kind.
    pub rest: Remainder,
    /// The least bins of each kind.
    least: Vec<u64>,
    jitter: Rc<[f64]>,
    simplex: Simplex<Rc<Pattern>>,
    /// Proven of the goal's aim, for `rest`. `u128::MAX` if it cannot be cut.
    pub floor: u128,
}

impl<'a> Master<'a> {
    /// Only with `counted` can the bins' numbers be [limited](Self::limit) further than the goal's supply.
    pub fn new(context: &'a Context, goal: &'a Goal, counted: bool, random: &mut Random) -> Self {
        let rest = goal.rest.clone();
        let (items, bins, pieces) = (rest.demand.len(), rest.supply.len(), rest.pieces());
        let in_supply = || (0..bins).filter(|&bin| rest.supply[bin] > 0);
        let most_rows = in_supply()
            .filter(|&bin| counted || rest.supply[bin] < pieces)
            .map(|bin| items + bin);
        let least_rows = in_supply()
            .filter(|_| counted)
            .map(|bin| items + bins + bin);
        let rows = rest
            .wanted()
            .map(|(item, _)| item)
            .chain(most_rows)
            .chain(least_rows.clone())
            .collect();

        let mut simplex = Simplex::new(items + 2 * bins, rows);
        let not_cut = rest.wanted().map(|(item, _)| (item, goal.penalties[item]));
        let empty_bins = least_rows.map(|row| (row, goal.bin_costs[row - items - bins]));
        for (row, cost) in not_cut.chain(empty_bins) {
            simplex.add(Column {
                cost,
                entries: vec![(row as u32, 1.0)],
                meaning: None,
            });
        }
        let jitter = (0..items).map(|_| JITTER * random.fraction()).collect();
        let mut master = Self {
            context,
            goal,
            rest,
            least: vec![0; bins],
            jitter,
            simplex,
            floor: 0,
        };
        for layout in context.best().iter().flat_map(|best| &best.layouts) {
            if master.rest.repeats(layout.bin, &layout.block.items()) > 0 {
                master
                    .simplex
                    .add(master.column(layout.bin, layout.block.clone()));
            }
        }
        master
    }

    fn column(&self, bin: usize, block: Block) -> Column<Rc<Pattern>> {
        let (items, most_row) = (block.items(), (self.rest.demand.len() + bin) as u32);
        let counts = [(most_row, -1.0), (most_row + self.least.len() as u32, 1.0)];
        let entries = items
            .iter()
            .map(|&(item, copies)| (item as u32, copies as f32))
            .chain(counts)
            .collect();
        Column {
            cost: self.goal.bin_costs[bin],
            entries,
            meaning: Some(Rc::new(Pattern { bin, block, items })),
        }
    }

    /// Sets the least and the most bins of each kind.
    pub fn limit(&mut self, least: &[u64], most: &[u64]) {
        self.least.copy_from_slice(least);
        self.rest.supply.copy_from_slice(most);
        self.floor = 0;
    }

    /// Cuts a pattern for good. Call [`Self::forget_surplus_patterns`] before solving again.
    pub fn cut(&mut self, pattern: &Pattern, count: u64) {
        self.rest.take(pattern.bin, &pattern.items, count);
        self.least[pattern.bin] = self.least[pattern.bin].saturating_sub(count);
        self.floor = 0;
    }

    /// Bans the patterns that would cut more than is still wanted.
    pub fn forget_surplus_patterns(&mut self) {
        let rest = &self.rest;
        self.simplex
            .ban(|column| match (&column.meaning, &column.entries[..]) {
                (Some(pattern), _) => {
                    rest.supply[pattern.bin] == 0
                        || pattern
                            .items
                            .iter()
                            .any(|&(item, copies)| rest.demand[item] < copies)
                }
                (None, &[(row, factor)]) => {
                    factor > 0.0 && rest.demand.get(row as usize) == Some(&0)
                }
                (None, _) => false,
            });
    }

    /// Solves the LP for its floor, or stops once that reaches `cutoff`. `progress` hears of each floor on the way.
    pub async fn solve(&mut self, cutter: &mut impl Cutter, cutoff: u128, progress: impl Fn(u128)) {
        self.solve_down_to(0, cutter, cutoff, progress).await;
    }

    /// Solves the LP for its patterns. Its floor matters only if it could reach `cutoff`.
    pub async fn solve_roughly(&mut self, cutter: &mut impl Cutter, cutoff: u128) {
        self.solve_down_to(
            cutoff.saturating_sub(self.goal.step),
            cutter,
            cutoff,
            |_| {},
        )
        .await;
    }

    /// No floor can pass the LP's value, so once that is down to `enough` or the floor, thorough pricing is wasted.
    async fn solve_down_to(
        &mut self,
        enough: u128,
        cutter: &mut impl Cutter,
        cutoff: u128,
        progress: impl Fn(u128),
    ) {
        self.make_feasible().await;
        loop {
            self.run(Simplex::primal_step).await;
            let found = self.generate(cutter, self.value() > enough.max(self.floor) as f64);
            progress(self.floor);
            self.context.spend(0).await;
            if !found || self.floor >= cutoff {
                return;
            }
        }
    }

    async fn make_feasible(&mut self) {
        let demands = self
            .rest
            .demand
            .iter()
            .zip(&*self.jitter)
            .map(|(&demand, jitter)| (demand as f64 - jitter).max(0.0));
        let most = self.rest.supply.iter().map(|&most| -(most as f64));
        self.simplex.targets = demands
            .chain(most)
            .chain(self.least.iter().map(|&least| least as f64))
            .collect();
        self.simplex.refresh();
        self.run(Simplex::dual_step).await;
        self.simplex
            .retire(|row| self.rest.demand.get(row) == Some(&0));
    }

    async fn run(&mut self, step: fn(&mut Simplex<Rc<Pattern>>) -> bool) {
        for _ in 0..STEPS_PER_ROW * (self.simplex.size() + 1) {
            let moved = step(&mut self.simplex);
            self.context.spend(self.simplex.take_work()).await;
            if !moved {
                return;
            }
        }
        self.simplex.refresh();
    }

    /// Raises the floor by the present duals, and adds the patterns that they call for. Returns whether there are any.
    fn generate(&mut self, cutter: &mut impl Cutter, thorough: bool) -> bool {
        let problem = &self.context.problem;
        let (items, bins) = (problem.items.len(), problem.bins.len());
        let dual = |item: usize| {
            if self.rest.demand[item] > 0 {
                self.simplex.dual(item).max(0.0)
            } else {
                0.0
            }
        };
        let density = (0..items)
            .map(|item| dual(item) / problem.items[item].span.rough_area())
            .fold(1e-40, f64::max);
        let room = problem.largest_room();
        let scale = (MOST_WORTH - 1) as f64 / (density * room);
        let worths: Vec<u64> = (0..items).map(|item| (dual(item) * scale) as u64).collect();
        let price = |bin: usize| {
            self.goal.bin_costs[bin] + self.simplex.dual(items + bin)
                - self.simplex.dual(items + bins + bin)
        };
        let to_beat: Vec<u64> = (0..bins)
            .map(|bin| (((price(bin) + LEAST_GAIN) * scale) as u64).min(MOST_WORTH))
            .collect();

        let priced = cutter.price(&self.rest, &worths, &to_beat, thorough);
        self.floor = self.floor.max(self.bound(&worths, &priced.ceilings));
        self.simplex
            .thin_out(COLUMNS_KEPT_PER_ROW * self.simplex.size() + 50);
        self.context
            .charge(500 + 30 * (items + bins) as u64 + 400 * priced.patterns.len() as u64);
        let mut found = false;
        for (bin, block) in priced.patterns {
            let column = self.column(bin, block);
            if self.simplex.reduced_cost(&column) < -LEAST_GAIN / 2.0 {
                self.simplex.add(column);
                found = true;
            }
        }
        found
    }

    fn bound(&self, worths: &[u64], ceilings: &[u64]) -> u128 {
        let problem = &self.context.problem;
        let offer = |(index, bin): (usize, &Bin)| {
            let (least, most) = (self.least[index], self.rest.supply[index]);
            Offer {
                cost: self.goal.of_bin(bin),
                worth: ceilings[index].into(),
                least,
                most,
            }
        };
        let offers: Vec<Offer> = problem.bins.iter().enumerate().map(offer).collect();
        let items = (0..worths.len()).map(|item| {
            (
                u128::from(worths[item]),
                problem.items[item].measure,
                self.rest.demand[item],
            )
        });
        if self.goal.aim == Aim::Missing {
            return cover::shortfall(&offers, items);
        }
        self.context.charge(500 * offers.len() as u64);
        cover::cheapest(&offers, cover::need(items), COVER_TRIES).unwrap_or(u128::MAX)
    }

    /// The LP's patterns, each with how often it is cut.
    pub fn solution(&self) -> impl Iterator<Item = (&Rc<Pattern>, f64)> {
        self.simplex.solution()
    }

    /// The LP's value, in the terms of the aim.
    fn value(&self) -> f64 {
        self.simplex.objective() * self.goal.unit
    }

    pub fn rows(&self) -> usize {
        self.simplex.size()
    }
}
