//! The plan on paper: a first page of totals, then the patterns. `www/styles/print.css` lays it out.

use super::{key, step, summary};
use crate::draw::LotView;
use crate::export::markup::{Markup, element, text_element};
use crate::export::svg;
use crate::messages::{Catalogue, say};
use crate::model::{Job, Kind, Plan};

/// In pixels of 1/96 in. A4 has the narrower page and Letter the shorter, and this leaves room on both for the key.
const ROOM: [f64; 2] = [680.0, 500.0];

pub fn document(job: &Job, plan: &Plan, with_steps: bool, catalogue: &Catalogue) -> Markup {
    let views = LotView::all(job, plan, catalogue);
    let first_page = [
        text_element("h1", &job.name),
        summary::overview(&views, catalogue),
        summary::shopping_list(&views, catalogue),
        summary::offcut_list(&views, catalogue),
    ];
    [element("section class=\"first-page\"", first_page)]
        .into_iter()
        .chain(views.iter().map(|view| lot(view, with_steps)))
        .collect()
}

fn lot(view: &LotView, with_steps: bool) -> Markup {
    let drafting = view.drafting(&view.plan.patterns, ROOM);
    let class = if view.lot.kind == Kind::Sheet { "sheet" } else { "bar" };
    let patterns = view.plan.patterns.iter().enumerate().map(|(index, pattern)| {
        // Pages come apart in a workshop, so each pattern names its material.
        let (number, stock) = view.pattern_title(index);
        let caption = [text_element("strong", &format!("{} · {number}", view.title())), text_element("span", &stock)];
        let diagram =
            Markup::trusted(svg::diagram(&view.diagram(pattern, drafting), view.index, &format!("print-{index}")));
        let figure = element("figure", [element("figcaption", caption), diagram, key(view, pattern)]);
        let steps = with_steps.then(|| {
            let heading = text_element("h4", &say!(view.catalogue, "steps-of", pattern = number));
            let steps = view.steps(pattern);
            element("div class=\"steps\"", [heading, element("ol", steps.iter().map(|own| element("li", [step(own)])))])
        });
        element(&format!("section class=\"pattern {class}\""), [figure].into_iter().chain(steps))
    });
    patterns.collect()
}
