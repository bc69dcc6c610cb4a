//! The library's entry points, which search on native threads and against a clock.

mod threads;

use std::ops::ControlFlow;
use std::time::Instant;

use thiserror::Error;

pub use threads::{OnProgress, Progress};

use crate::advise::{AdviseOptions, MaterialCurve, advice};
use crate::check::CheckError;
use crate::model::{Advice, InputError, Job, Plan};
use crate::solve::{Options, Scoreboard};

/// The reason why a job got no plan or no advice.
#[derive(Clone, Debug, PartialEq, Error)]
#[non_exhaustive]
pub enum SolveError {
    /// An option is out of range, or a lot is too large for the method.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The checker refused the plan. That is a fault in Kerfwise, not in the job.
    #[error("the plan failed its check, which is a fault in Kerfwise: {0}")]
    Check(#[from] CheckError),
}

/// Plans a job, and returns a plan that has passed [`check`](crate::check()).
///
/// The call blocks until the search has nothing more to find, or has used the time or effort that
/// `options` allow. It needs threads and a clock, so it cannot run in a wasm program.
///
/// # Errors
/// See [`SolveError`]. Parts that cannot be cut are not an error: the plan lists them as
/// [`unplaced`](crate::LotPlan::unplaced).
pub fn solve(job: &Job, options: &Options) -> Result<Plan, SolveError> {
    solve_with_progress(job, options, |_| ControlFlow::Continue(()))
}

/// Plans a job as [`solve`] does, while reporting progress to a function that can cancel the
/// search.
///
/// `on_progress` is called after about every millisecond of work, from any of the searching
/// threads, but never from two at once. They wait for it, so it should return quickly.
///
/// Once it returns [`ControlFlow::Break`] it is not called again, and the search ends as it would
/// at its time limit. The best plan so far is checked and returned. A lot that has no plan yet is
/// first given one.
///
/// ```
/// use std::ops::ControlFlow;
/// use std::sync::atomic::{AtomicBool, Ordering};
///
/// # let job = kerfwise::Job::from_json(
/// #     r#"{"lots": [{"kind": "linear", "stock": [{"length": 3000}],
/// #         "parts": [{"length": 1400, "quantity": 4}]}]}"#,
/// # )?;
/// // Another thread, such as that of a Cancel button, may set this at any time.
/// let is_cancelled = AtomicBool::new(false);
///
/// let plan = kerfwise::solve_with_progress(&job, &Default::default(), |progress| {
///     eprint!("\r{:.0}%", 100.0 * progress.share_done);
///     if is_cancelled.load(Ordering::Relaxed) {
///         ControlFlow::Break(())
///     } else {
///         ControlFlow::Continue(())
///     }
/// })?;
/// assert!(plan.lots[0].unplaced.is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// See [`SolveError`]. Cancelling is not an error.
pub fn solve_with_progress(
    job: &Job,
    options: &Options,
    mut on_progress: impl FnMut(Progress) -> ControlFlow<()> + Send,
) -> Result<Plan, SolveError> {
    let start = Instant::now();
    options.validate(job)?;
    let blank = Scoreboard::for_plans(&job.lots, options);
    let plan = threads::run(blank, start, &mut on_progress).into_plan(job.unit)?;
    Ok(plan.expect("no search is stopped before its lot has a plan"))
}

/// Finds, for each lot of a job, the stock length that takes the least material.
///
/// Every plan in the advice has passed the checker. The call blocks as [`solve`] does, and it too
/// cannot run in a wasm program.
///
/// # Errors
/// See [`SolveError`]. If the range of lengths is reversed or too short, the error names the
/// shortest length that would do.
pub fn advise(job: &Job, options: &AdviseOptions) -> Result<Advice, SolveError> {
    advise_with_progress(job, options, |_| ControlFlow::Continue(()))
}

/// Advises as [`advise`] does, while reporting progress to a function that can cancel the search.
///
/// `on_progress` is called as in [`solve_with_progress`]. A cancelled search returns the best
/// advice so far.
///
/// # Errors
/// They are those of [`advise`]. Cancelling is not an error.
pub fn advise_with_progress(
    job: &Job,
    options: &AdviseOptions,
    mut on_progress: impl FnMut(Progress) -> ControlFlow<()> + Send,
) -> Result<Advice, SolveError> {
    let curves = material_curves(job, options, &mut on_progress)?;
    let advice = advice(curves.iter(), job.unit)?;
    Ok(advice.expect("no search is stopped before its lot has a plan"))
}

/// Runs the adviser's search, and returns everything that it has found for each lot.
pub fn material_curves(
    job: &Job,
    options: &AdviseOptions,
    on_progress: OnProgress,
) -> Result<Vec<MaterialCurve>, InputError> {
    let start = Instant::now();
    let blank = options.request(job)?.scoreboard();
    let scoreboard = threads::run(blank, start, on_progress);
    Ok(scoreboard.best_known().cloned().collect())
}
