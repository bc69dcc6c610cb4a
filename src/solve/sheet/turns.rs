//! How the time is shared among the searches of `auto`, by the kind of plan that they are working on.

use super::drafts::Draft;
use super::rebuild::search::Target;
use super::rebuild::window::MOST_SHEETS;
use crate::solve::context::Context;
use crate::solve::solution::Layout;

/// With more sizes than this the LP is slow, and patterns must repeat all the more for it to pay.
const QUICK_SIZES: u64 = 120;
/// Up to here, what one sheet can hold decides much of the plan.
const FEW_SHEETS: u64 = 3;
/// From this many pieces on a sheet, it pays to fill one sheet at a time.
const MANY_PIECES: u64 = 8;

#[derive(Clone, Copy)]
pub enum Turn {
    Bounds,
    ValueCorrection,
    Rebuild(Target),
    Fullest,
    Lp,
}

impl Turn {
    /// Its share of a round.
    pub fn sixteenths(self, context: &Context, draft: &Draft) -> u64 {
        let sheets = Layout::stock_used(&draft.layouts);
        let (sizes, pieces) = (context.problem.items.len() as u64, context.problem.pieces());
        // With half as many sheets as sizes, patterns repeat, and that is where the LP shines.
        let is_repeated = sheets > FEW_SHEETS && 2 * sheets >= sizes * sizes.div_ceil(QUICK_SIZES);
        match self {
            Self::Bounds => 4,
            Self::ValueCorrection if sheets <= FEW_SHEETS || pieces < MANY_PIECES * sheets => 1,
            // Ruin and recreate gains slowly where it cannot take the plan whole.
            Self::ValueCorrection if draft.layouts.len() > MOST_SHEETS => 48,
            Self::ValueCorrection => 16,
            Self::Rebuild(Target::SpendLess) if context.is_short() => 1,
            Self::Rebuild(Target::CutMore) if !context.is_short() => 0,
            Self::Rebuild(_) => 16,
            // It makes no random choice, so one lane is enough.
            Self::Fullest if context.lane > 0 || sheets > FEW_SHEETS => 0,
            Self::Fullest if sheets > 1 => 8,
            Self::Fullest => 48,
            Self::Lp if !is_repeated => 2,
            Self::Lp if context.lane % 2 == 1 => 8,
            Self::Lp => 48,
        }
    }
}
