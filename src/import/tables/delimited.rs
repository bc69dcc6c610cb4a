//! Text whose cells have a separator between them.

use std::borrow::Cow;

use super::{Allowance, COLUMNS, Layout, Row, Table, cell};
use crate::import::numbers::is_amount;
use crate::import::words::cells::is_section;
use crate::messages::{Message, message};

/// The separator is chosen on this much of the text.
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
enum Separator {
    Byte(u8),
    /// At least this many in a row.
    Spaces(usize),
    /// There is one column.
    None,
}

/// The surest sign of cells comes first.
const SEPARATORS: [Separator; 7] = [
    Separator::Byte(b'\t'),
    Separator::Byte(b';'),
    Separator::Byte(b'|'),
    Separator::Byte(b','),
    Separator::Spaces(2),
    Separator::Spaces(1),
    Separator::None,
];

/// Lines end in `\n`. `None` if they are not cells, but typed freely.
pub fn read(text: &str) -> Result<Option<Table>, Message> {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    if let Some(&[byte, ..]) = first
        .trim_start_matches('"')
        .to_lowercase()
        .strip_prefix("sep=")
        .map(str::as_bytes)
        && byte.is_ascii()
    {
        return split(&format!("\n{rest}"), Separator::Byte(byte), true).map(Some);
    }
    let sample: String = text
        .split_inclusive('\n')
        .take(SAMPLE_LINES)
        .flat_map(str::chars)
        .take(SAMPLE_BYTES)
        .collect();
    let trials: Vec<(Separator, Table)> = SEPARATORS
        .into_iter()
        .filter_map(|separator| Some((separator, split(&sample, separator, false).ok()?)))
        .collect();
    let by_header = trials
        .iter()
        .rev()
        .map(|trial| (header_score(trial), trial.0))
        .max_by_key(|&(score, _)| score);
    let separator = match by_header {
        Some((1.., separator)) => Some(separator),
        _ => trials
            .iter()
            .find(|trial| has_cells(trial))
            .map(|trial| trial.0),
    };
    separator
        .map(|separator| split(text, separator, true))
        .transpose()
}

fn header_score((separator, table): &(Separator, Table)) -> usize {
    let score = |row: &Row| {
        let known = row.as_header()?.iter().flatten().count();
        // With one cell the header shows no separator, and with spaces a title such as "Cut length list" is no header.
        let is_telling = match separator {
            Separator::Byte(_) => row.cells.len() > 1,
            Separator::Spaces(least) => known > 1 && (*least > 1 || known == row.cells.len()),
            Separator::None => true,
        };
        is_telling.then_some(known)
    };
    table.rows.iter().filter_map(score).max().unwrap_or(0)
}

/// With no header: whether most lines that have a digit are split, with a number in a cell of its own.
fn has_cells((separator, table): &(Separator, Table)) -> bool {
    let texts = |row: &Row| row.filled().map(ToString::to_string).collect::<Vec<_>>();
    let rows = || {
        table.rows.iter().filter(|row| {
            texts(row)
                .iter()
                .any(|text| text.contains(char::is_numeric))
        })
    };
    let is_split = |row: &&Row| {
        // In `720,5 x 560` and `3 @ 2,4 m`, the comma is a decimal one.
        let is_typed = |text: &String| {
            text.starts_with(char::is_numeric) && (is_section(text) || text.contains('@'))
        };
        let is_typed = *separator == Separator::Byte(b',')
            && row.filled().filter(|cell| is_amount(cell)).count() < 2
            && texts(row).iter().any(is_typed);
        row.cells.len() > 1 && row.filled().any(is_amount) && !is_typed
    };
    matches!(separator, Separator::Byte(_))
        && 2 * rows().filter(is_split).count() >= rows().count().max(1)
}

/// A sample may end anywhere, so only the `whole` text is checked for open quotes.
fn split(text: &str, separator: Separator, whole: bool) -> Result<Table, Message> {
    let layout = match separator {
        Separator::Byte(b',') => Layout::Commas,
        Separator::Spaces(_) => Layout::Spaces,
        _ => Layout::Grid,
    };
    let (mut table, mut allowance) = (
        Table {
            layout,
            ..Table::default()
        },
        Allowance::default(),
    );
    let mut add = |number, cells| {
        allowance.add(
            &mut table,
            Row {
                number,
                cells,
                line: None,
            },
        )
    };
    match separator {
        Separator::Byte(byte) => {
            for record in records(&without_padding(text, byte), byte) {
                let (number, fields) = record;
                if whole
                    && fields
                        .iter()
                        .any(|field| swallows_rows(field, byte, fields.len()))
                {
                    return Err(message!("open-quote", row = number.to_string()));
                }
                add(number, fields.iter().take(COLUMNS).map(cell).collect())?;
            }
        }
        Separator::Spaces(least) => {
            for (line, number) in text.lines().zip(1..) {
                let gap = " ".repeat(least);
                add(
                    number,
                    line.split(&gap)
                        .map(cell)
                        .filter(|cell| !cell.is_blank())
                        .take(COLUMNS)
                        .collect(),
                )?;
            }
        }
        Separator::None => {
            text.lines()
                .zip(1..)
                .try_for_each(|(line, number)| add(number, vec![cell(unquoted(line))]))?;
        }
    }
    Ok(table)
}

/// Each with the line that it starts on.
fn records(text: &str, separator: u8) -> impl Iterator<Item = (usize, csv::StringRecord)> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    // Text split at an ASCII byte is still text, so there are no errors.
    reader.into_records().map_while(Result::ok).map(|record| {
        let (line, byte) = record.position().map_or((0, 0), |start| {
            (start.line() as usize, start.byte() as usize)
        });
        // The reader counts the empty lines before a record as part of it.
        (
            line + text.as_bytes()[byte..]
                .iter()
                .take_while(|&&byte| byte == b'\n')
                .count(),
            record,
        )
    })
}

/// A quote opens a cell only right after the separator, so in `a, "b, c"` the space must go.
fn without_padding(text: &str, separator: u8) -> Cow<'_, str> {
    if !text.contains('"') {
        return text.into();
    }
    let separator = char::from(separator);
    let mut is_quoted = false;
    let (mut plain, mut starts_cell) = (String::with_capacity(text.len()), true);
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            ' ' if starts_cell && separator != ' ' => continue,
            '"' if is_quoted && letters.next_if_eq(&'"').is_some() => plain.push('"'),
            '"' => is_quoted = starts_cell,
            _ => {}
        }
        starts_cell = !is_quoted && (letter == separator || letter == '\n');
        plain.push(letter);
    }
    plain.into()
}

/// A quote that is not closed takes the rows after it into its cell.
fn swallows_rows(field: &str, separator: u8, fields: usize) -> bool {
    let is_row = |line: &str| {
        let cells: Vec<_> = line.split(char::from(separator)).map(cell).collect();
        cells.len() >= fields.max(2) && cells.iter().any(is_amount)
    };
    field.contains('\n') && field.lines().any(is_row)
}

fn unquoted(line: &str) -> &str {
    line.strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .unwrap_or(line)
}
