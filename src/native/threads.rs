//! Runs searches on native threads, which share their results through one mutex.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Instant;

use crate::model::limits;
use crate::solve::{BestKnown, Runner, Scoreboard, Shard};

/// The search gets this share of a time limit. The rest is kept for drawing up the plan and
/// checking it.
const SEARCH_SHARE: f64 = 0.98;
/// That takes longer on a large plan, so this much more is kept for each piece that it lists.
const SECONDS_PER_PIECE: f64 = 1.5e-6;

/// How far a search has come. See [`solve_with_progress`](crate::solve_with_progress).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The share of the time limit that has passed, or the share of the lots that are finished,
    /// whichever is more. It runs from 0 to 1 and never falls, but a search may end before 1.
    pub share_done: f64,
    /// Whether every lot has a plan, so that a cancelled search would end at once.
    pub has_plan: bool,
}

/// A function that is told the progress before each step of a search, and may cancel it.
pub type OnProgress<'a> = &'a mut (dyn FnMut(Progress) -> ControlFlow<()> + Send);

/// What the threads share.
struct Shared<'a, Best> {
    scoreboard: Scoreboard<Best>,
    on_progress: OnProgress<'a>,
    is_cancelled: bool,
}

/// Searches until every lot is finished, the time since `start` is up, or the caller cancels.
pub fn run<Best: BestKnown>(
    blank: Scoreboard<Best>,
    start: Instant,
    on_progress: OnProgress,
) -> Scoreboard<Best> {
    let options = blank.options();
    let search_seconds = match options.time_limit() {
        Some(limit) => limit.as_secs_f64() * SEARCH_SHARE,
        None => f64::INFINITY,
    };
    let threads = options
        .threads
        .or_else(|| thread::available_parallelism().ok());
    let count = threads.map_or(1, NonZeroUsize::get).min(limits::THREADS);

    let shared = Mutex::new(Shared {
        scoreboard: blank.clone(),
        on_progress,
        is_cancelled: false,
    });
    let work = |index| {
        // Lots are dealt out from the blank copy, so that a thread which starts late, after some
        // lot has ended, deals them out in the same way as the others.
        let mut runner = Runner::new(&blank, Shard { index, count });
        let mut last_report = None;
        loop {
            let mut shared = shared.lock().unwrap_or_else(PoisonError::into_inner);
            if let Some(report) = &last_report {
                shared.scoreboard.record(report);
            }
            let seconds = start.elapsed().as_secs_f64();
            shared.report_progress(seconds);
            let seconds_to_finish = shared.scoreboard.pieces_listed() as f64 * SECONDS_PER_PIECE;
            let should_stop = shared.is_cancelled || seconds + seconds_to_finish >= search_seconds;
            if !runner.prepare(&shared.scoreboard, should_stop) {
                return;
            }
            drop(shared);
            last_report = runner.step();
        }
    };
    thread::scope(|scope| {
        for index in 1..count {
            scope.spawn(move || work(index));
        }
        work(0);
    });
    let shared = shared.into_inner().unwrap_or_else(PoisonError::into_inner);
    shared.scoreboard
}

impl<Best: BestKnown> Shared<'_, Best> {
    fn report_progress(&mut self, seconds: f64) {
        if self.is_cancelled {
            return;
        }
        let progress = Progress {
            share_done: self.scoreboard.share_done(seconds),
            has_plan: self.scoreboard.has_every_plan(),
        };
        self.is_cancelled = (self.on_progress)(progress).is_break();
    }
}
