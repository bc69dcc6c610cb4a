//! From bytes to rows of cells, whatever kind of file they are.

mod aligned;
mod blocks;
mod decoding;
mod delimited;
mod header;
mod html;
mod keyed;
mod lines;
mod markdown;
mod workbook;

pub use header::HeaderSign;
pub use lines::pair_question;

use super::{Choices, Reading, Skipped};
use crate::messages::{Message, message};
use crate::model::{Entry, limits};

/// Cells further right are not looked at.
const COLUMNS: usize = 256;
/// This is far more than the part rows of any job, with their titles and totals. It bounds the
/// memory that a file can take.
const MOST_ROWS: usize = 10 * limits::PART_ROWS;
const MOST_CELLS: usize = 25 * MOST_ROWS;
/// Typed lines have few that are no part, and are slower to read.
const MOST_LINES: usize = 2 * limits::PART_ROWS;
/// Stands for a formula that was saved without its value.
pub const UNCALCULATED: &str = "=…";
const EXCERPT_LETTERS: usize = 80;

/// A text, or one sheet of a workbook. It may hold several lists, with headings between them.
#[derive(Default)]
pub struct Table {
    /// The name of the sheet, in a workbook.
    pub name: String,
    pub layout: Layout,
    /// The rows that are not empty.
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
    /// The table was made from typed lines, under a header that the file does not have.
    Lines,
}

#[derive(Default)]
pub struct Row {
    /// Counted from 1. A header that the file does not have is row 0.
    pub number: usize,
    pub kind: RowKind,
    /// A workbook's numbers are numbers. All else is trimmed text.
    pub cells: Vec<Entry>,
    /// The line that the cells were made from, where it was not simply split.
    pub line: Option<String>,
}

/// What a file's markup says of a row. In a file without markup, all rows are `Cells`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum RowKind {
    #[default]
    Cells,
    Header,
    /// A heading of this level, where 1 is the highest. It has one cell.
    Heading(u8),
    /// A line outside the tables. It has one cell.
    Text,
}

impl RowKind {
    /// The level of a caption or a bold line, which is below all true headings.
    pub const LOWEST_HEADING: u8 = 7;
}

pub fn read(bytes: &[u8], choices: &Choices, reading: &mut Reading) -> Result<Vec<Table>, Message> {
    let mut tables = match workbook::is_workbook(bytes) {
        true => workbook::read(bytes, choices.sheet.as_deref(), reading)?,
        false => vec![read_text(bytes, choices, reading)?],
    };
    for table in &mut tables {
        blocks::stack(table);
    }
    Ok(tables)
}

fn read_text(bytes: &[u8], choices: &Choices, reading: &mut Reading) -> Result<Table, Message> {
    let (mut text, encoding) = decoding::decode(bytes, choices.encoding.as_deref())?;
    reading.encoding = encoding;
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    let marked_up = match markdown::read(&text)? {
        None if html::is_html(&text) => return html::read(&text),
        table => table,
    };
    // A page may have a table of other things, and its parts in lines.
    let mut table = marked_up.filter(Table::has_sizes);
    if table.is_none() {
        table = keyed::read(&text)?;
    }
    if table.is_none() {
        table = delimited::read(&text)?;
    }
    match table {
        Some(table) => Ok(table),
        None => lines::read(&text, choices, reading),
    }
}

/// Counts what a file has given so far, and refuses it once that is too much.
#[derive(Default)]
struct Allowance {
    rows: usize,
    cells: usize,
    /// Text is counted too, as a workbook may name one long text in every cell.
    bytes: u64,
}

impl Allowance {
    fn add(&mut self, table: &mut Table, row: Row) -> Result<(), Message> {
        if row.filled().next().is_some() {
            self.rows += 1;
            self.cells += row.cells.len();
            for cell in &row.cells {
                if let Entry::Text(text) = cell {
                    self.bytes += text.len() as u64;
                }
            }
            table.rows.push(row);
        }
        let most_rows = if table.layout == Layout::Lines {
            MOST_LINES
        } else {
            MOST_ROWS
        };
        if self.bytes > limits::UNPACKED_BYTES / 2 {
            Err(too_large())
        } else if self.rows > most_rows || self.cells > MOST_CELLS {
            Err(message!("too-many-part-rows", limit = limits::PART_ROWS))
        } else {
            Ok(())
        }
    }
}

fn too_large() -> Message {
    message!(
        "unpacks-too-large",
        limit = limits::UNPACKED_BYTES / 1_000_000
    )
}

fn cell(text: &str) -> Entry {
    let text = text.trim_matches(|letter: char| {
        letter.is_whitespace() || "\u{feff}\u{200b}\u{200e}\u{200f}\u{1a}".contains(letter)
    });
    // An apostrophe keeps a spreadsheet from running a name as a formula.
    let unescaped = text
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(['=', '+', '-', '@']));
    match unescaped.unwrap_or(text) {
        "" => Entry::Blank,
        text => Entry::Text(text.to_owned()),
    }
}

impl Table {
    fn new(layout: Layout) -> Self {
        Self {
            layout,
            ..Self::default()
        }
    }

    /// Whether a header names a size, or some row has two numbers in it or a size in its text.
    fn has_sizes(&self) -> bool {
        let has_size = |row: &Row| {
            row.filled()
                .filter(|cell| super::numbers::is_amount(cell))
                .count()
                > 1
                || row
                    .filled()
                    .any(|cell| super::text::size::read(&cell.to_string(), false).is_some())
        };
        self.names_sizes()
            || self
                .rows
                .iter()
                .filter(|row| !row.is_outside())
                .any(has_size)
    }
}

impl Row {
    fn new(number: usize, cells: Vec<Entry>) -> Self {
        Self {
            number,
            cells,
            ..Self::default()
        }
    }

    fn header(number: usize, cells: Vec<Entry>) -> Self {
        Self {
            kind: RowKind::Header,
            ..Self::new(number, cells)
        }
    }

    /// Whether the file's markup puts it outside the tables.
    pub fn is_outside(&self) -> bool {
        matches!(self.kind, RowKind::Heading(_) | RowKind::Text)
    }

    pub fn cell(&self, column: usize) -> &Entry {
        self.cells.get(column).unwrap_or(&Entry::Blank)
    }

    pub fn filled(&self) -> impl Iterator<Item = &Entry> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }

    /// The number of its cells, up to the last that is not empty.
    pub fn breadth(&self) -> usize {
        let last = self.cells.iter().rposition(|cell| !cell.is_blank());
        last.map_or(0, |last| last + 1)
    }

    /// Enough of the row to know it again.
    pub fn excerpt(&self) -> String {
        let text = self.line.clone().unwrap_or_else(|| {
            let texts = self.filled().take(EXCERPT_LETTERS).map(Entry::to_string);
            Vec::from_iter(texts).join(" · ")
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
}
