//! The dialog that finds a lot's best stock length: the range, the chart, and the plan of the
//! chosen point.

mod adoption;
mod chart;
mod figures;
mod outcome;
mod range;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use yew::prelude::*;

use super::dialog::Dialog;
use super::hooks::use_run;
use super::order::Faults;
use super::status::status;
use super::use_page;
use crate::advise::{AdviseOptions, Proposal};
use crate::app::state::{Edit, as_job_file};
use crate::draw::lot_title;
use crate::messages::say;
use crate::model::{Job, JobFile, Plan};
use crate::solve::{Method, Options};
use adoption::adoption;
use outcome::Outcome;
use range::Range;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub order: Rc<JobFile>,
    pub index: usize,
    /// Its time, effort and seed count here too.
    pub options: Options,
    /// The plan for the order as it stands.
    pub present: Option<Rc<Plan>>,
    /// Takes the plan of a length that is adopted.
    pub head_start: UseStateSetter<Option<Rc<Proposal>>>,
}

/// The lot as a job of its own, so that faults in other lots are not in the way.
fn job_of(order: &JobFile, index: usize) -> Option<Job> {
    let lots = vec![order.lots.get(index)?.clone()];
    as_job_file(&JobFile {
        lots,
        unit: order.unit,
        currency: order.currency.clone(),
        ..JobFile::default()
    })
    .validate()
    .ok()
}

#[component]
pub fn Adviser(
    Properties {
        order,
        index,
        options,
        present,
        head_start,
    }: &Properties,
) -> Html {
    let page = use_page();
    let index = *index;
    let job = use_memo((Rc::clone(order), index), |(order, index)| {
        job_of(order, *index)
    });
    let range = use_state(|| Range::around(job.as_ref().as_ref()));
    let question = use_memo(
        (Rc::clone(&job), (*range).clone(), options.clone()),
        |(job, range, options)| {
            let job = job.as_ref().as_ref()?;
            let ask = |range| {
                let options = AdviseOptions {
                    time: options.time,
                    effort: options.effort,
                    seed: options.seed,
                    ..range
                };
                options.request(job).map(Rc::new)
            };
            Some(range.options(job.unit).and_then(ask))
        },
    );
    let (run, charts) = use_run(question.as_ref().clone().and_then(Result::ok));
    let chart = charts.map(|charts| Rc::clone(&charts[0]));
    let faults = Faults::new(
        question
            .as_ref()
            .as_ref()
            .and_then(|question| question.as_ref().err()),
    );
    let fault = faults.of(&faults.first_field(), &page);
    let status_class = fault.is_some().then_some("refused");
    let obstacle = fault.unwrap_or_else(|| say!(page, "adviser-needs-lot"));

    let close = page.show(None);
    let outcome = chart.clone().map(|chart| {
        let adopt = {
            let chart = Rc::clone(&chart);
            let order = Rc::clone(order);
            let page = page.clone();
            let head_start = head_start.clone();
            close.reform(move |proposal: Rc<Proposal>| {
                let edit = adoption(&chart, &proposal, &order.lots[index]);
                page.apply(Edit::Lot(index, edit));
                head_start.set(Some(proposal));
            })
        };
        // A search that must repeat, or that follows a paper, starts from nothing but its job.
        let is_planned_afresh = options.effort.is_some() || options.method != Method::Auto;
        html! { <Outcome {chart} {index} present={present.clone()} {is_planned_afresh} {adopt} /> }
    });

    let title = say!(
        page,
        "adviser-title",
        lot = lot_title(&page, index, &order.lots[index].name)
    );
    html! {
        <Dialog class="adviser" {title}>
            if job.is_some() {
                {range::form(&page, &range, order.unit, &faults)}
            }
            <div class={status_class}>{status(&page, &run, chart.is_some(), (obstacle, Html::default()), None)}</div>
            if let Some(outcome) = outcome {
                {outcome}
            }
        </Dialog>
    }
}
