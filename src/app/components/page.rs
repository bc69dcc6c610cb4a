//! The context that all components share.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::overlay::Overlay;
use crate::app::services::fresh_id;
use crate::app::services::host::Host;
use crate::app::services::store::Store;
use crate::app::state::{Action, Edit, HostConfig, State};
use crate::messages::Locale;
use crate::model::{Catalogue, JobFile, Unit};

/// A message under the toolbar, which `notice.rs` draws.
#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_success: bool,
    /// Takes back a change to the store, which the order's own undo does not reach.
    pub undo: Option<Callback<()>>,
}

/// What every component can reach: the words to say, and what is stored, and the ways to change
/// what is shown.
#[derive(Clone)]
pub struct Page {
    pub locale: Rc<Locale>,
    pub host: Host,
    /// What the host page has set. It is `None` unless the planner is embedded.
    pub host_config: Option<Rc<HostConfig>>,
    pub dispatcher: UseReducerDispatcher<State>,
    pub store: Store,
    pub overlay: UseStateSetter<Option<Overlay>>,
    pub notice: UseStateSetter<Option<Notice>>,
}

impl Page {
    pub fn is_embedded(&self) -> bool {
        self.host_config.is_some()
    }

    pub fn catalogue(&self) -> Option<&Rc<Catalogue>> {
        self.host_config.as_ref()?.catalogue.as_ref()
    }

    /// See [`HostConfig::lock`].
    pub fn lock(&self) -> Option<&Catalogue> {
        self.host_config.as_ref()?.lock()
    }

    /// The page around an embedded planner has a main part of its own.
    pub fn main_tag(&self) -> &'static str {
        if self.is_embedded() { "div" } else { "main" }
    }

    pub fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    pub fn apply(&self, edit: Edit) {
        self.dispatcher.dispatch(Action::Edit(edit));
    }

    pub fn edit<E>(&self, edit: impl Fn(E) -> Edit + 'static) -> Callback<E> {
        self.on(move |event| Action::Edit(edit(event)))
    }

    pub fn show<E>(&self, overlay: Option<Overlay>) -> Callback<E> {
        let setter = self.overlay.clone();
        Callback::from(move |_| setter.set(overlay.clone()))
    }

    pub fn begin_job(&self, unit: Unit) {
        let blank = JobFile {
            unit,
            ..JobFile::default()
        };
        self.dispatcher.dispatch(Action::Open(fresh_id(), blank));
    }

    pub fn tell(&self, text: String) {
        self.notice.set(Some(Notice {
            text,
            is_success: false,
            undo: None,
        }));
    }

    /// Says that something went as the user asked.
    pub fn confirm(&self, text: String) {
        self.notice.set(Some(Notice {
            text,
            is_success: true,
            undo: None,
        }));
    }
}

impl Deref for Page {
    type Target = Locale;

    fn deref(&self) -> &Locale {
        &self.locale
    }
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        // The rest is the same for as long as the app lives.
        Rc::ptr_eq(&self.locale, &other.locale) && self.host_config == other.host_config
    }
}

#[hook]
pub fn use_page() -> Page {
    use_context().expect("every component is inside App")
}
