//! The plan: how the search stands, the answer in brief, the shopping list, the offcuts and the
//! patterns.

mod offcuts;
mod open_question;
pub mod patterns;
pub mod zoom;

use std::rc::Rc;

use yew::prelude::*;

use super::controls::markup;
use super::hooks::{Planned, Search, use_width};
use super::icon::Icon;
use super::notice::Notice;
use super::order::Faults;
use super::status::{button, status};
use super::{Overlay, Page, use_page};
use crate::app::services::store::Attachment;
use crate::export::html::summary;
use crate::messages::say;
use crate::model::JobFile;
use offcuts::OffcutKeeper;
use open_question::OpenQuestion;
use patterns::Patterns;

#[derive(PartialEq, Properties)]
pub struct Properties {
    /// The id of the job.
    pub id: String,
    pub order: Rc<JobFile>,
    /// See [`Attachment::Offcuts`].
    pub bookings: Option<Rc<str>>,
    pub search: Search,
    pub faults: Faults,
    pub show_fault: Callback<()>,
}

#[component]
pub fn PlanPane(
    Properties {
        id,
        order,
        bookings,
        search,
        faults,
        show_fault,
    }: &Properties,
) -> Html {
    let page = use_page();
    let ruler = use_node_ref();
    let width = use_width(ruler.clone());
    let is_outdated = !search.is_current;
    let idle = if search.is_kept {
        let plan_anew = button(say!(page, "plan-anew"), &release(&page, id));
        (say!(page, "plan-kept"), plan_anew)
    } else {
        let show_fault = button(say!(page, "show-fault"), show_fault);
        (obstacle(&page, faults), show_fault)
    };
    let remark = (search.shown.is_some() && is_outdated).then(|| say!(page, "plan-outdated"));
    html! {
        <section class="plan" aria-label={say!(page, "plan")}>
            <div class="ruler" ref={ruler} />
            {status(&page, &search.run, search.is_current, idle, remark)}
            if let Some(go_back) = &search.back_to_kept {
                <div class="notice with-action" role="alert">
                    <p>{say!(page, "plan-half-cut")}</p>{button(say!(page, "back-to-kept"), go_back)}
                </div>
            }
            if faults.count() == 0 {
                <OpenQuestion order={Rc::clone(order)} />
            }
            if let Some(planned) = &search.shown {
                <div class={classes!("result", is_outdated.then_some("outdated"))} inert={is_outdated}>
                    <div class="card">
                        <Summary planned={planned.clone()} />
                        if !page.is_embedded() {
                            <OffcutKeeper planned={planned.clone()} order={Rc::clone(order)} id={Attachment::Offcuts.id(id)}
                                bookings={bookings.clone()} keep={search.keep.clone()} />
                        }
                    </div>
                    if planned.plan.lots.iter().any(|lot| !lot.patterns.is_empty()) {
                        <div class="actions next-steps">
                            if let Some(button) = next_step(&page, planned, &search.keep) {
                                {button}
                            }
                            <button aria-haspopup="dialog" onclick={page.show(Some(Overlay::Output))}>
                                {Icon::Print}{say!(page, "output")}
                            </button>
                        </div>
                    }
                    if let Some(width) = width {
                        <Patterns planned={planned.clone()} {width} />
                    }
                </div>
            } else {
                <div class="blank">{Icon::Sheets}</div>
            }
        </section>
    }
}

/// The button that leads to the saw or, on a supplier's page, to the cart. A plan that leaves
/// pieces out cannot be ordered.
fn next_step(page: &Page, planned: &Planned, keep: &Callback<()>) -> Option<Html> {
    let keep = keep.clone();
    let Some(host_config) = &page.host_config else {
        let onclick = page
            .show(Some(Overlay::Workshop))
            .reform(move |_| keep.emit(()));
        return Some(html! {
            <button class="primary" aria-haspopup="dialog" {onclick}>{Icon::Saw}{say!(page, "workshop")}</button>
        });
    };
    let label = host_config
        .submit_label
        .clone()
        .or_else(|| host_config.catalogue.as_ref().map(|_| say!(page, "submit")));
    let host = page.host.clone();
    let disabled = !planned.plan.is_complete();
    let onclick = move |event: MouseEvent| {
        // The second click of a double one must not order it twice.
        if event.detail() < 2 {
            keep.emit(());
            host.submit();
        }
    };
    label
        .filter(|label| !label.is_empty())
        .map(|label| html! { <button class="primary" {disabled} {onclick}>{label}</button> })
}

fn obstacle(page: &Page, faults: &Faults) -> String {
    if !faults.are_only_gaps() {
        say!(page, "plan-blocked", count = faults.count())
    } else if faults.first_field().ends_with(".stock") {
        say!(page, "plan-needs-stock")
    } else {
        say!(page, "plan-waiting")
    }
}

fn release(page: &Page, job: &str) -> Callback<()> {
    let page = page.clone();
    let ids = [Attachment::Plan, Attachment::Ticks].map(|attachment| attachment.id(job));
    Callback::from(move |()| {
        Notice::of_change(&page, &ids, say!(page, "plan-released"), || {
            for id in &ids {
                page.store.delete(id);
            }
        });
    })
}

#[derive(PartialEq, Properties)]
struct SummaryProperties {
    planned: Planned,
}

#[component]
fn Summary(SummaryProperties { planned }: &SummaryProperties) -> Html {
    let page = use_page();
    let views = planned.views(&page);
    let parts = [
        summary::overview,
        summary::shopping_list,
        summary::offcut_list,
    ];
    html! { for part in parts { <div>{markup(part(&views, &page))}</div> } }
}
