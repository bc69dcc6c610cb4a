//! What the page shows: the order on the left, the plan on the right.

mod adviser;
mod app;
mod controls;
mod hooks;
mod icon;
mod order;
mod plan;
mod status;
mod toolbar;
mod welcome;

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, Edit, State};
use crate::messages::Catalogue;
pub use app::App;

/// What every component can reach: the words to say, and the ways to change the order and to open the adviser.
#[derive(Clone)]
struct Page {
    catalogue: Rc<Catalogue>,
    dispatcher: UseReducerDispatcher<State>,
    /// Takes the index of a lot.
    adviser: UseStateSetter<Option<usize>>,
}

impl Page {
    fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    fn edit<E>(&self, edit: impl Fn(E) -> Edit + 'static) -> Callback<E> {
        self.on(move |event| Action::Edit(edit(event)))
    }
}

impl Deref for Page {
    type Target = Catalogue;

    fn deref(&self) -> &Catalogue {
        &self.catalogue
    }
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.catalogue, &other.catalogue)
            && self.dispatcher == other.dispatcher
            && self.adviser == other.adviser
    }
}

#[hook]
fn use_page() -> Page {
    use_context().expect("every component is inside App")
}
