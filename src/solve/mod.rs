//! From a job to its plan.
//!
//! Each lot becomes a [`Problem`](problem::Problem) in small integers. A method is an `async fn` of a
//! [`Context`], which counts its work and pauses it now and then: that is how a search runs in slices with no clock.
//! A [`Runner`] on each thread or worker advances its share of the searches, and a [`Ledger`] keeps the best of what
//! they report: for each lot a [`Standing`], which it turns into a checked plan.

mod block;
mod bound;
mod context;
mod cover;
mod handling;
mod ledger;
mod linear;
mod lp;
mod meter;
mod options;
mod planning;
mod problem;
mod random;
mod remainder;
mod runner;
mod sawing;
mod sheet;
mod shortlist;
mod solution;
mod standing;
mod stockroom;

pub use block::Block;
pub use bound::Bound;
pub use context::Context;
pub use ledger::{Lane, Ledger, Report, Search, Standing};
pub use meter::{MILLISECOND, Meter};
pub use options::{Crossover, GaOptions, LongestPiece, Method, MpgaOptions, Options, RffdOptions};
pub use planning::lot_plan;
pub use problem::{Item, Problem};
pub use random::Random;
pub use runner::{Runner, Seat, WORK_PER_EFFORT};
pub use sheet::{Pose, Shelf, complete as complete_sheets, cut_strip};
pub use solution::{Layout, Solution};
pub use standing::LotStanding;

use crate::model::Kind;

/// Searches one lot until there is nothing more to find. The caller may drop it at any pause.
pub async fn search(context: &Context, options: &Options) {
    let problem = &context.problem;
    context.prove(Bound::by_measure(problem));
    if problem.items.is_empty() {
        context.offer(Vec::new());
        return;
    }
    match (options.method.for_kind(problem.lot.kind), problem.lot.kind) {
        (Method::Auto, Kind::Linear) => linear::auto(context).await,
        (Method::Auto, Kind::Sheet) => sheet::auto(context).await,
        (Method::Ffd, _) => linear::fit::search(context, linear::fit::first_fit).await,
        (Method::Bfd, _) => linear::fit::search(context, linear::fit::best_fit).await,
        (Method::Rffd, _) => linear::rffd::plain(context, options.rffd).await,
        (Method::RecursiveRffd, _) => linear::rffd::recursive(context, options.rffd).await,
        (Method::Ga, _) => {
            linear::genetic::search(context, options.ga, &mut context.random()).await
        }
        (Method::Enumerate, _) => linear::exact::search(context).await,
        (Method::Mpga, _) => {
            sheet::mpga::search(context, options.mpga, &mut context.random()).await
        }
    }
}
