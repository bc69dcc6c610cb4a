//! The best that all searches have reported for each lot.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::bound::Bound;
use super::options::{Method, Options};
use super::planning;
use super::problem::Problem;
use super::solution::Solution;
use crate::check::{CheckError, check_lot};
use crate::model::{FORMAT_VERSION, Lot, LotPlan, Plan, Unit};

/// With a fixed effort, `auto` always runs this many lanes, so that the plan does not depend on the machine's cores.
const REPEATABLE_LANES: usize = 2;

/// News from one search.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report {
    pub(super) lot: usize,
    pub(super) lane: usize,
    /// Only if it is better than before.
    pub(super) solution: Option<Arc<Solution>>,
    pub(super) bound: Bound,
    pub(super) ended: bool,
}

impl Report {
    /// Adds it to a batch, where it replaces older news of the same search.
    pub fn merge_into(self, batch: &mut Vec<Self>) {
        match batch.iter_mut().find(|older| (older.lot, older.lane) == (self.lot, self.lane)) {
            Some(older) => *older = Self { solution: self.solution.or(older.solution.take()), ..self },
            None => batch.push(self),
        }
    }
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
    /// With the lane that found it.
    pub best: Option<(Arc<Solution>, usize)>,
    pub bound: Bound,
    /// The lanes that must still end. With no fixed effort, the first lane to end speaks for all.
    pub awaited: Vec<usize>,
    /// The checked plan of `best` and `bound`, once it has been asked for.
    plan: Option<LotPlan>,
}

impl Ledger {
    pub fn new(lots: &[Lot], options: &Options) -> Self {
        let standing = |lot: &Lot| {
            let method = options.method.for_kind(lot.kind);
            let lanes = if method == Method::Auto && options.effort.is_some() { REPEATABLE_LANES } else { 1 };
            let problem = Arc::new(Problem::new(lot));
            Standing { problem, method, best: None, bound: Bound::default(), awaited: (0..lanes).collect(), plan: None }
        };
        Self { options: options.clone(), standings: lots.iter().map(standing).collect() }
    }

    /// Reports may come in any order, or twice, and the outcome is the same.
    pub fn record(&mut self, report: Report) {
        let Some(standing) = self.standings.get_mut(report.lot) else { return };
        if let Some(solution) = report.solution
            && standing.best.as_ref().is_none_or(|(best, lane)| (solution.rank(), report.lane) < (best.rank(), *lane))
        {
            standing.best = Some((solution, report.lane));
            standing.plan = None;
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
            let (solution, lane) = standing.best.clone()?;
            Some(Report {
                lot,
                lane,
                solution: Some(solution),
                bound: standing.bound,
                ended: standing.awaited.is_empty(),
            })
        };
        self.standings.iter().enumerate().filter_map(report).collect()
    }

    /// From 0 to 1: the share of the lots that have ended or of the time that has passed, whichever is more.
    pub fn share_done(&self, seconds: f64) -> f64 {
        let ended = self.standings.iter().filter(|standing| standing.awaited.is_empty()).count();
        // No time of no time at all is not a number, and `min` makes that 1.
        let by_time = self.options.time_limit().map_or(0.0, |limit| (seconds / limit.as_secs_f64()).min(1.0));
        by_time.max(ended as f64 / self.standings.len() as f64)
    }

    pub fn has_every_plan(&self) -> bool {
        self.standings.iter().all(|standing| standing.best.is_some())
    }

    /// The best plan so far, once every lot has one. This is the only way to a plan, and it leads through the checker.
    pub fn plan(&mut self, unit: Unit) -> Result<Option<Plan>, CheckError> {
        let mut lots = Vec::new();
        for (index, standing) in self.standings.iter_mut().enumerate() {
            let Some((best, _)) = &standing.best else { return Ok(None) };
            if standing.plan.is_none() {
                let plan = planning::lot_plan(&standing.problem, best, standing.bound, standing.method, unit);
                check_lot(index, &standing.problem.lot, &plan, unit)?;
                standing.plan = Some(plan);
            }
            lots.extend(standing.plan.clone());
        }
        Ok(Some(Plan { version: FORMAT_VERSION, unit, lots }))
    }
}
