//! Counts a search's work, and pauses the search when its budget is spent.
//!
//! The unit of work is an estimated nanosecond of a desktop core. Work is counted and never
//! measured, so a run with a fixed budget repeats exactly. The numbers that the solvers pass to
//! [`Meter::charge`] and [`Meter::spend`] are such estimates for the code beside them. Changing
//! one changes which plan a seed gives, but never whether a plan or a bound is right.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// The work that takes about a millisecond.
pub const MILLISECOND: u64 = 1_000_000;

/// The count of one lane's work. A search that runs other searches shares its meter with them.
#[derive(Default)]
pub struct Meter {
    spent: Cell<u64>,
    pause_at: Cell<u64>,
}

impl Meter {
    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// Counts work in a place where the search cannot pause.
    pub fn charge(&self, work: u64) {
        self.spent.set(self.spent.get() + work);
    }

    /// Counts work, and pauses the search if its present budget is used up.
    pub async fn spend(&self, work: u64) {
        self.charge(work);
        self.pause_if_due().await;
    }

    /// Pauses the search if its present budget is used up.
    pub async fn pause_if_due(&self) {
        poll_fn(|_| {
            if self.spent.get() < self.pause_at.get() {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
    }

    /// Runs a search until it has spent about `budget` more. Returns whether it has ended.
    pub fn advance(&self, budget: u64, search: Pin<&mut dyn Future<Output = ()>>) -> bool {
        self.pause_at.set(self.spent.get() + budget);
        let mut task = Context::from_waker(Waker::noop());
        search.poll(&mut task).is_ready()
    }

    /// Runs part of a search for about `budget`, and returns `None` if it has not ended by then.
    /// A part that is lent as a `Pin` can be resumed by a later call.
    pub async fn within<F: Future>(&self, budget: u64, part: F) -> Option<F::Output> {
        let mut part = pin!(part);
        let end = self.spent().saturating_add(budget);
        poll_fn(|task| {
            let outer_pause = self.pause_at.get();
            self.pause_at.set(outer_pause.min(end));
            let outcome = part.as_mut().poll(task);
            self.pause_at.set(outer_pause);
            match outcome {
                Poll::Ready(value) => Poll::Ready(Some(value)),
                Poll::Pending if self.spent() >= end => Poll::Ready(None),
                // It is the caller's budget that has run out, so the whole search pauses.
                Poll::Pending => Poll::Pending,
            }
        })
        .await
    }
}
