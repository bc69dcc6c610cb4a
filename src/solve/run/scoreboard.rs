//! The best results that any search has reported, for each lot of a job.

use serde::{Deserialize, Serialize};

use super::best_known::BestKnown;
use crate::solve::options::Options;

/// With a fixed effort, a lot that can use several lanes always has this many, so that its plan
/// does not depend on the machine's cores.
const REPEATABLE_LANES: usize = 2;

/// What one lane has found since its last report, and whether it has ended.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report<Update> {
    pub(super) lot: usize,
    pub(super) lane: usize,
    pub(super) update: Option<Update>,
    pub(super) has_ended: bool,
}

#[derive(Clone)]
pub struct Scoreboard<Best> {
    options: Options,
    pub(super) lots: Vec<LotScore<Best>>,
}

#[derive(Clone)]
pub(super) struct LotScore<Best> {
    pub best: Best,
    /// The lanes that must end before the lot is finished.
    pub awaited_lanes: Vec<usize>,
}

impl<Best> LotScore<Best> {
    pub fn is_finished(&self) -> bool {
        self.awaited_lanes.is_empty()
    }
}

impl<Best: BestKnown> Scoreboard<Best> {
    pub fn new(lots: impl IntoIterator<Item = Best>, options: &Options) -> Self {
        let score = |best: Best| {
            let lanes = if best.uses_many_lanes() && options.effort.is_some() {
                REPEATABLE_LANES
            } else {
                1
            };
            LotScore {
                best,
                awaited_lanes: (0..lanes).collect(),
            }
        };
        Self {
            options: options.clone(),
            lots: lots.into_iter().map(score).collect(),
        }
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Whether the run is bounded by effort, and so must give the same results on any machine.
    pub(super) fn is_repeatable(&self) -> bool {
        self.options.effort.is_some()
    }

    /// The best known results of each lot.
    pub fn best_known(&self) -> impl Iterator<Item = &Best> {
        self.lots.iter().map(|score| &score.best)
    }

    pub fn record(&mut self, report: &Report<Best::Update>) {
        let is_repeatable = self.is_repeatable();
        let Some(score) = self.lots.get_mut(report.lot) else {
            return;
        };
        if let Some(update) = &report.update {
            score.best.record(update);
        }
        if report.has_ended {
            if is_repeatable {
                score.awaited_lanes.retain(|&lane| lane != report.lane);
            } else {
                // Lanes that share their results have nothing left to find once one has ended.
                score.awaited_lanes.clear();
            }
        }
    }

    /// Returns the reports that bring a new scoreboard for the same lots up to date.
    pub fn snapshot(&self) -> Vec<Report<Best::Update>> {
        let planned = self
            .lots
            .iter()
            .enumerate()
            .filter(|(_, score)| score.best.has_plan());
        planned
            .map(|(lot, score)| Report {
                lot,
                lane: 0,
                update: Some(score.best.snapshot()),
                has_ended: score.is_finished(),
            })
            .collect()
    }

    /// Keeps the results of an earlier run on the same lots, if only the time limit differs.
    pub fn resume_from(&mut self, earlier: &Self) {
        let earlier_options = Options {
            time: self.options.time,
            ..earlier.options.clone()
        };
        if self.is_repeatable() || self.options != earlier_options {
            return;
        }
        for report in earlier.snapshot() {
            self.record(&Report {
                has_ended: false,
                ..report
            });
        }
    }

    /// Drops from the reports whatever has been beaten since.
    pub fn prune(&self, reports: &mut [Report<Best::Update>]) {
        for report in reports {
            if let Some(update) = &mut report.update {
                self.lots[report.lot].best.prune(update);
            }
        }
    }

    /// The progress from 0 to 1: the share of the lots that are finished or the share of the time
    /// that has passed, whichever is more.
    pub fn share_done(&self, seconds: f64) -> f64 {
        let finished = self.lots.iter().filter(|score| score.is_finished()).count();
        let by_lots = finished as f64 / self.lots.len() as f64;
        let by_time = match self.options.time_limit() {
            // A limit of 0 gives 0/0, which `min` turns into 1.
            Some(limit) => (seconds / limit.as_secs_f64()).min(1.0),
            None => 0.0,
        };
        by_time.max(by_lots)
    }

    pub fn has_every_plan(&self) -> bool {
        self.best_known().all(Best::has_plan)
    }

    /// The pieces in one copy of each pattern of every lot's plan.
    pub fn pieces_listed(&self) -> u64 {
        self.best_known().filter_map(Best::pieces_listed).sum()
    }
}
