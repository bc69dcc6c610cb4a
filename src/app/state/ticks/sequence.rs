//! Moves through a pattern's steps, given the cuts that have been made.

use std::collections::{BTreeMap, BTreeSet};

use super::progress::PatternProgress;
use crate::draw::Step;
use crate::model::{Cut, Rectangle, Unit};

/// The cuts of each step, as in [`PatternProgress::cuts`]. There is always a step, though it may
/// have no cut.
#[derive(Debug, PartialEq)]
pub struct Sequence(pub(super) Vec<Vec<usize>>);

/// A panel is divided only once, so it identifies its cut.
pub(super) fn cuts_by_panel(cuts: &[Cut], unit: Unit) -> BTreeMap<Rectangle, usize> {
    let panels = cuts.iter().map(|cut| cut.panel.rectangle(unit));
    panels.zip(0..).collect()
}

impl Sequence {
    pub fn new(steps: &[Step], cuts: &[Cut], unit: Unit) -> Self {
        let cuts = cuts_by_panel(cuts, unit);
        let cuts_of = |step: &Step| {
            let passes = step.passes.iter();
            passes
                .filter_map(|pass| cuts.get(&pass.panel).copied())
                .collect()
        };
        Self(steps.iter().map(cuts_of).collect())
    }

    /// Says for each cut of a step whether it has been made. A step is partly done only if it was
    /// ticked by a release that grouped the cuts differently.
    pub fn made(&self, step: usize, done: &PatternProgress) -> impl Iterator<Item = bool> {
        self.0[step].iter().map(|cut| done.cuts.contains(cut))
    }

    pub fn is_ticked(&self, step: usize, done: &PatternProgress) -> bool {
        !self.0[step].is_empty() && self.made(step, done).all(|is_made| is_made)
    }

    /// The first step with a cut still to be made.
    pub fn due(&self, done: &PatternProgress) -> usize {
        let last = self.0.len() - 1;
        (0..last)
            .find(|&step| !self.is_ticked(step, done))
            .unwrap_or(last)
    }

    pub fn cuts_before(&self, step: usize) -> BTreeSet<usize> {
        self.0.iter().take(step).flatten().copied().collect()
    }

    /// Ticks the step that is due. The last cut finishes the bar or sheet.
    pub fn next(&self, done: &PatternProgress) -> PatternProgress {
        let mut next = done.clone();
        next.cuts.extend(&self.0[self.due(done)]);
        if self.0.iter().flatten().all(|cut| next.cuts.contains(cut)) {
            return PatternProgress::whole(done.copies + 1);
        }
        next
    }

    /// Takes back the last step that has been begun, which may be that of the bar or sheet before.
    pub fn previous(&self, done: &PatternProgress) -> Option<PatternProgress> {
        let is_begun = |step: &&Vec<usize>| step.iter().any(|cut| done.cuts.contains(cut));
        let Some(step) = self.0.iter().rfind(is_begun) else {
            return Some(PatternProgress {
                copies: done.copies.checked_sub(1)?,
                cuts: self.cuts_before(self.0.len() - 1),
            });
        };
        let mut previous = done.clone();
        for cut in step {
            previous.cuts.remove(cut);
        }
        Some(previous)
    }
}
