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
    let page = use_page();
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        let opener = dom::focused();
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            dialog.show_modal().ok();
        }
        // The browser gives the focus back when a dialog is closed, but not when it is taken away.
        let give_focus_back = move || {
            if let Some(opener) = opener {
                opener.focus().ok();
            }
        };
        move || {
            Timeout::new(0, give_focus_back).forget();
        }
    });
    html! {
        <dialog class={classes!("dialog", *class)} ref={dialog} aria-label={title.clone()} onclose={page.show(None)}>
            <header><h2>{title}</h2>{icon_button(Icon::Cross, say!(page, "close"), page.show(None))}</header>
            {children.clone()}
        </dialog>
    }
}
