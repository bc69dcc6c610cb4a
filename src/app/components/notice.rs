//! What is said under the toolbar.

use yew::prelude::*;

use super::Page;
use super::controls::icon_button;
use super::icon::Icon;
use crate::app::services::library::{Record, Trouble};
use crate::messages::say;

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: String,
    /// For a change to the library, which the order's own undo does not reach.
    pub undo: Option<Callback<()>>,
}

impl Notice {
    /// Its undo puts the record with this id back as it is now.
    pub fn before_change(page: &Page, id: &str, text: String) -> Self {
        let (library, id) = (page.library.clone(), id.to_owned());
        let before: Option<Record> = library.get(&id);
        let undo = move |()| before.clone().map_or_else(|| library.delete(&id), |record| library.put(record));
        Self { text, undo: Some(undo.into()) }
    }

    pub fn view(&self, page: &Page) -> Html {
        let setter = page.notice.clone();
        let dismiss = Callback::from(move |_| setter.set(None));
        let undo = self.undo.clone().map(|undo| {
            dismiss.reform(move |event| {
                undo.emit(());
                event
            })
        });
        html! {
            <div class={classes!("notice", "banner", undo.is_some().then_some("done"))} role="alert">
                <p>{&self.text}</p>
                if let Some(onclick) = undo {
                    <button {onclick}>{say!(page, "take-back")}</button>
                }
                {icon_button(Icon::Cross, say!(page, "dismiss"), dismiss)}
            </div>
        }
    }
}

/// It stays for as long as the trouble does.
pub fn storage_trouble(page: &Page, trouble: Trouble) -> Html {
    let text = match trouble {
        Trouble::Blocked => say!(page, "storage-blocked"),
        Trouble::Full => say!(page, "storage-full"),
    };
    html! { <div class="notice banner storage" role="alert"><p>{text}</p></div> }
}
