//! The sheets of labels that can be printed on.

use serde::{Deserialize, Serialize};

use crate::draw::LotView;

/// A browser prints this many at a time with ease.
pub const MOST_LABELS: usize = 2_000;

/// A make of label sheet. Lengths are in millimetres, and the labels lie in the middle of the page.
pub struct LabelSheet {
    pub name: &'static str,
    /// The size of the paper, as CSS names it.
    pub paper: &'static str,
    pub columns: usize,
    pub rows: usize,
    /// The width and the height of one label.
    pub size: [f64; 2],
    /// The space between two columns.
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

/// Says which labels to print, and on what.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct LabelOptions {
    /// An index into [`LABEL_SHEETS`].
    pub sheet: usize,
    /// How many labels are already gone from the first sheet.
    pub used: usize,
    /// How many of the plan's labels have been printed before, and are skipped.
    pub printed: u64,
}

/// Counts a plan's labels: one for each piece and each listed offcut.
pub fn label_count(views: &[LotView]) -> u64 {
    let mut count = 0;
    for view in views {
        for pattern in &view.plan.patterns {
            let per_copy = pattern.pieces.len() + view.listed_offcuts(pattern).count();
            count += pattern.count * per_copy as u64;
        }
    }
    count
}
