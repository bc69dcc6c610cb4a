//! The lengths that may be ordered.

use serde::{Deserialize, Serialize};

use crate::model::Length;

/// A grid holds its two ends, and every multiple of `step` between them.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    pub min: Length,
    pub max: Length,
    pub step: Length,
}

impl Grid {
    /// Lists all its lengths, the longest first.
    pub fn lengths(&self) -> impl Iterator<Item = Length> {
        std::iter::successors(Some(self.max), |&length| {
            (length > self.min).then(|| self.round_down(length - Length(1)))
        })
    }

    /// Rounds a length up to the grid. One that is past the end becomes `max`.
    pub fn round_up(&self, length: Length) -> Length {
        if length <= self.min {
            self.min
        } else {
            length.rounded_up(self.step).min(self.max)
        }
    }

    /// Rounds a length down to the grid. One that is short of the start becomes `min`.
    pub fn round_down(&self, length: Length) -> Length {
        if length >= self.max {
            self.max
        } else {
            length.rounded_down(self.step).max(self.min)
        }
    }
}
