//! `kerfwise import`: prints the job in a cut list, and says on standard error how it was read.

use std::panic;
use std::path::{Path, PathBuf};

use clap::Args;

use super::arguments::one_of;
use super::{Exit, Failure, files};
use crate::draw::one_line;
use crate::import::{self, Choices, Decimal, ListChoices, Meaning, Question, Reading, Role};
use crate::messages::{Locale, Message, message, say};
use crate::model::{Entry, InputError, JobFile, Kind, Unit, limits};

#[derive(Args)]
pub struct ImportArguments {
    /// CSV, TSV, XLSX, XLS, ODS, typed lines or a job, or - for standard input
    file: PathBuf,
    /// Of the job, and of sizes for which the file names none [default: as the file says, or else mm]
    #[arg(long, value_parser = one_of(Unit::ALL.map(|unit| (unit.symbol(), unit))))]
    unit: Option<Unit>,
    /// Makes every lot one of bars, or of sheets
    #[arg(long, value_parser = one_of([("linear", Kind::Linear), ("sheet", Kind::Sheet)]))]
    kind: Option<Kind>,
    /// What the rows are [default: parts, unless the file, its sheet or a heading is called stock]
    #[arg(long = "as", value_name = "ROWS", value_parser = one_of([("parts", Role::Parts), ("stock", Role::Stock)]))]
    role: Option<Role>,
    /// The decimal mark, where a number such as 1,250 leaves it open
    #[arg(long, value_name = "MARK", value_parser = one_of([("point", Decimal::Point), ("comma", Decimal::Comma)]))]
    decimal: Option<Decimal>,
    /// What a column of the first list is, counted from 1, such as 3=thickness. May be repeated
    #[arg(long, value_name = "N=MEANING", value_parser = column)]
    column: Vec<(usize, Meaning)>,
    /// The only sheet of a workbook to read
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Such as windows-1250 or shift_jis [default: detected]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// A second list, of the stock to cut from
    #[arg(long, value_name = "FILE")]
    stock: Option<PathBuf>,
    /// The blade's width, for every lot
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    kerf: Option<String>,
    /// Write here, not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn column(text: &str) -> Result<(usize, Meaning), String> {
    let read = || {
        let (number, name) = text.split_once('=')?;
        Some((
            number.parse::<usize>().ok()?.checked_sub(1)?,
            Meaning::ALL.iter().find(|(own, _)| *own == name)?.1,
        ))
    };
    read().ok_or_else(|| {
        format!(
            "expected a column's number, = and one of {}",
            Meaning::ALL.map(|(name, _)| name).join(", ")
        )
    })
}

pub fn run(arguments: &ImportArguments) -> Result<Exit, Failure> {
    let &ImportArguments {
        unit,
        kind,
        role,
        decimal,
        ..
    } = arguments;
    let shared = Choices {
        unit,
        kind,
        decimal,
        encoding: arguments.encoding.clone(),
        ..Choices::default()
    };
    let first_list = ListChoices {
        role: None,
        columns: arguments.column.iter().copied().collect(),
    };
    let choices = Choices {
        role,
        sheet: arguments.sheet.clone(),
        lists: [(0, first_list)].into(),
        ..shared.clone()
    };
    let mut job = read(&arguments.file, &choices)?;
    if let Some(path) = &arguments.stock {
        let stock = read(
            path,
            &Choices {
                role: Some(Role::Stock),
                usual_unit: job.unit,
                ..shared
            },
        )?;
        tell(path, import::merge(&mut job, stock, None));
    }
    if let Some(kerf) = arguments.kerf.clone().map(Entry::typed) {
        kerf.length(job.unit).map_err(|cause| {
            Failure(Exit::BadInput, InputError::new("--kerf", cause).to_string())
        })?;
        job.lots.iter_mut().for_each(|lot| lot.kerf = kerf.clone());
    }
    job.refuse_past_limits()
        .map_err(|error| Failure::in_file(Exit::BadInput, &arguments.file, error))?;
    let planned = || job.lots.iter().filter(|lot| !lot.parts.is_empty());
    let wants_stock = planned()
        .any(|lot| lot.stock.is_empty())
        .then(|| message!("note-needs-stock"));
    let wants_kerf = planned()
        .any(|lot| lot.kerf.is_blank())
        .then(|| message!("note-needs-kerf"));
    tell(&arguments.file, wants_stock.into_iter().chain(wants_kerf));
    files::write(arguments.output.as_deref(), job.to_file().as_bytes())?;
    Ok(Exit::Done)
}

fn read(path: &Path, choices: &Choices) -> Result<JobFile, Failure> {
    let (bytes, locale) = (
        files::read(path, limits::FILE_BYTES + 1)?,
        Locale::english(),
    );
    let refuse = |cause: String| Failure::in_file(Exit::BadInput, path, cause);
    if import::is_job(&bytes) {
        let mut job = JobFile::from_json(&bytes).map_err(|error| refuse(error.to_string()))?;
        job.convert(choices.unit.unwrap_or(job.unit));
        return Ok(job);
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let reading = unwinding(|| import::read(&name, &bytes, choices))
        .map_err(|error| refuse(error.to_string()))?;
    if let Some(question) = &reading.question {
        let remedy = match question {
            Question::Decimal { .. } => say!(locale, "settle-decimal"),
            Question::Pair { .. } => say!(locale, "settle-pair"),
        };
        return Err(refuse(format!(
            "{} {remedy}",
            locale.text(&question.message())
        )));
    }
    let lines = account(&reading, &locale)
        .into_iter()
        .map(|line| format!("{}: {}\n", path.display(), one_line(&line)));
    files::complain(&lines.collect::<String>());
    if reading.job.lots.is_empty() {
        Err(refuse(format!(
            "{} {}",
            say!(locale, "nothing-read"),
            say!(locale, "settle-columns")
        )))
    } else {
        Ok(reading.job)
    }
}

/// The workbook library panics on some damaged files.
fn unwinding(
    read: impl FnOnce() -> Result<Reading, InputError> + panic::UnwindSafe,
) -> Result<Reading, InputError> {
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(read);
    panic::set_hook(hook);
    outcome.unwrap_or_else(|_| Err(InputError::new("", message!("damaged-workbook"))))
}

fn tell(path: &Path, notes: impl IntoIterator<Item = Message>) {
    let locale = Locale::english();
    notes
        .into_iter()
        .for_each(|note| files::complain(&format!("{}: {}", path.display(), locale.text(&note))));
}

/// What the page shows in its preview.
fn account(reading: &Reading, locale: &Locale) -> Vec<String> {
    let mut lines = Vec::from_iter(
        reading
            .encoding
            .clone()
            .map(|name| say!(locale, "note-encoding", encoding = name)),
    );
    for list in reading
        .lists
        .iter()
        .filter(|list| list.role != Role::LeftOut)
    {
        let columns = list
            .columns
            .iter()
            .zip(1..)
            .filter(|(column, _)| !column.is_empty)
            .map(|(column, number): (_, usize)| {
                let header = if column.header.is_empty() {
                    String::new()
                } else {
                    format!(" “{}”", column.header)
                };
                format!(
                    "{number}{header} → {}",
                    locale.text(&column.meaning.title())
                )
            });
        let rows = if list.role == Role::Stock {
            say!(locale, "stock")
        } else {
            say!(locale, "parts")
        };
        lines.push(
            format!(
                "{} {rows}: {}",
                list.sheet,
                columns.collect::<Vec<_>>().join(", ")
            )
            .trim_start()
            .to_owned(),
        );
    }
    lines.extend(reading.notes.iter().map(|note| locale.text(note)));
    for row in &reading.skipped {
        let (place, reason) = (row.place(locale), locale.text(&row.reason));
        lines.push(say!(
            locale,
            "skipped-line",
            place = place,
            text = row.text.clone(),
            reason = reason
        ));
    }
    for group in &reading.groups {
        let kind = if group.kind == Kind::Sheet {
            say!(locale, "kind-sheet")
        } else {
            say!(locale, "kind-linear")
        };
        lines.push(format!(
            "{} ({kind}): {}",
            group.name(locale),
            group.contents(locale)
        ));
    }
    lines
}
