//! What the search has found: the chosen point in figures, the chart, and that point's plan.

use std::rc::Rc;

use yew::prelude::*;

use super::chart::SawTooth;
use super::saving::Present;
use crate::advise::{Chart, Proposal};
use crate::app::components::controls::select;
use crate::app::components::hooks::use_width;
use crate::app::components::plan::patterns;
use crate::app::components::{Page, use_page};
use crate::draw::{Amounts, LotView};
use crate::messages::say;
use crate::model::{Trial, Unit};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub chart: Rc<Chart>,
    pub index: usize,
    pub present: Option<Present>,
    pub adopt: Callback<Rc<Proposal>>,
}

#[component]
pub fn Outcome(Properties { chart, index, present, adopt }: &Properties) -> Html {
    let page = use_page();
    let ruler = use_node_ref();
    let width = use_width(ruler.clone());
    // Until the user picks a point, the best is shown.
    let picked = use_state(|| None::<Vec<f64>>);

    let (unit, trials) = (chart.brief.unit, Rc::new(chart.trials()));
    let place = |lengths: &[f64]| trials.iter().position(|trial| trial.lengths == lengths);
    let best = chart
        .best()
        .and_then(|best| place(&best.lengths.iter().map(|&length| unit.number(length)).collect::<Vec<_>>()));
    let best = best.unwrap_or_default();
    let chosen = picked.as_deref().and_then(place).unwrap_or(best);
    let proposal = use_memo((Rc::clone(chart), trials[chosen].lengths.clone()), |(chart, lengths)| {
        let lengths: Vec<_> = lengths.iter().map(|&length| unit.length(length)).collect();
        chart.proposal(*index, &lengths)?.ok().map(Rc::new)
    });
    let Some(proposal) = proposal.as_ref().clone() else {
        return html! { <p class="fault" role="alert">{say!(page, "check-failed")}</p> };
    };

    let amounts = Amounts { kind: proposal.lot.kind, unit, catalogue: &page };
    let (trial, is_proven) = (&trials[chosen], chosen == best && chart.is_proven());
    let verdict = match (trial.material / trials[best].material - 1.0) * 100.0 {
        0.0 => amounts.verdict(is_proven),
        excess => say!(page, "adviser-not-best", percent = page.number(excess.max(0.01), 2)),
    };
    let pick = {
        let (picked, trials) = (picked.setter(), Rc::clone(&trials));
        Callback::from(move |place: usize| picked.set((place != best).then(|| trials[place].lengths.clone())))
    };
    let choices = trials.iter().map(|trial| amounts.trial(trial)).enumerate().collect();
    let view = LotView { index: *index, lot: &proposal.lot, plan: &proposal.plan, unit, catalogue: &page };
    let purchases: Vec<String> = view.purchases().iter().map(|purchase| purchase.text(&page)).collect();
    let adopted = Rc::clone(&proposal);
    html! {
        <>
            <div class="card overview">
                <header>
                    <h3>{say!(page, "advice-order", lengths = amounts.lengths(&trial.lengths))}</h3>
                    <p class={classes!("verdict", is_proven.then_some("proven"))}>{verdict}</p>
                    <button class="primary" onclick={adopt.reform(move |_| Rc::clone(&adopted))}>
                        {say!(page, "adviser-adopt", count = trial.lengths.len())}
                    </button>
                </header>
                <div class="muted purchases">{(purchases.len() > 1).then(|| page.list(&purchases))}</div>
                {figures(&page, amounts, trial, *present)}
                <div ref={ruler}>
                    if let Some(width) = width {
                        <SawTooth chart={Rc::clone(chart)} trials={Rc::clone(&trials)} {best} {chosen} width={f64::from(width)}
                            present={present.and_then(|present| present.material)} pick={pick.clone()} />
                    }
                </div>
                {select(say!(page, "adviser-point"), choices, chosen, pick)}
            </div>
            if let Some(width) = width {
                <Patterns {proposal} index={*index} {unit} {width} />
            }
        </>
    }
}

fn figures(page: &Page, amounts: Amounts, trial: &Trial, present: Option<Present>) -> Html {
    let mut figures = vec![
        (say!(page, "adviser-stock"), amounts.count(trial.count)),
        (say!(page, "advice-material"), amounts.material(trial.material)),
    ];
    let mut notes = Vec::new();
    let difference = |amount: String, share: f64| {
        say!(page, "adviser-difference", amount = amount, percent = page.number(100.0 * share, 1))
    };
    match present {
        None => {}
        Some(Present { material: None, .. }) => notes.push(say!(page, "adviser-present-short")),
        Some(Present { material: Some(before), money }) => {
            let saved = before - trial.material;
            let caption = if saved > 0.0 { say!(page, "adviser-saves") } else { say!(page, "adviser-takes-more") };
            match saved {
                0.0 => notes.push(say!(page, "adviser-same")),
                _ => figures.push((caption, difference(amounts.material(saved.abs()), saved.abs() / before))),
            }
            if let Some((cost, rate)) = money {
                let saved = cost - rate * trial.material;
                let caption =
                    if saved > -0.005 { say!(page, "adviser-saves-money") } else { say!(page, "adviser-costs-more") };
                figures.push((caption, page.number(saved.abs(), 2)));
                notes.push(say!(page, "adviser-priced"));
            }
        }
    }
    html! {
        <>
            <dl>
                for (caption, value) in figures {
                    <div><dt>{caption}</dt><dd>{value}</dd></div>
                }
            </dl>
            if !notes.is_empty() {
                <p class="muted note">{notes.join(" ")}</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PatternsProperties {
    proposal: Rc<Proposal>,
    index: usize,
    unit: Unit,
    width: i32,
}

/// A component of its own, so that the diagrams are drawn again only when the plan changes.
#[component]
fn Patterns(&PatternsProperties { ref proposal, index, unit, width }: &PatternsProperties) -> Html {
    let page = use_page();
    patterns::view(&LotView { index, lot: &proposal.lot, plan: &proposal.plan, unit, catalogue: &page }, width.into())
}
