//! One search as the page keeps it: its findings, its time, and its best answer.

use gloo_timers::callback::Interval;
use js_sys::Date;

use super::stopwatch::Stopwatch;
use crate::app::services::requests::Request;
use crate::messages::{Message, message};
use crate::solve::Scoreboard;

/// Drawing up an answer and showing it takes time from the workers, so after each one the page
/// waits this many times as long as it took.
const REST: f64 = 8.0;
/// Drawing up takes no longer than this, unless the device fell asleep in the middle of it.
const LONGEST_DRAWING_SECONDS: f64 = 5.0;
/// A search gets this share of its time limit, less [`SECONDS_PER_PIECE`] for each piece listed.
/// The remainder is for reading the job and drawing up its plan.
const SEARCH_SHARE: f64 = 0.97;
const SECONDS_PER_PIECE: f64 = 1e-5;

/// How a search stands.
#[derive(Clone, PartialEq)]
pub struct Progress<R: Request> {
    pub request: R,
    /// The best answer so far.
    pub answer: Option<R::Answer>,
    pub phase: Phase,
    pub seconds: f64,
    pub lost_a_worker: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    /// The search is under way, and this share of it is done, from 0 to 1.
    Searching(f64),
    Finished,
    Stopped,
    WorkersFailed,
    CheckFailed,
}

impl Phase {
    pub fn failure(self) -> Option<Message> {
        match self {
            Self::WorkersFailed => Some(message!("workers-failed")),
            Self::CheckFailed => Some(message!("check-failed")),
            Self::Searching(_) | Self::Finished | Self::Stopped => None,
        }
    }
}

pub struct Run<R: Request> {
    pub request: R,
    pub scoreboard: Scoreboard<R::BestKnown>,
    /// It starts when a worker takes the search up. The time spent loading workers is not the
    /// search's.
    pub stopwatch: Option<Stopwatch>,
    pub has_update: bool,
    pub deaths: usize,
    answer: Option<R::Answer>,
    /// No better answer is drawn up before the stopwatch shows this many seconds.
    rests_until: f64,
    _ticker: Interval,
}

impl<R: Request> Run<R> {
    pub fn new(request: R, scoreboard: Scoreboard<R::BestKnown>, _ticker: Interval) -> Self {
        Self {
            request,
            scoreboard,
            stopwatch: None,
            has_update: true,
            deaths: 0,
            answer: None,
            rests_until: 0.0,
            _ticker,
        }
    }

    pub fn count_slice(&mut self, worker: usize) {
        if let Some(stopwatch) = &mut self.stopwatch {
            stopwatch.count_slice(worker);
        }
    }

    /// Reading the stopwatch also tells it that the page is awake.
    fn seconds(&mut self) -> f64 {
        let Some(stopwatch) = &mut self.stopwatch else {
            return 0.0;
        };
        stopwatch.advance(Date::now());
        stopwatch.milliseconds() / 1000.0
    }

    pub fn phase(&mut self) -> Phase {
        let seconds = self.seconds();
        let drawing_up = self.scoreboard.pieces_listed() as f64 * SECONDS_PER_PIECE;
        let done = self
            .scoreboard
            .share_done(seconds / SEARCH_SHARE + drawing_up);
        if done >= 1.0 && self.scoreboard.has_every_plan() {
            Phase::Finished
        } else {
            Phase::Searching(done)
        }
    }

    pub fn has_first_answer_due(&self) -> bool {
        self.answer.is_none() && self.scoreboard.has_every_plan()
    }

    /// A search that is stopped keeps the answer that the user has seen, so that it stops at once.
    pub fn progress(&mut self, mut phase: Phase) -> Progress<R> {
        let start = Date::now();
        let seconds = self.seconds();
        let is_due = match phase {
            _ if self.answer.is_none() => true,
            Phase::Searching(_) => seconds >= self.rests_until,
            _ => phase != Phase::Stopped,
        };
        if is_due && std::mem::take(&mut self.has_update) {
            self.answer = self
                .request
                .answer(&mut self.scoreboard)
                .unwrap_or_else(|error| {
                    web_sys::console::error_1(&error.to_string().into());
                    phase = Phase::CheckFailed;
                    None
                });
            let drawing = ((Date::now() - start) / 1000.0).min(LONGEST_DRAWING_SECONDS);
            self.rests_until = seconds + (1.0 + REST) * drawing;
        }
        Progress {
            request: self.request.clone(),
            answer: self.answer.clone(),
            phase,
            seconds,
            lost_a_worker: self.deaths > 0,
        }
    }
}
