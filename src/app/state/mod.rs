//! The job that is open, changed only by [`Action`]s. Each edit of it can be undone.

pub mod block;
mod edit;
mod field;
mod kept;
pub mod link;
pub mod materials;
pub mod presets;
mod settings;
mod table;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use yew::Reducible;

use crate::model::{FORMAT_VERSION, JobFile};
pub use edit::{Edit, LotEdit, RowEdit, RowPlace, as_job_file};
pub use field::{Field, Rule, block_holder, holders};
pub use kept::Kept;
pub use settings::Settings;
pub use table::{BLOCK_ROWS, Column, Table};

const UNDO_STEPS: usize = 100;

#[derive(Clone, PartialEq)]
pub struct State {
    /// What the job is stored under.
    pub id: String,
    /// As typed. A lot keeps what was entered for the other kind of stock, in case the user switches back.
    pub order: Rc<JobFile>,
    past: Vec<Rc<JobFile>>,
    future: Vec<Rc<JobFile>>,
    /// Keystrokes in one field are one step to undo.
    typing_in: Option<Field>,
    /// Whether the last action changed the unit.
    converted: bool,
}

pub enum Action {
    Edit(Edit),
    /// Shows the job with this id. The one before stays stored as it is.
    Open(String, JobFile),
    /// Goes on under another id.
    Fork(String),
    /// See [`State::was_just_converted`].
    KeepNumbers,
    Undo,
    Redo,
}

impl State {
    pub fn new(id: String, order: JobFile) -> Self {
        let order = Rc::new(JobFile { version: Some(FORMAT_VERSION), ..order });
        Self { id, order, past: Vec::new(), future: Vec::new(), typing_in: None, converted: false }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Then the user may rather have the sizes' numbers kept, and read in the new unit.
    pub fn was_just_converted(&self) -> bool {
        self.converted && self.order.lots.iter().any(|lot| !lot.has_no_rows())
    }

    fn remember(&mut self) {
        if self.past.len() == UNDO_STEPS {
            self.past.remove(0);
        }
        self.past.push(Rc::clone(&self.order));
        self.future.clear();
    }

    /// Kerf and trims stay converted, as a blade of 3 mm does not become one of 3 in.
    fn keep_numbers(&mut self) {
        let before = self.past.last().into_iter().flat_map(|before| &before.lots);
        for (lot, before) in Rc::make_mut(&mut self.order).lots.iter_mut().zip(before) {
            lot.stock.clone_from(&before.stock);
            lot.parts.clone_from(&before.parts);
        }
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
            Action::Open(id, order) => *state = Self::new(id, order),
            Action::Fork(id) => state.id = id,
            Action::KeepNumbers => state.keep_numbers(),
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
