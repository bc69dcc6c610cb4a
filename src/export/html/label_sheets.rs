//! The sheets of labels that can be printed on.

use serde::{Deserialize, Serialize};

/// A browser prints this many at a time with ease.
pub const MOST_LABELS: usize = 2_000;

/// Lengths are in millimetres. The labels lie in the middle of the page.
pub struct LabelSheet {
    pub name: &'static str,
    /// As CSS names its size.
    pub paper: &'static str,
    pub columns: usize,
    pub rows: usize,
    pub size: [f64; 2],
    /// Between columns.
    pub gap: f64,
}

pub const LABEL_SHEETS: [LabelSheet; 5] = [
    LabelSheet {
        name: "A4, 21 × 63.5 × 38.1 mm (L7160)",
        paper: "a4",
        columns: 3,
        rows: 7,
        size: [63.5, 38.1],
        gap: 2.54,
    },
    LabelSheet {
        name: "A4, 14 × 99.1 × 38.1 mm (L7163)",
        paper: "a4",
        columns: 2,
        rows: 7,
        size: [99.1, 38.1],
        gap: 2.5,
    },
    LabelSheet {
        name: "A4, 24 × 70 × 36 mm (3475)",
        paper: "a4",
        columns: 3,
        rows: 8,
        size: [70.0, 36.0],
        gap: 0.0,
    },
    LabelSheet {
        name: "Letter, 30 × 2⅝ × 1 in (5160)",
        paper: "letter",
        columns: 3,
        rows: 10,
        size: [66.675, 25.4],
        gap: 3.175,
    },
    LabelSheet {
        name: "Letter, 10 × 4 × 2 in (5163)",
        paper: "letter",
        columns: 2,
        rows: 5,
        size: [101.6, 50.8],
        gap: 4.7625,
    },
];

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct LabelOptions {
    /// An index into [`LABEL_SHEETS`].
    pub sheet: usize,
    /// Labels that are gone from the first sheet.
    pub used: usize,
    /// Labels that have been printed before.
    pub printed: u64,
}

/// One for each piece and each kept offcut.
pub fn label_count(views: &[crate::draw::LotView]) -> u64 {
    let of_lot = |view: &crate::draw::LotView| -> u64 {
        view.plan
            .patterns
            .iter()
            .map(|pattern| {
                pattern.count * (pattern.pieces.len() + view.offcuts_of(pattern).count()) as u64
            })
            .sum()
    };
    views.iter().map(of_lot).sum()
}
