//! The frame of every dialog.

use gloo_timers::callback::Timeout;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::icon_button;
use super::icon::Icon;
use super::use_page;
use crate::app::services::dom;
use crate::messages::say;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub class: &'static str,
    pub title: String,
    pub children: Html,
}

#[component]
pub fn Dialog(
    Properties {
        class,
        title,
        children,
    }: &Properties,
) -> Html {
    let (page, dialog) = (use_page(), use_node_ref());
    use_effect_with(dialog.clone(), |dialog| {
        let opener = dom::focused();
        dialog
            .cast::<HtmlDialogElement>()
            .map(|dialog| dialog.show_modal());
        // The browser gives the focus back when a dialog is closed, but not when it is taken away.
        move || _ = Timeout::new(0, move || _ = opener.map(|opener| opener.focus())).forget()
    });
    html! {
        <dialog class={classes!("dialog", *class)} ref={dialog} aria-label={title.clone()} onclose={page.show(None)}>
            <header><h2>{title}</h2>{icon_button(Icon::Cross, say!(page, "close"), page.show(None))}</header>
            {children.clone()}
        </dialog>
    }
}
