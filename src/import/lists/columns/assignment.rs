//! One way to give out the meanings that decide what is cut.

use crate::import::Meaning;

pub const MEANINGS: [Meaning; 5] = [
    Meaning::Length,
    Meaning::Size,
    Meaning::Width,
    Meaning::Thickness,
    Meaning::Quantity,
];

/// The column that a reading gives to each of [`MEANINGS`].
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Assignment(pub [Option<usize>; 5]);

impl Assignment {
    pub fn column(self, meaning: Meaning) -> Option<usize> {
        self.0[MEANINGS.iter().position(|&own| own == meaning)?]
    }

    pub fn meaning(self, column: usize) -> Meaning {
        let place = self.0.iter().position(|&own| own == Some(column));
        place.map_or(Meaning::Unused, |place| MEANINGS[place])
    }

    pub fn uses(self, column: usize) -> bool {
        self.0.contains(&Some(column))
    }

    pub fn has_size(self) -> bool {
        self.column(Meaning::Length)
            .or(self.column(Meaning::Size))
            .is_some()
    }
}
