//! The plan on paper: a first page of totals, then the patterns.
//!
//! `www/styles/print.css` lays it out. Sizes here are in CSS pixels, of which an inch has 96.

use std::slice;

use super::pattern::{key, step};
use super::summary;
use crate::draw::{DiagramScale, LotView, PatternTitle, Step, text_width};
use crate::export::markup::{Markup, element, text_element};
use crate::export::svg;
use crate::messages::{Locale, say};
use crate::model::{Job, Kind, Pattern, Plan};

// The page must fit both papers. A4 is the narrower, and Letter the shorter.
const PAGE_WIDTH: f64 = 680.0;
const PAGE_HEIGHT: f64 = 940.0;

// A sheet is drawn as large as lets its steps share the page, within these heights.
const LEAST_SHEET_HEIGHT: f64 = 310.0;
const MOST_SHEET_HEIGHT: f64 = 500.0;

// The rest must match the style sheet.
const LINE_HEIGHT: f64 = 16.0;
const HEADINGS_HEIGHT: f64 = 85.0;
const INDENT: f64 = 40.0;
const KEY_COLUMNS: f64 = 3.0;
const STEP_COLUMNS: f64 = 2.0;
/// The space after an entry of the key, in lines.
const KEY_SPACING: f64 = 0.25;
/// The space after a step, in lines.
const STEP_SPACING: f64 = 0.125;
/// The size of printed text, as a share of that in a diagram.
const TEXT_SIZE: f64 = 0.92;

pub fn document(job: &Job, plan: &Plan, with_steps: bool, locale: &Locale) -> Markup {
    let views = LotView::all(job, plan, locale);
    let first_page = [
        text_element("h1", &job.name),
        summary::overview(&views, locale),
        summary::shopping_list(&views, locale),
        summary::offcut_list(&views, locale),
    ];
    let mut sections = vec![element(r#"section class="first-page""#, first_page)];
    for view in &views {
        let lot_scale = view.diagram_scale(&view.plan.patterns, [PAGE_WIDTH, MOST_SHEET_HEIGHT]);
        for index in 0..view.plan.patterns.len() {
            sections.push(pattern_section(view, index, lot_scale, with_steps));
        }
    }
    Markup::from_iter(sections)
}

fn pattern_section(
    view: &LotView,
    index: usize,
    lot_scale: DiagramScale,
    with_steps: bool,
) -> Markup {
    let pattern = &view.plan.patterns[index];
    let steps = if with_steps {
        view.steps(pattern)
    } else {
        Vec::new()
    };
    let room = PAGE_HEIGHT - text_height(view, pattern, &steps);
    let (class, scale) = if view.lot.kind == Kind::Linear {
        ("bar", lot_scale)
    } else if room < LEAST_SHEET_HEIGHT {
        // The steps get a page of their own, so the diagram need not shrink.
        ("sheet long", lot_scale)
    } else {
        let room = [PAGE_WIDTH, room.min(MOST_SHEET_HEIGHT)];
        ("sheet", view.diagram_scale(slice::from_ref(pattern), room))
    };

    // Pages come apart in a workshop, so each pattern names its material.
    let PatternTitle { number, stock } = view.pattern_title(index);
    let title = format!("{} · {number}", view.title());
    let caption = element(
        "figcaption",
        [text_element("strong", &title), text_element("span", &stock)],
    );
    let diagram = view.diagram(pattern, scale);
    let diagram = svg::diagram(&diagram, view.index, &format!("print-{index}"));
    let figure = [caption, Markup::trusted(diagram), key(view, pattern)];

    let mut contents = vec![element("figure", figure)];
    if with_steps {
        let heading = text_element("h4", &say!(view.locale, "steps-of", pattern = title));
        let list = element("ol", steps.iter().map(|each| element("li", [step(each)])));
        contents.push(element(r#"div class="steps""#, [heading, list]));
    }
    element(&format!(r#"section class="pattern {class}""#), contents)
}

/// Estimates the height of all that goes with a diagram. It errs on the high side, so that the page
/// does not run over.
fn text_height(view: &LotView, pattern: &Pattern, steps: &[Step]) -> f64 {
    const SPARE_LINES: f64 = 2.0;

    let mut key_lines = 0.0;
    for entry in view.key(pattern) {
        let lines = line_count(&entry.text, KEY_COLUMNS) + line_count(&entry.note, KEY_COLUMNS);
        key_lines += lines + KEY_SPACING;
    }
    let mut step_lines = 0.0;
    for step in steps {
        let take = step.take.as_deref().unwrap_or_default();
        let text = format!("{take} {} {}", step.action, step.outcome);
        step_lines += line_count(&text, STEP_COLUMNS) + STEP_SPACING;
    }
    let lines = (key_lines / KEY_COLUMNS).ceil() + (step_lines / STEP_COLUMNS).ceil();
    HEADINGS_HEIGHT + LINE_HEIGHT * (lines + SPARE_LINES)
}

/// Estimates the lines that a text takes on a page with this many columns.
fn line_count(text: &str, columns: f64) -> f64 {
    let column_width = PAGE_WIDTH / columns - INDENT;
    (TEXT_SIZE * text_width(text) / column_width).ceil()
}
