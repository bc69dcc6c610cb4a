//! `kerfwise solve` and `kerfwise advise`, which each run a search and write what it found.

use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use super::arguments::{AdviseArguments, SolveArguments};
use super::destination::Destination;
use super::failure::{Exit, Failure};
use super::files;
use super::progress::ProgressBar;
use crate::export::{self, Format};
use crate::messages::Locale;
use crate::model::{Job, Plan};
use crate::native::{OnProgress, SolveError, advise_with_progress, solve_with_progress};

pub fn solve(arguments: &SolveArguments) -> Result<Exit, Failure> {
    let start = Instant::now();
    let format = chosen_format(&arguments.destination)?;
    let job = files::read_input(&arguments.job, |bytes| Job::from_json(bytes))?;
    let mut options = arguments.options();
    options.time = time_left(options.time, start);
    let plan = with_progress_bar(&arguments.job, |on_progress| {
        solve_with_progress(&job, &options, on_progress)
    })?;

    let output = if format == Format::Json {
        // Exporting would check the plan a second time, and programs ask for very large ones.
        plan.to_json().into_bytes()
    } else {
        export_plan(&arguments.job, format, &job, &plan)?
    };
    files::write(arguments.destination.output.as_deref(), &output)?;
    Ok(Exit::of_plan(&plan))
}

pub fn advise(arguments: &AdviseArguments) -> Result<Exit, Failure> {
    let start = Instant::now();
    let format = chosen_format(&arguments.destination)?;
    let job = files::read_input(&arguments.job, |bytes| Job::from_json(bytes))?;
    let advice = with_progress_bar(&arguments.job, |on_progress| {
        let mut options = arguments.options(job.unit, format)?;
        options.time = time_left(options.time, start);
        advise_with_progress(&job, &options, on_progress)
    })?;

    let mut output = Vec::new();
    if format == Format::Json {
        output.extend(advice.to_json().into_bytes());
    } else {
        if format == Format::Text {
            output.extend(export::advice::document(&job, &advice).into_bytes());
        }
        let (restocked, plan) = advice.apply(&job);
        output.extend(export_plan(&arguments.job, format, &restocked, &plan)?);
    }
    files::write(arguments.destination.output.as_deref(), &output)?;
    Ok(Exit::Done)
}

fn chosen_format(destination: &Destination) -> Result<Format, Failure> {
    destination
        .format()
        .map_err(|cause| Failure::new(Exit::BadInput, Locale::english().text(&cause)))
}

/// `--time` bounds the whole call, so reading the job counts against it.
fn time_left(limit: Option<Duration>, start: Instant) -> Option<Duration> {
    limit.map(|limit| limit.saturating_sub(start.elapsed()))
}

/// Runs a search on the job at `path`, with a progress bar.
fn with_progress_bar<T>(
    path: &Path,
    search: impl FnOnce(OnProgress) -> Result<T, SolveError>,
) -> Result<T, Failure> {
    let bar = ProgressBar::new();
    let outcome = search(&mut |progress| {
        bar.show(progress.share_done);
        ControlFlow::Continue(())
    });
    outcome.map_err(|error| {
        let exit = if matches!(error, SolveError::Input(_)) {
            Exit::BadInput
        } else {
            Exit::Failed
        };
        Failure::in_file(exit, path, error)
    })
}

/// Writes a plan in English. A failure is blamed on the job at `path`.
fn export_plan(path: &Path, format: Format, job: &Job, plan: &Plan) -> Result<Vec<u8>, Failure> {
    export::file(format, job, plan, &Locale::english())
        .map_err(|error| Failure::in_file(Exit::Failed, path, error))
}
