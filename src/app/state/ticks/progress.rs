//! Which pattern is meant, and how far it has been cut.

use std::collections::BTreeSet;

/// One pattern of a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PatternId {
    /// The index of its lot.
    pub lot: usize,
    /// Its index among the patterns of that lot.
    pub pattern: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PatternProgress {
    /// The number of bars or sheets that are finished.
    pub copies: u64,
    /// The cuts made on the next bar or sheet, as indices into the pattern's `cuts`. Where a plan
    /// gives positions only, they are indices into the cuts that `LotView::cuts` works out, so a
    /// test holds those to their order.
    pub cuts: BTreeSet<usize>,
}

impl PatternProgress {
    /// This many bars or sheets are finished, and the next is not begun.
    pub fn whole(copies: u64) -> Self {
        Self {
            copies,
            cuts: BTreeSet::new(),
        }
    }
}
