//! The dialog that is open, and what each needs of the app.

use std::rc::Rc;

use yew::prelude::*;

use super::adviser::Adviser;
use super::hooks::{Printer, Search};
use super::importer::{CutList, Importer};
use super::jobs::Jobs;
use super::output::Output;
use super::share::Share;
use super::workshop::Workshop;
use crate::advise::Proposal;
use crate::app::services::Source;
use crate::app::services::store::{Attachment, Contents};
use crate::app::state::State;
use crate::solve::Options;

#[derive(Clone, PartialEq)]
pub enum Overlay {
    /// The adviser for the lot with this index.
    Adviser(usize),
    Importer(Rc<CutList>),
    Jobs,
    Output,
    Share,
    Workshop,
}

pub struct DialogContext<'a> {
    pub state: &'a State,
    pub stored: &'a Contents,
    pub search: &'a Search,
    pub printer: &'a Printer,
    pub options: Options,
    pub head_start: UseStateSetter<Option<Rc<Proposal>>>,
    pub open: &'a Callback<Source>,
    /// Opens the file picker.
    pub pick: Callback<()>,
}

impl DialogContext<'_> {
    /// Draws a dialog, unless its subject is gone, as when another tab has changed the job.
    pub fn dialog(self, overlay: Overlay) -> Option<Html> {
        let Self {
            state,
            stored,
            search,
            options,
            head_start,
            pick,
            ..
        } = self;
        let order = Rc::clone(&state.order);
        let open = self.open.clone();
        Some(match overlay {
            Overlay::Adviser(index) => {
                order.lots.get(index)?;
                let present = search.current().map(|planned| planned.plan);
                html! { <Adviser {order} {index} {options} {present} {head_start} /> }
            }
            Overlay::Importer(input) => html! { <Importer {input} {order} {pick} {open} /> },
            Overlay::Jobs => {
                let current = if order.lots.is_empty() {
                    String::new()
                } else {
                    state.id.clone()
                };
                html! { <Jobs jobs={Rc::clone(&stored.jobs)} {current} {open} {pick} /> }
            }
            Overlay::Output => {
                html! {
                    <Output {order} planned={search.current()?} printer={self.printer.clone()} keep={search.keep.clone()} />
                }
            }
            Overlay::Share => html! { <Share {order} search={search.clone()} /> },
            Overlay::Workshop => {
                let ticks = stored.attached(&state.id, Attachment::Ticks);
                html! { <Workshop planned={search.current()?} id={Attachment::Ticks.id(&state.id)} {ticks} /> }
            }
        })
    }
}
