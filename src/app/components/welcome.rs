//! The first screen, and any other with no lots: the ways to begin.

use yew::prelude::*;

use super::controls::UnitChoice;
use super::icon::Icon;
use super::use_page;
use crate::app::state::Edit;
use crate::messages::say;
use crate::model::{Kind, Unit};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub unit: Unit,
    pub open_example: Callback<String>,
}

#[component]
pub fn Welcome(Properties { unit, open_example }: &Properties) -> Html {
    let page = use_page();
    let choice = |icon: Option<Icon>, title: String, text: String, onclick: Callback<MouseEvent>| {
        html! { <button class="choice" {onclick}>{icon.map(Html::from)}<strong>{title}</strong><span>{text}</span></button> }
    };
    let start = |kind| page.edit(move |_| Edit::AddLot(kind));
    let example = |name: &'static str| open_example.reform(move |_| name.to_owned());
    html! {
        <main class="welcome" tabindex="-1">
            <h2>{say!(page, "welcome-title")}</h2>
            <p class="lead">{say!(page, "welcome-text")}</p>
            <UnitChoice unit={*unit} />
            <div class="choices">
                {choice(Some(Icon::Bars), say!(page, "start-bars"), say!(page, "start-bars-text"), start(Kind::Linear))}
                {choice(Some(Icon::Sheets), say!(page, "start-sheets"), say!(page, "start-sheets-text"), start(Kind::Sheet))}
            </div>
            <h3>{say!(page, "examples")}</h3>
            <div class="choices">
                {choice(None, say!(page, "example-house"), say!(page, "example-house-text"), example("house"))}
                {choice(None, say!(page, "example-panels"), say!(page, "example-panels-text"), example("panels"))}
            </div>
            <p class="drop">{say!(page, "drop-hint")}</p>
            <p class="muted">{say!(page, "welcome-private")}</p>
        </main>
    }
}
