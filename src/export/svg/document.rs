//! A whole plan as one SVG file: headings, diagrams and keys, one below another.

use super::diagram::diagram;
use crate::draw::{
    KeyEntry, LINE_HEIGHT, LotView, Overview, PatternTitle, colour_class, mark, text_width,
};
use crate::export::markup::escape;
use crate::messages::Locale;
use crate::model::{Job, Plan};

const WIDTH: f64 = 900.0;
const SHEET_HEIGHT: f64 = 520.0;
const MARGIN: f64 = 32.0;
const GAP: f64 = 16.0;
const STYLE: &str = include_str!("../../../www/styles/diagram.css");

/// The document so far, which grows downwards.
#[derive(Default)]
struct Page {
    markup: String,
    height: f64,
}

pub fn document(job: &Job, plan: &Plan, locale: &Locale) -> String {
    let views = LotView::all(job, plan, locale);
    let overview = Overview::new(&views, locale);
    let mut page = Page::default();
    page.line("title", 20.0, &overview.headline);
    let mut phrases = Vec::new();
    if !job.name.is_empty() {
        phrases.push(job.name.clone());
    }
    phrases.extend(overview.figure_texts());
    phrases.push(overview.verdict.text(locale));
    page.flow(phrases.into_iter().map(plain));
    if let Some(shortfall) = &overview.shortfall {
        page.line("warning", 1.5 * GAP, shortfall);
    }
    for view in &views {
        page.lot(view);
    }
    let width = WIDTH + 2.0 * MARGIN;
    let height = (page.height + 2.0 * MARGIN).ceil();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" class="plan-file" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
<title>{}</title>
<style>{STYLE}</style>
<rect width="100%" height="100%" fill="white"/>
<g transform="translate({MARGIN} {MARGIN})">
{}</g>
</svg>
"#,
        escape(&overview.headline),
        page.markup
    )
}

/// Makes a phrase that has no part's mark before it.
fn plain(text: String) -> KeyEntry {
    KeyEntry {
        text,
        ..KeyEntry::default()
    }
}

impl Page {
    fn lot(&mut self, view: &LotView) {
        self.line("title", 2.5 * GAP, &view.title());
        let mut phrases = vec![view.subtitle()];
        for charge in view.bill().charges() {
            phrases.push(view.charge_text(&charge));
        }
        self.flow(phrases.into_iter().map(plain));
        self.flow(view.unplaced().into_iter().map(plain));
        let scale = view.diagram_scale(&view.plan.patterns, [WIDTH, SHEET_HEIGHT]);
        for (index, pattern) in view.plan.patterns.iter().enumerate() {
            let shapes = view.diagram(pattern, scale);
            let PatternTitle { number, stock } = view.pattern_title(index);
            self.line("heading", LINE_HEIGHT + GAP, &format!("{number}: {stock}"));
            let top = self.height + GAP / 2.0;
            self.markup += &format!(
                "<g transform=\"translate(0 {top:.1})\">{}</g>\n",
                diagram(&shapes, view.index, &index.to_string())
            );
            self.height = top + shapes.height;
            self.flow(view.key(pattern));
        }
    }

    /// Moves down by `advance`, and writes on that baseline.
    fn line(&mut self, class: &str, advance: f64, text: &str) {
        self.height += advance;
        self.write(class, 0.0, text);
    }

    /// Writes phrases side by side, going to a new line where one does not fit. A phrase about a
    /// part starts with its mark.
    fn flow(&mut self, phrases: impl IntoIterator<Item = KeyEntry>) {
        // Starting at the right edge puts the first phrase on a new line.
        let mut x = WIDTH;
        for phrase in phrases {
            let part = phrase.part;
            let text = phrase.full_text();
            let indent = part.map_or(0.0, |part| text_width(&mark(part)) + 12.0);
            if x + indent + text_width(&text) > WIDTH {
                x = 0.0;
                self.height += LINE_HEIGHT + 4.0;
            }
            if let Some(part) = part {
                self.swatch(part, x, indent - 4.0);
            }
            self.write("note", x + indent, &text);
            x += indent + text_width(&text) + GAP;
        }
    }

    /// Writes a part's mark on its colour.
    fn swatch(&mut self, part: usize, x: f64, width: f64) {
        let class = colour_class(part);
        let top = self.height - 11.0;
        let size = format!(r#"width="{width:.1}" height="{LINE_HEIGHT}""#);
        self.markup += &format!(r#"<rect class="swatch {class}" x="{x:.1}" y="{top:.1}" {size}/>"#);
        self.write("note", x + 4.0, &mark(part));
    }

    fn write(&mut self, class: &str, x: f64, text: &str) {
        self.markup += &format!(
            "<text class=\"{class}\" x=\"{x:.1}\" y=\"{:.1}\">{}</text>\n",
            self.height,
            escape(text)
        );
    }
}
