//! The dialog that finds a lot's best stock length: the range, the chart, and the plan of the chosen point.

mod chart;
mod figures;
mod outcome;
mod range;
mod saving;

use std::rc::Rc;

use yew::prelude::*;

use super::dialog::Dialog;
use super::hooks::use_run;
use super::order::Faults;
use super::status::status;
use super::use_page;
use crate::advise::{AdviseOptions, Proposal};
use crate::app::state::{Edit, LotEdit, as_job_file};
use crate::draw::lot_title;
use crate::messages::say;
use crate::model::{Job, JobFile, Plan};
use crate::ordering::Ordered;
use crate::solve::Options;
use outcome::Outcome;
use range::Range;
use saving::{Present, stock_rows};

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
    let (page, index) = (use_page(), *index);
    let job = use_memo((Rc::clone(order), index), |(order, index)| {
        job_of(order, *index)
    });
    let range = use_state(|| Range::around(job.as_ref().as_ref()));
    let question = use_memo(
        (Rc::clone(&job), (*range).clone(), options.clone()),
        |(job, range, options)| {
            let (
                mut job,
                &Options {
                    time, effort, seed, ..
                },
            ) = (job.as_ref().clone()?, options);
            // The first row gives the width, and an offcut's is not what a supplier sells.
            job.lots[0].stock.order_by_key(|stock| stock.owned);
            Some(
                range
                    .options(job.unit)
                    .and_then(|range| {
                        AdviseOptions {
                            time,
                            effort,
                            seed,
                            ..range
                        }
                        .question(&job)
                    })
                    .map(Rc::new),
            )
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
    let outcome = job
        .as_ref()
        .as_ref()
        .zip(chart.clone())
        .map(|(job, chart)| {
            let present = present
                .as_ref()
                .and_then(|plan| plan.lots.get(index))
                .map(|plan| Present::new(&job.lots[0], plan, job.unit));
            let (order, lot, page, currency, head_start) = (
                Rc::clone(order),
                job.lots[0].clone(),
                page.clone(),
                job.currency,
                head_start.clone(),
            );
            let adopt = close.reform(move |proposal: Rc<Proposal>| {
                let rows = stock_rows(
                    &proposal.lot,
                    &lot,
                    &order.lots[index],
                    order.unit,
                    currency,
                );
                page.apply(Edit::Lot(index, LotEdit::BuyInstead(rows)));
                head_start.set(Some(proposal));
            });
            html! { <Outcome {chart} {index} currency={job.currency} {present} {adopt} /> }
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
