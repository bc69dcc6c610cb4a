//! What a method is given: the problem, a seed, a meter for its work, and a place to leave what it finds.

use std::cell::{Cell, Ref, RefCell};
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::Poll;

use super::bound::Bound;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::shortlist::{Finding, Shortlist};
use super::solution::{Layout, Outlay, Solution};

/// Work is counted in estimated nanoseconds of a desktop core. It is counted, never measured, so runs repeat.
pub const MILLISECOND: u64 = 1_000_000;

/// To tidy, saw and rank an offer.
const WORK_PER_PIECE: u64 = 100;
const WORK_PER_LAYOUT: u64 = 1_000;

pub struct Context {
    pub problem: Arc<Problem>,
    /// Searches of one lot that race each other are its lanes. Lane 0 may be the only one.
    pub lane: usize,
    seed: u64,
    spent: Cell<u64>,
    pause_at: Cell<u64>,
    shortlist: RefCell<Shortlist>,
    /// Of the shortlist, not yet reported.
    news: RefCell<Vec<Finding>>,
    bound: Cell<Bound>,
}

impl Context {
    pub fn new(problem: Arc<Problem>, lane: usize, options: &Options) -> Self {
        Self {
            problem,
            lane,
            seed: options.seed,
            spent: Cell::new(0),
            pause_at: Cell::new(0),
            shortlist: RefCell::new(Shortlist::new(options.fewer_patterns)),
            news: RefCell::default(),
            bound: Cell::default(),
        }
    }

    pub fn random(&self) -> Random {
        Random::new(self.seed, self.lane)
    }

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
        poll_fn(|_| if self.spent.get() < self.pause_at.get() { Poll::Ready(()) } else { Poll::Pending }).await;
    }

    /// Runs this context's search for about `work` more. Returns whether it has ended.
    pub fn advance(&self, work: u64, search: Pin<&mut dyn Future<Output = ()>>) -> bool {
        self.pause_at.set(self.spent.get() + work);
        search.poll(&mut std::task::Context::from_waker(std::task::Waker::noop())).is_ready()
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

    /// Keeps the layouts if they make the shortlist.
    pub fn offer(&self, layouts: Vec<Layout>) {
        if !self.shortlist().admits(Outlay::of(&self.problem, &layouts)) {
            return;
        }
        let finding = Finding { solution: Arc::new(Solution::new(&self.problem, layouts)), lane: self.lane };
        self.charge(finding.solution.pieces * WORK_PER_PIECE + finding.solution.layouts.len() as u64 * WORK_PER_LAYOUT);
        if self.shortlist.borrow_mut().add(&finding) {
            self.news.borrow_mut().push(finding);
        }
    }

    /// Takes over what another lane has found.
    pub fn adopt(&self, finding: &Finding) {
        self.shortlist.borrow_mut().add(finding);
    }

    pub fn take_news(&self) -> Vec<Finding> {
        self.news.take()
    }

    /// Must not be held over an offer or a pause.
    pub fn shortlist(&self) -> Ref<'_, Shortlist> {
        self.shortlist.borrow()
    }

    pub fn best(&self) -> Option<Arc<Solution>> {
        self.shortlist().best().cloned()
    }

    /// Of the best solution so far.
    pub fn outlay(&self) -> Option<Outlay> {
        self.shortlist().best().map(|best| best.outlay)
    }

    /// Whether the best solution so far leaves pieces out.
    pub fn is_short(&self) -> bool {
        self.outlay().is_some_and(|outlay| outlay.missing > 0)
    }

    pub fn is_improved_by(&self, outlay: Outlay) -> bool {
        self.outlay().is_none_or(|best| outlay < best)
    }

    pub fn prove(&self, bound: Bound) {
        self.bound.set(self.bound.get().join(bound));
    }

    pub fn bound(&self) -> Bound {
        self.bound.get()
    }

    /// Whether the best solution is known to be optimal.
    pub fn is_proven(&self) -> bool {
        self.outlay().is_some_and(|outlay| self.bound().proves(outlay))
    }
}
