//! The plan that the searches of one lane take up from each other.
//!
//! Of two plans of equal outlay, the one with the emptier last sheet is nearer to saving it, and leaves the larger
//! offcut. Such a plan is kept here until it has been tidied. One that lowers the outlay is offered at once.

use std::cell::RefCell;
use std::rc::Rc;

use super::greedy;
use super::library::Library;
use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::problem::Problem;
use crate::solve::solution::{Layout, Outlay};

/// Of a plan's patterns, this many of the fullest go to the library.
const MOST_SHELVED: usize = 1_000;

pub struct Draft {
    /// The emptiest is last.
    pub layouts: Vec<Layout>,
    pub outlay: Outlay,
    /// The area cut from the last layout.
    last_measure: u128,
}

pub struct Drafts<'a> {
    pub context: &'a Context,
    pub library: RefCell<Library>,
    best: RefCell<Rc<Draft>>,
}

impl Draft {
    fn new(problem: &Problem, mut layouts: Vec<Layout>) -> Self {
        let fill = |layout: &Layout| {
            layout.block.measure(problem) as f64 / problem.bins[layout.bin].measure as f64
        };
        layouts.order_by_key(|layout| std::cmp::Reverse(fill(layout).to_bits()));
        let last_measure = layouts
            .last()
            .map_or(0, |layout| layout.block.measure(problem));
        Self {
            outlay: Outlay::of(problem, &layouts),
            last_measure,
            layouts,
        }
    }
}

impl<'a> Drafts<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self {
            context,
            library: RefCell::default(),
            best: RefCell::new(Rc::new(Draft::new(&context.problem, Vec::new()))),
        }
    }

    /// It is another one whenever a better has been found, in this lane or at a lower outlay in any.
    pub fn best(&self) -> Rc<Draft> {
        let outlay = self.best.borrow().outlay;
        if let Some(found) = self.context.best().filter(|found| found.outlay < outlay) {
            self.best.replace(Rc::new(Draft::new(
                &self.context.problem,
                found.layouts.clone(),
            )));
        }
        Rc::clone(&self.best.borrow())
    }

    /// Takes the layouts together with a quick plan for whatever they leave.
    pub fn submit(&self, layouts: Vec<Layout>) {
        let context = self.context;
        let (draft, best) = (
            Draft::new(&context.problem, greedy::complete(context, layouts)),
            self.best(),
        );
        for layout in draft.layouts.iter().take(MOST_SHELVED) {
            self.library.borrow_mut().add(layout.bin, &layout.block);
            context.charge(100 * layout.block.pieces());
        }
        if context.is_improved_by(draft.outlay) || context.shortlist().trades_cost() {
            context.offer(draft.layouts.clone());
        }
        if (draft.outlay, draft.last_measure) < (best.outlay, best.last_measure) {
            self.best.replace(Rc::new(draft));
        }
    }
}
