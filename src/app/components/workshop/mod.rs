//! The view for a tablet at the saw: one step at a time, on the diagram.

mod pattern_steps;

use std::rc::Rc;

use yew::prelude::*;

use super::controls::select;
use super::dialog::Dialog;
use super::hooks::Planned;
use super::use_page;
use crate::app::services::store::{Record, RecordKind};
use crate::app::state::ticks::{PatternId, PatternProgress, Ticks};
use crate::draw::PatternTitle;
use crate::messages::say;
use pattern_steps::PatternSteps;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub planned: Planned,
    /// The id of the record of the ticks, and its text.
    pub id: String,
    pub ticks: Option<Rc<str>>,
}

#[component]
pub fn Workshop(Properties { planned, id, ticks }: &Properties) -> Html {
    let page = use_page();
    let views = planned.views(&page);
    let ticks = use_memo((ticks.clone(), planned.clone()), |(text, planned)| {
        let read = |text| Ticks::read(text, &planned.job, &planned.plan);
        text.as_deref().map(read).unwrap_or_default()
    });
    let places: Vec<PatternId> = views
        .iter()
        .flat_map(|view| {
            (0..view.plan.patterns.len()).map(|pattern| PatternId {
                lot: view.index,
                pattern,
            })
        })
        .collect();
    let count = |PatternId { lot, pattern }: PatternId| views[lot].plan.patterns[pattern].count;
    let is_open = |&place: &PatternId| ticks.of(place).copies < count(place);

    let is_begun =
        |place: &PatternId| is_open(place) && ticks.of(*place) != PatternProgress::default();
    let picked = use_state(|| {
        places
            .iter()
            .copied()
            .find(is_begun)
            .or_else(|| places.iter().copied().find(is_open))
    });
    let Some(place) = picked
        .filter(|place| places.contains(place))
        .or(places.last().copied())
    else {
        return Html::default();
    };
    let pick = Callback::from(move |place| picked.set(Some(place)));
    let later = places.iter().copied().filter(|&other| other > place);
    let next = later
        .chain(places.iter().copied())
        .find(is_open)
        .map(|next| pick.reform(move |()| next));

    let choice = |&place: &PatternId| {
        let view = &views[place.lot];
        let PatternTitle { number, stock } = view.pattern_title(place.pattern);
        let tick = if is_open(&place) { "" } else { "✓ " };
        (
            place,
            format!("{tick}{} · {number} · {stock}", view.title()),
        )
    };
    let finished: u64 = places.iter().map(|&place| ticks.of(place).copies).sum();
    let all: u64 = places.iter().copied().map(count).sum();
    let tick = {
        let store = page.store.clone();
        let id = id.clone();
        let planned = planned.clone();
        let before = Rc::clone(&ticks);
        Callback::from(move |done| {
            let ticks = Ticks::clone(&before).with(place, done);
            let text = ticks.text(&planned.job, &planned.plan);
            store.put(Record::new(id.clone(), RecordKind::Attachment, text));
        })
    };
    html! {
        <Dialog class="workshop" title={say!(page, "workshop")}>
            <div class="workshop-top">
                {select(say!(page, "column-pattern"), places.iter().map(choice).collect(), place, pick)}
                <p class="muted">{say!(page, "workshop-progress", finished = finished, all = all)}</p>
            </div>
            <PatternSteps planned={planned.clone()} {place} done={ticks.of(place)} {tick} {next} />
        </Dialog>
    }
}
