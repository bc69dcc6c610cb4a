//! What goes with a pattern's diagram, on the page and on paper: its key and its steps.

use std::collections::BTreeSet;

use crate::draw::{KeyEntry, LotView, Step, band_class, colour_class, mark};
use crate::export::markup::{Markup, element, text_element};
use crate::model::Pattern;

/// Makes the list under a diagram: its parts, offcuts and bands.
pub fn key(view: &LotView, pattern: &Pattern) -> Markup {
    let bands: BTreeSet<usize> = pattern
        .pieces
        .iter()
        .flat_map(|piece| view.lot.parts[piece.part].banding.edges())
        .map(|(_, band)| band)
        .collect();
    let mut entries = Vec::new();
    for entry in view.key(pattern) {
        entries.push(key_entry(view, &entry));
    }
    for band in bands {
        entries.push(band_entry(view, band));
    }
    element(r#"ul class="key""#, entries)
}

fn key_entry(view: &LotView, entry: &KeyEntry) -> Markup {
    let mut words = vec![Markup::text(&entry.text)];
    if !entry.note.is_empty() {
        words.push(text_element("small", &entry.note));
    }
    let words = element("span", words);
    match entry.part {
        Some(part) => {
            let tag = format!(r#"li data-part="{}-{part}""#, view.index);
            element(&tag, [part_mark(part), words])
        }
        None => element("li", [element(r#"span class="mark offcut""#, []), words]),
    }
}

fn part_mark(part: usize) -> Markup {
    let tag = format!(r#"span class="mark {}""#, colour_class(part));
    text_element(&tag, &mark(part))
}

/// Shows a sample of a band's line beside its name.
fn band_entry(view: &LotView, band: usize) -> Markup {
    let line = format!(r#"path class="{}" d="M1 8H21""#, band_class(band));
    let sample = element(
        r#"svg width="22" height="16" aria-hidden="true""#,
        [element(&line, [])],
    );
    element("li", [sample, text_element("span", &view.band_title(band))])
}

/// Writes one step, with what to do in bold.
pub fn step(step: &Step) -> Markup {
    let mut sentences = Vec::new();
    if let Some(take) = &step.take {
        sentences.push(text_element("span", &format!("{take} ")));
    }
    sentences.push(text_element("strong", &step.action));
    sentences.push(text_element("span", &format!(" {}", step.outcome)));
    Markup::from_iter(sentences)
}
