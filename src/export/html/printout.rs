//! The plan on paper: a first page of totals, then the patterns. `www/styles/print.css` lays it out.

use super::{key, step, summary};
use crate::draw::{LotView, Step, text_width};
use crate::export::markup::{Markup, element, text_element};
use crate::export::svg;
use crate::messages::{Locale, say};
use crate::model::{Job, Kind, Pattern, Plan};

/// In pixels of 1/96 in. A4 has the narrower page, and Letter the shorter.
const PAGE: [f64; 2] = [680.0, 940.0];
/// A sheet is drawn as large as lets its steps share the page, within these heights.
const SHEET_HEIGHTS: [f64; 2] = [310.0, 500.0];
/// As the style sheet has them: a line of the key or the steps, and the headings and margins of a pattern.
const LINE: f64 = 16.0;
const FRAME: f64 = 85.0;
const INDENT: f64 = 40.0;

pub fn document(job: &Job, plan: &Plan, with_steps: bool, locale: &Locale) -> Markup {
    let views = LotView::all(job, plan, locale);
    let first_page = [
        text_element("h1", &job.name),
        summary::overview(&views, locale),
        summary::shopping_list(&views, locale),
        summary::offcut_list(&views, locale),
    ];
    [element("section class=\"first-page\"", first_page)]
        .into_iter()
        .chain(views.iter().map(|view| lot(view, with_steps)))
        .collect()
}

fn lot(view: &LotView, with_steps: bool) -> Markup {
    let shared = view.drafting(&view.plan.patterns, [PAGE[0], SHEET_HEIGHTS[1]]);
    let patterns = view
        .plan
        .patterns
        .iter()
        .enumerate()
        .map(|(index, pattern)| {
            let steps = if with_steps {
                view.steps(pattern)
            } else {
                Vec::new()
            };
            let (class, drafting) =
                match (view.lot.kind, PAGE[1] - text_height(view, pattern, &steps)) {
                    (Kind::Linear, _) => ("bar", shared),
                    (Kind::Sheet, room) if room < SHEET_HEIGHTS[0] => ("sheet long", shared),
                    (Kind::Sheet, room) => (
                        "sheet",
                        view.drafting(
                            std::slice::from_ref(pattern),
                            [PAGE[0], room.min(SHEET_HEIGHTS[1])],
                        ),
                    ),
                };
            // Pages come apart in a workshop, so each pattern names its material.
            let (number, stock) = view.pattern_title(index);
            let title = format!("{} · {number}", view.title());
            let diagram = svg::diagram(
                &view.diagram(pattern, drafting),
                view.index,
                &format!("print-{index}"),
            );
            let caption = element(
                "figcaption",
                [text_element("strong", &title), text_element("span", &stock)],
            );
            let figure = element(
                "figure",
                [caption, Markup::trusted(diagram), key(view, pattern)],
            );
            let steps = with_steps.then(|| {
                let heading = text_element("h4", &say!(view.locale, "steps-of", pattern = title));
                element(
                    "div class=\"steps\"",
                    [
                        heading,
                        element("ol", steps.iter().map(|own| element("li", [step(own)]))),
                    ],
                )
            });
            element(
                &format!("section class=\"pattern {class}\""),
                [figure].into_iter().chain(steps),
            )
        });
    patterns.collect()
}

/// A generous estimate of all but the diagram: the key in three columns, and the steps in two.
fn text_height(view: &LotView, pattern: &Pattern, steps: &[Step]) -> f64 {
    let lines =
        |text: &str, columns: f64| (0.92 * text_width(text) / (PAGE[0] / columns - INDENT)).ceil();
    let key: f64 = view
        .key(pattern)
        .iter()
        .map(|entry| lines(&entry.text, 3.0) + lines(&entry.note, 3.0) + 0.25)
        .sum();
    let words = |step: &Step| {
        format!(
            "{} {} {}",
            step.take.as_deref().unwrap_or_default(),
            step.action,
            step.outcome
        )
    };
    let steps: f64 = steps
        .iter()
        .map(|step| lines(&words(step), 2.0) + 0.125)
        .sum();
    FRAME + LINE * ((key / 3.0).ceil() + (steps / 2.0).ceil() + 2.0)
}
