//! What the searches of one lane pass to each other: a draft solution, and a pool of patterns.
//!
//! The draft is not always the incumbent. Of two solutions with the same objective, the incumbent
//! is the one with the better handling. The draft is the one with less on its emptiest sheet, since
//! that is nearer to saving the sheet. It is offered at once if it improves the objective, and
//! otherwise when it has been tidied.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::rc::Rc;

use super::greedy;
use super::pattern_pool::PatternPool;
use super::tuning::pool::MAX_PATTERNS_PER_SOLUTION;
use crate::solve::base::OrderedFloat;
use crate::solve::context::Context;
use crate::solve::problem::{Measure, Problem};
use crate::solve::solution::{Layout, Objective};

pub struct Draft {
    /// The layout with the lowest yield comes last.
    pub layouts: Vec<Layout>,
    pub objective: Objective,
    /// The area that is cut from one sheet of the last layout.
    last_sheet_measure: Measure,
}

pub struct Workspace<'a> {
    pub context: &'a Context,
    pub pool: RefCell<PatternPool>,
    draft: RefCell<Rc<Draft>>,
}

impl Draft {
    fn new(problem: &Problem, mut layouts: Vec<Layout>) -> Self {
        layouts.sort_by_cached_key(|layout| Reverse(OrderedFloat(layout.material_yield(problem))));
        Self {
            objective: Objective::of(problem, &layouts),
            last_sheet_measure: layouts
                .last()
                .map_or(Measure::ZERO, |last| last.block.measure(problem)),
            layouts,
        }
    }

    fn is_better_than(&self, other: &Self) -> bool {
        (self.objective, self.last_sheet_measure) < (other.objective, other.last_sheet_measure)
    }
}

impl<'a> Workspace<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self {
            context,
            pool: RefCell::default(),
            draft: RefCell::new(Rc::new(Draft::new(&context.problem, Vec::new()))),
        }
    }

    /// Returns the best draft. An incumbent with a better objective, as from another lane, replaces
    /// it first. Each new draft is a new `Rc`, so `Rc::ptr_eq` tells whether it has changed.
    pub fn draft(&self) -> Rc<Draft> {
        let objective = self.draft.borrow().objective;
        if let Some(incumbent) = self.context.incumbent()
            && incumbent.objective < objective
        {
            let draft = Draft::new(&self.context.problem, incumbent.layouts.clone());
            self.draft.replace(Rc::new(draft));
        }
        Rc::clone(&self.draft.borrow())
    }

    /// Completes the layouts greedily, and keeps the result if it is the best draft so far.
    pub fn submit(&self, layouts: Vec<Layout>) {
        let context = self.context;
        let submitted = Draft::new(&context.problem, greedy::complete(context, layouts));
        let previous = self.draft();
        for layout in submitted.layouts.iter().take(MAX_PATTERNS_PER_SOLUTION) {
            self.pool.borrow_mut().add(layout.bin, &layout.block);
            context.charge(100 * layout.block.pieces());
        }
        if context.is_improved_by(submitted.objective) || context.pays_for_fewer_patterns() {
            context.offer(submitted.layouts.clone());
        }
        if submitted.is_better_than(&previous) {
            self.draft.replace(Rc::new(submitted));
        }
    }
}
