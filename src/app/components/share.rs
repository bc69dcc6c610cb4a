//! The dialog with a link that carries the job.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::controls::checkbox;
use super::dialog::Dialog;
use super::hooks::Search;
use super::icon::Icon;
use super::use_page;
use crate::app::services::{address, dom};
use crate::app::state::{as_job_file, link};
use crate::messages::say;
use crate::model::JobFile;

/// Mail and chat programs begin to cut links short about here.
const LONG_LINK: usize = 4_000;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub order: Rc<JobFile>,
    pub search: Search,
}

#[component]
pub fn Share(Properties { order, search }: &Properties) -> Html {
    let page = use_page();
    let with_plan = use_state(|| search.is_kept);
    let has_plan = *with_plan;
    let planned = search.current().filter(|_| *with_plan);
    let link = use_memo((Rc::clone(order), planned), |(order, planned)| {
        let plan = planned.as_ref().map(|planned| &*planned.plan);
        address::bare_address().unwrap_or_default() + &link::fragment(&as_job_file(order), plan)
    });
    let keep = search.keep.clone();
    let choose_plan = Callback::from(move |on: bool| {
        if on {
            keep.emit(());
        }
        with_plan.set(on);
    });
    let was_copied = use_state(|| None);
    let copy = {
        let link = Rc::clone(&link);
        let was_copied = was_copied.setter();
        move |_| {
            let link = Rc::clone(&link);
            let was_copied = was_copied.clone();
            spawn_local(async move { was_copied.set(Some(dom::copy(&link).await.is_some())) });
        }
    };
    let select = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <Dialog class="share" title={say!(page, "share-title")}>
            <p>{say!(page, "share-text")}</p>
            if search.is_current {
                {checkbox(say!(page, "share-plan"), has_plan, choose_plan)}
            }
            <div class="actions">
                <input type="text" readonly=true value={(*link).clone()} aria-label={say!(page, "share-link")}
                    onfocus={select} />
                <button class="primary" autofocus=true onclick={copy}>{Icon::Copy}{say!(page, "copy-link")}</button>
            </div>
            <p class="muted" role="status">
                {was_copied.map(|was_copied| if was_copied { say!(page, "copied") } else { say!(page, "copy-failed") })}
            </p>
            if link.len() > LONG_LINK {
                <p class="notice">{say!(page, "share-long", count = link.len())}</p>
            }
        </Dialog>
    }
}
