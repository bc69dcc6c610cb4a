//! How `auto` shares its time among its searches, by the kind of solution that they work on.

use super::ruin_recreate::Target;
use super::tuning::schedule::{
    EIGHTH_SHARE, FEW_SHEETS, FULL_SHARE, HALF_SHARE, MANY_PIECES_PER_SHEET, QUARTER_SHARE,
    QUICK_LP_ITEMS, TOKEN_SHARE, TRIPLE_SHARE,
};
use super::tuning::window::MAX_SHEETS;
use super::workspace::Draft;
use crate::solve::context::Context;
use crate::solve::solution::Layout;

/// One of the searches that take turns.
#[derive(Clone, Copy)]
pub enum Turn {
    DualFeasible,
    ValueCorrection,
    RuinRecreate(Target),
    SingleSheet,
    Lp,
}

impl Turn {
    /// The work that this search gets in a round of length `round`.
    pub fn budget(self, round: u64, context: &Context, draft: &Draft) -> u64 {
        round * self.share(context, draft) / FULL_SHARE
    }

    fn share(self, context: &Context, draft: &Draft) -> u64 {
        let sheets = Layout::stock_used(&draft.layouts);
        let items = context.problem.items.len() as u64;
        let has_few_sheets = sheets <= FEW_SHEETS;
        let has_few_pieces_per_sheet = context.problem.pieces() < MANY_PIECES_PER_SHEET * sheets;
        // With half as many sheets as items, patterns repeat, and rounding the LP loses little.
        let patterns_repeat =
            !has_few_sheets && 2 * sheets >= items * items.div_ceil(QUICK_LP_ITEMS);
        match self {
            Self::DualFeasible => QUARTER_SHARE,

            Self::ValueCorrection if has_few_sheets || has_few_pieces_per_sheet => TOKEN_SHARE,
            // Ruin and recreate gains slowly where it cannot take the solution whole.
            Self::ValueCorrection if draft.layouts.len() > MAX_SHEETS => TRIPLE_SHARE,
            Self::ValueCorrection => FULL_SHARE,

            Self::RuinRecreate(Target::SpendLess) if context.is_short_of_stock() => TOKEN_SHARE,
            Self::RuinRecreate(Target::CutMore) if !context.is_short_of_stock() => 0,
            Self::RuinRecreate(_) => FULL_SHARE,

            // This search makes no random choice, so one lane is enough.
            Self::SingleSheet if context.lane > 0 || !has_few_sheets => 0,
            Self::SingleSheet if sheets > 1 => HALF_SHARE,
            Self::SingleSheet => TRIPLE_SHARE,

            Self::Lp if !patterns_repeat => EIGHTH_SHARE,
            // Every other lane gives most of its time to the other searches.
            Self::Lp if context.lane % 2 == 1 => HALF_SHARE,
            Self::Lp => TRIPLE_SHARE,
        }
    }
}
