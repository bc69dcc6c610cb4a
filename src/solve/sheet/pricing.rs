//! The LP's pricing problem for sheets, which is a two-dimensional guillotine knapsack.
//!
//! Solving it exactly is slow, so the sources of patterns are tried from the quickest, until one
//! has some: the pool, nested knapsacks on a small budget, and local search. Only when all of those
//! fail in a thorough round come nested knapsacks on a large budget, and then joining.

use std::cmp::Reverse;

use super::knapsack::{Joining, Knapsack, LocalSearch, staged};
use super::tuning::pricing::{
    BUDGET_PER_START, JOINING_BUDGET, LONG_STAGED_BUDGET, MAX_BACKOFF, MAX_BINS,
    MAX_PATTERNS_FROM_POOL, MAX_START_DEFICIT, QUICK_STAGED_BUDGET, REORDER_CHANCE, START_NOISE,
    STARTS, THOROUGH_FACTOR,
};
use super::workspace::Workspace;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::lp::{Pricer, PricingRequest, PricingResult};
use crate::solve::solution::{Block, Layout};

pub struct SheetPricer<'a> {
    /// Pricing reports nothing unless some pattern beats its threshold by this share. Local search
    /// would otherwise go on finding ever smaller gains for a long time.
    pub min_gain: f64,
    workspace: &'a Workspace<'a>,
    local_search: LocalSearch<'a>,
    random: Random,
    quick_staged: StagedSource,
    long_staged: StagedSource,
    joining_backoff: Backoff,
}

/// The pricing problem of one bin.
struct Subproblem<'a> {
    request: &'a PricingRequest<'a>,
    knapsack: Knapsack<'a>,
    threshold: u64,
    /// No pattern has more value. The exact methods lower this as they go.
    upper_bound: u64,
}

impl Subproblem<'_> {
    /// Whether it is proven that no pattern beats the threshold.
    fn is_hopeless(&self) -> bool {
        self.upper_bound <= self.threshold
    }

    fn is_within_demand(&self, block: &Block) -> bool {
        self.request
            .residual
            .max_repeats(self.knapsack.bin, &block.items())
            > 0
    }

    /// Whether any of the blocks beats the threshold by the share `min_gain`.
    fn is_met_by(&self, blocks: &[Block], min_gain: f64) -> bool {
        let target = (self.threshold as f64 * (1.0 + min_gain)) as u64;
        blocks
            .iter()
            .any(|block| block.value(self.request.values) > target)
    }
}

struct PoolPatterns {
    /// The patterns that beat the threshold, cut down to the demand.
    improving: Vec<Block>,
    /// Good patterns for local search to start from. Those that the LP uses are among them.
    starts: Vec<Block>,
}

impl Pricer for SheetPricer<'_> {
    fn price(&mut self, request: &PricingRequest) -> PricingResult {
        let context = self.workspace.context;
        let mut result = PricingResult::new(request);
        let mut subproblems = Vec::new();
        for bin in request.residual.available_bins() {
            let knapsack = Knapsack::new(
                &context.problem,
                bin,
                request.residual.wanted(),
                request.values,
            );
            context.charge(50 * knapsack.items.len() as u64 + request.values.len() as u64);
            let subproblem = Subproblem {
                request,
                threshold: request.thresholds[bin],
                upper_bound: knapsack.upper_bound(),
                knapsack,
            };
            result.upper_bounds[bin] = subproblem.upper_bound;
            if !subproblem.is_hopeless() {
                subproblems.push(subproblem);
            }
        }
        self.random.shuffle(&mut subproblems);
        subproblems.truncate(MAX_BINS);

        let starts = STARTS.div_ceil(subproblems.len().max(1));
        for mut subproblem in subproblems {
            let bin = subproblem.knapsack.bin;
            let blocks = self.find_patterns(&mut subproblem, starts);
            for block in &blocks {
                self.workspace.pool.borrow_mut().add(bin, block);
                context.charge(200 * block.pieces());
            }
            result.add(bin, blocks);
            result.upper_bounds[bin] = subproblem.upper_bound;
        }
        result
    }

    fn complete(&mut self, layouts: Vec<Layout>) {
        self.workspace.submit(layouts);
    }
}

impl<'a> SheetPricer<'a> {
    pub fn new(workspace: &'a Workspace<'a>, random: &mut Random) -> Self {
        Self {
            min_gain: 0.0,
            workspace,
            local_search: LocalSearch::new(&workspace.context.problem, REORDER_CHANCE),
            random: random.fork(),
            quick_staged: StagedSource::new(QUICK_STAGED_BUDGET),
            long_staged: StagedSource::new(LONG_STAGED_BUDGET),
            joining_backoff: Backoff::default(),
        }
    }

    /// Tries the sources in turn. `runs` is the number of local searches in a quick round.
    fn find_patterns(&mut self, subproblem: &mut Subproblem, runs: usize) -> Vec<Block> {
        let context = self.workspace.context;
        let is_thorough = subproblem.request.is_thorough;
        let PoolPatterns {
            improving: mut found,
            mut starts,
        } = self.search_pool(subproblem, runs * THOROUGH_FACTOR);
        if subproblem.is_met_by(&found, self.min_gain) {
            return found;
        }

        let unlimited_best = self.quick_staged.solve(context, subproblem);
        if subproblem.is_hopeless() {
            return Vec::new();
        }
        if let Some(block) = unlimited_best {
            if subproblem.is_within_demand(&block) {
                found.push(block);
                return found;
            }
            starts.insert(0, block);
        }

        let max_runs = if is_thorough {
            runs * THOROUGH_FACTOR
        } else {
            runs
        };
        for run in 0..max_runs {
            if run >= runs && subproblem.is_met_by(&found, self.min_gain) {
                break;
            }
            found.extend(self.search_locally(subproblem, starts.get(run)));
        }
        if subproblem.is_met_by(&found, self.min_gain) {
            return found;
        }

        if is_thorough && self.min_gain == 0.0 {
            Vec::from_iter(self.search_exactly(subproblem))
        } else {
            Vec::new()
        }
    }

    fn search_pool(&mut self, subproblem: &Subproblem, max_starts: usize) -> PoolPatterns {
        let context = self.workspace.context;
        let demand = &subproblem.request.residual.demand;
        let pool = self.workspace.pool.borrow();
        let mut patterns =
            pool.evaluate(subproblem.knapsack.bin, demand, subproblem.request.values);
        let min_value = subproblem.threshold as f64 * (1.0 - MAX_START_DEFICIT);
        patterns.retain(|pattern| pattern.value as f64 > min_value);
        context.charge(pool.evaluation_work() + 60 * patterns.len() as u64);

        patterns.sort_by_key(|pattern| Reverse(pattern.value));
        let improving = patterns
            .iter()
            .take_while(|pattern| pattern.value > subproblem.threshold)
            .take(MAX_PATTERNS_FROM_POOL)
            .filter_map(|pattern| pattern.block.limited_to(&mut demand.clone(), 1))
            .collect();

        // The key is negated so that the greatest value comes first.
        self.random
            .sort_with_noise(&mut patterns, |pattern, noise| {
                -(pattern.value as f64 * (1.0 - START_NOISE * noise))
            });
        let starts = patterns
            .iter()
            .take(max_starts)
            .map(|pattern| pattern.block.clone());
        PoolPatterns {
            improving,
            starts: starts.collect(),
        }
    }

    fn search_locally(&mut self, subproblem: &Subproblem, start: Option<&Block>) -> Option<Block> {
        let context = self.workspace.context;
        let knapsack = &subproblem.knapsack;
        let block =
            self.local_search
                .run(context, knapsack, start, BUDGET_PER_START, &mut self.random)?;
        (block.value(subproblem.request.values) > subproblem.threshold).then_some(block)
    }

    /// Tries the two methods that can prove that there is no pattern to find.
    fn search_exactly(&mut self, subproblem: &mut Subproblem) -> Option<Block> {
        let unlimited_best = self.long_staged.solve(self.workspace.context, subproblem);
        if subproblem.is_hopeless() {
            return None;
        }
        unlimited_best
            .filter(|block| subproblem.is_within_demand(block))
            .or_else(|| self.search_by_joining(subproblem))
    }

    fn search_by_joining(&mut self, subproblem: &mut Subproblem) -> Option<Block> {
        if !self.joining_backoff.take_turn() {
            return None;
        }
        let mut joining = Joining::new(&subproblem.knapsack, subproblem.threshold)?;
        let mut work = joining.take_work();
        while work < JOINING_BUDGET && joining.step() {
            work += joining.take_work();
        }
        self.workspace.context.charge(work);
        self.joining_backoff.record(work < JOINING_BUDGET);
        subproblem.upper_bound = subproblem.upper_bound.min(joining.upper_bound());
        joining.take_best()
    }
}

/// Nested knapsacks on a fixed budget.
struct StagedSource {
    budget: u64,
    backoff: Backoff,
}

impl StagedSource {
    fn new(budget: u64) -> Self {
        Self {
            budget,
            backoff: Backoff::default(),
        }
    }

    /// Finds the best pattern if demand were unlimited, whose value is an upper bound.
    fn solve(&mut self, context: &Context, subproblem: &mut Subproblem) -> Option<Block> {
        if !self.backoff.take_turn() {
            return None;
        }
        let best = staged::solve(context, &subproblem.knapsack, self.budget);
        // A value above the known bound means that demand is too short for this method to help.
        let has_helped = best
            .as_ref()
            .is_some_and(|best| best.value <= subproblem.upper_bound);
        self.backoff.record(has_helped);
        let best = best?;
        subproblem.upper_bound = subproblem.upper_bound.min(best.value);
        best.block
    }
}

/// Leaves a method out for ever more rounds while it keeps failing.
#[derive(Default)]
struct Backoff {
    failures: u32,
    rounds_to_skip: u32,
}

impl Backoff {
    /// Counts a round, and returns whether the method is to run in it.
    fn take_turn(&mut self) -> bool {
        if self.rounds_to_skip == 0 {
            return true;
        }
        self.rounds_to_skip -= 1;
        false
    }

    fn record(&mut self, has_helped: bool) {
        self.failures = if has_helped {
            0
        } else {
            MAX_BACKOFF.min(self.failures + 1)
        };
        self.rounds_to_skip = 4_u32.pow(self.failures) - 1;
    }
}
