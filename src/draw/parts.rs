//! A lot's parts in words, including those that could not be cut.

use std::collections::BTreeMap;

use super::lot_view::LotView;
use super::marks::mark;
use crate::messages::say;
use crate::model::{Edge, Obstacle, Part, Reason, Unplaced};

impl LotView<'_> {
    /// Returns a part's size as it was typed.
    pub fn part_size(&self, part: usize) -> String {
        self.locale.figure(&self.lot.parts[part].size_text)
    }

    pub(super) fn named_size(&self, part: usize) -> String {
        self.lot.parts[part].title_with(self.part_size(part))
    }

    /// Gives what tells a piece from the others at the saw: its mark, its name and its reference.
    pub fn part_identity(&self, index: usize) -> String {
        let part = &self.lot.parts[index];
        let named = format!("{} {}", mark(index), part.name);
        with_reference(named.trim_end(), part)
    }

    /// Lists a part's reference, note and banding, as far as it has them.
    pub(super) fn remarks(&self, index: usize) -> Vec<String> {
        let part = &self.lot.parts[index];
        let mut remarks = vec![part.reference.clone(), part.note.clone()];
        remarks.retain(|text| !text.is_empty());
        remarks.extend(self.banding_text(index));
        remarks
    }

    /// Describes a part in full: its name, the size to cut, its remarks and its finished size.
    pub fn part_title(&self, part: usize) -> String {
        let mut texts = vec![self.named_size(part)];
        texts.extend(self.remarks(part));
        texts.extend(self.finished_text(part));
        texts.join(" · ")
    }

    /// Gives a part's size with its banding on, if that differs from the size to cut.
    pub fn finished_text(&self, part: usize) -> Option<String> {
        let size = self.size_text(self.lot.parts[part].finished?);
        Some(say!(self.locale, "finished-size", size = size))
    }

    /// Says where each of a part's bands goes, such as `Oak: top and left`.
    pub fn banding_text(&self, part: usize) -> Vec<String> {
        let locale = self.locale;
        let mut edges: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        for (edge, band) in self.lot.parts[part].banding.edges() {
            edges
                .entry(band)
                .or_default()
                .push(locale.text(&edge.name()));
        }
        let band = |(band, edges): (usize, Vec<String>)| {
            let edges = if edges.len() == Edge::ALL.len() {
                say!(locale, "all-edges")
            } else {
                locale.list(&edges)
            };
            format!("{}: {edges}", self.band_title(band))
        };
        edges.into_iter().map(band).collect()
    }

    /// Returns a sentence for each part that is not cut, with the reason.
    pub fn unplaced(&self) -> Vec<String> {
        let sentence = |row: &Unplaced| {
            let part = format!("{} {}", mark(row.part), self.named_size(row.part));
            say!(
                self.locale,
                "unplaced",
                part = with_reference(&part, &self.lot.parts[row.part]),
                count = row.quantity,
                reason = self.reason(row)
            )
        };
        self.plan.unplaced.iter().map(sentence).collect()
    }

    fn reason(&self, row: &Unplaced) -> String {
        let usable = row.usable.map(|usable| {
            let size = self.size_text(usable.size(self.unit));
            format!("{size} {}", self.unit.symbol())
        });
        match (row.reason, row.cause, usable) {
            (Reason::StockRanOut, ..) => say!(self.locale, "reason-ran-out"),
            (_, Some(Obstacle::Grain), Some(usable)) => {
                say!(self.locale, "reason-grain", usable = usable)
            }
            (_, Some(Obstacle::Trim), Some(usable)) => {
                say!(self.locale, "reason-trim", usable = usable)
            }
            (_, _, Some(usable)) => say!(self.locale, "reason-size", usable = usable),
            (_, _, None) => say!(self.locale, "reason-fits-no-stock"),
        }
    }
}

/// Adds a part's reference to a text, as in `Side [K-12]`.
fn with_reference(text: &str, part: &Part) -> String {
    if part.reference.is_empty() {
        text.to_owned()
    } else {
        format!("{text} [{}]", part.reference)
    }
}
