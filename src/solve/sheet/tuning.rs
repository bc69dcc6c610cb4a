//! The numbers that steer the searches for sheets. None of them bears on whether a plan can be sawn
//! or a bound is valid. A paper's own figures stay beside its equations.
//!
//! They are estimates. No record was kept of tuning any one of them; `docs/benchmarks.md` has the
//! results of all of them together on the `sheet-` sets, and the command that measures a change.
//! `tests/native/kitchens.rs` fails if a change costs 1% on generated kitchens.

pub mod auto {
    use crate::solve::base::MILLISECOND;

    /// The searches take turns in rounds, each a third longer than the last, between these limits.
    pub const FIRST_ROUND: u64 = 2 * MILLISECOND;
    pub const LONGEST_ROUND: u64 = 60 * MILLISECOND;
    /// Tidying gets the round's length divided by this.
    pub const TIDY_DIVISOR: u64 = 3;
    /// The chance that a round with no new solution ends by tidying the old one some more.
    pub const TIDY_AGAIN_CHANCE: f64 = 0.25;
    /// The phase after a proof has this budget for each item, up to the limit below.
    pub const FINISH_BUDGET_PER_ITEM: u64 = 6 * MILLISECOND;
    pub const MAX_FINISH_BUDGET: u64 = 400 * MILLISECOND;
    pub const TIE_BUDGET: u64 = 20 * MILLISECOND;
    /// The LP is solved ever more closely, and gives a solution each time. It stops pricing once no
    /// pattern gains these shares of its sheet: first for rounding down, and then for a dive.
    pub const MIN_GAINS_FOR_ROUNDING: [f64; 2] = [0.01, 0.003];
    pub const MIN_GAIN_FOR_DIVING: f64 = 0.001;
}

pub mod schedule {
    /// With more items than this the LP is slow, and patterns must repeat all the more for it to
    /// pay.
    pub const QUICK_LP_ITEMS: u64 = 120;
    /// Up to this many sheets, what one sheet can hold decides much of the solution.
    pub const FEW_SHEETS: u64 = 3;
    /// From this many pieces on a sheet, it pays to fill one sheet at a time.
    pub const MANY_PIECES_PER_SHEET: u64 = 8;

    // A search's share of each round is one of these. The full share is the round's length.
    pub const TOKEN_SHARE: u64 = 1;
    pub const EIGHTH_SHARE: u64 = 2;
    pub const QUARTER_SHARE: u64 = 4;
    pub const HALF_SHARE: u64 = 8;
    pub const FULL_SHARE: u64 = 16;
    pub const TRIPLE_SHARE: u64 = 48;
}

/// A search that builds a solution pattern by pattern tries this many of the cheapest bins for
/// each.
pub const BIN_CHOICES: usize = 6;

pub mod pool {
    /// The oldest patterns make way once all the patterns together list this many items.
    pub const MAX_ITEM_ENTRIES: usize = 15_000;
    /// Only this many of a solution's fullest patterns go into the pool.
    pub const MAX_PATTERNS_PER_SOLUTION: usize = 1_000;
}

pub mod dual_feasible {
    /// This limits the pairs of functions times the ways in which an item lies on some bin.
    pub const MAX_PRODUCTS: usize = 10_000_000;
    /// With more such ways than this, the bounds are not tried at all.
    pub const MAX_PLACINGS: usize = 100_000;
    /// The most parameters that are tried for each family of functions that has a threshold.
    pub const MAX_THRESHOLDS: usize = 50;
    /// Fekete and Schepers's functions are tried for k from 1 to this.
    pub const MAX_K: u64 = 6;
}

pub mod single_sheet {
    /// With more bins than this, the search is not tried.
    pub const MAX_BINS: usize = 4;
}

pub mod pricing {
    use crate::solve::base::MILLISECOND;

    /// The budget for the nested knapsacks of one sheet, before local search and after it has
    /// failed.
    pub const QUICK_STAGED_BUDGET: u64 = 2 * MILLISECOND;
    pub const LONG_STAGED_BUDGET: u64 = 30 * MILLISECOND;
    pub const JOINING_BUDGET: u64 = 10 * MILLISECOND;
    /// Local search makes this many starts in a round, shared among the bins.
    pub const STARTS: usize = 8;
    pub const BUDGET_PER_START: u64 = MILLISECOND / 15;
    /// A thorough round that has found nothing makes this many times as many starts.
    pub const THOROUGH_FACTOR: usize = 3;
    /// The values of the patterns to start from are blurred by this share, so that they vary.
    pub const START_NOISE: f64 = 0.02;
    /// A pattern is no start if its value is this share below the threshold.
    pub const MAX_START_DEFICIT: f64 = 5.0 * START_NOISE;
    /// A round searches only this many bins. The others get just the fractional upper bound.
    pub const MAX_BINS: usize = 8;
    pub const MAX_PATTERNS_FROM_POOL: usize = 20;
    pub const REORDER_CHANCE: f64 = 0.3;
    /// A method that has failed n times in a row skips 4ⁿ − 1 rounds, with n up to this.
    pub const MAX_BACKOFF: u32 = 5;
}

pub mod knapsack {
    /// Local search draws only this many items from a longer list.
    pub const LOCAL_MAX_ITEMS: usize = 250;
    /// Local search cools from this temperature to 0.
    pub const LOCAL_TEMPERATURE: f64 = 0.03;
    /// Joining stops at this many blocks, or about 50 MB.
    pub const MAX_BLOCKS: usize = 200_000;
    /// With more sums of sides than this, nearly any length can be used, and the list does not
    /// help.
    pub const MAX_SUMS: usize = 2_000;
}

pub mod value_correction {
    use crate::solve::base::MILLISECOND;

    /// The budget for one sheet in the first round, which is only for a quick solution. It then
    /// grows by a quarter in each round, between the other two figures.
    pub const FIRST_BUDGET: u64 = MILLISECOND / 10;
    pub const MIN_BUDGET: u64 = MILLISECOND;
    pub const MAX_BUDGET: u64 = 3 * MILLISECOND;
    /// Large pieces are the hard ones to place, so a unit of area has on average this much more
    /// value in a piece as large as a sheet.
    pub const SIZE_PREMIUM: f64 = 0.1;
    /// Each round moves the values towards what it observed, by a random share in this range.
    pub const MIN_LEARNING_RATE: f64 = 0.1;
    pub const LEARNING_RATE_SPREAD: f64 = 0.4;
    /// No sheet counts as using more than this many times the area of its pieces.
    pub const MAX_CONSUMPTION: f64 = 2.0;
}

/// The numbers for a single step of ruin and recreate.
pub mod step {
    use crate::solve::base::MILLISECOND;

    /// A step ruins up to this many sheets, and takes up to this many subtrees from each.
    pub const MAX_RUINED_SHEETS: usize = 2;
    pub const MAX_RUINED_SUBTREES: usize = 5;
    /// A sheet of up to this many nodes may be cleared at one stroke.
    pub const MAX_NODES_CLEARED: usize = 12;
    /// The gap of a wholly empty sheet makes up for leaving out this share of its area.
    pub const GAP_WEIGHT: f64 = 0.3;
    /// Larger gaps seldom make up for more than this share of an average piece, so a step that
    /// loses more is given up early.
    pub const MAX_GAP_GAIN: f64 = 0.2;
    /// The chance of overlooking a slot, so that the same ruin need not end the same way.
    pub const BLINK_CHANCE: f64 = 0.03;
    /// The chance that an item's remaining copies wait until the other items have had their turn.
    pub const DEFER_CHANCE: f64 = 0.1;
    /// A step that takes longer is given up. That happens only with many hundreds of pieces on a
    /// sheet.
    pub const MAX_WORK: u64 = 5 * MILLISECOND;
}

pub mod window {
    /// Ruin and recreate takes a solution whole if it has no more sheets and pieces than this.
    pub const MAX_SHEETS: usize = 100;
    pub const MAX_PIECES: u64 = 800;
    /// With more sheets than that, it takes this many at a time.
    pub const SHEETS_OF_A_LARGE_SOLUTION: usize = 24;
    /// A sheet counts as wasting at least this share, so that even a full one may be taken.
    pub const MIN_WASTE: f64 = 1e-3;
}

pub mod ruin_recreate {
    use crate::solve::base::MILLISECOND;

    /// The budget for one window is this for each piece in the order, up to the limit below.
    pub const BUDGET_PER_PIECE: u64 = MILLISECOND / 8;
    pub const MAX_BUDGET: u64 = 10 * MILLISECOND;
    /// The temperature and the penalties change after each batch of this many steps.
    pub const STEPS_PER_BATCH: usize = 64;
    /// A window takes on this many of the items that are left out.
    pub const MAX_UNPLACED_ITEMS: usize = 60;
    /// The chance that a step changes the stock, where there is a choice.
    pub const RESTOCK_CHANCE: f64 = 0.1;
    /// The constant temperature while the search tries to use less stock.
    pub const TEMPERATURE: f64 = 0.015;
    /// With stock short, penalties stay fixed and only annealing gets past a local optimum. Each
    /// window cools from a random temperature up to this.
    pub const MAX_TEMPERATURE_WHEN_SHORT: f64 = 0.3;
    pub const REORDER_CHANCE_WHEN_SHORT: f64 = 0.8;
    /// After each batch, the penalty of an item that is left out grows by this share of its area.
    pub const PENALTY_GROWTH: f64 = 0.02;
    /// Every penalty then loses this share of what it has gained.
    pub const PENALTY_DECAY: f64 = 0.0003;
}

pub mod neaten {
    /// A point for offcuts is worth this many cuts.
    pub const CUTS_PER_OFFCUT_POINT: f64 = 4.0;
    /// A step may be this many cuts worse at the start. The temperature then falls to 0.
    pub const TEMPERATURE: f64 = 2.0;
}

pub mod setups {
    use crate::solve::base::MILLISECOND;

    /// The budgets for finding the merged pattern, and then for placing the pieces that it
    /// displaces.
    pub const PATTERN_BUDGET: u64 = MILLISECOND / 5;
    pub const REPAIR_BUDGET: u64 = MILLISECOND;
    pub const TEMPERATURE: f64 = 0.03;
    /// The merged pattern values the items of the patterns that it replaces this much higher, since
    /// they have no other place.
    pub const PREFERENCE: f64 = 1.15;
}

pub mod mpga {
    /// The chance that a new gene makes the saw change direction for its piece.
    pub const CROSSWISE_CHANCE: f64 = 0.3;
    /// A chromosome has this many times the sheets of each size that the pieces' area calls for.
    pub const SHEET_SURPLUS: u128 = 2;
    pub const MAX_SHEETS: usize = 2_000;
}
