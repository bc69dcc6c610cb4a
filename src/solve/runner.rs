//! One thread's or worker's share of the searches, advanced in turn, a short step at a time.

use std::collections::VecDeque;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::ledger::{Account, Lane, Ledger, Report, Search, Standing};
use super::meter::{MILLISECOND, Meter};

const WORK_PER_STEP: u64 = MILLISECOND;
pub const WORK_PER_EFFORT: u64 = 1_000;

/// Which of how many runners this is.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Seat {
    pub index: usize,
    pub count: usize,
}

pub struct Runner<S: Standing> {
    /// The next to be advanced is in front.
    tasks: VecDeque<Task<S>>,
    /// Further lanes of the other runners' lots, taken up once this one's own have ended.
    spare: Vec<(usize, usize)>,
}

struct Task<S: Standing> {
    lot: usize,
    number: usize,
    lane: Rc<S::Lane>,
    meter: Rc<Meter>,
    search: Search,
    work_limit: u64,
}

impl<S: Standing> Runner<S> {
    pub fn new(ledger: &Ledger<S>, seat: Seat) -> Self {
        let lots = || ledger.accounts.iter().enumerate();
        let lanes =
            lots().flat_map(|(lot, account)| account.awaited.iter().map(move |&lane| (lot, lane)));
        let tasks = lanes
            .skip(seat.index)
            .step_by(seat.count)
            .map(|(lot, lane)| Task::new(ledger, lot, lane))
            .collect();

        let raced = lots()
            .filter(|(_, account)| account.standing.is_raced() && ledger.options.effort.is_none());
        let spare = raced.map(|(lot, _)| {
            (
                lot,
                (seat.index + seat.count - lot % seat.count) % seat.count,
            )
        });
        Self {
            tasks,
            spare: spare.filter(|&(_, lane)| lane > 0).collect(),
        }
    }

    /// Chooses the search for the next [`step`](Self::step) and tells it the news. Returns whether there is one.
    /// Once time is up, only lots that have no plan yet are searched.
    pub fn prepare(&mut self, ledger: &Ledger<S>, time_is_up: bool) -> bool {
        let is_wanted = |account: &Account<S>| {
            !(account.awaited.is_empty() || time_is_up && account.standing.has_plan())
        };
        loop {
            let Some(task) = self.tasks.front() else {
                if self.spare.is_empty() || time_is_up {
                    return false;
                }
                self.tasks.extend(
                    self.spare
                        .drain(..)
                        .map(|(lot, lane)| Task::new(ledger, lot, lane)),
                );
                continue;
            };
            let account = &ledger.accounts[task.lot];
            if !is_wanted(account) {
                self.tasks.pop_front();
                continue;
            }
            // When news arrives depends on the clock, so a search that must repeat hears none.
            if ledger.options.effort.is_none() {
                task.lane.catch_up(&account.standing);
            }
            return true;
        }
    }

    /// Works for about a millisecond.
    pub fn step(&mut self) -> Option<Report<S::News>> {
        let mut task = self.tasks.pop_front()?;
        let report = task.step();
        if !report.as_ref().is_some_and(|report| report.ended) {
            self.tasks.push_back(task);
        }
        report
    }
}

impl<S: Standing> Task<S> {
    fn new(ledger: &Ledger<S>, lot: usize, number: usize) -> Self {
        let work_limit = ledger
            .options
            .effort
            .map_or(u64::MAX, |effort| effort.saturating_mul(WORK_PER_EFFORT));
        let meter = Rc::new(Meter::default());
        let (lane, search) =
            ledger.accounts[lot]
                .standing
                .start(number, &ledger.options, Rc::clone(&meter));
        Self {
            lot,
            number,
            lane,
            meter,
            search,
            work_limit,
        }
    }

    fn step(&mut self) -> Option<Report<S::News>> {
        let left = self.work_limit.checked_sub(self.meter.spent());
        let returned = self.meter.advance(
            left.map_or(WORK_PER_STEP, |left| left.clamp(1, WORK_PER_STEP)),
            self.search.as_mut(),
        );
        let news = self.lane.news();
        let ended = returned || self.meter.spent() >= self.work_limit && self.lane.has_plan();
        (ended || news.is_some()).then_some(Report {
            lot: self.lot,
            lane: self.number,
            news,
            ended,
        })
    }
}
