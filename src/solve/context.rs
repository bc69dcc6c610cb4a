//! What a method is given: the problem, a seed, a meter for its work, and a place to leave what it finds.

use std::cell::{Cell, Ref, RefCell};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use super::bound::Bound;
use super::meter::Meter;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::shortlist::{Finding, Shortlist};
use super::solution::{Layout, Outlay, Solution};

/// To tidy, saw and rank an offer.
const WORK_PER_PIECE: u64 = 100;
const WORK_PER_LAYOUT: u64 = 1_000;

pub struct Context {
    pub problem: Arc<Problem>,
    /// Searches of one lot that race each other are its lanes. Lane 0 may be the only one.
    pub lane: usize,
    seed: u64,
    meter: Rc<Meter>,
    shortlist: RefCell<Shortlist>,
    /// Of the shortlist, not yet reported.
    news: RefCell<Vec<Finding>>,
    bound: Cell<Bound>,
    reported_bound: Cell<Bound>,
}

impl Deref for Context {
    type Target = Meter;

    fn deref(&self) -> &Meter {
        &self.meter
    }
}

impl Context {
    pub fn new(problem: Arc<Problem>, lane: usize, options: &Options, meter: Rc<Meter>) -> Self {
        Self {
            problem,
            lane,
            seed: options.seed,
            meter,
            shortlist: RefCell::new(Shortlist::new(options.fewer_patterns)),
            news: RefCell::default(),
            bound: Cell::default(),
            reported_bound: Cell::default(),
        }
    }

    pub fn random(&self) -> Random {
        Random::new(self.seed, self.lane)
    }

    /// Keeps the layouts if they make the shortlist.
    pub fn offer(&self, layouts: Vec<Layout>) {
        if !self.shortlist().admits(Outlay::of(&self.problem, &layouts)) {
            return;
        }
        let finding = Finding {
            solution: Arc::new(Solution::new(&self.problem, layouts)),
            lane: self.lane,
        };
        self.charge(
            finding.solution.pieces * WORK_PER_PIECE
                + finding.solution.layouts.len() as u64 * WORK_PER_LAYOUT,
        );
        if self.shortlist.borrow_mut().add(&finding) {
            self.news.borrow_mut().push(finding);
        }
    }

    /// Takes over what other lanes have found.
    pub fn adopt(&self, findings: &[Finding], bound: Bound) {
        findings
            .iter()
            .for_each(|finding| _ = self.shortlist.borrow_mut().add(finding));
        self.prove(bound);
        self.reported_bound
            .set(self.reported_bound.get().join(bound));
    }

    /// What it has found since it was last asked, if anything.
    pub fn take_news(&self) -> Option<(Vec<Finding>, Bound)> {
        let (findings, bound) = (self.news.take(), self.bound());
        (self.reported_bound.replace(bound) != bound || !findings.is_empty())
            .then_some((findings, bound))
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
        self.outlay()
            .is_some_and(|outlay| self.bound().proves(outlay))
    }
}
