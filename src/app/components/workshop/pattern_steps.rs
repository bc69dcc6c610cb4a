//! One pattern at the saw: its diagram, the step that is due, and the list of steps.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::components::controls::markup;
use crate::app::components::hooks::{Planned, use_size};
use crate::app::components::icon::Icon;
use crate::app::components::plan::zoom::Zoom;
use crate::app::components::use_page;
use crate::app::services::dom;
use crate::app::state::ticks::{PatternId, PatternProgress, Sequence};
use crate::draw::{LotView, Pass, Step};
use crate::export::markup::Markup;
use crate::export::{html, svg};
use crate::messages::say;
use crate::saw;

/// This much is left free below the diagram for its own margins and its key.
const KEY_PIXELS: f64 = 110.0;
const LEAST_PIXELS: f64 = 200.0;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub planned: Planned,
    pub place: PatternId,
    pub done: PatternProgress,
    pub tick: Callback<PatternProgress>,
    /// Goes to a pattern that is not finished, if there is one.
    pub next: Option<Callback<()>>,
}

#[component]
pub fn PatternSteps(
    &Properties {
        ref planned,
        place,
        ref done,
        ref tick,
        ref next,
    }: &Properties,
) -> Html {
    let page = use_page();
    let stage = use_node_ref();
    let list = use_node_ref();
    let size = use_size(stage.clone());
    let view = LotView::one(&planned.job, &planned.plan, place.lot, &page);
    let pattern = &view.plan.patterns[place.pattern];
    let steps = use_memo((planned.clone(), place), |_| view.steps(pattern));
    let sequence = use_memo((planned.clone(), place), |_| {
        Sequence::new(&steps, &saw::cuts(view.lot, view.unit, pattern), view.unit)
    });
    let position = sequence.due(done);
    let due = (done.copies < pattern.count).then(|| &steps[position]);
    let passes: Vec<Pass> = due
        .iter()
        .flat_map(|step| step.passes.iter().zip(sequence.made(position, done)))
        .filter_map(|(&pass, is_made)| (!is_made).then_some(pass))
        .collect();
    let already_made = due.map_or(0, |step| step.passes.len() - passes.len());
    use_effect_with((list.clone(), place, done.clone()), |(list, ..)| {
        if let Some(list) = list.cast::<Element>() {
            dom::centre(&list, "[aria-current]");
        }
    });

    let diagram = size.map(|[width, height]| {
        let room = [
            f64::from(width) - 2.0,
            (f64::from(height) - KEY_PIXELS).max(LEAST_PIXELS),
        ];
        let scale = view.diagram_scale(std::slice::from_ref(pattern), room);
        let page = page.clone();
        let planned = planned.clone();
        let draw = move |zoom| {
            let view = LotView::one(&planned.job, &planned.plan, place.lot, &page);
            let scale = scale.zoomed(zoom);
            let mut diagram = view.diagram(&view.plan.patterns[place.pattern], scale);
            diagram.focus = scale.focus(&passes);
            Markup::trusted(svg::diagram(&diagram, place.lot, "workshop"))
        };
        html! { <Zoom key={format!("{}/{}", place.lot, place.pattern)} {draw} /> }
    });
    let copy = done.copies.min(pattern.count - 1);
    let entry = |(index, step): (usize, &Step)| {
        let is_ticked = due.is_none() || sequence.is_ticked(index, done);
        let sequence = Rc::clone(&sequence);
        let go_to_step = tick.reform(move |_| PatternProgress {
            copies: copy,
            cuts: sequence.cuts_before(index),
        });
        html! {
            <li class={classes!(is_ticked.then_some("ticked"))}
                aria-current={(due.is_some() && index == position).then_some("step")}>
                <button class="quiet" onclick={go_to_step}>
                    <span class="number">{if is_ticked { Icon::Tick.into() } else { html! { {index + 1} } }}</span>
                    <span>{markup(html::step(step))}</span>
                </button>
            </li>
        }
    };
    let count = steps.len();
    let copies = pattern.count;
    let tick_to = |done: PatternProgress| tick.reform(move |_| done.clone());
    let back = sequence.previous(done).map(tick_to);
    let forward = match due {
        Some(_) => Some((say!(page, "step-done"), tick_to(sequence.next(done)))),
        None => next
            .as_ref()
            .map(|next| (say!(page, "next-pattern"), next.reform(drop))),
    };
    html! {
        <div class="bench">
            <div class="stage" ref={stage}><>{for diagram}</><div>{markup(html::key(&view, pattern))}</div></div>
            <div class="card due">
                <div role="status">
                    if let Some(step) = due {
                        <p class="muted">
                            {say!(page, "step-place", step = position + 1, steps = count, copy = copy + 1, copies = copies)}
                        </p>
                        if already_made > 0 {
                            <p class="notice">{say!(page, "step-partly-done", made = already_made, all = step.passes.len())}</p>
                        }
                        <p class="instruction">{markup(html::step(step))}</p>
                    } else {
                        <p class="instruction">
                            <strong>
                                {if next.is_some() { say!(page, "pattern-finished") } else { say!(page, "plan-finished") }}
                            </strong>
                        </p>
                    }
                </div>
                <div class="actions">
                    <button disabled={back.is_none()} onclick={back}>{say!(page, "step-back")}</button>
                    if let Some((label, onclick)) = forward {
                        <button class="primary" autofocus=true {onclick}>{label}</button>
                    }
                </div>
            </div>
            <div class="step-list" ref={list}>
                <ol>{for steps.iter().enumerate().map(entry)}</ol>
                if due.is_some() {
                    <button class="quiet link" onclick={tick_to(PatternProgress::whole(copies))}>
                        {say!(page, "tick-pattern", count = copies)}
                    </button>
                }
            </div>
        </div>
    }
}
