//! Each lot's patterns, each a diagram with its key.

use std::cell::Cell;

use yew::prelude::*;

use super::zoom::Zoom;
use crate::app::components::controls::markup;
use crate::app::components::hooks::Planned;
use crate::app::components::lazy::Lazy;
use crate::app::components::{Page, use_page};
use crate::draw::{DiagramScale, LotView, PatternTitle};
use crate::export::markup::Markup;
use crate::export::{html, svg};
use crate::model::{Axis, Kind};

const SHEET_HEIGHT: f64 = 520.0;
/// The rough height in pixels of a pattern's caption, key and margins.
const AROUND_DIAGRAM: usize = 90;
/// With more pieces than this in its diagrams, a plan is drawn only near the view, in blocks.
const EAGER_PIECES: usize = 150;
const BLOCK_BARS: usize = 5;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub planned: Planned,
    pub width: i32,
}

#[component]
pub fn Patterns(&Properties { ref planned, width }: &Properties) -> Html {
    let page = use_page();
    let is_eager = planned.plan.pieces_listed() <= EAGER_PIECES;
    let blocks = Cell::new(0);
    let lot = |view: LotView| {
        let lot = view.index;
        let patterns = &view.plan.patterns;
        let scale = view.diagram_scale(patterns, [f64::from(width), SHEET_HEIGHT]);
        let length = if view.lot.kind == Kind::Linear {
            BLOCK_BARS
        } else {
            2
        };
        let block = |first: usize| {
            let indices = first..patterns.len().min(first + length);
            let height = indices.len()
                * (scale.pixels(view.lot.stock[patterns[first].stock].size)[Axis::Y] as usize
                    + AROUND_DIAGRAM);
            let page = page.clone();
            let planned = planned.clone();
            let draw = move |()| {
                indices
                    .clone()
                    .map(|index| figure(&page, &planned, lot, index, scale))
                    .collect::<Html>()
            };
            html! { <Lazy key={first} {height} turn={is_eager.then(|| blocks.replace(blocks.get() + 1))} {draw} /> }
        };
        html! {
            <section key={lot} class="card patterns">
                <header><h3>{view.title()}</h3><p class="muted">{view.subtitle()}</p></header>
                <div>{for (0..patterns.len()).step_by(length).map(block)}</div>
            </section>
        }
    };
    planned.views(&page).into_iter().map(lot).collect()
}

fn figure(page: &Page, planned: &Planned, lot: usize, index: usize, scale: DiagramScale) -> Html {
    let view = LotView::one(&planned.job, &planned.plan, lot, page);
    let PatternTitle { number, stock } = view.pattern_title(index);
    let owner = page.clone();
    let planned = planned.clone();
    let draw = move |zoom| {
        let view = LotView::one(&planned.job, &planned.plan, lot, &owner);
        let diagram = view.diagram(&view.plan.patterns[index], scale.zoomed(zoom));
        Markup::trusted(svg::diagram(&diagram, lot, &index.to_string()))
    };
    html! {
        <figure key={index} class="pattern">
            <figcaption><strong>{stock}</strong><span class="muted">{number}</span></figcaption>
            <Zoom {draw} />
            <div>{markup(html::key(&view, &view.plan.patterns[index]))}</div>
        </figure>
    }
}
