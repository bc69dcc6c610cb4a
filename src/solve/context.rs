//! What a method is given: the problem, a seed, a meter for its work, and a place to leave what it finds.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::Poll;

use super::bound::Bound;
use super::problem::Problem;
use super::random::Random;
use super::solution::{Layout, Outlay, Solution};

/// Work is counted in estimated nanoseconds of a desktop core. It is counted, never measured, so runs repeat.
pub const MILLISECOND: u64 = 1_000_000;

/// To tidy, saw and rank one piece of an offer.
const WORK_PER_PIECE: u64 = 300;

pub struct Context {
    pub problem: Arc<Problem>,
    /// Searches of one lot that race each other are its lanes. Lane 0 may be the only one.
    pub lane: usize,
    seed: u64,
    spent: Cell<u64>,
    pause_at: Cell<u64>,
    best: RefCell<Option<Arc<Solution>>>,
    bound: Cell<Bound>,
}

impl Context {
    pub fn new(problem: Arc<Problem>, lane: usize, seed: u64) -> Self {
        Self {
            problem,
            lane,
            seed,
            spent: Cell::new(0),
            pause_at: Cell::new(0),
            best: RefCell::new(None),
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

    /// Keeps the layouts if they are the best so far.
    pub fn offer(&self, layouts: Vec<Layout>) {
        if self.outlay().is_some_and(|best| best < Outlay::of(&self.problem, &layouts)) {
            return;
        }
        for layout in &layouts {
            layout.block.for_each_item(&mut |_, copies| self.charge(copies * WORK_PER_PIECE));
        }
        self.adopt(&Arc::new(Solution::new(&self.problem, layouts)));
    }

    /// Keeps the solution if it is the best so far.
    pub fn adopt(&self, solution: &Arc<Solution>) {
        if self.best().is_none_or(|best| solution.rank() < best.rank()) {
            self.best.replace(Some(Arc::clone(solution)));
        }
    }

    pub fn best(&self) -> Option<Arc<Solution>> {
        self.best.borrow().clone()
    }

    /// Of the best solution so far.
    pub fn outlay(&self) -> Option<Outlay> {
        self.best.borrow().as_ref().map(|best| best.outlay)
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
