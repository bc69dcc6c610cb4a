//! The `kerfwise` command.

mod arguments;
mod files;
mod progress;

use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::check::check;
use crate::export;
use crate::messages::{Catalogue, say};
use crate::model::{Job, Plan, limits};
use crate::worker::threads::{SolveError, solve_watched};
use arguments::{Arguments, Format, SolveArguments};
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
        let mut lines: Vec<String> =
            cause.lines().take(FAULTS_SHOWN).map(|line| format!("{}: {line}", path.display())).collect();
        let more = cause.lines().count() - lines.len();
        lines.extend((more > 0).then(|| say!(Catalogue::english(), "more-faults", count = more)));
        Self(exit, lines.join("\n"))
    }
}

/// Runs the command.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse() {
        Arguments::Solve(arguments) => solve(&arguments),
        Arguments::Check { job, plan } => check_files(&job, &plan),
    };
    let exit = outcome.unwrap_or_else(|Failure(exit, text)| {
        files::complain(&text);
        exit
    });
    ExitCode::from(exit as u8)
}

fn read_job(path: &Path) -> Result<Job, Failure> {
    // One byte past the limit is enough to refuse the file.
    let bytes = files::read(path, limits::FILE_BYTES + 1)?;
    Job::from_json(bytes).map_err(|error| Failure::in_file(Exit::BadInput, path, error))
}

fn solve(arguments: &SolveArguments) -> Result<Exit, Failure> {
    let start = Instant::now();
    let format =
        arguments.format().ok_or_else(|| Failure(Exit::BadInput, say!(Catalogue::english(), "unknown-format")))?;
    let job = read_job(&arguments.job)?;
    let mut options = arguments.options();
    options.time = options.time.map(|time| time.saturating_sub(start.elapsed()));

    let progress = Progress::new();
    let plan = solve_watched(&job, &options, &|ledger| progress.show(ledger));
    drop(progress);
    let plan = plan.map_err(|error| {
        let exit = if matches!(error, SolveError::Input(_)) { Exit::BadInput } else { Exit::Failed };
        Failure::in_file(exit, &arguments.job, error)
    })?;

    let output = match format {
        Format::Text => export::to_text(&job, &plan),
        Format::Json => Ok(plan.to_json()),
        Format::Svg => export::to_svg(&job, &plan),
    };
    let output = output.map_err(|error| Failure::in_file(Exit::Failed, &arguments.job, error))?;
    files::write(arguments.output.as_deref(), &output)?;
    Ok(completeness(&plan))
}

fn check_files(job: &Path, path: &Path) -> Result<Exit, Failure> {
    let job = read_job(job)?;
    let plan = Plan::from_json(files::read(path, files::MOST_PLAN_BYTES)?);
    let plan = plan.map_err(|error| Failure::in_file(Exit::BadInput, path, error))?;
    check(&job, &plan).map_err(|error| Failure::in_file(Exit::BadInput, path, error))?;
    let exit = completeness(&plan);
    let verdict = match exit {
        Exit::Done => say!(Catalogue::english(), "check-passed"),
        _ => say!(Catalogue::english(), "check-passed-partial"),
    };
    files::write(None, &(verdict + "\n"))?;
    Ok(exit)
}

fn completeness(plan: &Plan) -> Exit {
    if plan.lots.iter().all(|lot| lot.unplaced.is_empty()) { Exit::Done } else { Exit::PartsLeftOut }
}
