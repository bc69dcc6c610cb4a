//! One search as the page keeps it: its findings, its time, and its best answer.

use gloo_timers::callback::Interval;
use js_sys::Date;

use crate::app::services::requests::Request;
use crate::messages::{Message, message};
use crate::solve::Ledger;

/// Drawing up an answer and showing it takes time from the workers. After each, this many times as long passes.
const REST: f64 = 8.0;
/// The rest of a time limit, and more for each piece listed, is kept for reading the job and drawing up its plan.
const SEARCH_SHARE: f64 = 0.97;
const SECONDS_PER_PIECE: f64 = 1e-5;

/// How a search stands.
#[derive(Clone, PartialEq)]
pub struct Progress<R: Request> {
    pub request: R,
    /// The best so far.
    pub answer: Option<R::Answer>,
    pub phase: Phase,
    pub seconds: f64,
    pub lost_a_worker: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    /// With the share that is done, from 0 to 1.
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
    pub ledger: Ledger<R::Standing>,
    /// When a worker took it up. The time spent loading workers is not the search's.
    pub started: Option<f64>,
    pub has_news: bool,
    pub deaths: usize,
    answer: Option<R::Answer>,
    rests_until: f64,
    _ticker: Interval,
}

impl<R: Request> Run<R> {
    pub fn new(request: R, ledger: Ledger<R::Standing>, _ticker: Interval) -> Self {
        Self {
            request,
            ledger,
            started: None,
            has_news: true,
            deaths: 0,
            answer: None,
            rests_until: 0.0,
            _ticker,
        }
    }

    fn seconds(&self) -> f64 {
        self.started
            .map_or(0.0, |started| (Date::now() - started) / 1000.0)
    }

    pub fn phase(&self) -> Phase {
        let done = self.ledger.share_done(
            self.seconds() / SEARCH_SHARE + self.ledger.pieces_listed() as f64 * SECONDS_PER_PIECE,
        );
        if done >= 1.0 && self.ledger.has_every_plan() {
            Phase::Finished
        } else {
            Phase::Searching(done)
        }
    }

    pub fn has_first_answer_due(&self) -> bool {
        self.answer.is_none() && self.ledger.has_every_plan()
    }

    /// A search that is stopped keeps the answer that the user has seen, so that it stops at once.
    pub fn progress(&mut self, mut phase: Phase) -> Progress<R> {
        let (start, seconds) = (Date::now(), self.seconds());
        let is_due = match phase {
            _ if self.answer.is_none() => true,
            Phase::Searching(_) => start >= self.rests_until,
            _ => phase != Phase::Stopped,
        };
        if is_due && std::mem::take(&mut self.has_news) {
            self.answer = self
                .request
                .answer(&mut self.ledger)
                .unwrap_or_else(|error| {
                    web_sys::console::error_1(&error.to_string().into());
                    phase = Phase::CheckFailed;
                    None
                });
            self.rests_until = start + (1.0 + REST) * (Date::now() - start);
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
