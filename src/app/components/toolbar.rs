//! The bar along the top.

use std::rc::Rc;

use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::icon::Icon;
use super::{Overlay, use_page};
use crate::app::services::files;
use crate::app::state::{Action, State, as_job_file};
use crate::messages::say;

const FILE_TYPES: &str = ".csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xls,.ods,.json,text/*";

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub state: State,
    pub open: Callback<File>,
    /// This is bound to the hidden file input, so that dialogs can open the picker too.
    pub picker: NodeRef,
    pub can_print: bool,
}

#[component]
pub fn Toolbar(
    Properties {
        state,
        open,
        picker,
        can_print,
    }: &Properties,
) -> Html {
    let page = use_page();
    let has_order = !state.order.lots.is_empty();

    let owner = page.clone();
    let unit = state.order.unit;
    let start_anew = Callback::from(move |_| owner.begin_job(unit));
    let picked = {
        let open = open.clone();
        move |event: Event| {
            let picker: HtmlInputElement = event.target_unchecked_into();
            if let Some(file) = picker.files().and_then(|files| files.get(0)) {
                open.emit(file);
            }
            // Otherwise picking the same file again would not be a change.
            picker.set_value("");
        }
    };
    let save = {
        let order = state.order.clone();
        let page = page.clone();
        Callback::from(move |_| {
            let name = format!("{}.json", files::stem(&page, &order.name));
            files::save(
                &name,
                "application/json",
                as_job_file(&order).to_file().as_bytes(),
            );
        })
    };

    let button = |icon: Icon, label: String, enabled: bool, onclick: Callback<MouseEvent>| {
        html! {
            <button class="quiet" title={label.clone()} disabled={!enabled} {onclick}>{icon}<span>{label}</span></button>
        }
    };
    html! {
        <header class="toolbar">
            if !page.is_embedded() {
                <h1><img src="icon.svg" alt="" width="26" height="26" /><span>{say!(page, "product")}</span></h1>
            }
            {button(Icon::Undo, say!(page, "undo"), state.can_undo(), page.on(|_| Action::Undo))}
            {button(Icon::Redo, say!(page, "redo"), state.can_redo(), page.on(|_| Action::Redo))}
            {button(Icon::New, say!(page, "new"), has_order, start_anew)}
            if !page.is_embedded() {
                {button(Icon::Jobs, say!(page, "jobs"), true, page.show(Some(Overlay::Jobs)))}
            }
            {button(Icon::Open, say!(page, "import"), true, page.show(Some(Overlay::Importer(Rc::default()))))}
            {button(Icon::Save, say!(page, "save"), has_order, save)}
            if !page.is_embedded() {
                {button(Icon::Link, say!(page, "share"), has_order, page.show(Some(Overlay::Share)))}
            }
            {button(Icon::Print, say!(page, "print"), *can_print, page.show(Some(Overlay::Output)))}
            <input type="file" accept={FILE_TYPES} hidden=true ref={picker} onchange={picked} />
        </header>
    }
}
