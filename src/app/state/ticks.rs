//! How far each pattern of a kept plan has been cut. This is a saved format.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// A lot's index, and a pattern's.
pub type Place = (usize, usize);

/// By `LOT/PATTERN`.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Ticks(BTreeMap<String, Done>);

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Done {
    /// Bars or sheets that are finished.
    pub copies: u64,
    /// Of the next one.
    pub steps: usize,
}

impl Ticks {
    pub fn of(&self, (lot, pattern): Place) -> Done {
        self.0
            .get(&format!("{lot}/{pattern}"))
            .copied()
            .unwrap_or_default()
    }

    pub fn with(mut self, (lot, pattern): Place, done: Done) -> Self {
        self.0.insert(format!("{lot}/{pattern}"), done);
        self
    }
}

impl Done {
    /// In a pattern of `steps` steps.
    pub fn next(self, steps: usize) -> Self {
        if self.steps + 1 < steps {
            Self {
                steps: self.steps + 1,
                ..self
            }
        } else {
            Self {
                copies: self.copies + 1,
                steps: 0,
            }
        }
    }

    pub fn previous(self, steps: usize) -> Option<Self> {
        match self.steps.checked_sub(1) {
            Some(steps) => Some(Self { steps, ..self }),
            None => Some(Self {
                copies: self.copies.checked_sub(1)?,
                steps: steps - 1,
            }),
        }
    }
}
