//! The bar along the top.

use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::icon::Icon;
use super::use_page;
use crate::app::services::files;
use crate::app::state::{Action, State, as_job_file};
use crate::messages::say;
use crate::model::JobFile;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub state: State,
    pub open: Callback<File>,
    pub can_print: bool,
}

#[component]
pub fn Toolbar(Properties { state, open, can_print }: &Properties) -> Html {
    let page = use_page();
    let picker = use_node_ref();
    let has_order = !state.order.lots.is_empty();

    let unit = state.order.unit;
    let start_anew = page.on(move |_| Action::Open(JobFile { unit, ..JobFile::default() }));
    let pick = {
        let picker = picker.clone();
        Callback::from(move |_| picker.cast().iter().for_each(|picker: &HtmlInputElement| picker.click()))
    };
    let picked = {
        let open = open.clone();
        move |event: Event| {
            let picker: HtmlInputElement = event.target_unchecked_into();
            picker.files().and_then(|files| files.get(0)).into_iter().for_each(|file| open.emit(file));
            // Otherwise picking the same file again would not be a change.
            picker.set_value("");
        }
    };
    let save = {
        let (order, page) = (state.order.clone(), page.clone());
        Callback::from(move |_| {
            let name = if order.name.trim().is_empty() { say!(page, "default-file-name") } else { order.name.clone() };
            if files::save(&as_job_file(&order), &name).is_some() {
                page.dispatcher.dispatch(Action::MarkSaved);
            }
        })
    };
    let print = Callback::from(|_| _ = web_sys::window().map(|window| window.print()));

    let button = |icon: Icon, label: String, enabled: bool, onclick: Callback<MouseEvent>| {
        html! {
            <button class="quiet" title={label.clone()} disabled={!enabled} {onclick}>{icon}<span>{label}</span></button>
        }
    };
    html! {
        <header class="toolbar">
            <h1><img src="icon.svg" alt="" width="26" height="26" /><span>{say!(page, "product")}</span></h1>
            {button(Icon::Undo, say!(page, "undo"), state.can_undo(), page.on(|_| Action::Undo))}
            {button(Icon::Redo, say!(page, "redo"), state.can_redo(), page.on(|_| Action::Redo))}
            {button(Icon::New, say!(page, "new"), has_order, start_anew)}
            {button(Icon::Open, say!(page, "open"), true, pick)}
            {button(Icon::Save, say!(page, "save"), has_order, save)}
            {button(Icon::Print, say!(page, "print"), *can_print, print)}
            <input type="file" accept=".json,application/json" hidden=true ref={picker} onchange={picked} />
        </header>
    }
}
