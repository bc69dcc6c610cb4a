//! The numbers that steer the LP's searches. None of them bears on whether a bound is valid.
//!
//! They are estimates. No record was kept of tuning any one of them; `docs/benchmarks.md` has the
//! results of all of them together, and the command that measures a change.

pub mod goal {
    /// With more rows than this, a step of the simplex is too slow to be of use.
    pub const MAX_ROWS: usize = 1_100;
    /// Leaving out a piece that must be cut costs as much as this many of the dearest bin.
    pub const UNCUT_PENALTY: f64 = 1_000.0;
    /// The weight of a criterion that only breaks ties.
    pub const TIE_BREAK_WEIGHT: f64 = 1e-6;
}

pub mod simplex {
    /// A reduced cost above minus this is no gain. Costs are scaled to be about 1.
    pub const COST_TOLERANCE: f64 = 1e-9;
    /// A variable above minus this counts as not negative.
    pub const LEVEL_TOLERANCE: f64 = 1e-9;
    /// That tolerance grows by this share of the largest right-hand side.
    pub const RELATIVE_LEVEL_TOLERANCE: f64 = 1e-13;
    /// A basic column's reduced cost should be 0. One this large shows that the inverse is spoilt.
    pub const MAX_DRIFT: f64 = 1e-5;
    /// Dividing by a smaller pivot would spoil the inverse.
    pub const MIN_PIVOT: f64 = 1e-7;
    /// Smaller entries are taken to be rounding error.
    pub const ZERO_TOLERANCE: f64 = 1e-11;
}

pub mod master {
    /// Demands are lowered at random by up to this, so that degenerate ties do not stall the
    /// simplex.
    pub const PERTURBATION: f64 = 1e-6;
    /// A new pattern must gain this much. It is above the simplex's tolerance and the rounding of
    /// dual prices, so that no pattern is found twice.
    pub const MIN_GAIN: f64 = 100.0 * super::simplex::COST_TOLERANCE;
    /// When columns are dropped, this many are kept for each row, and some spare ones besides.
    pub const COLUMNS_KEPT_PER_ROW: usize = 3;
    pub const SPARE_COLUMNS_KEPT: usize = 50;
    /// A simplex that takes more steps than this for each row is taken to be cycling.
    pub const MAX_STEPS_PER_ROW: usize = 50;
    /// The nodes that the cover bound may take in each round of pricing.
    pub const COVER_NODES: u64 = 300;
}

pub mod dive {
    use crate::solve::base::MILLISECOND;

    /// A number this near to a whole one counts as whole.
    pub const INTEGRALITY_TOLERANCE: f64 = 1e-4;
    /// The nodes kept for backtracking may have this many entries in their inverses, or 24 MB.
    pub const MAX_KEPT_ENTRIES: usize = 3_000_000;
    /// Nodes are also completed greedily, but only for one part in this many of the work.
    pub const WORK_PER_COMPLETION_WORK: u64 = 8;
    pub const MAX_DISCREPANCIES: usize = 3;
    /// How far chance blurs the choice of a pattern in the dives after the first, from 0 to 1.
    pub const NOISE: f64 = 0.3;
    /// The same for the first dive of each lane but lane 0, so that lanes differ.
    pub const FIRST_NOISE: f64 = NOISE / 3.0;
    /// The second dive may take this many times the work of the first. The factor then grows by one
    /// with every other attempt.
    pub const BUDGET_FACTOR: u64 = 3;
    /// The first dive counts as this much longer than it was, so that no budget is tiny.
    pub const BUDGET_MARGIN: u64 = MILLISECOND / 4;
}

pub mod branching {
    /// With more bins than this the tree is too wide to pay, and only dives are made.
    pub const MAX_BINS: usize = 24;
    /// This keeps the tree's memory in bounds on a long run.
    pub const MAX_OPEN_NODES: usize = 100_000;
    /// Dear bins are branched on first. Adding this to each cost gives free bins a turn too.
    pub const BASE_WEIGHT: f64 = 0.01;
}
