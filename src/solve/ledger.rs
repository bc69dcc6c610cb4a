//! The best that all searches have reported for each lot.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::bound::Bound;
use super::options::{Method, Options};
use super::planning;
use super::problem::Problem;
use super::shortlist::{Finding, Shortlist};
use crate::check::{CheckError, check_lot};
use crate::model::{FORMAT_VERSION, Lot, LotPlan, Plan, Unit};

/// With a fixed effort, `auto` always runs this many lanes, so that the plan does not depend on the machine's cores.
const REPEATABLE_LANES: usize = 2;

/// News from one search.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report {
    pub(super) lot: usize,
    pub(super) lane: usize,
    pub(super) findings: Vec<Finding>,
    pub(super) bound: Bound,
    pub(super) ended: bool,
}

#[derive(Clone)]
pub struct Ledger {
    pub(super) options: Options,
    pub(super) standings: Vec<Standing>,
}

#[derive(Clone)]
pub(super) struct Standing {
    pub problem: Arc<Problem>,
    pub method: Method,
    pub shortlist: Shortlist,
    pub bound: Bound,
    /// The lanes that must still end. With no fixed effort, the first lane to end speaks for all.
    pub awaited: Vec<usize>,
    /// The checked plan of `shortlist` and `bound`, once it has been asked for.
    plan: Option<LotPlan>,
}

impl Ledger {
    pub fn new(lots: &[Lot], options: &Options) -> Self {
        let standing = |lot: &Lot| {
            let method = options.method.for_kind(lot.kind);
            let lanes = if method == Method::Auto && options.effort.is_some() { REPEATABLE_LANES } else { 1 };
            let problem = Arc::new(Problem::new(lot));
            Standing {
                problem,
                method,
                shortlist: Shortlist::new(options.fewer_patterns),
                bound: Bound::default(),
                awaited: (0..lanes).collect(),
                plan: None,
            }
        };
        Self { options: options.clone(), standings: lots.iter().map(standing).collect() }
    }

    /// Reports may come in any order, or twice, and the outcome is the same.
    pub fn record(&mut self, report: Report) {
        let Some(standing) = self.standings.get_mut(report.lot) else { return };
        for finding in &report.findings {
            if standing.shortlist.add(finding) {
                standing.plan = None;
            }
        }
        if standing.bound.join(report.bound) != standing.bound {
            standing.bound = standing.bound.join(report.bound);
            standing.plan = None;
        }
        if report.ended {
            standing.awaited.retain(|&lane| self.options.effort.is_some() && lane != report.lane);
        }
    }

    /// Brings a new ledger of the same lots up to this one's plans and bounds.
    pub fn catch_up(&self) -> Vec<Report> {
        let report = |(lot, standing): (usize, &Standing)| {
            let findings = standing.shortlist.findings().to_vec();
            Report { lot, lane: 0, findings, bound: standing.bound, ended: standing.awaited.is_empty() }
        };
        self.standings.iter().enumerate().map(report).filter(|report| !report.findings.is_empty()).collect()
    }

    /// Keeps the plans of an earlier run on the same lots, if this is that search again with more time.
    pub fn go_on_from(&mut self, earlier: &Self) {
        if self.options.effort.is_none()
            && self.options == (Options { time: self.options.time, ..earlier.options.clone() })
        {
            earlier.catch_up().into_iter().for_each(|report| self.record(Report { ended: false, ..report }));
        }
    }

    /// Drops the findings that have been beaten since, which spares sending them.
    pub fn prune(&self, reports: &mut [Report]) {
        for report in reports {
            let listed = self.standings[report.lot].shortlist.findings();
            report
                .findings
                .retain(|finding| listed.iter().any(|other| Arc::ptr_eq(&finding.solution, &other.solution)));
        }
    }

    /// From 0 to 1: the share of the lots that have ended or of the time that has passed, whichever is more.
    pub fn share_done(&self, seconds: f64) -> f64 {
        let ended = self.standings.iter().filter(|standing| standing.awaited.is_empty()).count();
        // No time of no time at all is not a number, and `min` makes that 1.
        let by_time = self.options.time_limit().map_or(0.0, |limit| (seconds / limit.as_secs_f64()).min(1.0));
        by_time.max(ended as f64 / self.standings.len() as f64)
    }

    pub fn has_every_plan(&self) -> bool {
        self.standings.iter().all(|standing| standing.shortlist.best().is_some())
    }

    /// In one copy of each pattern of the plan so far.
    pub fn pieces_listed(&self) -> u64 {
        self.standings.iter().filter_map(|standing| standing.shortlist.chosen()).map(|chosen| chosen.pieces).sum()
    }

    /// The best plan so far, once every lot has one. Only lots that have changed are drawn up again.
    pub fn plan(&mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        self.gather(unit, |plan| plan.clone())
    }

    /// The same, with no copy kept.
    pub fn into_plan(mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        self.gather(unit, Option::take)
    }

    /// This is the only way to a plan, and it leads through the checker.
    fn gather(
        &mut self,
        unit: Unit,
        get: fn(&mut Option<LotPlan>) -> Option<LotPlan>,
    ) -> Result<Option<Plan>, CheckError> {
        let mut lots = Vec::new();
        for (index, standing) in self.standings.iter_mut().enumerate() {
            let Some(chosen) = standing.shortlist.chosen() else { return Ok(None) };
            if standing.plan.is_none() {
                let plan = planning::lot_plan(&standing.problem, chosen, standing.bound, standing.method, unit);
                check_lot(index, &standing.problem.lot, &plan, unit)?;
                standing.plan = Some(plan);
            }
            lots.extend(get(&mut standing.plan));
        }
        Ok(Some(Plan { version: FORMAT_VERSION, unit, lots }))
    }
}
