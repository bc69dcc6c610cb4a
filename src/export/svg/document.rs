//! A whole plan as one SVG file: headings, diagrams and keys, one below another.

use super::diagram;
use crate::draw::{KeyEntry, LINE_HEIGHT, LotView, Overview, colour_class, mark, text_width};
use crate::export::markup::escape;
use crate::messages::Locale;
use crate::model::{Job, Plan};

const WIDTH: f64 = 900.0;
const SHEET_HEIGHT: f64 = 520.0;
const MARGIN: f64 = 32.0;
const GAP: f64 = 16.0;
const STYLE: &str = include_str!("../../../www/styles/diagram.css");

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
    let name = (!job.name.is_empty()).then(|| job.name.clone());
    let figures = overview.figure_texts();
    page.flow(
        name.into_iter()
            .chain(figures)
            .chain([overview.verdict.text(locale)])
            .map(plain),
    );
    overview
        .shortfall
        .iter()
        .for_each(|shortfall| page.line("warning", 1.5 * GAP, shortfall));
    for view in &views {
        page.lot(view);
    }
    let (width, height) = (WIDTH + 2.0 * MARGIN, (page.height + 2.0 * MARGIN).ceil());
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

fn plain(text: String) -> KeyEntry {
    KeyEntry {
        text,
        ..KeyEntry::default()
    }
}

impl Page {
    fn lot(&mut self, view: &LotView) {
        self.line("title", 2.5 * GAP, &view.title());
        let purchases = view
            .charges()
            .into_iter()
            .map(|charge| view.charge_text(&charge));
        self.flow([view.subtitle()].into_iter().chain(purchases).map(plain));
        self.flow(view.unplaced().into_iter().map(plain));
        let drafting = view.drafting(&view.plan.patterns, [WIDTH, SHEET_HEIGHT]);
        for (index, pattern) in view.plan.patterns.iter().enumerate() {
            let shapes = view.diagram(pattern, drafting);
            let (number, stock) = view.pattern_title(index);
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

    /// Writes phrases side by side, going to a new line where one does not fit. A part's starts with its mark.
    fn flow(&mut self, phrases: impl IntoIterator<Item = KeyEntry>) {
        let mut x = WIDTH;
        for (part, text) in phrases
            .into_iter()
            .map(|phrase| (phrase.part, phrase.full_text()))
        {
            let indent = part.map_or(0.0, |part| text_width(&mark(part)) + 12.0);
            if x + indent + text_width(&text) > WIDTH {
                x = 0.0;
                self.height += LINE_HEIGHT + 4.0;
            }
            if let Some(part) = part {
                let (class, top, width) = (colour_class(part), self.height - 11.0, indent - 4.0);
                self.markup += &format!(
                    r#"<rect class="swatch {class}" x="{x:.1}" y="{top:.1}" width="{width:.1}" height="{LINE_HEIGHT}"/>"#
                );
                self.write("note", x + 4.0, &mark(part));
            }
            self.write("note", x + indent, &text);
            x += indent + text_width(&text) + GAP;
        }
    }

    fn write(&mut self, class: &str, x: f64, text: &str) {
        self.markup += &format!(
            "<text class=\"{class}\" x=\"{x:.1}\" y=\"{:.1}\">{}</text>\n",
            self.height,
            escape(text)
        );
    }
}
