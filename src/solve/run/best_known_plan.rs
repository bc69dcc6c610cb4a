//! The best solution and bound that are known for a lot, and the way from there to a checked plan.

use std::rc::Rc;
use std::sync::Arc;

use super::best_known::{BestKnown, Lane, SearchFuture};
use super::method::search;
use super::scoreboard::Scoreboard;
use crate::check::CheckError;
use crate::model::{FORMAT_VERSION, Lot, LotPlan, Plan, Unit};
use crate::solve::base::Meter;
use crate::solve::bound::LowerBound;
use crate::solve::context::{Context, Entry, PlanUpdate, Shortlist};
use crate::solve::options::{Method, Options};
use crate::solve::planning::lot_plan;
use crate::solve::problem::Problem;
use crate::solve::solution::{Layout, Solution};

#[derive(Clone)]
pub struct BestKnownPlan {
    problem: Arc<Problem>,
    method: Method,
    shortlist: Shortlist,
    lower_bound: LowerBound,
    /// The checked plan for `shortlist` and `lower_bound`, once it has been asked for.
    cached_plan: Option<LotPlan>,
}

impl BestKnownPlan {
    fn new(lot: &Lot, options: &Options) -> Self {
        Self {
            problem: Arc::new(Problem::new(lot)),
            method: options.method.for_kind(lot.kind),
            shortlist: Shortlist::new(options.fewer_patterns),
            lower_bound: LowerBound::default(),
            cached_plan: None,
        }
    }

    /// Draws up the plan if there is a solution and no plan for it yet. `index` is the lot's.
    fn fill_cache(&mut self, index: usize, unit: Unit) -> Result<(), CheckError> {
        if self.cached_plan.is_none()
            && let Some(chosen) = self.shortlist.chosen()
        {
            let method = self.method.name();
            let plan = lot_plan(index, &self.problem, chosen, self.lower_bound, method, unit)?;
            self.cached_plan = Some(plan);
        }
        Ok(())
    }
}

impl BestKnown for BestKnownPlan {
    type Update = PlanUpdate;
    type Lane = Context;

    fn uses_many_lanes(&self) -> bool {
        self.method == Method::Auto
    }

    fn start(
        &self,
        lane: usize,
        options: &Options,
        meter: Rc<Meter>,
    ) -> (Rc<Context>, SearchFuture) {
        let context = Rc::new(Context::new(
            Arc::clone(&self.problem),
            lane,
            options,
            meter,
        ));
        let own_context = Rc::clone(&context);
        let options = options.clone();
        let future = Box::pin(async move { search(&own_context, &options).await });
        (context, future)
    }

    fn record(&mut self, update: &PlanUpdate) {
        for entry in &update.entries {
            if self.shortlist.add(entry) {
                self.cached_plan = None;
            }
        }
        let lower_bound = self.lower_bound.join(update.lower_bound);
        if lower_bound != self.lower_bound {
            self.lower_bound = lower_bound;
            self.cached_plan = None;
        }
    }

    fn snapshot(&self) -> PlanUpdate {
        PlanUpdate {
            entries: self.shortlist.entries().to_vec(),
            lower_bound: self.lower_bound,
        }
    }

    fn prune(&self, update: &mut PlanUpdate) {
        update.entries.retain(|entry| {
            let mut listed = self.shortlist.entries().iter();
            listed.any(|other| Arc::ptr_eq(&entry.solution, &other.solution))
        });
    }

    fn pieces_listed(&self) -> Option<u64> {
        self.shortlist.chosen().map(|chosen| chosen.pieces)
    }
}

impl Lane<BestKnownPlan> for Context {
    fn catch_up(&self, best: &BestKnownPlan) {
        self.adopt(best.shortlist.entries(), best.lower_bound);
    }

    fn take_update(&self) -> Option<PlanUpdate> {
        self.take_unreported()
    }

    fn has_plan(&self) -> bool {
        self.objective().is_some()
    }
}

impl Scoreboard<BestKnownPlan> {
    pub fn for_plans(lots: &[Lot], options: &Options) -> Self {
        Self::new(
            lots.iter().map(|lot| BestKnownPlan::new(lot, options)),
            options,
        )
    }

    /// Lets `auto` start from layouts that were found for `lot`, on every lot that they suit.
    pub fn start_from(&mut self, lot: &Lot, layouts: &[Layout]) {
        // A search that must repeat may depend on nothing but its job.
        if self.is_repeatable() {
            return;
        }
        for score in &mut self.lots {
            let best = &mut score.best;
            let problem = &best.problem;
            if best.uses_many_lanes()
                && problem.lot.takes_plans_of(lot)
                && Solution::is_feasible(problem, layouts)
            {
                let solution = Arc::new(Solution::new(problem, layouts.to_vec()));
                let update = PlanUpdate {
                    entries: vec![Entry { solution, lane: 0 }],
                    lower_bound: LowerBound::by_area(problem),
                };
                best.record(&update);
            }
        }
    }

    /// Returns the best plan so far, once every lot has one. Only the lots that have changed since
    /// the last call are drawn up again.
    pub fn plan(&mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        self.assemble_plan(unit, |cached| cached.clone())
    }

    /// Does the same as [`Self::plan`], without copying the lots' plans.
    pub fn into_plan(mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        self.assemble_plan(unit, Option::take)
    }

    fn assemble_plan(
        &mut self,
        unit: Unit,
        read_cache: fn(&mut Option<LotPlan>) -> Option<LotPlan>,
    ) -> Result<Option<Plan>, CheckError> {
        let mut lots = Vec::new();
        for (index, score) in self.lots.iter_mut().enumerate() {
            score.best.fill_cache(index, unit)?;
            let Some(plan) = read_cache(&mut score.best.cached_plan) else {
                return Ok(None);
            };
            lots.push(plan);
        }
        Ok(Some(Plan {
            version: FORMAT_VERSION,
            unit,
            lots,
        }))
    }
}
