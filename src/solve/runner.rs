//! One thread's or worker's share of the searches, advanced in turn, a short step at a time.

use std::collections::VecDeque;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::context::{Context, MILLISECOND};
use super::ledger::{Ledger, Report, Standing};
use super::options::Method;

const WORK_PER_STEP: u64 = MILLISECOND;
const WORK_PER_EFFORT: u64 = 1_000;

/// Which of how many runners this is.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Seat {
    pub index: usize,
    pub count: usize,
}

pub struct Runner {
    /// The next to be advanced is in front.
    tasks: VecDeque<Task>,
    /// Further lanes of the other runners' lots, taken up once this one's own have ended.
    spare: Vec<(usize, usize)>,
}

struct Task {
    lot: usize,
    context: Rc<Context>,
    search: Pin<Box<dyn Future<Output = ()>>>,
    work_limit: u64,
}

impl Runner {
    pub fn new(ledger: &Ledger, seat: Seat) -> Self {
        let lots = || ledger.standings.iter().enumerate();
        let lanes = lots().flat_map(|(lot, standing)| standing.awaited.iter().map(move |&lane| (lot, lane)));
        let tasks =
            lanes.skip(seat.index).step_by(seat.count).map(|(lot, lane)| Task::new(ledger, lot, lane)).collect();

        let raced = lots().filter(|(_, standing)| standing.method == Method::Auto && ledger.options.effort.is_none());
        let spare = raced.map(|(lot, _)| (lot, (seat.index + seat.count - lot % seat.count) % seat.count));
        Self { tasks, spare: spare.filter(|&(_, lane)| lane > 0).collect() }
    }

    /// Chooses the search for the next [`step`](Self::step) and tells it the news. Returns whether there is one.
    /// Once time is up, only lots that have no plan yet are searched.
    pub fn prepare(&mut self, ledger: &Ledger, time_is_up: bool) -> bool {
        let is_wanted =
            |standing: &Standing| !(standing.awaited.is_empty() || time_is_up && standing.shortlist.best().is_some());
        loop {
            let Some(task) = self.tasks.front() else {
                if self.spare.is_empty() || time_is_up {
                    return false;
                }
                self.tasks.extend(self.spare.drain(..).map(|(lot, lane)| Task::new(ledger, lot, lane)));
                continue;
            };
            let standing = &ledger.standings[task.lot];
            if !is_wanted(standing) {
                self.tasks.pop_front();
                continue;
            }
            // When news arrives depends on the clock, so a search that must repeat hears none.
            if ledger.options.effort.is_none() {
                standing.shortlist.findings().iter().for_each(|finding| task.context.adopt(finding));
                task.context.prove(standing.bound);
            }
            return true;
        }
    }

    /// Works for about a millisecond.
    pub fn step(&mut self) -> Option<Report> {
        let mut task = self.tasks.pop_front()?;
        let report = task.step();
        if !report.as_ref().is_some_and(|report| report.ended) {
            self.tasks.push_back(task);
        }
        report
    }
}

impl Task {
    fn new(ledger: &Ledger, lot: usize, lane: usize) -> Self {
        let options = ledger.options.clone();
        let work_limit = options.effort.map_or(u64::MAX, |effort| effort.saturating_mul(WORK_PER_EFFORT));
        let context = Rc::new(Context::new(Arc::clone(&ledger.standings[lot].problem), lane, &options));
        let inner = Rc::clone(&context);
        let search = Box::pin(async move { super::search(&inner, &options).await });
        Self { lot, context, search, work_limit }
    }

    fn step(&mut self) -> Option<Report> {
        let context = &self.context;
        let earlier_bound = context.bound();
        let work =
            self.work_limit.checked_sub(context.spent()).map_or(WORK_PER_STEP, |left| left.clamp(1, WORK_PER_STEP));
        let returned = context.advance(work, self.search.as_mut());

        let (findings, bound) = (context.take_news(), context.bound());
        let ended = returned || context.spent() >= self.work_limit && context.best().is_some();
        let is_news = ended || !findings.is_empty() || bound != earlier_bound;
        is_news.then_some(Report { lot: self.lot, lane: context.lane, findings, bound, ended })
    }
}
