//! From bytes to rows of cells, whatever kind of file they are.

mod decoding;
mod delimited;
mod lines;
mod opendocument;
pub(super) mod pairs;
mod workbook;

use super::words::headers::{self, Match};
use super::{Choices, Reading, Skipped};
use crate::messages::{Message, message};
use crate::model::{Entry, limits};

/// Cells further right are not looked at.
const COLUMNS: usize = 256;
/// Far more than the part rows of any job, with their titles and totals. They bound the memory that a file can take.
const MOST_ROWS: usize = 10 * limits::PART_ROWS;
const MOST_CELLS: usize = 25 * MOST_ROWS;
/// Typed lines have few that are no part, and are slower to read.
const MOST_LINES: usize = 2 * limits::PART_ROWS;
/// Stands for a formula that was saved without its value.
pub const UNCALCULATED: &str = "=…";
const EXCERPT_LETTERS: usize = 80;

#[derive(Default)]
pub struct Table {
    /// In a workbook.
    pub name: String,
    pub layout: Layout,
    /// None is empty.
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    #[default]
    Grid,
    /// A stray comma moves the cells after it to the right.
    Commas,
    /// An empty cell moves the cells after it to the left.
    Spaces,
    /// Made from typed lines, under a header that the file does not have.
    Lines,
}

#[derive(Default)]
pub struct Row {
    /// Counted from 1.
    pub number: usize,
    /// A workbook's numbers are numbers. All else is trimmed text.
    pub cells: Vec<Entry>,
    /// The line that the cells were made from, where it was not simply split.
    pub line: Option<String>,
}

pub fn read(bytes: &[u8], choices: &Choices, reading: &mut Reading) -> Result<Vec<Table>, Message> {
    if workbook::is_workbook(bytes) {
        return workbook::read(bytes, choices.sheet.as_deref(), &mut reading.notes);
    }
    let (text, encoding) = decoding::decode(bytes, choices.encoding.as_deref())?;
    reading.encoding = encoding;
    let text = if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text
    };
    let table = match delimited::read(&text)? {
        Some(table) => table,
        None => lines::read(&text, choices, &mut reading.question)?,
    };
    Ok(vec![table])
}

/// Counts what a file has given so far.
#[derive(Default)]
struct Allowance {
    rows: usize,
    cells: usize,
    /// A workbook may name one long text in every cell.
    bytes: u64,
}

impl Allowance {
    fn add(&mut self, table: &mut Table, row: Row) -> Result<(), Message> {
        if row.filled().next().is_some() {
            self.rows += 1;
            self.cells += row.cells.len();
            self.bytes += row
                .cells
                .iter()
                .map(|cell| {
                    if let Entry::Text(text) = cell {
                        text.len() as u64
                    } else {
                        0
                    }
                })
                .sum::<u64>();
            table.rows.push(row);
        }
        if self.bytes > limits::UNPACKED_BYTES / 2 {
            return Err(workbook::too_large());
        } else if self.rows
            > (if table.layout == Layout::Lines {
                MOST_LINES
            } else {
                MOST_ROWS
            })
            || self.cells > MOST_CELLS
        {
            return Err(message!("too-many-part-rows", limit = limits::PART_ROWS));
        }
        Ok(())
    }
}

fn cell(text: &str) -> Entry {
    let text = text.trim_matches(|letter: char| {
        letter.is_whitespace() || "\u{feff}\u{200b}\u{1a}".contains(letter)
    });
    // The apostrophe that keeps a spreadsheet from running a name as a formula.
    let text = text
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(['=', '+', '-', '@']))
        .unwrap_or(text);
    if text.is_empty() {
        Entry::Blank
    } else {
        Entry::Text(text.to_owned())
    }
}

impl Table {
    pub fn has_header(&self) -> bool {
        self.rows.iter().any(|row| row.as_header().is_some())
    }
}

impl Row {
    pub fn cell(&self, column: usize) -> &Entry {
        self.cells.get(column).unwrap_or(&Entry::Blank)
    }

    pub fn filled(&self) -> impl Iterator<Item = &Entry> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }

    /// Up to its last cell that is not empty.
    pub fn breadth(&self) -> usize {
        self.cells
            .iter()
            .rposition(|cell| !cell.is_blank())
            .map_or(0, |last| last + 1)
    }

    pub fn excerpt(&self) -> String {
        let text = self.line.clone().unwrap_or_else(|| {
            self.filled()
                .take(EXCERPT_LETTERS)
                .map(Entry::to_string)
                .collect::<Vec<_>>()
                .join(" · ")
        });
        match text.char_indices().nth(EXCERPT_LETTERS) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text,
        }
    }

    pub fn skipped(&self, sheet: &str, reason: Message, is_fault: bool) -> Skipped {
        Skipped {
            sheet: sheet.to_owned(),
            row: self.number,
            text: self.excerpt(),
            reason,
            is_fault,
        }
    }

    pub fn is_header_with_no_size(&self) -> bool {
        let known: Vec<Match> = self
            .filled()
            .filter_map(|cell| headers::recognise(&cell.to_string()))
            .collect();
        let has_quantity = known
            .iter()
            .any(|found| found.header == headers::Header::Plain(super::Meaning::Quantity));
        known.len() > 1
            && has_quantity
            && self.filled().count() > 2
            && !self.filled().any(super::numbers::is_amount)
    }

    /// What each cell says, if this is a header: it names a size, and has no number.
    pub fn as_header(&self) -> Option<Vec<Option<Match>>> {
        if self.filled().any(super::numbers::is_amount) {
            return None;
        }
        let matches: Vec<_> = self
            .cells
            .iter()
            .map(|cell| headers::recognise(&cell.to_string()))
            .collect();
        let known = matches.iter().flatten().count();
        let names_size = matches.iter().flatten().any(|found| found.is_size());
        // Alone, `B` may be a heading and `Dimensions in mm` a title.
        let is_plain_length =
            |found: &Match| found.header == headers::Header::Plain(super::Meaning::Length);
        (names_size && (known > 1 || matches.iter().flatten().all(is_plain_length)))
            .then_some(matches)
    }
}
