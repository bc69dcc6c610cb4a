//! A plan as HTML, for the page and for paper.
//!
//! Printing cannot wait for Yew, and the page draws only the patterns in view. So what is printed is made as text,
//! at the moment of printing, and the page shares its pieces.

pub mod label_sheets;
#[cfg(feature = "clerk")]
pub mod labels;
pub mod printout;
pub mod summary;

use super::markup::{Markup, element, text_element};
use crate::draw::{KeyEntry, LotView, Step, band_class, colour_class, mark};
use crate::model::Pattern;

fn part_mark(part: usize) -> Markup {
    text_element(
        &format!("span class=\"mark {}\"", colour_class(part)),
        &mark(part),
    )
}

/// The list under a diagram: its parts, offcuts and bands.
pub fn key(view: &LotView, pattern: &Pattern) -> Markup {
    let entry = |KeyEntry { part, text, note }| {
        let note = (!note.is_empty()).then(|| text_element("small", &note));
        let words = element("span", [Markup::text(&text)].into_iter().chain(note));
        match part {
            Some(part) => element(
                &format!("li data-part=\"{}-{part}\"", view.index),
                [part_mark(part), words],
            ),
            None => element("li", [element("span class=\"mark offcut\"", []), words]),
        }
    };
    let edges = pattern
        .pieces
        .iter()
        .flat_map(|piece| view.lot.parts[piece.part].banding.edges());
    let band = |band: usize| {
        let line = element(
            &format!("path class=\"{}\" d=\"M1 8H21\"", band_class(band)),
            [],
        );
        let title = view.band_title(band);
        element(
            "li",
            [
                element(
                    "svg width=\"22\" height=\"16\" aria-hidden=\"true\"",
                    [line],
                ),
                text_element("span", &title),
            ],
        )
    };
    let bands: std::collections::BTreeSet<usize> = edges.map(|(_, band)| band).collect();
    element(
        "ul class=\"key\"",
        view.key(pattern)
            .into_iter()
            .map(entry)
            .chain(bands.into_iter().map(band)),
    )
}

pub fn step(step: &Step) -> Markup {
    let take = step
        .take
        .iter()
        .map(|take| text_element("span", &format!("{take} ")));
    take.chain([
        text_element("strong", &step.action),
        text_element("span", &format!(" {}", step.outcome)),
    ])
    .collect()
}
