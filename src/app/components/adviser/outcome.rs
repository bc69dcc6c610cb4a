//! What the search has found: the chosen point in figures, the chart, and that point's plan.

use std::rc::Rc;

use yew::prelude::*;

use super::chart::SawTooth;
use super::figures::figures;
use super::saving::Present;
use crate::advise::{Chart, Proposal};
use crate::app::components::controls::select;
use crate::app::components::hooks::{Planned, use_width};
use crate::app::components::plan::patterns::Patterns;
use crate::app::components::use_page;
use crate::draw::{Amounts, lot_title};
use crate::messages::{Locale, say};
use crate::model::{Currency, FORMAT_VERSION, Job, Lot, Plan, Trial};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub chart: Rc<Chart>,
    pub index: usize,
    pub currency: Currency,
    pub present: Option<Present>,
    pub adopt: Callback<Rc<Proposal>>,
}

#[component]
pub fn Outcome(
    Properties {
        chart,
        index,
        currency,
        present,
        adopt,
    }: &Properties,
) -> Html {
    let page = use_page();
    let ruler = use_node_ref();
    let width = use_width(ruler.clone());
    // Until the user picks a point, the best is shown.
    let picked = use_state(|| None::<Vec<f64>>);

    let (unit, trials) = (chart.brief.unit, Rc::new(chart.trials()));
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
                currency: *currency,
                lots,
            });
            let plan = Rc::new(Plan {
                version: FORMAT_VERSION,
                unit,
                lots: vec![proposal.plan.clone()],
            });
            Some((Rc::new(proposal), Planned { job, plan }))
        },
    );
    let Some((proposal, planned)) = proposal.as_ref().clone() else {
        return html! { <p class="fault" role="alert">{say!(page, "check-failed")}</p> };
    };

    let amounts = Amounts {
        kind: proposal.lot.kind,
        unit,
        locale: &page,
    };
    let (trial, is_proven) = (&trials[chosen], chosen == best && chart.is_proven());
    let verdict = match (trial.material / trials[best].material - 1.0) * 100.0 {
        0.0 => amounts.verdict(is_proven),
        excess => say!(
            page,
            "adviser-not-best",
            percent = page.number(excess.max(0.01), 2)
        ),
    };
    let pick = {
        let (picked, trials) = (picked.setter(), Rc::clone(&trials));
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
    let purchases = view
        .purchases()
        .into_iter()
        .map(|purchase| (amounts.count(purchase.quantity as u64), purchase.title));
    let purchases: Vec<String> = purchases
        .map(|(count, stock)| say!(page, "pattern-of", count = count, stock = stock))
        .collect();
    let mut notes = vec![say!(
        page,
        "adviser-purchases",
        list = page.list(&purchases)
    )];
    notes.extend(remark(&page, chart, &trials, chosen).filter(|_| chosen == best));
    let is_worse = present
        .and_then(|present| present.material)
        .is_some_and(|material| material <= trial.material);
    let adopted = Rc::clone(&proposal);
    html! {
        <>
            <div class="card overview">
                <header>
                    <h3>{say!(page, "advice-order", lengths = amounts.lengths(&trial.lengths))}</h3>
                    <p class={classes!("verdict", is_proven.then_some("proven"))}>{verdict}</p>
                    <button class={classes!((!is_worse).then_some("primary"))}
                        onclick={adopt.reform(move |_| Rc::clone(&adopted))}>
                        {say!(page, "adviser-adopt", count = trial.lengths.len())}
                    </button>
                </header>
                {figures(&page, &view, trial, *present, notes)}
                <div ref={ruler}>
                    if let Some(width) = width {
                        <SawTooth chart={Rc::clone(chart)} trials={Rc::clone(&trials)} {best} {chosen}
                            width={f64::from(width)}
                            present={present.and_then(|present| present.material)} pick={pick.clone()} />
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

/// What else a buyer should know of the best point.
fn remark(page: &Locale, chart: &Chart, trials: &[Trial], best: usize) -> Option<String> {
    let (brief, best) = (&chart.brief, &trials[best]);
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
    let is_at_end = brief.grid.min < brief.grid.max
        && [brief.grid.min, brief.grid.max].contains(&brief.unit.length(length));
    is_at_end.then(|| say!(page, "adviser-at-end"))
}
