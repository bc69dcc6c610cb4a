//! Everything that the user has entered, changed only by [`Action`]s, each of which can be undone.

mod edit;
mod field;
mod settings;
#[cfg(test)]
mod tests;
mod units;

use std::rc::Rc;

use yew::Reducible;

use crate::model::{FORMAT_VERSION, JobFile};
pub use edit::{Edit, as_job_file};
pub use field::{Column, Field, Rule, Table};
pub use settings::Settings;

const UNDO_STEPS: usize = 100;

#[derive(Clone, PartialEq)]
pub struct State {
    /// As typed. A lot keeps what was entered for the other kind of stock, in case the user switches back.
    pub order: Rc<JobFile>,
    /// The order as it was last opened or saved.
    saved: Rc<JobFile>,
    past: Vec<Rc<JobFile>>,
    future: Vec<Rc<JobFile>>,
    /// Keystrokes in one field are one step to undo.
    typing_in: Option<Field>,
    /// Whether the last action changed the unit.
    converted: bool,
}

pub enum Action {
    Edit(Edit),
    Open(JobFile),
    /// See [`State::was_just_converted`].
    KeepNumbers,
    MarkSaved,
    Undo,
    Redo,
}

impl Default for State {
    fn default() -> Self {
        let order = Rc::new(JobFile { version: Some(FORMAT_VERSION), ..JobFile::default() });
        Self {
            saved: Rc::clone(&order),
            order,
            past: Vec::new(),
            future: Vec::new(),
            typing_in: None,
            converted: false,
        }
    }
}

impl State {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Then the user may rather have the sizes' numbers kept, and read in the new unit.
    pub fn was_just_converted(&self) -> bool {
        self.converted && self.order.lots.iter().any(|lot| !lot.parts.is_empty() || !lot.stock.is_empty())
    }

    pub fn has_unsaved_work(&self) -> bool {
        !self.order.lots.is_empty() && self.order != self.saved
    }

    fn remember(&mut self) {
        if self.past.len() == UNDO_STEPS {
            self.past.remove(0);
        }
        self.past.push(Rc::clone(&self.order));
        self.future.clear();
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        let state = Rc::make_mut(&mut self);
        let was_typing_in = state.typing_in.take();
        state.converted = matches!(action, Action::Edit(Edit::SetUnit(_)));
        match action {
            Action::Edit(edit) => {
                if let Edit::Type(field, _) = edit {
                    state.typing_in = Some(field);
                }
                if state.typing_in.is_none() || state.typing_in != was_typing_in {
                    state.remember();
                }
                edit.apply(Rc::make_mut(&mut state.order));
            }
            Action::Open(order) => {
                state.remember();
                state.order = Rc::new(JobFile { version: Some(FORMAT_VERSION), ..order });
                state.saved = Rc::clone(&state.order);
            }
            Action::KeepNumbers => {
                state
                    .past
                    .last()
                    .into_iter()
                    .for_each(|before| units::keep_numbers(Rc::make_mut(&mut state.order), before));
            }
            Action::MarkSaved => state.saved = Rc::clone(&state.order),
            Action::Undo => {
                state.future.extend(state.past.pop().map(|order| std::mem::replace(&mut state.order, order)))
            }
            Action::Redo => {
                state.past.extend(state.future.pop().map(|order| std::mem::replace(&mut state.order, order)))
            }
        }
        self
    }
}
