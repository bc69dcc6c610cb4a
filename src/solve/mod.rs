//! The solvers, which take a job to its plan. `docs/glossary.md` explains their terms.
//!
//! Each lot becomes a [`Problem`] in small integers. A method is an `async fn` of a [`Context`],
//! which counts the method's work and pauses it now and then. That is how a search runs in slices
//! with no clock. A [`Runner`] on each thread or worker advances its share of the searches and
//! reports what they find, and the best solution for each lot becomes a checked plan.
//!
//! Each folder imports only from those above it in this table.
//!
//! | folder | holds |
//! |---|---|
//! | `base` | the work meter, seeded random numbers, and the ordering of floats |
//! | `problem` | a lot as items and bins |
//! | `solution` | cut trees, the saw's rules, and how solutions are ranked |
//! | `bound` | lower bounds in exact integers |
//! | `context` | what a method is given, and where it offers its solutions |
//! | `lp` | the pattern LP, for bars and sheets alike |
//! | `linear`, `sheet` | the methods for bars and for sheets |
//! | `planning` | the way from a solution to a plan in the job's own rows and unit |
//! | `run` | the choice of method, and the sharing of searches among threads or workers |

mod base;
mod bound;
mod context;
mod linear;
mod lp;
mod options;
mod planning;
mod problem;
mod run;
mod sheet;
mod solution;

pub use base::{MILLISECOND, Meter, Random};
pub use bound::LowerBound;
pub use context::Context;
pub use options::{Crossover, GaOptions, LongestPiece, Method, MpgaOptions, Options, RffdOptions};
pub use planning::lot_plan;
pub use problem::{BinId, Item, Measure, OrientedItem, Problem};
pub use run::{
    BestKnown, BestKnownPlan, Lane, Report, Runner, Scoreboard, SearchFuture, Shard,
    WORK_PER_EFFORT, search,
};
pub use sheet::{PieceQueue, Strip, complete as complete_sheets, cut_strip};
pub use solution::{Block, Layer, Layout, Solution};
