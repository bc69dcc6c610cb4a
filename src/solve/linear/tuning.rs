//! The numbers that steer the searches for bars. None of them bears on whether a plan can be sawn
//! or a bound is valid. A paper's own figures stay beside its equations.
//!
//! They are estimates. No record was kept of tuning any one of them; `docs/benchmarks.md` has the
//! results of all of them together on the `linear-` sets, and the command that measures a change.

pub mod auto {
    use crate::solve::base::MILLISECOND;

    /// R-RFFD gives a first plan for lots of up to this many pieces, within this budget.
    pub const RFFD_MAX_PIECES: u64 = 60;
    pub const RFFD_BUDGET: u64 = MILLISECOND;
    /// The searches take turns in rounds, each half as long again as the last, between these
    /// limits.
    pub const FIRST_ROUND: u64 = 20 * MILLISECOND;
    pub const LONGEST_ROUND: u64 = 200 * MILLISECOND;
    /// In each round the LP gets the round's length, and these get that divided by their figure.
    pub const EXACT_DIVISOR: u64 = 8;
    pub const TIDY_DIVISOR: u64 = 4;
    /// With more lengths of parts and stock than this the LP is slow, so value correction gets as
    /// much time as it does.
    pub const LARGE_LOT_SIZES: usize = 300;
    /// Such a lot is put into this many classes of lengths, in turn, before the LP takes it whole.
    pub const CLASS_COUNTS: [usize; 4] = [60, 120, 240, 480];
    /// The budgets for breaking ties once the plan is proven, by the LP and by enumeration.
    pub const LP_TIE_BUDGET: u64 = 200 * MILLISECOND;
    pub const EXACT_TIE_BUDGET: u64 = 20 * MILLISECOND;
    /// The budget for the last tidying, and the same where the user pays for fewer patterns.
    pub const FINAL_TIDY_BUDGET: u64 = 60 * MILLISECOND;
    pub const PAID_FINAL_TIDY_BUDGET: u64 = 2_000 * MILLISECOND;
}

/// A search that builds a solution pattern by pattern tries this many of the cheapest bins for
/// each.
pub const BIN_CHOICES: usize = 6;

pub mod fit {
    /// This many of the cheapest bins each get a turn as the first choice for a new bar.
    pub const FIRST_CHOICES: usize = 8;
}

pub mod genetic {
    /// Owned stock is free, but counts for this share of its length, so that fitness stays finite
    /// and such stock is not wasted.
    pub const OWNED_WEIGHT: f64 = 0.01;
}

pub mod pricing {
    /// A table of up to this many cells is made at once. Before a larger one, a short branch and
    /// bound gets a try.
    pub const SMALL_TABLE_CELLS: u64 = 1_000_000;
    /// That try takes one step for this many cells of the table, up to the limit below.
    pub const CELLS_PER_TRIAL_STEP: u64 = 100;
    pub const MAX_TRIAL_STEPS: u64 = 30_000;
    /// No table is larger than this.
    pub const MAX_TABLE_CELLS: u64 = 30_000_000;
    /// Where no table can be made, branch and bound takes this many steps for all bins together.
    pub const MAX_STEPS: u64 = 2_000_000;
    /// Many patterns at a time spare the LP rounds. So branch and bound gives its last few
    /// improvements, and further patterns are each built around a different lead item.
    pub const PATTERNS_PER_SEARCH: usize = 10;
    pub const LEAD_ITEMS: usize = 40;
    /// The search for each lead item gets the main search's steps divided by this.
    pub const LEAD_STEPS_DIVISOR: u64 = 5;
}

pub mod value_correction {
    pub const STEPS_PER_BAR: u64 = 3_000;
    /// Long pieces are the hard ones to place, so a unit of length has up to this much more value
    /// in a piece as long as the longest bar.
    pub const MAX_LENGTH_PREMIUM: f64 = 0.02;
    /// Each round moves the values towards what it observed, by a random share in this range.
    pub const MIN_LEARNING_RATE: f64 = 0.1;
    pub const LEARNING_RATE_SPREAD: f64 = 0.4;
}

pub mod exact {
    use crate::solve::base::MILLISECOND;

    /// With more pieces than this an exact test seldom ends, and `auto` does not try one.
    pub const MAX_PIECES: u64 = 150;
    /// The enumeration of purchases gives up once this many are waiting.
    pub const MAX_OPEN_PURCHASES: usize = 300_000;
    /// The dead ends that are remembered may hold this many numbers, or 16 MB.
    pub const MAX_REMEMBERED: usize = 2_000_000;
    /// One re-packing takes up to this many bars, and this many of the pieces that are left out.
    pub const REPACK_MAX_BARS: usize = 8;
    pub const REPACK_UNCUT_PIECES: usize = 4;
    /// Each of its bars is the most wasteful of 2ⁿ drawn at random, with n below this.
    pub const REPACK_TOURNAMENT_LEVELS: usize = 5;
    pub const REPACK_BUDGET: u64 = MILLISECOND / 4;
}

pub mod gather {
    pub const STEPS_PER_PAIR: u64 = 500;
    /// A move may add a pattern only if it lengthens an offcut by this share of its bar.
    pub const MIN_GAIN_FOR_A_PATTERN: f64 = 0.05;
    /// The search starts this many times, since different orders of moves end in different places.
    pub const RESTARTS: usize = 3;
    /// A long sweep offers its plan whenever it has done this much work for each pattern.
    pub const OFFER_INTERVAL_PER_PATTERN: u64 = 50_000;
}

pub mod setups {
    pub const STEPS_PER_BAR: u64 = 300;
    /// An attempt takes two patterns apart, and fewer than this many more.
    pub const EXTRA_PATTERNS: usize = 5;
    /// Where the user pays for fewer patterns, this share of the attempts may take all of them
    /// apart.
    pub const LARGE_ATTEMPT_CHANCE: f64 = 0.2;
    /// The search gives up after this many failures in a row for each pattern.
    pub const TRIES_PER_PATTERN: usize = 2;
    pub const PAID_TRIES_PER_PATTERN: usize = 1_000;
    /// A pattern may waste a random multiple of its fair share of the money, in this range.
    pub const MIN_WASTE_FACTOR: f64 = 0.5;
    pub const WASTE_FACTOR_SPREAD: f64 = 1.5;
}
