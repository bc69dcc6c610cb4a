//! Fills the element that is printed, at the moment of printing.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use super::{Search, listen_to_window};
use crate::app::components::Page;
use crate::export::html::printout;
use crate::export::markup::text_element;
use crate::messages::say;

#[derive(Clone)]
pub struct Printer(Rc<Setup>);

pub struct Setup {
    pub paper: NodeRef,
    pub with_steps: Cell<bool>,
    /// Printed in place of the plan, for as long as they are set: a phone prints long after it was asked to.
    pub labels: RefCell<Option<String>>,
    search: RefCell<Option<Search>>,
}

impl std::ops::Deref for Printer {
    type Target = Setup;

    fn deref(&self) -> &Setup {
        &self.0
    }
}

impl PartialEq for Printer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Printer {
    /// The labels, or with none the plan.
    pub fn print(&self, labels: Option<String>) {
        self.labels.replace(labels);
        web_sys::window().map(|window| window.print());
    }

    fn fill(&self, page: &Page) -> Option<()> {
        let search = self.search.borrow().clone()?;
        let markup = self.labels.borrow().clone().unwrap_or_else(|| match search.current() {
            Some(planned) => printout::document(&planned.job, &planned.plan, self.with_steps.get(), page).into_string(),
            None => text_element("p", &say!(page, "nothing-to-print")).into_string(),
        });
        self.paper.cast::<Element>()?.set_inner_html(&markup);
        search.keep.emit(());
        Some(())
    }
}

#[hook]
pub fn use_printer(page: &Page, search: &Search) -> Printer {
    let setup = || Setup {
        paper: NodeRef::default(),
        with_steps: Cell::new(true),
        labels: RefCell::default(),
        search: RefCell::default(),
    };
    let printer = Printer(use_memo((), |()| setup()));
    printer.search.replace(Some(search.clone()));
    use_effect_with((page.clone(), printer.clone()), |(page, printer)| {
        let filler = || {
            let (page, printer) = (page.clone(), printer.clone());
            move |_: &Event| _ = printer.fill(&page)
        };
        // Some browsers tell of printing only by the media query.
        let medium = web_sys::window().and_then(|window| window.match_media("print").ok()?);
        let on_change = medium.map(|medium| {
            let (fill, query) = (filler(), medium.clone());
            EventListener::new(&medium, "change", move |event| {
                if query.matches() {
                    fill(event);
                }
            })
        });
        let listeners = [listen_to_window("beforeprint", filler()), on_change];
        move || drop(listeners)
    });
    printer
}
