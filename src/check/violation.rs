//! The rules that a plan can break.

use thiserror::Error;

/// A rule that a plan breaks. It displays the place in the plan, then the rule.
#[derive(Clone, Debug, PartialEq, Error)]
#[error("{place}: {violation}")]
pub struct CheckError {
    place: String,
    pub(super) violation: Violation,
}

#[derive(Clone, Debug, PartialEq, Error)]
pub(super) enum Violation {
    #[error("the plan's unit is not the job's")]
    Unit,
    #[error("the plan has {planned} lots and the job {ordered}")]
    LotCount { planned: usize, ordered: usize },

    #[error("the job has no stock row {0}")]
    UnknownStock(usize),
    #[error("the job has no part row {0}")]
    UnknownPart(usize),
    #[error("the pattern cuts nothing")]
    EmptyPattern,
    #[error("the pattern has more pieces than the limit for one bar or sheet")]
    CrowdedPattern,
    #[error("the pattern repeats an earlier one")]
    RepeatedPattern,
    #[error("pieces[{0}] is rotated, but its part may not be")]
    Grain(usize),
    #[error("pieces[{0}] lies in the trim or off the stock")]
    OffStock(usize),
    #[error("pieces overlap or lie less than a kerf apart")]
    TooClose,
    #[error("the pieces cannot be parted by cuts that run right across")]
    NotGuillotine,
    #[error("the pieces need {needed} stages, and the lot allows {allowed}")]
    Stages { needed: u64, allowed: u64 },
    #[error("offcuts[{0}] is smaller than minOffcut")]
    SmallOffcut(usize),
    #[error("an offcut is not a remainder of this pattern")]
    FalseOffcut,

    #[error("cuts[{0}] divides a panel that is not there at that point")]
    CutOfNothing(usize),
    #[error("cuts[{0}] misses its panel")]
    CutMisses(usize),
    #[error("cuts[{0}] does not keep to the lot's stages and first cut")]
    CutStage(usize),
    #[error("the cuts do not yield pieces[{0}]")]
    PieceNotCut(usize),

    #[error("parts[{part}] has {accounted} pieces cut or unplaced, and {ordered} ordered")]
    Quantity {
        part: usize,
        accounted: u128,
        ordered: u64,
    },
    #[error("stock[{stock}] is used {used} times, and there are {available}")]
    StockLimit {
        stock: usize,
        used: u128,
        available: u64,
    },
    #[error("the reason why parts[{0}] is unplaced is not true")]
    FalseReason(usize),
    #[error("the cost is {actual}, not {stated}")]
    Cost { stated: f64, actual: f64 },
    #[error("the yield is {actual}, not {stated}")]
    Yield { stated: f64, actual: f64 },
    #[error("the bound is above the cost of this very plan")]
    Bound,
    #[error("the status is optimal, but the bound is below the cost")]
    Unproven,
}

impl Violation {
    pub(super) fn at(self, place: impl Into<String>) -> CheckError {
        CheckError {
            place: place.into(),
            violation: self,
        }
    }
}

pub(super) fn require(holds: bool, otherwise: Violation) -> Result<(), Violation> {
    if holds { Ok(()) } else { Err(otherwise) }
}
