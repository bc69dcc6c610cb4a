//! Runs searches on native threads, which share one ledger.

use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use thiserror::Error;

use crate::advise::{AdviseOptions, Chart, advice};
use crate::check::CheckError;
use crate::model::{Advice, InputError, Job, Plan, limits};
use crate::solve::{Ledger, Options, Runner, Seat, Standing};

/// The rest of a time limit, and more for each piece listed, is kept for drawing up the plan and checking it.
const SEARCH_SHARE: f64 = 0.98;
const SECONDS_PER_PIECE: f64 = 1.5e-6;

/// Why there is no plan.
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

/// Plans a job. The plan has passed [`check`](crate::check).
///
/// It needs threads and a clock, which a wasm program does not have.
///
/// # Errors
/// See [`SolveError`]. Parts that cannot be cut are no error: the plan lists them.
pub fn solve(job: &Job, options: &Options) -> Result<Plan, SolveError> {
    solve_watched(job, options, &|_| {})
}

/// Finds the stock length that each lot of a job is best cut from. Each plan has passed the checker.
///
/// It needs threads and a clock, which a wasm program does not have.
///
/// # Errors
/// See [`SolveError`]. A range that is reversed or too short is refused with the shortest length that would do.
pub fn advise(job: &Job, options: &AdviseOptions) -> Result<Advice, SolveError> {
    advise_watched(job, options, &|_| {})
}

/// Hears, before each step of a search, the share that is done. It must be quick.
pub type Watch<'a> = &'a (dyn Fn(f64) + Sync);

pub fn solve_watched(job: &Job, options: &Options, watch: Watch) -> Result<Plan, SolveError> {
    let start = Instant::now();
    options.validate(job)?;
    let plan = run(Ledger::for_plans(&job.lots, options), start, watch).into_plan(job.unit)?;
    Ok(plan.expect("no search is stopped before its lot has a plan"))
}

pub fn advise_watched(
    job: &Job,
    options: &AdviseOptions,
    watch: Watch,
) -> Result<Advice, SolveError> {
    let advice = advice(chart(job, options, watch)?.iter(), job.unit)?;
    Ok(advice.expect("no search is stopped before its lot has a plan"))
}

/// All that the search finds, for each lot.
pub fn chart(job: &Job, options: &AdviseOptions, watch: Watch) -> Result<Vec<Chart>, InputError> {
    let start = Instant::now();
    let ledger = run(options.question(job)?.ledger(), start, watch);
    Ok(ledger.standings().cloned().collect())
}

/// Lots are dealt out by the `blank` ledger, in which none has ended yet.
fn run<S: Standing>(blank: Ledger<S>, start: Instant, watch: Watch) -> Ledger<S> {
    let options = blank.options();
    let limit = options.time_limit().map_or(f64::INFINITY, |limit| {
        Duration::as_secs_f64(&limit) * SEARCH_SHARE
    });
    let threads = options
        .threads
        .or_else(|| thread::available_parallelism().ok());
    let count = threads.map_or(1, NonZeroUsize::get).min(limits::THREADS);

    let ledger = Mutex::new(blank.clone());
    let work = |index| {
        let mut runner = Runner::new(&blank, Seat { index, count });
        let mut news = None;
        loop {
            let mut ledger = ledger.lock().unwrap_or_else(PoisonError::into_inner);
            news.iter().for_each(|report| ledger.record(report));
            let seconds = start.elapsed().as_secs_f64();
            watch(ledger.share_done(seconds));
            if !runner.prepare(
                &ledger,
                seconds + ledger.pieces_listed() as f64 * SECONDS_PER_PIECE >= limit,
            ) {
                return;
            }
            drop(ledger);
            news = runner.step();
        }
    };
    thread::scope(|scope| {
        for index in 1..count {
            scope.spawn(move || work(index));
        }
        work(0);
    });
    ledger.into_inner().unwrap_or_else(PoisonError::into_inner)
}
