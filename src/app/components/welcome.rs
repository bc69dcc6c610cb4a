//! The first screen, and any other with no lots: the ways to begin.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::UnitChoice;
use super::icon::Icon;
use super::jobs::job_button;
use super::language::LanguageChoice;
use super::{Overlay, offer, use_page};
use crate::app::services::Source;
use crate::app::services::store::Record;
use crate::app::state::Edit;
use crate::messages::say;
use crate::model::{Kind, Unit};

const RECENT_JOBS: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub unit: Unit,
    pub jobs: Rc<[Record]>,
    pub open: Callback<Source>,
}

#[component]
pub fn Welcome(Properties { unit, jobs, open }: &Properties) -> Html {
    let page = use_page();
    let choice = |icon: Option<Icon>,
                  title: String,
                  text: String,
                  onclick: Callback<MouseEvent>| {
        html! { <button class="choice" {onclick}>{icon.map(Html::from)}<strong>{title}</strong><span>{text}</span></button> }
    };
    let start = |kind| {
        let page = page.clone();
        let unit = *unit;
        Callback::from(move |_| {
            page.begin_job(unit);
            page.apply(Edit::AddLot(kind));
        })
    };
    let example = |name: &'static str| open.reform(move |_| Source::Example(name.to_owned()));
    html! {
        <@{page.main_tag()} class="main welcome" tabindex="-1">
            <h2>{say!(page, "welcome-title")}</h2>
            <p class="lead">{if page.lock().is_some() { say!(page, "welcome-shop") } else { say!(page, "welcome-text") }}</p>
            if !jobs.is_empty() {
                <section class="card recent" aria-label={say!(page, "recent-jobs")}>
                    <h3>{say!(page, "recent-jobs")}</h3>
                    {for jobs.iter().take(RECENT_JOBS).map(|job| job_button(&page, job, open))}
                    if jobs.len() > RECENT_JOBS {
                        <button class="quiet link" onclick={page.show(Some(Overlay::Jobs))}>
                            {say!(page, "all-jobs", count = jobs.len())}
                        </button>
                    }
                </section>
            }
            <button class="choice drop" onclick={page.show(Some(Overlay::Importer(Rc::default())))}>
                <strong>{Icon::Paste}{say!(page, "start-import")}</strong><span>{say!(page, "drop-hint")}</span>
            </button>
            if let Some(catalogue) = page.catalogue() {
                <h3>{say!(page, "start-material")}</h3>
                {offer::materials(&page, catalogue, *unit)}
            }
            if page.lock().is_none() {
                <h3>{say!(page, "start-typing")}</h3>
                <div class="choices">
                    {choice(Some(Icon::Bars), say!(page, "start-bars"), say!(page, "start-bars-text"), start(Kind::Linear))}
                    {choice(Some(Icon::Sheets), say!(page, "start-sheets"), say!(page, "start-sheets-text"), start(Kind::Sheet))}
                </div>
            }
            <UnitChoice unit={*unit} />
            if !page.is_embedded() {
                <h3>{say!(page, "examples")}</h3>
                <div class="choices">
                    {choice(None, say!(page, "example-house"), say!(page, "example-house-text"), example("house"))}
                    {choice(None, say!(page, "example-panels"), say!(page, "example-panels-text"), example("panels"))}
                </div>
                <p class="muted">{say!(page, "welcome-private")}</p>
            }
            <LanguageChoice />
        </@>
    }
}
