//! Counts a search's work, and pauses it now and then.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::Poll;

/// Work is counted in estimated nanoseconds of a desktop core. It is counted, never measured, so runs repeat.
pub const MILLISECOND: u64 = 1_000_000;

/// A search that runs others shares its meter with them.
#[derive(Default)]
pub struct Meter {
    spent: Cell<u64>,
    pause_at: Cell<u64>,
}

impl Meter {
    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// Counts work where a pause is not possible.
    pub fn charge(&self, work: u64) {
        self.spent.set(self.spent.get() + work);
    }

    /// Counts work, and pauses if this slice is used up.
    pub async fn spend(&self, work: u64) {
        self.charge(work);
        poll_fn(|_| {
            if self.spent.get() < self.pause_at.get() {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
    }

    /// Runs a search for about `work` more. Returns whether it has ended.
    pub fn advance(&self, work: u64, search: Pin<&mut dyn Future<Output = ()>>) -> bool {
        self.pause_at.set(self.spent.get() + work);
        search
            .poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
            .is_ready()
    }

    /// Runs part of a search for about `work`. `None` if it has not ended: lent as a `Pin`, it can be taken up again.
    pub async fn within<F: Future>(&self, work: u64, part: F) -> Option<F::Output> {
        let (mut part, end) = (pin!(part), self.spent().saturating_add(work));
        poll_fn(|waker| {
            let outer = self.pause_at.get();
            self.pause_at.set(outer.min(end));
            let outcome = part.as_mut().poll(waker);
            self.pause_at.set(outer);
            match outcome {
                Poll::Ready(value) => Poll::Ready(Some(value)),
                Poll::Pending if self.spent() >= end => Poll::Ready(None),
                Poll::Pending => Poll::Pending,
            }
        })
        .await
    }
}
