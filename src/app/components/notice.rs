//! What is said under the toolbar.

use yew::prelude::*;

use super::backup;
use super::controls::icon_button;
use super::icon::Icon;
pub use super::page::Notice;
use super::page::Page;
use crate::app::services::address;
use crate::app::services::store::{Record, Trouble};
use crate::messages::say;

impl Notice {
    /// Makes a change to the records with these ids, and says so. Its undo puts them back, unless
    /// they have changed again.
    pub fn of_change(page: &Page, ids: &[String], text: String, change: impl FnOnce()) {
        let owner = page.clone();
        let ids = ids.to_vec();
        let records = move || -> Vec<_> {
            ids.iter()
                .map(|id| (id.clone(), owner.store.get(id)))
                .collect()
        };
        let before: Vec<(String, Option<Record>)> = records();
        change();
        let after = records();
        let owner = page.clone();
        let undo = move |()| {
            if records() != after {
                return owner.tell(say!(owner, "changed-since"));
            }
            owner.notice.set(None);
            for (id, record) in before.clone() {
                match record {
                    Some(record) => owner.store.put(record),
                    None => owner.store.delete(&id),
                }
            }
        };
        page.notice.set(Some(Self {
            text,
            is_success: true,
            undo: Some(undo.into()),
        }));
    }

    pub fn view(&self, page: &Page) -> Html {
        let setter = page.notice.clone();
        let dismiss = Callback::from(move |_| setter.set(None));
        let undo = self.undo.as_ref().map(|undo| undo.reform(drop));
        html! {
            <div class={classes!("notice", "banner", self.is_success.then_some("done"))} role="alert">
                <p>{&self.text}</p>
                if let Some(onclick) = undo {
                    <button {onclick}>{say!(page, "take-back")}</button>
                }
                {icon_button(Icon::Cross, say!(page, "dismiss"), dismiss)}
            </div>
        }
    }
}

/// The banner that says why nothing can be stored. It stays for as long as the trouble does.
pub fn storage_trouble(page: &Page, trouble: Trouble) -> Html {
    let text = match trouble {
        Trouble::Blocked => say!(page, "storage-blocked"),
        Trouble::Full => say!(page, "storage-full"),
        Trouble::Lost => say!(page, "storage-lost"),
    };
    let owner = page.clone();
    let back_up = move |_| backup::download(&owner);
    let owner = page.clone();
    let reload = move |_| {
        if owner.store.rescue() {
            address::reload();
        } else {
            owner.tell(say!(owner, "reload-would-lose"));
        }
    };
    html! {
        <div class="notice banner with-choices" role="alert">
            <p>{text}</p>
            <button onclick={back_up}>{say!(page, "back-up")}</button>
            if trouble == Trouble::Lost {
                <button onclick={reload}>{say!(page, "reload-page")}</button>
            }
        </div>
    }
}

/// Offers a new version. The page goes on with the old one for as long as the user likes.
pub fn update_offer(page: &Page) -> Html {
    let host = page.host.clone();
    html! {
        <div class="notice banner done" role="status">
            <p>{say!(page, "update-ready")}</p><button onclick={move |_| host.update()}>{say!(page, "update-now")}</button>
        </div>
    }
}
