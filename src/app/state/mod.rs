//! The job that is open, changed only by [`Action`]s. Each edit of it can be undone.

mod edit;
mod field;
mod host_config;
mod kept;
pub mod link;
pub mod material_key;
pub mod materials;
pub mod odd_sizes;
pub mod paste;
pub mod presets;
mod settings;
mod table;
#[cfg(test)]
mod tests;
pub mod thousands;
pub mod ticks;

use std::rc::Rc;

use yew::Reducible;

use crate::model::{FORMAT_VERSION, JobFile};
pub use edit::{Edit, LotEdit, RowEdit, as_job_file};
pub use field::{Field, RowPlace, Rule, block_placeholder, placeholders};
pub use host_config::HostConfig;
pub use kept::KeptPlan;
pub use settings::Settings;
pub use table::{BLOCK_ROWS, Column, Table};

const UNDO_STEPS: usize = 100;

#[derive(Clone, PartialEq)]
pub struct State {
    /// The id that the job is stored under.
    pub id: String,
    /// The order as it was typed. A lot keeps what was entered for the other kind of stock, in case
    /// the user switches back.
    pub order: Rc<JobFile>,
    /// What the host page has set. It is `None` unless the planner is embedded.
    pub host_config: Option<Rc<HostConfig>>,
    /// Whether the last action was the host page's, and not the user's.
    pub is_given: bool,
    past: Vec<Rc<JobFile>>,
    future: Vec<Rc<JobFile>>,
    /// Keystrokes in one field are one step to undo.
    typing_in: Option<Field>,
    /// Whether the last action changed the unit.
    converted: bool,
}

pub enum Action {
    Edit(Edit),
    /// Shows the job with this id. The one before stays stored as it is or, where nothing is
    /// stored, can be undone to.
    Open(String, JobFile),
    /// Opens a job as [`Action::Open`] does, but at the wish of the host page.
    Give(String, JobFile),
    SetHostConfig(Rc<HostConfig>),
    /// Goes on with the same order under another id.
    Fork(String),
    /// Reads the sizes' earlier numbers in the new unit. See [`State::was_just_converted`].
    KeepNumbers,
    Undo,
    Redo,
}

impl State {
    pub fn new(id: String, order: JobFile) -> Self {
        let order = Rc::new(JobFile {
            version: Some(FORMAT_VERSION),
            ..order
        });
        Self {
            id,
            order,
            host_config: None,
            is_given: false,
            past: Vec::new(),
            future: Vec::new(),
            typing_in: None,
            converted: false,
        }
    }

    pub fn embedded(id: String, order: Option<JobFile>, host_config: Rc<HostConfig>) -> Self {
        let mut state = Self {
            is_given: true,
            ..Self::new(id, order.unwrap_or_else(|| host_config.blank_job()))
        };
        state.host_config = Some(host_config);
        state.fill_in_currency();
        state.impose_lock();
        state
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Whether sizes have just been converted to another unit. The user may have meant to keep
    /// their numbers, and to read them in the new unit.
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

    fn open(&mut self, id: String, order: JobFile) {
        if self.host_config.is_none() {
            *self = Self::new(id, order);
            return;
        }
        // An embedded planner stores nothing, so undo is the only way back to the job before.
        if !self.order.lots.is_empty() {
            self.remember();
        }
        let opened = Self::new(id, order);
        self.id = opened.id;
        self.order = opened.order;
        self.fill_in_currency();
    }

    fn fill_in_currency(&mut self) {
        if let Some(host_config) = &self.host_config
            && self.order.currency.is_empty()
        {
            Rc::make_mut(&mut self.order).currency = host_config.currency().to_owned();
        }
    }

    /// A unit or a currency overrules the user's own choice only if the host page has changed it.
    fn set_host_config(&mut self, host_config: Rc<HostConfig>) {
        let before = self
            .host_config
            .replace(Rc::clone(&host_config))
            .unwrap_or_default();
        let order = Rc::make_mut(&mut self.order);
        if host_config.blank_job().unit != before.blank_job().unit {
            order.convert(host_config.blank_job().unit);
        }
        if host_config.currency() != before.currency() {
            order.currency = host_config.currency().to_owned();
        }
    }

    /// Imposes a locked catalogue's stock, rules and currency on the order.
    fn impose_lock(&mut self) {
        if let Some(host_config) = &self.host_config
            && let Some(catalogue) = host_config.lock()
        {
            let order = Rc::make_mut(&mut self.order);
            order.currency = host_config.currency().to_owned();
            catalogue.impose(order);
        }
    }

    fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            let undone = std::mem::replace(&mut self.order, earlier);
            self.future.push(undone);
        }
    }

    fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            let replaced = std::mem::replace(&mut self.order, later);
            self.past.push(replaced);
        }
    }

    /// Kerf and trims stay converted, as a blade of 3 mm does not become one of 3 in.
    fn keep_numbers(&mut self) {
        let before = self.past.last().into_iter().flat_map(|before| &before.lots);
        for (lot, before) in Rc::make_mut(&mut self.order).lots.iter_mut().zip(before) {
            lot.thickness.clone_from(&before.thickness);
            lot.stock.clone_from(&before.stock);
            lot.parts.clone_from(&before.parts);
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, mut action: Action) -> Rc<Self> {
        let state = Rc::make_mut(&mut self);
        if let Some(host_config) = &state.host_config
            && let Action::Open(_, job) | Action::Edit(Edit::Import(job, _)) = &mut action
        {
            host_config.remove_unasked_fields(job);
        }
        let was_typing_in = state.typing_in.take();
        state.converted = matches!(action, Action::Edit(Edit::SetUnit(_)));
        state.is_given = matches!(action, Action::Give(..) | Action::SetHostConfig(_));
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
            Action::Open(id, order) | Action::Give(id, order) => state.open(id, order),
            Action::SetHostConfig(host_config) => state.set_host_config(host_config),
            Action::Fork(id) => state.id = id,
            Action::KeepNumbers => state.keep_numbers(),
            Action::Undo => state.undo(),
            Action::Redo => state.redo(),
        }
        // Under a lock only parts and the job's name can be typed, so typing cannot break it.
        if state.typing_in.is_none() {
            state.impose_lock();
        }
        self
    }
}
