//! The page's choice of language. An embedded planner speaks that of the page around it.

use yew::prelude::*;

use super::controls::select;
use super::use_page;
use crate::messages::{Language, say};

#[component]
pub fn LanguageChoice() -> Html {
    let page = use_page();
    let host = page.host.clone();
    let choices = Language::ALL
        .iter()
        .map(|own| (own.tag, own.name.to_owned()))
        .collect();
    let choose = Callback::from(move |tag| host.choose_language(tag));
    html! {
        if !page.is_embedded() {
            <div class="language">
                {select(say!(page, "language"), choices, page.language.tag, choose)}
                if page.language != Language::ENGLISH {
                    <p class="muted">{say!(page, "machine-made")}</p>
                }
            </div>
        }
    }
}
