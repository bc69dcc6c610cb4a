//! `kerfwise import`: prints the job in a cut list, and says on standard error how it was read.

use std::panic;
use std::path::{Path, PathBuf};

use clap::Args;

use super::failure::{Exit, Failure};
use super::files;
use super::values::one_of;
use crate::draw::one_line;
use crate::import::{
    self, Choice, Choices, Decimal, Meaning, Quantities, Question, Reading, Role, Side,
};
use crate::messages::{Locale, Message, message, say};
use crate::model::{Entry, InputError, JobFile, Kind, Unit, limits};

const KINDS: [(&str, Kind); 2] = [("linear", Kind::Linear), ("sheet", Kind::Sheet)];
const ROLES: [(&str, Role); 3] = [
    ("parts", Role::Parts),
    ("stock", Role::Stock),
    ("skip", Role::LeftOut),
];
const MARKS: [(&str, Decimal); 2] = [("point", Decimal::Point), ("comma", Decimal::Comma)];
const SIDES: [(&str, Side); 2] = [("length", Side::Length), ("width", Side::Width)];
const QUANTITIES: [(&str, Quantities); 2] =
    [("each", Quantities::Each), ("total", Quantities::Total)];

#[derive(Args)]
pub struct ImportArguments {
    /// CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, typed lines or a job, or - for standard input
    file: PathBuf,
    /// Of the job, and of sizes for which the file names none [default: as the file says, or else mm]
    #[arg(long, value_parser = one_of(Unit::ALL.map(|unit| (unit.symbol(), unit))))]
    unit: Option<Unit>,
    /// Makes every lot one of bars, or of sheets
    #[arg(long, value_parser = one_of(KINDS))]
    kind: Option<Kind>,
    /// What the rows are [default: parts, unless the file, its sheet or a heading is called stock]
    #[arg(long = "as", value_name = "ROWS", value_parser = one_of([("parts", Role::Parts), ("stock", Role::Stock)]))]
    role: Option<Role>,
    /// The decimal mark, where a number such as 1,250 leaves it open
    #[arg(long, value_name = "MARK", value_parser = one_of(MARKS))]
    decimal: Option<Decimal>,
    /// What a column is, counted from 1, such as 3=thickness, or 2:3=thickness in the second list. May be repeated
    #[arg(long, value_name = "[LIST:]N=MEANING", value_parser = column)]
    column: Vec<Choice>,
    /// What the rows of one list are, counted from 1: parts, stock or skip. May be repeated
    #[arg(long, value_name = "N=ROWS", value_parser = list)]
    list: Vec<Choice>,
    /// The side that a grain called "vertical" runs along, where no size is called a height
    #[arg(long, value_name = "SIDE", value_parser = one_of(SIDES))]
    vertical: Option<Side>,
    /// Whether the quantities under an assembly that is made several times are for each, or the total
    #[arg(long, value_name = "FOR", value_parser = one_of(QUANTITIES))]
    quantities: Option<Quantities>,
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

/// The index for a number that is counted from 1.
fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

fn value_of<T: Copy>(values: &[(&str, T)], name: &str) -> Option<T> {
    values
        .iter()
        .find(|(own, _)| *own == name)
        .map(|&(_, value)| value)
}

fn name_of<T: PartialEq>(values: &[(&'static str, T)], value: &T) -> &'static str {
    values
        .iter()
        .find(|(_, own)| own == value)
        .map_or("", |&(name, _)| name)
}

fn column(text: &str) -> Result<Choice, String> {
    let read = || {
        let (place, name) = text.split_once('=')?;
        let (list, column) = place.split_once(':').unwrap_or(("1", place));
        Some(Choice::Columns {
            list: index(list)?,
            columns: vec![(index(column)?, value_of(&Meaning::ALL, name)?)],
        })
    };
    let names = Meaning::ALL.map(|(name, _)| name).join(", ");
    read().ok_or(format!("expected a column's number, = and one of {names}"))
}

fn list(text: &str) -> Result<Choice, String> {
    let read = || {
        let (number, name) = text.split_once('=')?;
        Some(Choice::Role {
            list: index(number)?,
            role: value_of(&ROLES, name)?,
        })
    };
    read().ok_or("expected a list's number, = and one of parts, stock, skip".to_owned())
}

/// The options that make a choice.
fn options(choice: &Choice) -> String {
    match choice {
        Choice::Decimal { mark, .. } => format!("--decimal {}", name_of(&MARKS, mark)),
        Choice::Pairs(kind) => format!("--kind {}", name_of(&KINDS, kind)),
        Choice::Unit(unit) => format!("--unit {}", unit.symbol()),
        Choice::Columns { list, columns } => {
            let list = if *list == 0 {
                String::new()
            } else {
                format!("{}:", list + 1)
            };
            let option = |(column, meaning): &(usize, Meaning)| {
                format!(
                    "--column {list}{}={}",
                    column + 1,
                    name_of(&Meaning::ALL, meaning)
                )
            };
            Vec::from_iter(columns.iter().map(option)).join(" ")
        }
        Choice::Role { list, role } => format!("--list {}={}", list + 1, name_of(&ROLES, role)),
        Choice::Vertical(side) => format!("--vertical {}", name_of(&SIDES, side)),
        Choice::Quantities(quantities) => {
            format!("--quantities {}", name_of(&QUANTITIES, quantities))
        }
    }
}

pub fn run(arguments: &ImportArguments) -> Result<Exit, Failure> {
    let shared = Choices {
        unit: arguments.unit,
        kind: arguments.kind,
        decimal: arguments.decimal,
        encoding: arguments.encoding.clone(),
        ..Choices::default()
    };
    let mut choices = Choices {
        role: arguments.role,
        sheet: arguments.sheet.clone(),
        vertical: arguments.vertical,
        quantities: arguments.quantities,
        ..shared.clone()
    };
    for choice in arguments.column.iter().chain(&arguments.list) {
        choice.apply(&mut choices);
    }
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
            Failure::new(Exit::BadInput, InputError::new("--kerf", cause).to_string())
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
        return Err(refuse(doubt(question, &locale)));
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

/// A question, the options that settle it, and what each would give.
fn doubt(question: &Question, locale: &Locale) -> String {
    let options: Vec<String> = question
        .answers
        .iter()
        .map(|answer| options(&answer.choice))
        .collect();
    let remedy = say!(locale, "settle-with", options = options.join(" or "));
    let mut lines = vec![format!(
        "{} {remedy}",
        one_line(&locale.text(&question.text))
    )];
    for (answer, option) in question.answers.iter().zip(&options) {
        let outcome = match answer.groups.first() {
            Some(group) => {
                let sizes: Vec<&str> = group
                    .shapes
                    .iter()
                    .take(3)
                    .map(|shape| shape.size.as_str())
                    .collect();
                let more = if answer.groups.len() > 1 { "; …" } else { "" };
                format!("{} ({}){more}", group.summary(locale), sizes.join(", "))
            }
            None => say!(locale, "nothing-read"),
        };
        lines.push(format!("  {option} → {}", one_line(&outcome)));
    }
    lines.join("\n")
}

/// What the page shows in its preview.
fn account(reading: &Reading, locale: &Locale) -> Vec<String> {
    let mut lines: Vec<String> = reading
        .notices
        .iter()
        .map(|notice| locale.text(&notice.text))
        .collect();
    if let Some(encoding) = &reading.encoding {
        lines.push(say!(locale, "note-encoding", encoding = encoding.clone()));
    }
    for list in reading
        .lists
        .iter()
        .filter(|list| list.role != Role::LeftOut)
    {
        let mut columns = Vec::new();
        for (index, column) in list
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| !column.is_empty)
        {
            let header = if column.header.is_empty() {
                String::new()
            } else {
                format!(" “{}”", column.header)
            };
            let guess = if column.is_guessed {
                format!(" ({})", say!(locale, "guessed"))
            } else {
                String::new()
            };
            columns.push(format!(
                "{}{header} → {}{guess}",
                index + 1,
                locale.text(&column.meaning.title())
            ));
        }
        let line = format!(
            "{} {}: {}",
            list.title,
            locale.text(&list.role.title()),
            columns.join(", ")
        );
        lines.push(line.trim_start().to_owned());
    }
    for row in &reading.skipped {
        lines.push(say!(
            locale,
            "skipped-line",
            place = row.place(locale),
            text = row.text.clone(),
            reason = locale.text(&row.reason)
        ));
    }
    lines.extend(reading.groups.iter().map(|group| group.summary(locale)));
    lines
}
