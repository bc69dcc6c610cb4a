//! The plan: how the search stands, the answer in brief, the shopping list, and the patterns.

pub mod patterns;
mod summary;

use std::rc::Rc;

use yew::prelude::*;

use super::hooks::{Search, use_width};
use super::icon::Icon;
use super::order::Faults;
use super::status::{button, status};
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
pub fn PlanPane(Properties { search, faults, show_fault }: &Properties) -> Html {
    let page = use_page();
    let is_outdated = !search.is_current;
    let obstacle = if faults.are_only_gaps() && faults.first_field().ends_with(".stock") {
        say!(page, "plan-needs-stock")
    } else if faults.are_only_gaps() {
        say!(page, "plan-waiting")
    } else {
        say!(page, "plan-blocked", count = faults.count())
    };
    let idle = (obstacle, button(say!(page, "show-fault"), show_fault));
    let remark = (search.shown.is_some() && is_outdated).then(|| say!(page, "plan-outdated"));
    html! {
        <section class="plan" aria-label={say!(page, "plan")}>
            {status(&page, &search.run, search.is_current, idle, remark)}
            if let Some((job, plan)) = search.shown.clone() {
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
