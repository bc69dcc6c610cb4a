//! How far each pattern of a kept plan has been cut. This is a saved format.
//!
//! Progress is recorded as the cuts that have been made, because those belong to the kept plan and
//! never change. Steps are only a way to present cuts, and a later release may group or order them
//! differently.

mod counted_steps;
mod progress;
mod sequence;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::model::{Job, Plan};
use counted_steps::counted_steps;
pub use progress::{PatternId, PatternProgress};
pub use sequence::Sequence;

/// The progress of each pattern that has been begun.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ticks(BTreeMap<PatternId, PatternProgress>);

/// One pattern's progress as it is stored, under the key `LOT/PATTERN`.
#[derive(Serialize, Deserialize)]
struct Stored {
    copies: u64,
    /// The first release stored only this count. It is still written, as a tab may be running that
    /// release.
    #[serde(default)]
    steps: usize,
    cuts: Option<Vec<usize>>,
}

impl Ticks {
    /// Reads the ticks of `plan`, and leaves out any that name a pattern which it does not have.
    pub fn read(text: &str, job: &Job, plan: &Plan) -> Self {
        let stored: BTreeMap<String, Stored> = serde_json::from_str(text).unwrap_or_default();
        let read_pattern = |(key, stored): (String, Stored)| {
            let (lot, pattern) = key.split_once('/')?;
            let place = PatternId {
                lot: lot.parse().ok()?,
                pattern: pattern.parse().ok()?,
            };
            plan.lots.get(place.lot)?.patterns.get(place.pattern)?;
            let cuts = match stored.cuts {
                Some(cuts) => BTreeSet::from_iter(cuts),
                None => counted_steps(job, plan, place).cuts_before(stored.steps),
            };
            let copies = stored.copies;
            Some((place, PatternProgress { copies, cuts }))
        };
        Self(stored.into_iter().filter_map(read_pattern).collect())
    }

    /// The text to store. `job` and `plan` are those that the ticks were read for.
    pub fn text(&self, job: &Job, plan: &Plan) -> String {
        let store_pattern = |(&place, done): (&PatternId, &PatternProgress)| {
            let steps = if done.cuts.is_empty() {
                0
            } else {
                counted_steps(job, plan, place).due(done)
            };
            let stored = Stored {
                copies: done.copies,
                steps,
                cuts: Some(done.cuts.iter().copied().collect()),
            };
            (format!("{}/{}", place.lot, place.pattern), stored)
        };
        let stored: BTreeMap<String, Stored> = self.0.iter().map(store_pattern).collect();
        serde_json::to_string(&stored).expect("ticks hold nothing that JSON cannot")
    }

    pub fn of(&self, place: PatternId) -> PatternProgress {
        self.0.get(&place).cloned().unwrap_or_default()
    }

    pub fn with(mut self, place: PatternId, done: PatternProgress) -> Self {
        self.0.insert(place, done);
        self
    }
}
