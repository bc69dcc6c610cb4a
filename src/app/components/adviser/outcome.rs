//! What the search has found: the chosen point in figures, the chart, and that point's plan.

use std::rc::Rc;

use yew::prelude::*;

use super::chart::SawTooth;
use super::figures::{Alternatives, figures};
use crate::advise::{MaterialCurve, Proposal, Purchase};
use crate::app::components::controls::select;
use crate::app::components::hooks::{Planned, use_width};
use crate::app::components::plan::patterns::Patterns;
use crate::app::components::use_page;
use crate::bill::ChargeKind;
use crate::draw::{Amounts, LotView, lot_title};
use crate::messages::{Locale, say};
use crate::model::{FORMAT_VERSION, Job, Lot, Plan, Trial};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub chart: Rc<MaterialCurve>,
    pub index: usize,
    /// The plan for the order as it stands.
    pub present: Option<Rc<Plan>>,
    /// Whether the lot's next search will ignore the plan that is shown here.
    pub is_planned_afresh: bool,
    pub adopt: Callback<Rc<Proposal>>,
}

#[component]
pub fn Outcome(
    Properties {
        chart,
        index,
        present,
        is_planned_afresh,
        adopt,
    }: &Properties,
) -> Html {
    let page = use_page();
    let ruler = use_node_ref();
    let width = use_width(ruler.clone());
    // Until the user picks a point, the best is shown.
    let picked = use_state(|| None::<Vec<f64>>);

    let unit = chart.request.unit;
    let trials = Rc::new(chart.trials());
    let place = |lengths: &[f64]| trials.iter().position(|trial| trial.lengths == lengths);
    let best = chart.best().and_then(|best| {
        place(
            &best
                .lengths
                .iter()
                .map(|&length| unit.number(length))
                .collect::<Vec<_>>(),
        )
    });
    let best = best.unwrap_or_default();
    let chosen = picked.as_deref().and_then(place).unwrap_or(best);
    let proposal = use_memo(
        (Rc::clone(chart), trials[chosen].lengths.clone()),
        |(chart, lengths)| {
            let lengths: Vec<_> = lengths.iter().map(|&length| unit.length(length)).collect();
            let proposal = chart.proposal(*index, &lengths)?.ok()?;
            let lots = vec![Lot {
                name: lot_title(&page, *index, &proposal.lot.name),
                ..proposal.lot.clone()
            }];
            let job = Rc::new(Job {
                name: String::new(),
                unit,
                currency: chart.request.currency,
                lots,
            });
            let plan = Rc::new(Plan {
                version: FORMAT_VERSION,
                unit,
                lots: vec![proposal.plan.clone()],
            });
            let advised = chart.request.advised_purchase(&proposal);
            Some((Rc::new(proposal), Planned { job, plan }, advised))
        },
    );
    // The advice to keep the present length is about the best point, whichever is shown.
    let best_purchase = use_memo((Rc::clone(chart), chosen == best), |(chart, is_shown)| {
        let best = chart.best().filter(|_| !is_shown)?;
        let proposal = chart.proposal(*index, &best.lengths)?.ok()?;
        Some(chart.request.advised_purchase(&proposal))
    });
    let present = use_memo((Rc::clone(chart), present.clone()), |(chart, plan)| {
        present_purchase(chart, plan.as_deref(), *index)
    });
    let (Some((proposal, planned, advised)), Some(present)) = (proposal.as_ref().clone(), *present)
    else {
        return html! { <p class="fault" role="alert">{say!(page, "check-failed")}</p> };
    };

    if trials[best].count == 0 {
        return no_purchase_card(
            say!(page, "advice-nothing"),
            say!(page, "advice-nothing-why"),
        );
    }

    let amounts = Amounts {
        kind: proposal.lot.kind,
        unit,
        locale: &page,
    };
    let trial = &trials[chosen];
    let is_proven = chosen == best && chart.is_proven();
    let verdict = match (trial.material / trials[best].material - 1.0) * 100.0 {
        0.0 => amounts.verdict(is_proven),
        excess => say!(
            page,
            "adviser-not-best",
            percent = page.number(excess.max(0.01), 2)
        ),
    };
    let pick = {
        let picked = picked.setter();
        let trials = Rc::clone(&trials);
        Callback::from(move |place: usize| {
            picked.set((place != best).then(|| trials[place].lengths.clone()))
        })
    };
    let choices = trials
        .iter()
        .map(|trial| amounts.trial(trial))
        .enumerate()
        .collect();
    let view = planned.views(&page)[0];
    let mut notes = stock_notes(&view);
    notes.extend(remark(&page, chart, &trials, chosen).filter(|_| chosen == best));
    notes.extend(is_planned_afresh.then(|| say!(page, "adviser-afresh")));
    let is_gain = !present.is_as_good_as(&advised);
    let lengths = amounts.lengths(&trial.lengths);
    let heading = if is_gain {
        say!(page, "advice-order", lengths = lengths)
    } else {
        say!(page, "advice-instead", lengths = lengths)
    };
    let adopted = Rc::clone(&proposal);
    html! {
        <>
            if present.is_as_good_as(&best_purchase.unwrap_or(advised)) {
                {no_purchase_card(say!(page, "advice-keep"), say!(page, "advice-keep-why"))}
            }
            <div class={classes!("card", "overview", (!is_gain).then_some("no-gain"))}>
                <header>
                    <h3>{heading}</h3>
                    <p class={classes!("verdict", is_proven.then_some("proven"))}>{verdict}</p>
                    <button class={classes!(is_gain.then_some("primary"))}
                        onclick={adopt.reform(move |_| Rc::clone(&adopted))}>
                        {say!(page, "adviser-adopt", count = trial.lengths.len())}
                    </button>
                </header>
                {figures(&page, &view, trial, Alternatives { present, advised }, notes)}
                <div ref={ruler}>
                    if let Some(width) = width {
                        <SawTooth chart={Rc::clone(chart)} trials={Rc::clone(&trials)} {best} {chosen}
                            width={f64::from(width)}
                            present={present.is_complete.then_some(present.material)} pick={pick.clone()} />
                    }
                </div>
                {select(say!(page, "adviser-point"), choices, chosen, pick)}
            </div>
            if let Some(width) = width {
                <Patterns {planned} {width} />
            }
        </>
    }
}

/// The page's own plan is what its user would pay for. Where a fault in another lot leaves it none,
/// the adviser's serves.
fn present_purchase(chart: &MaterialCurve, plan: Option<&Plan>, index: usize) -> Option<Purchase> {
    match plan.and_then(|plan| plan.lots.get(index)) {
        Some(plan) => Some(chart.request.present_purchase(plan)),
        None => Some(
            chart
                .request
                .present_purchase(&chart.present_plan(index)?.ok()?),
        ),
    }
}

/// Advice to order no new length.
fn no_purchase_card(heading: String, reason: String) -> Html {
    html! {
        <div class="card overview">
            <header><h3>{heading}</h3></header>
            <p>{reason}</p>
        </div>
    }
}

/// What the plan buys, and what it takes from the owned stock.
fn stock_notes(view: &LotView) -> Vec<String> {
    let locale = view.locale;
    let mut bought = Vec::new();
    let mut owned = Vec::new();
    for charge in view.bill().stock_charges() {
        let count = view.amounts().count(charge.quantity as u64);
        let stock = view.charge_title(&charge);
        let text = say!(locale, "pattern-of", count = count, stock = stock);
        match charge.kind {
            ChargeKind::Owned(_) => owned.push(text),
            _ => bought.push(text),
        }
    }
    let mut notes = vec![say!(
        locale,
        "adviser-purchases",
        list = locale.list(&bought)
    )];
    if !owned.is_empty() {
        notes.push(say!(locale, "adviser-owned", list = locale.list(&owned)));
    }
    notes
}

/// What else a buyer should know of the best point.
fn remark(page: &Locale, chart: &MaterialCurve, trials: &[Trial], best: usize) -> Option<String> {
    let request = &chart.request;
    let best = &trials[best];
    let &[length] = &best.lengths[..] else {
        let single = trials
            .iter()
            .filter(|trial| trial.lengths.len() == 1)
            .map(|trial| trial.material)
            .reduce(f64::min)?;
        return Some(say!(
            page,
            "adviser-over-one",
            percent = page.number(100.0 * (1.0 - best.material / single), 2)
        ));
    };
    let is_at_end = request.grid.min < request.grid.max
        && [request.grid.min, request.grid.max].contains(&request.unit.length(length));
    is_at_end.then(|| say!(page, "adviser-at-end"))
}
