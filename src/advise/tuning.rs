//! The numbers that steer the adviser's searches.
//!
//! Those that are marked as the paper's come from Yanasse, Zinober and Harris (1992). No sweep
//! of any of the others is on record. They were measured together on the paper's example
//! and on kitchens, against solving every length in turn, as `docs/benchmarks.md` reports.
//!
//! Work is in estimated nanoseconds. Changing a number changes which advice a seed gives, but never
//! whether a plan or a proof is right.

/// Estimates of what the adviser's own steps cost, which are charged to the meter.
pub mod work {
    /// Making a solver's problem costs this for each part row.
    pub const PROBLEM_PER_ROW: u64 = 1_000;
    /// It also has a fixed cost, which is that of this many rows.
    pub const PROBLEM_OVERHEAD_ROWS: u64 = 10;
    /// Ranking a solution costs this for each piece.
    pub const RANKING_PER_PIECE: u64 = 400;
    /// Cropping a plan to a shorter board costs this for each piece.
    pub const CROPPING_PER_PIECE: u64 = 300;
    /// `auto` pays this for each open length whose priority it works out.
    pub const PRIORITY_PER_LENGTH: u64 = 300;
    /// `strips` pays this for each piece that it lays in a strip.
    pub const LAYING_PER_PIECE: u64 = 500;
    /// `strips` pays this for each strip that it gives to a board.
    pub const BALANCING_PER_STRIP: u64 = 100;
    /// The bisection pays this for a length whose number of boards it infers without a probe.
    pub const INFERRED_PROBE: u64 = 100;
}

/// A *short probe* is a first look at a length. Most other budgets are multiples of it, so that
/// they grow with the lot.
pub mod probe {
    use crate::solve::MILLISECOND;

    /// A short probe gets this work, and more for each part row, up to a limit.
    pub const SHORT_BASE_WORK: u64 = 8 * MILLISECOND;
    pub const SHORT_WORK_PER_ROW: u64 = MILLISECOND / 5;
    pub const SHORT_MAX_WORK: u64 = 150 * MILLISECOND;
    /// A probe asks whether it should stop each time its solver has done this much work.
    pub const STEP_WORK: u64 = MILLISECOND / 4;
    /// A long probe records its improved plan at most once in the work of this many short probes.
    pub const SHORT_PROBES_PER_RECORD: u64 = 2;
    /// The best lengths for a plan are chosen from at most this many candidates.
    pub const MAX_CANDIDATE_LENGTHS: usize = 100;
}

pub mod curve {
    /// After this many lengths in a row have been ruled out, the next is treated as open, so that
    /// the walk cannot hold up a search. Only a very fine step on a huge order has so many.
    pub const MAX_RULED_OUT_IN_A_ROW: u32 = 5_000;
}

pub mod auto {
    use crate::solve::MILLISECOND;

    /// The first scan divides the range into this many intervals. It must be a power of two.
    pub const SCAN_INTERVALS: u32 = 32;
    /// A lot with many boards, or whose short probe is slow, gets a coarser scan.
    pub const COARSE_SCAN_INTERVALS: u32 = 8;
    /// A short probe is slow if it takes more work than this.
    pub const SLOW_SHORT_PROBE: u64 = 50 * MILLISECOND;
    /// No probe gets more work than this, so that one length cannot hold up the others.
    pub const MAX_PROBE_WORK: u64 = 400 * MILLISECOND;
    /// The next length is chosen from at most about this many of the open ones.
    pub const MAX_CANDIDATES: u128 = 300;
    /// A length whose plan was worse than the best by this share gets half as much work.
    pub const HALF_WORK_EXCESS: f64 = 0.005;
    /// Two lengths count as the same if, over all boards, they differ by less than this share of
    /// one.
    pub const SAME_LENGTH_BOARDS: f64 = 0.1;
    /// After a gain, the boards are tried shorter by this share, which doubles each time it works.
    pub const FIRST_SHORTENING: f64 = 0.002;
    /// The searches for mixes and for single lengths take turns, with this much work each.
    pub const MIX_TURN: u64 = 50 * MILLISECOND;
    pub const SINGLE_TURN: u64 = 25 * MILLISECOND;
    /// In a run that is bounded by time, single lengths have this much work before mixes start.
    pub const SINGLE_FIRST_TURN: u64 = 50 * MILLISECOND;
}

pub mod refiner {
    use crate::solve::MILLISECOND;

    /// Tidying a plan gets the work of this many short probes.
    pub const SHORT_PROBES_PER_TIDYING: u64 = 4;
    /// It is followed by at least this many times as much other work.
    pub const OTHER_WORK_PER_TIDYING: u64 = 4;
    /// From this many boards, a better plan is likely to save more than a better length.
    pub const MANY_BOARDS: u64 = 100;
    /// Such a plan gets up to this many times the work of all the other lengths together.
    pub const MANY_BOARDS_WORK_RATIO: u64 = 2;
    /// The work of its probes doubles each time, up to this.
    pub const MAX_PROBE_WORK: u64 = 2_000 * MILLISECOND;
}

pub mod mixes {
    use crate::solve::MILLISECOND;

    /// A wide probe lets the solver choose from this many lengths.
    pub const WIDE_CHOICE: usize = 8;
    /// If the grid has no more lengths than this, a wide probe offers them all.
    pub const MAX_WHOLE_GRID: usize = 24;
    /// A nudge changes a length by at most this share of it.
    pub const MAX_NUDGE: f64 = 0.05;
    /// Each length of a mix is nudged with this probability.
    pub const NUDGE_CHANCE: f64 = 0.6;
    /// A nudge shortens with this probability, since it is shorter boards that save material.
    pub const SHORTEN_CHANCE: f64 = 0.7;
    /// With this probability, a new length is one that has done well alone.
    pub const KNOWN_LENGTH_CHANCE: f64 = 0.4;
    /// That one is the best of this many, which are drawn at random.
    pub const TOURNAMENT_SIZE: usize = 3;
    /// A random length is drawn from a range that reaches this share past each end of the grid, and
    /// is then clamped. That favours the ends, which are often the best.
    pub const END_MARGIN: f64 = 0.05;
    /// Probes grow by the work of one short probe in this many rounds, up to a limit.
    pub const ROUNDS_PER_GROWTH: u64 = 50;
    pub const MAX_PROBE_WORK: u64 = 300 * MILLISECOND;
}

pub mod bisection {
    /// The paper's ε is 1%. The bisection stops once its limits differ by one part in this many.
    pub const TOLERANCE_DIVISOR: u128 = 100;
    /// The paper's δ is 1%. Tuning first shortens the boards by one part in this many at a time.
    pub const TUNING_STEP_DIVISOR: i64 = 100;
    /// Tuning then bisects the last step, down to one part in this many of the length.
    pub const FINEST_TUNING_DIVISOR: i64 = 1_000;
    /// Each length gets the work of this many short probes.
    pub const SHORT_PROBES_PER_LENGTH: u64 = 4;
    /// An order with more part rows and more pieces than these is searched by its large parts.
    pub const LARGE_ORDER_ROWS: usize = 20;
    pub const LARGE_ORDER_PIECES: u64 = 200;
    /// The large parts make up this many thirds of the order's area.
    pub const LARGE_PARTS_THIRDS: u128 = 2;
    /// This many of the best lengths for the large parts are probed with the whole order.
    pub const CONFIRMED_LENGTHS: usize = 5;
}

pub mod present {
    use crate::solve::MILLISECOND;

    /// The present stock and the search for lengths take turns, with this much work each.
    pub const TURN: u64 = 10 * MILLISECOND;
    pub const LENGTHS_TURN: u64 = 30 * MILLISECOND;
    /// A plan that is still not proven after this many turns is taken as it is.
    pub const MAX_TURNS: u32 = 150;
}
