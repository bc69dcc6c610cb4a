//! Kerfwise plans how to cut parts from bars and sheets: what to buy, and where to saw.
//!
//! ```
//! let job = kerfwise::Job::from_json(
//!     r#"{"unit": "mm", "lots": [{"kind": "linear", "kerf": 4,
//!         "stock": [{"length": 3000, "cost": 12.5}],
//!         "parts": [{"length": 1498, "quantity": 4}]}]}"#,
//! )?;
//! let plan = kerfwise::solve(&job, &kerfwise::Options::default())?;
//! assert_eq!(plan.lots[0].cost, 25.0);
//! assert_eq!(plan.lots[0].status, kerfwise::Status::Optimal);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Job`] is an order. It has one *lot* for each material, with the parts that are needed, the
//! stock that they may be cut from, and the rules of the saw. The *kerf* is the width that the
//! blade turns to dust.
//!
//! [`solve()`] returns a [`Plan`]. For each lot, that lists [`Pattern`]s, which are ways to cut one
//! bar or sheet, and how often each is cut. A [`Piece`] is one copy of a part, and [`Job::part`]
//! and [`Job::region_of`] tell its name and its size.
//!
//! | to | use |
//! |---|---|
//! | limit the time, or get the same plan on every run | [`Options`] |
//! | show progress, or cancel a search | [`solve_with_progress`] |
//! | find which length of stock to order | [`advise()`] |
//! | verify a plan that was stored or made elsewhere | [`check()`] |
//! | write a plan as text or as a drawing | [`export`] |

// Parts of the shared modules serve only the page or only the command, so only a build with every
// feature can tell which code is unused.
#![cfg_attr(
    not(all(
        feature = "app",
        feature = "worker",
        feature = "clerk",
        feature = "command"
    )),
    allow(dead_code, unused_imports)
)]

// Each module imports only from those above it.
mod messages;

mod model;

mod check;

mod solve;

mod import;

mod saw;

mod bill;

mod draw;

mod advise;

pub mod export;

mod native;

mod worker;

#[cfg(feature = "app")]
mod app;
#[cfg(feature = "command")]
mod command;

#[cfg(all(any(test, fuzzing), feature = "app", feature = "command"))]
#[doc(hidden)]
pub mod fuzz;

pub use advise::{AdviseMethod, AdviseOptions};
pub use check::{CheckError, check};
pub use model::{
    Advice, Comparison, Cut, Direction, Extent, InputError, Job, LotAdvice, LotPlan, Obstacle,
    PartInfo, Pattern, Piece, Plan, Reason, Region, Status, Trial, Unit, Unplaced,
};
pub use native::{Progress, SolveError, advise, advise_with_progress, solve, solve_with_progress};
pub use solve::{Crossover, GaOptions, LongestPiece, Method, MpgaOptions, Options, RffdOptions};

/// The `main` functions of this package's programs. They are no part of the library's interface.
#[doc(hidden)]
pub mod programs {
    #[cfg(feature = "command")]
    pub use crate::command::main as command;
    #[cfg(feature = "worker")]
    pub use crate::worker::browser::{advise as adviser, plan as worker};
    #[cfg(feature = "clerk")]
    pub use crate::worker::clerk::main as clerk;
}
