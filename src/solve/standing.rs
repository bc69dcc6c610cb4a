//! How the search for a lot's plan stands, and the way from there to a checked plan.

use std::rc::Rc;
use std::sync::Arc;

use super::bound::Bound;
use super::context::Context;
use super::ledger::{Lane, Ledger, Search, Standing};
use super::meter::Meter;
use super::options::{Method, Options};
use super::planning;
use super::problem::Problem;
use super::shortlist::{Finding, Shortlist};
use super::solution::{Layout, Solution};
use crate::check::CheckError;
use crate::model::{FORMAT_VERSION, Lot, LotPlan, Plan, Unit};

#[derive(Clone)]
pub struct LotStanding {
    problem: Arc<Problem>,
    method: Method,
    shortlist: Shortlist,
    bound: Bound,
    /// The checked plan of `shortlist` and `bound`, once it has been asked for.
    plan: Option<LotPlan>,
}

impl Standing for LotStanding {
    type News = (Vec<Finding>, Bound);
    type Lane = Context;

    fn is_raced(&self) -> bool {
        self.method == Method::Auto
    }

    fn start(&self, lane: usize, options: &Options, meter: Rc<Meter>) -> (Rc<Context>, Search) {
        let context = Rc::new(Context::new(
            Arc::clone(&self.problem),
            lane,
            options,
            meter,
        ));
        let (inner, options) = (Rc::clone(&context), options.clone());
        (
            context,
            Box::pin(async move { super::search(&inner, &options).await }),
        )
    }

    fn record(&mut self, (findings, bound): &Self::News) {
        for finding in findings {
            if self.shortlist.add(finding) {
                self.plan = None;
            }
        }
        if self.bound.join(*bound) != self.bound {
            (self.bound, self.plan) = (self.bound.join(*bound), None);
        }
    }

    fn all_news(&self) -> Self::News {
        (self.shortlist.findings().to_vec(), self.bound)
    }

    fn prune(&self, (findings, _): &mut Self::News) {
        let listed = self.shortlist.findings();
        findings.retain(|finding| {
            listed
                .iter()
                .any(|other| Arc::ptr_eq(&finding.solution, &other.solution))
        });
    }

    fn pieces_listed(&self) -> Option<u64> {
        self.shortlist.chosen().map(|chosen| chosen.pieces)
    }
}

impl Lane<LotStanding> for Context {
    fn catch_up(&self, standing: &LotStanding) {
        self.adopt(standing.shortlist.findings(), standing.bound);
    }

    fn news(&self) -> Option<(Vec<Finding>, Bound)> {
        self.take_news()
    }

    fn has_plan(&self) -> bool {
        self.outlay().is_some()
    }
}

impl Ledger<LotStanding> {
    pub fn for_plans(lots: &[Lot], options: &Options) -> Self {
        let standing = |lot: &Lot| LotStanding {
            problem: Arc::new(Problem::new(lot)),
            method: options.method.for_kind(lot.kind),
            shortlist: Shortlist::new(options.fewer_patterns),
            bound: Bound::default(),
            plan: None,
        };
        Self::new(lots.iter().map(standing), options)
    }

    /// Lets `auto` start from layouts that were found for `lot`, on any lot that they suit just as well.
    pub fn start_from(&mut self, lot: &Lot, layouts: &[Layout]) {
        let standings = self
            .accounts
            .iter_mut()
            .map(|account| &mut account.standing);
        let suited = standings
            .filter(|standing| standing.is_raced() && standing.problem.lot.takes_plans_of(lot));
        // A search that must repeat depends on nothing but its job.
        for standing in suited.filter(|_| self.options.effort.is_none()) {
            let solution = Arc::new(Solution::new(&standing.problem, layouts.to_vec()));
            standing.record(&(
                vec![Finding { solution, lane: 0 }],
                Bound::by_measure(&standing.problem),
            ));
        }
    }

    /// The best plan so far, once every lot has one. Only lots that have changed are drawn up again.
    pub fn plan(&mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        self.gather(unit, |plan| plan.clone())
    }

    /// The same, with no copy kept.
    pub fn into_plan(mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        self.gather(unit, Option::take)
    }

    fn gather(
        &mut self,
        unit: Unit,
        get: fn(&mut Option<LotPlan>) -> Option<LotPlan>,
    ) -> Result<Option<Plan>, CheckError> {
        let mut lots = Vec::new();
        for (index, standing) in self
            .accounts
            .iter_mut()
            .map(|account| &mut account.standing)
            .enumerate()
        {
            let Some(chosen) = standing.shortlist.chosen() else {
                return Ok(None);
            };
            if standing.plan.is_none() {
                let method = standing.method.name();
                standing.plan = Some(planning::lot_plan(
                    index,
                    &standing.problem,
                    chosen,
                    standing.bound,
                    method,
                    unit,
                )?);
            }
            lots.extend(get(&mut standing.plan));
        }
        Ok(Some(Plan {
            version: FORMAT_VERSION,
            unit,
            lots,
        }))
    }
}
