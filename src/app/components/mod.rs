//! What the page shows: the order on the left, the plan on the right.

mod adviser;
mod app;
mod backup;
mod controls;
mod dialog;
mod eviction;
mod hooks;
mod icon;
mod importer;
mod jobs;
mod language;
mod lazy;
mod notice;
mod offer;
mod order;
mod output;
mod overlay;
mod plan;
mod refused_plan;
mod share;
mod status;
mod toolbar;
mod welcome;
mod workshop;

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::services::fresh_id;
use super::services::host::Host;
use super::services::store::Store;
use super::state::{Action, Edit, HostConfig, State};
use crate::messages::Locale;
use crate::model::{Catalogue, JobFile, Unit};
pub use app::{App, Properties as Setup};
pub use hooks::{GivenJob, Printer};
use notice::Notice;
use overlay::Overlay;

/// What every component can reach: the words to say, and what is stored, and the ways to change
/// what is shown.
#[derive(Clone)]
struct Page {
    locale: Rc<Locale>,
    host: Host,
    /// What the host page has set. It is `None` unless the planner is embedded.
    host_config: Option<Rc<HostConfig>>,
    dispatcher: UseReducerDispatcher<State>,
    store: Store,
    overlay: UseStateSetter<Option<Overlay>>,
    notice: UseStateSetter<Option<Notice>>,
}

impl Page {
    fn is_embedded(&self) -> bool {
        self.host_config.is_some()
    }

    fn catalogue(&self) -> Option<&Rc<Catalogue>> {
        self.host_config.as_ref()?.catalogue.as_ref()
    }

    /// See [`HostConfig::lock`].
    fn lock(&self) -> Option<&Catalogue> {
        self.host_config.as_ref()?.lock()
    }

    /// The page around an embedded planner has a main part of its own.
    fn main_tag(&self) -> &'static str {
        if self.is_embedded() { "div" } else { "main" }
    }

    fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    fn apply(&self, edit: Edit) {
        self.dispatcher.dispatch(Action::Edit(edit));
    }

    fn edit<E>(&self, edit: impl Fn(E) -> Edit + 'static) -> Callback<E> {
        self.on(move |event| Action::Edit(edit(event)))
    }

    fn show<E>(&self, overlay: Option<Overlay>) -> Callback<E> {
        let setter = self.overlay.clone();
        Callback::from(move |_| setter.set(overlay.clone()))
    }

    fn begin_job(&self, unit: Unit) {
        let blank = JobFile {
            unit,
            ..JobFile::default()
        };
        self.dispatcher.dispatch(Action::Open(fresh_id(), blank));
    }

    fn tell(&self, text: String) {
        self.notice.set(Some(Notice {
            text,
            is_success: false,
            undo: None,
        }));
    }

    /// Says that something went as the user asked.
    fn confirm(&self, text: String) {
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
fn use_page() -> Page {
    use_context().expect("every component is inside App")
}
