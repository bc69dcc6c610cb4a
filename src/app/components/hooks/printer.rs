//! Makes what is printed, at the moment of printing. `www/scripts/paper.js` puts it on the page.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::search::Search;
use crate::app::components::Page;
use crate::export::html::printout;
use crate::export::markup::text_element;
use crate::messages::say;

#[derive(Clone)]
pub struct Printer(Rc<PrinterState>);

pub struct PrinterState {
    pub with_steps: Cell<bool>,
    /// These are printed in place of the plan for as long as they are set, because a phone prints
    /// long after it was asked to.
    pub labels: RefCell<Option<String>>,
    latest: RefCell<Option<(Page, Search)>>,
}

impl std::ops::Deref for Printer {
    type Target = PrinterState;

    fn deref(&self) -> &PrinterState {
        &self.0
    }
}

impl PartialEq for Printer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Printer {
    pub fn new() -> Self {
        Self(Rc::new(PrinterState {
            with_steps: Cell::new(true),
            labels: RefCell::default(),
            latest: RefCell::default(),
        }))
    }

    pub(in crate::app::components) fn load(&self, page: &Page, search: &Search) {
        self.latest.replace(Some((page.clone(), search.clone())));
    }

    /// Prints the labels, or the plan if there are none.
    pub fn print(&self, labels: Option<String>) {
        self.labels.replace(labels);
        let host = self
            .latest
            .borrow()
            .as_ref()
            .map(|(page, _)| page.host.clone());
        if let Some(host) = host {
            host.print();
        }
    }

    /// The HTML to print. An embedded planner with no plan has none, so its host page is printed.
    pub fn printout(&self) -> Option<String> {
        let (page, search) = self.latest.borrow().clone()?;
        search.keep.emit(());
        if let Some(labels) = self.labels.borrow().clone() {
            return Some(labels);
        }
        let document = match search.current() {
            Some(planned) => {
                printout::document(&planned.job, &planned.plan, self.with_steps.get(), &page)
            }
            None if page.is_embedded() => return None,
            None => text_element("p", &say!(page, "nothing-to-print")),
        };
        Some(document.into_string())
    }
}
