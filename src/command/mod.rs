//! The `kerfwise` command.

mod arguments;
mod files;
mod import;
mod progress;

use std::ops::ControlFlow;
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::check::{check, check_with_cuts};
use crate::export::{self, Format, ShoppingList};
use crate::messages::{Locale, say};
use crate::model::{Catalogue, InputError, Job, JobFile, Plan, limits};
use crate::native::{OnProgress, SolveError, advise_with_progress, solve_with_progress};
use arguments::{AdviseArguments, Arguments, CheckArguments, Destination, SolveArguments};
use progress::Progress;

/// Faults past this many are only counted.
const FAULTS_SHOWN: usize = 20;

#[derive(Clone, Copy)]
enum Exit {
    Done = 0,
    Failed = 1,
    BadInput = 2,
    PartsLeftOut = 3,
}

/// What to say on standard error, and how to end.
struct Failure(Exit, String);

impl Failure {
    /// Each line of `cause` is put after the file's name.
    fn in_file(exit: Exit, path: &Path, cause: impl ToString) -> Self {
        let cause = cause.to_string();
        let mut lines: Vec<String> = cause
            .lines()
            .take(FAULTS_SHOWN)
            .map(|line| format!("{}: {line}", path.display()))
            .collect();
        let more = cause.lines().count() - lines.len();
        lines.extend((more > 0).then(|| say!(Locale::english(), "more-faults", count = more)));
        Self(exit, lines.join("\n"))
    }
}

/// Runs the command.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse() {
        Arguments::Solve(arguments) => solve(&arguments),
        Arguments::Advise(arguments) => advise(&arguments),
        Arguments::Import(arguments) => import::run(&arguments),
        Arguments::Check(arguments) => check_files(&arguments),
    };
    let exit = outcome.unwrap_or_else(|Failure(exit, text)| {
        files::complain(&text);
        exit
    });
    ExitCode::from(exit as u8)
}

fn read_input<T>(path: &Path, read: fn(&[u8]) -> Result<T, InputError>) -> Result<T, Failure> {
    // One byte past the limit is enough to refuse the file.
    let bytes = files::read(path, limits::FILE_BYTES + 1)?;
    read(&bytes).map_err(|error| Failure::in_file(Exit::BadInput, path, error))
}

fn solve(arguments: &SolveArguments) -> Result<Exit, Failure> {
    let (start, format) = (Instant::now(), format(&arguments.destination)?);
    let job = read_input(&arguments.job, |bytes| Job::from_json(bytes))?;
    let mut options = arguments.options();
    options.time = options
        .time
        .map(|time| time.saturating_sub(start.elapsed()));
    let plan = search(&arguments.job, |watch| {
        solve_with_progress(&job, &options, watch)
    })?;
    // The search has checked the plan, and programs ask for very large ones.
    let output = match format {
        Format::Json => Ok(plan.to_json().into()),
        _ => export::file(format, &job, &plan, &Locale::english()),
    };
    deliver(&arguments.job, &arguments.destination, output)?;
    Ok(completeness(&plan))
}

fn advise(arguments: &AdviseArguments) -> Result<Exit, Failure> {
    let (start, format) = (Instant::now(), format(&arguments.destination)?);
    let job = read_input(&arguments.job, |bytes| Job::from_json(bytes))?;
    let advice = search(&arguments.job, |watch| {
        let mut options = arguments.options(job.unit, format)?;
        options.time = options
            .time
            .map(|time| time.saturating_sub(start.elapsed()));
        advise_with_progress(&job, &options, watch)
    })?;

    let (restocked, plan) = advice.apply(&job);
    let file = || export::file(format, &restocked, &plan, &Locale::english());
    let output = match format {
        Format::Json => Ok(advice.to_json().into()),
        Format::Text => {
            file().map(|plan| [export::advice::document(&job, &advice).into_bytes(), plan].concat())
        }
        _ => file(),
    };
    deliver(&arguments.job, &arguments.destination, output)?;
    Ok(Exit::Done)
}

fn format(destination: &Destination) -> Result<Format, Failure> {
    destination
        .format()
        .map_err(|cause| Failure(Exit::BadInput, Locale::english().text(&cause)))
}

/// Runs a search on the job at `path`, with a progress bar.
fn search<T>(
    path: &Path,
    run: impl FnOnce(OnProgress) -> Result<T, SolveError>,
) -> Result<T, Failure> {
    let progress = Progress::new();
    run(&mut |now| {
        progress.show(now.share_done);
        ControlFlow::Continue(())
    })
    .map_err(|error| {
        let exit = if matches!(error, SolveError::Input(_)) {
            Exit::BadInput
        } else {
            Exit::Failed
        };
        Failure::in_file(exit, path, error)
    })
}

fn deliver(
    job: &Path,
    destination: &Destination,
    output: Result<Vec<u8>, String>,
) -> Result<(), Failure> {
    files::write(
        destination.output.as_deref(),
        &output.map_err(|error| Failure::in_file(Exit::Failed, job, error))?,
    )
}

fn check_files(arguments: &CheckArguments) -> Result<Exit, Failure> {
    let refuse = |error| Failure::in_file(Exit::BadInput, &arguments.job, error);
    let mut file = read_input(&arguments.job, JobFile::from_json)?;
    if let Some(path) = &arguments.catalogue {
        let catalogue = read_input(path, Catalogue::from_json)?;
        catalogue.verify(&file).map_err(refuse)?;
        // Where the catalogue names none, the job's is only the customer's word.
        file.currency = catalogue.currency;
    }
    let job = file.validate().map_err(refuse)?;
    let (path, locale) = (&arguments.plan, Locale::english());
    let plan = Plan::from_json(files::read(path, files::MOST_PLAN_BYTES)?);
    let plan = plan.map_err(|error| Failure::in_file(Exit::BadInput, path, error))?;
    let verdict = if arguments.shopping_list || arguments.catalogue.is_some() {
        check_with_cuts(&job, &plan)
    } else {
        check(&job, &plan)
    };
    verdict.map_err(|error| Failure::in_file(Exit::BadInput, path, error))?;
    let exit = completeness(&plan);
    let output = match exit {
        _ if arguments.shopping_list => ShoppingList::new(&file, &job, &plan, &locale).to_json(),
        Exit::Done => say!(locale, "check-passed") + "\n",
        _ => say!(locale, "check-passed-partial") + "\n",
    };
    files::write(None, output.as_bytes())?;
    Ok(exit)
}

fn completeness(plan: &Plan) -> Exit {
    if plan.is_complete() {
        Exit::Done
    } else {
        Exit::PartsLeftOut
    }
}
