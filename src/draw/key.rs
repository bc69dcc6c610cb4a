//! The key: the list under a diagram, which names whatever is too small to be named in it.

use std::collections::BTreeMap;

use super::lot_view::LotView;
use crate::messages::say;
use crate::model::Pattern;

/// One line of the key.
#[derive(Clone, Default, PartialEq)]
pub struct KeyEntry {
    /// The index of the part, or `None` for an offcut.
    pub part: Option<usize>,
    pub text: String,
    /// The part's reference, note and banding.
    pub note: String,
}

impl KeyEntry {
    /// Returns the text and the note on one line.
    pub fn full_text(&self) -> String {
        if self.note.is_empty() {
            self.text.clone()
        } else {
            format!("{} · {}", self.text, self.note)
        }
    }
}

impl LotView<'_> {
    /// Lists a pattern's parts and then its offcuts, each with its number of copies.
    pub fn key(&self, pattern: &Pattern) -> Vec<KeyEntry> {
        let mut parts: BTreeMap<usize, u64> = BTreeMap::new();
        for piece in &pattern.pieces {
            *parts.entry(piece.part).or_default() += 1;
        }
        let mut offcuts: BTreeMap<String, u64> = BTreeMap::new();
        for offcut in self.listed_offcuts(pattern) {
            *offcuts.entry(self.size_text(offcut.size())).or_default() += 1;
        }

        let mut key = Vec::new();
        for (part, count) in parts {
            key.push(KeyEntry {
                part: Some(part),
                text: self.with_copies(self.named_size(part), count),
                note: self.remarks(part).join(" · "),
            });
        }
        for (size, count) in offcuts {
            let text = format!("{} · {size}", say!(self.locale, "offcut"));
            key.push(KeyEntry {
                text: self.with_copies(text, count),
                ..KeyEntry::default()
            });
        }
        key
    }
}
