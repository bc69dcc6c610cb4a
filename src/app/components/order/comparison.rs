//! "Compare methods": runs each method in turn on one lot, and shows cost, yield and time side by
//! side.

use std::rc::Rc;

use yew::prelude::*;

use super::advanced::method_title;
use crate::app::components::controls::select;
use crate::app::components::{Page, use_page};
use crate::app::services::planner::{Phase, Planner, Progress};
use crate::app::services::requests::PlanRequest;
use crate::draw::{LotView, lot_title};
use crate::messages::{Message, say};
use crate::model::{Job, Kind};
use crate::solve::{Method, Options};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub job: Rc<Job>,
    pub options: Options,
    /// This should stop any other search, which would skew the times.
    pub on_start: Callback<()>,
}

#[component]
pub fn Comparison(
    Properties {
        job,
        options,
        on_start,
    }: &Properties,
) -> Html {
    let page = use_page();
    let chosen = use_state(|| 0);
    let index = (*chosen).min(job.lots.len() - 1);
    let wanted = use_memo(
        (Rc::clone(job), index, options.clone()),
        |(job, index, options)| {
            let one_lot = Job {
                name: String::new(),
                lots: vec![job.lots[*index].clone()],
                ..**job
            };
            TableProperties {
                job: Rc::new(one_lot.without_names()),
                options: Options {
                    method: Method::Auto,
                    ..options.clone()
                },
            }
        },
    );
    // Each start has a serial number, which as a key makes the table begin anew.
    let started = use_state(|| None::<(u64, Rc<TableProperties>)>);

    let lots = job
        .lots
        .iter()
        .enumerate()
        .map(|(index, lot)| (index, lot_title(&page, index, &lot.name)))
        .collect();
    let start = {
        let started = started.clone();
        let wanted = Rc::clone(&wanted);
        on_start.reform(move |_| {
            let serial = started.as_ref().map_or(0, |(serial, _)| serial + 1);
            started.set(Some((serial, Rc::clone(&wanted))));
        })
    };
    // A table for an earlier order or other settings is not shown.
    let table = started.iter().filter(|(_, request)| *request == wanted).map(|(serial, request)| {
        html! { <ComparisonTable key={*serial} job={Rc::clone(&request.job)} options={request.options.clone()} /> }
    });
    html! {
        <div class="comparison">
            <div class="actions">
                if job.lots.len() > 1 {
                    {select(say!(page, "compare-lot"), lots, index, Callback::from(move |index| chosen.set(index)))}
                }
                <button onclick={start}>{say!(page, "compare")}</button>
            </div>
            {for table}
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TableProperties {
    job: Rc<Job>,
    options: Options,
}

/// How each method ended, or why it does not take the lot.
#[derive(Default)]
struct Outcomes(Vec<Result<Progress<PlanRequest>, Message>>);

impl Reducible for Outcomes {
    type Action = Result<Progress<PlanRequest>, Message>;

    fn reduce(self: Rc<Self>, outcome: Self::Action) -> Rc<Self> {
        Rc::new(Self(self.0.iter().cloned().chain([outcome]).collect()))
    }
}

#[component]
fn ComparisonTable(TableProperties { job, options }: &TableProperties) -> Html {
    let page = use_page();
    let lot = &job.lots[0];
    let methods: Vec<Method> = Method::all_for(lot.kind).collect();
    let outcomes = use_reducer(Outcomes::default);
    let planner = use_mut_ref(|| None);

    let compared = Rc::clone(job);
    let options = options.clone();
    let record = outcomes.dispatcher();
    use_effect_with(methods.get(outcomes.0.len()).copied(), move |&method| {
        let Some(method) = method else {
            planner.take();
            return;
        };
        let options = Options { method, ..options };
        if let Err(mut error) = options.validate(&compared) {
            record.dispatch(Err(error.faults.remove(0).cause));
            return;
        }
        let notify = Callback::from(move |progress: Progress<PlanRequest>| {
            if !matches!(progress.phase, Phase::Searching(_)) {
                record.dispatch(Ok(progress));
            }
        });
        planner
            .borrow_mut()
            .get_or_insert_with(|| Planner::new(notify))
            .start(PlanRequest {
                job: compared,
                options,
                head_start: None,
            });
    });

    let cost_heading = match lot.kind {
        _ if lot.priced => say!(page, "figure-cost"),
        Kind::Linear => say!(page, "compare-stock", unit = job.unit.symbol()),
        Kind::Sheet => say!(page, "compare-area", unit = job.unit.symbol()),
    };
    let least = outcomes
        .0
        .iter()
        .flatten()
        .filter_map(whole_cost)
        .fold(f64::INFINITY, f64::min);
    html! {
        <table class="shopping" aria-label={say!(page, "compare")}>
            <thead>
                <tr>
                    <th scope="col">{say!(page, "method")}</th>
                    for heading in [cost_heading, say!(page, "figure-yield"), say!(page, "compare-time")] {
                        <th scope="col" class="number">{heading}</th>
                    }
                </tr>
            </thead>
            for (index, &method) in methods.iter().enumerate() {
                <tbody>{row(&page, method, outcomes.0.get(index), index == outcomes.0.len(), least)}</tbody>
            }
        </table>
    }
}

/// The cost of a plan, unless it ran out of stock, which would only make it look cheap.
fn whole_cost(progress: &Progress<PlanRequest>) -> Option<f64> {
    let plan = &progress.answer.as_ref()?.lots[0];
    (!plan.ran_out()).then_some(plan.cost)
}

fn row(
    page: &Page,
    method: Method,
    outcome: Option<&Result<Progress<PlanRequest>, Message>>,
    is_running: bool,
    least: f64,
) -> Html {
    let (note, figures) = match outcome {
        None if is_running => (say!(page, "searching"), Html::default()),
        None => (say!(page, "compare-waiting"), Html::default()),
        Some(Err(cause)) => (page.text(cause), Html::default()),
        Some(Ok(Progress { answer: None, .. })) => (say!(page, "compare-failed"), Html::default()),
        Some(Ok(
            progress @ Progress {
                request,
                answer: Some(plan),
                seconds,
                ..
            },
        )) => {
            let view = LotView::all(&request.job, plan, page)[0];
            let missing = view.missing();
            let decimals = if view.lot.priced || view.plan.cost.fract() != 0.0 {
                2
            } else {
                0
            };
            let figures = html! {
                <>
                    <td class={classes!("number", (whole_cost(progress) == Some(least)).then_some("best"))}>
                        {page.number(view.plan.cost, decimals)}
                    </td>
                    <td class="number">{say!(page, "percent", number = page.number(view.plan.material_yield * 100.0, 2))}</td>
                    <td class="number">{say!(page, "compare-seconds", seconds = page.number(*seconds, 2))}</td>
                </>
            };
            let note = if missing > 0 {
                say!(page, "shortfall", count = missing)
            } else {
                view.verdict().text(page)
            };
            (note, figures)
        }
    };
    html! { <tr><th scope="row">{method_title(page, method)}<small>{note}</small></th>{figures}</tr> }
}
