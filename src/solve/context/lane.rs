//! The state that all the searches of one lane share.

use std::cell::{Cell, Ref, RefCell};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::shortlist::{Entry, Shortlist};
use crate::solve::base::{Meter, Random};
use crate::solve::bound::LowerBound;
use crate::solve::options::Options;
use crate::solve::problem::Problem;
use crate::solve::solution::{Layout, Objective, Solution};

/// The work to normalise, saw and rank a solution that is offered.
const WORK_PER_PIECE: u64 = 100;
const WORK_PER_LAYOUT: u64 = 1_000;

/// One lane's view of its lot. It dereferences to the lane's [`Meter`].
pub struct Context {
    pub problem: Arc<Problem>,
    /// Several lanes may search one lot, each with its own random numbers. Lane 0 always exists.
    pub lane: usize,
    seed: u64,
    meter: Rc<Meter>,
    shortlist: RefCell<Shortlist>,
    /// The entries that this lane has added to the shortlist and not yet reported.
    unreported: RefCell<Vec<Entry>>,
    lower_bound: Cell<LowerBound>,
    reported_bound: Cell<LowerBound>,
}

/// What one lane tells the others.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PlanUpdate {
    pub entries: Vec<Entry>,
    pub lower_bound: LowerBound,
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
            unreported: RefCell::default(),
            lower_bound: Cell::default(),
            reported_bound: Cell::default(),
        }
    }

    /// Starts this lane's stream of random numbers.
    pub fn random(&self) -> Random {
        Random::new(self.seed, self.lane)
    }

    /// Offers a solution, which is kept if it is good enough for the shortlist.
    ///
    /// A solution that breaks a rule is a solver's mistake. It is dropped here, so that the user
    /// still gets the last good plan. A debug build panics, so that tests notice the mistake.
    pub fn offer(&self, layouts: Vec<Layout>) {
        let problem = &self.problem;
        if !self.shortlist().admits(Objective::of(problem, &layouts)) {
            return;
        }
        let is_feasible = Solution::is_feasible(problem, &layouts);
        debug_assert!(
            is_feasible,
            "an offered solution breaks a rule: {layouts:?}"
        );
        if !is_feasible {
            return;
        }
        let solution = Arc::new(Solution::new(problem, layouts));
        self.charge(WORK_PER_PIECE * solution.pieces);
        self.charge(WORK_PER_LAYOUT * solution.layouts.len() as u64);
        let entry = Entry {
            solution,
            lane: self.lane,
        };
        if self.shortlist.borrow_mut().add(&entry) {
            self.unreported.borrow_mut().push(entry);
        }
    }

    /// Records a bound that has been proven for the whole problem.
    pub fn prove(&self, bound: LowerBound) {
        self.lower_bound.set(self.lower_bound().join(bound));
    }

    /// Takes over what other lanes have found, without reporting it back to them.
    pub fn adopt(&self, entries: &[Entry], bound: LowerBound) {
        for entry in entries {
            self.shortlist.borrow_mut().add(entry);
        }
        self.prove(bound);
        self.reported_bound
            .set(self.reported_bound.get().join(bound));
    }

    /// Returns what this lane has found since it was last asked, if anything.
    pub fn take_unreported(&self) -> Option<PlanUpdate> {
        let entries = self.unreported.take();
        let lower_bound = self.lower_bound();
        let reported_bound = self.reported_bound.replace(lower_bound);
        if entries.is_empty() && lower_bound == reported_bound {
            return None;
        }
        Some(PlanUpdate {
            entries,
            lower_bound,
        })
    }

    /// Borrows the shortlist. The borrow must end before the next offer or pause.
    pub fn shortlist(&self) -> Ref<'_, Shortlist> {
        self.shortlist.borrow()
    }

    /// The best solution so far.
    pub fn incumbent(&self) -> Option<Arc<Solution>> {
        self.shortlist().incumbent().cloned()
    }

    /// The incumbent's objective.
    pub fn objective(&self) -> Option<Objective> {
        self.shortlist()
            .incumbent()
            .map(|incumbent| incumbent.objective)
    }

    pub fn lower_bound(&self) -> LowerBound {
        self.lower_bound.get()
    }

    /// Whether the incumbent leaves pieces out.
    pub fn is_short_of_stock(&self) -> bool {
        self.objective()
            .is_some_and(|objective| !objective.is_complete())
    }

    /// Whether the user accepts a higher cost for fewer patterns.
    pub fn pays_for_fewer_patterns(&self) -> bool {
        self.shortlist().pays_for_fewer_patterns()
    }

    pub fn is_improved_by(&self, objective: Objective) -> bool {
        self.objective()
            .is_none_or(|incumbent| objective < incumbent)
    }

    /// Whether the incumbent is known to be optimal.
    pub fn is_proven(&self) -> bool {
        self.objective()
            .is_some_and(|objective| self.lower_bound().proves(objective))
    }
}
