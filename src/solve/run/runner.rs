//! One thread's or worker's share of the searches, advanced in turn, a short step at a time.

use std::collections::VecDeque;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::best_known::{BestKnown, Lane, SearchFuture};
use super::scoreboard::{Report, Scoreboard};
use crate::solve::base::{MILLISECOND, Meter};

const WORK_PER_STEP: u64 = MILLISECOND;
/// One unit of the user's effort is about a microsecond.
pub const WORK_PER_EFFORT: u64 = 1_000;

/// Says which share of the searches a runner takes: it is number `index` of `count` runners.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Shard {
    pub index: usize,
    pub count: usize,
}

pub struct Runner<Best: BestKnown> {
    /// The task to be advanced next is in front.
    tasks: VecDeque<Task<Best>>,
    /// Further lanes for the other runners' lots, which are started once this one's own have ended.
    spare_lanes: Vec<LaneId>,
}

#[derive(Clone, Copy)]
struct LaneId {
    lot: usize,
    lane: usize,
}

/// A lane that has been started.
struct Task<Best: BestKnown> {
    id: LaneId,
    lane: Rc<Best::Lane>,
    meter: Rc<Meter>,
    search: SearchFuture,
    budget: u64,
}

impl<Best: BestKnown> Runner<Best> {
    pub fn new(scoreboard: &Scoreboard<Best>, shard: Shard) -> Self {
        let mut awaited_lanes = Vec::new();
        let mut spare_lanes = Vec::new();
        for (lot, score) in scoreboard.lots.iter().enumerate() {
            awaited_lanes.extend(score.awaited_lanes.iter().map(|&lane| LaneId { lot, lane }));

            // Lanes are numbered from the runner that owns the lot, so no two get the same number.
            let owner = lot % shard.count;
            let lane = (shard.index + shard.count - owner) % shard.count;
            if lane > 0 && score.best.uses_many_lanes() && !scoreboard.is_repeatable() {
                spare_lanes.push(LaneId { lot, lane });
            }
        }
        let own_lanes = awaited_lanes
            .into_iter()
            .skip(shard.index)
            .step_by(shard.count);
        Self {
            tasks: own_lanes.map(|id| Task::new(scoreboard, id)).collect(),
            spare_lanes,
        }
    }

    /// Chooses the search for the next [`step`](Self::step), and tells it what the others have
    /// found. Returns whether there is one. Once time is up, only lots with no plan are searched.
    pub fn prepare(&mut self, scoreboard: &Scoreboard<Best>, time_is_up: bool) -> bool {
        loop {
            let Some(task) = self.tasks.front() else {
                if self.spare_lanes.is_empty() || time_is_up {
                    return false;
                }
                let spare_tasks = self
                    .spare_lanes
                    .drain(..)
                    .map(|id| Task::new(scoreboard, id));
                self.tasks.extend(spare_tasks);
                continue;
            };
            let score = &scoreboard.lots[task.id.lot];
            if score.is_finished() || (time_is_up && score.best.has_plan()) {
                self.tasks.pop_front();
                continue;
            }
            // When a result arrives depends on the clock, so a search that must repeat gets none.
            if !scoreboard.is_repeatable() {
                task.lane.catch_up(&score.best);
            }
            return true;
        }
    }

    /// Works for about a millisecond, and reports if there is anything new.
    pub fn step(&mut self) -> Option<Report<Best::Update>> {
        let mut task = self.tasks.pop_front()?;
        let report = task.step();
        if !report.has_ended {
            self.tasks.push_back(task);
        }
        (report.has_ended || report.update.is_some()).then_some(report)
    }
}

impl<Best: BestKnown> Task<Best> {
    fn new(scoreboard: &Scoreboard<Best>, id: LaneId) -> Self {
        let options = scoreboard.options();
        let budget = match options.effort {
            Some(effort) => effort.saturating_mul(WORK_PER_EFFORT),
            None => u64::MAX,
        };
        let meter = Rc::new(Meter::default());
        let best = &scoreboard.lots[id.lot].best;
        let (lane, search) = best.start(id.lane, options, Rc::clone(&meter));
        Self {
            id,
            lane,
            meter,
            search,
            budget,
        }
    }

    fn step(&mut self) -> Report<Best::Update> {
        let work = match self.budget.checked_sub(self.meter.spent()) {
            Some(left) => left.clamp(1, WORK_PER_STEP),
            // A search goes on past its budget until it has a first plan.
            None => WORK_PER_STEP,
        };
        let has_returned = self.meter.advance(work, self.search.as_mut());
        let is_spent = self.meter.spent() >= self.budget;
        Report {
            lot: self.id.lot,
            lane: self.id.lane,
            update: self.lane.take_update(),
            has_ended: has_returned || (is_spent && self.lane.has_plan()),
        }
    }
}
