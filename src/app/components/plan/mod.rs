//! The plan: how the search stands, the answer in brief, the shopping list, and the patterns.

mod patterns;
mod status;
mod summary;

use std::rc::Rc;

use yew::prelude::*;

use super::hooks::{Search, use_width};
use super::icon::Icon;
use super::order::Faults;
use super::use_page;
use crate::draw::LotView;
use crate::messages::say;
use crate::model::{Job, Plan};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub search: Search,
    pub faults: Faults,
    pub show_fault: Callback<()>,
}

#[component]
pub fn PlanPane(properties: &Properties) -> Html {
    let page = use_page();
    let is_outdated = !properties.search.is_current;
    html! {
        <section class="plan" aria-label={say!(page, "plan")}>
            {status::view(&page, properties)}
            if let Some((job, plan)) = properties.search.shown.clone() {
                <div class={classes!("result", is_outdated.then_some("outdated"))} inert={is_outdated}>
                    <Answer {job} {plan} />
                </div>
            } else {
                <div class="blank">{Icon::Sheets}</div>
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct AnswerProperties {
    job: Rc<Job>,
    plan: Rc<Plan>,
}

#[component]
fn Answer(AnswerProperties { job, plan }: &AnswerProperties) -> Html {
    let page = use_page();
    let ruler = use_node_ref();
    let width = use_width(ruler.clone());
    let views = LotView::all(job, plan, &page);
    html! {
        <>
            <div class="card">
                {summary::overview(&page, &job.name, &views)}
                <div ref={ruler}>{summary::shopping_list(&page, &views)}</div>
            </div>
            if let Some(width) = width {
                {for views.iter().map(|view| patterns::view(view, width.into()))}
            }
        </>
    }
}
