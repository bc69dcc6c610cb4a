//! Text whose cells have a separator between them.

use std::borrow::Cow;

use super::aligned::Splitter;
use super::{Allowance, COLUMNS, HeaderSign, Layout, Row, Table, cell};
use crate::import::numbers::is_amount;
use crate::import::words::materials::has_product;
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
    // The semicolon of `&nbsp;` or `&#8594;` parts no cells.
    let is_entity = |before: &str| {
        before
            .rsplit_once('&')
            .is_some_and(|(_, name)| name.len() < 8 && !name.contains(' '))
    };
    let has_only_entities = sample
        .split_inclusive(';')
        .filter(|piece| piece.ends_with(';'))
        .all(is_entity);
    let trials: Vec<(Separator, Table)> = SEPARATORS
        .into_iter()
        .filter(|&separator| separator != Separator::Byte(b';') || !has_only_entities)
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

/// The number of known words in the best header that a separator gives.
fn header_score((separator, table): &(Separator, Table)) -> usize {
    let score = |index: usize| {
        let sign = table
            .header_sign(index)
            .filter(|&sign| sign > HeaderSign::Shape)?;
        let row = &table.rows[index];
        let claims = row.claims();
        let whole = claims.iter().filter(|claim| !claim.is_partial).count();
        // With one cell the header shows no separator. Split at single spaces, a title such as
        // "Cut length list" would pass for one, and so would a sentence split at its commas.
        let is_telling = match separator {
            Separator::Byte(_) => {
                row.cells.len() > 1 && (whole > 0 || !row.excerpt().contains(". "))
            }
            Separator::Spaces(1) => {
                whole > 1 && whole == row.cells.len() && sign == HeaderSign::Sure
            }
            Separator::Spaces(_) => claims.len() > 1,
            Separator::None => table
                .rows
                .get(index + 1)
                .is_none_or(|below| is_amount(below.cell(0))),
        };
        let is_split_alike = |below: &Row| below.cells.len() > 1 || *separator == Separator::None;
        let has_rows = whole > 1 && matches!(separator, Separator::Byte(_))
            || index + 1 == table.rows.len()
            || table.rows[index + 1..].iter().any(is_split_alike);
        (is_telling && has_rows).then_some(claims.len())
    };
    (0..table.rows.len()).filter_map(score).max().unwrap_or(0)
}

/// With no header: whether most lines that have a digit are split, with a number in a cell of its
/// own.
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
            text.starts_with(char::is_numeric) && (has_product(text) || text.contains('@'))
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
    let mut table = Table::new(layout);
    let mut allowance = Allowance::default();
    match separator {
        Separator::Byte(byte) => {
            for (number, fields) in records(&without_padding(text, byte), byte) {
                if whole
                    && fields
                        .iter()
                        .any(|field| swallows_rows(field, byte, fields.len()))
                {
                    return Err(message!("open-quote", row = number.to_string()));
                }
                let cells = fields.iter().take(COLUMNS).map(cell).collect();
                allowance.add(&mut table, Row::new(number, cells))?;
            }
        }
        Separator::Spaces(least) => {
            let mut splitter = Splitter::new(least);
            for (line, number) in text.lines().zip(1..) {
                allowance.add(&mut table, splitter.row(number, line))?;
            }
        }
        Separator::None => {
            for (line, number) in text.lines().zip(1..) {
                allowance.add(&mut table, Row::new(number, vec![cell(unquoted(line))]))?;
            }
        }
    }
    Ok(table)
}

/// The records of a text, each with the line that it starts on.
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
