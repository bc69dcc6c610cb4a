//! Text whose cells are set apart by spaces, as in a report that was printed to a file.

use std::ops::Range;

use super::{COLUMNS, Row, cell};
use crate::import::numbers::is_amount;
use crate::model::Entry;

/// Splits lines into rows. It remembers the last header, so that a row with an empty cell can be
/// laid out by where its text stands.
pub struct Splitter {
    gap: String,
    /// The letters of a line that each cell of the header takes.
    header: Vec<Range<usize>>,
}

impl Splitter {
    /// Cells have at least `least` spaces between them.
    pub fn new(least: usize) -> Self {
        Self {
            gap: " ".repeat(least),
            header: Vec::new(),
        }
    }

    pub fn row(&mut self, number: usize, line: &str) -> Row {
        let mut spans = Vec::new();
        let mut cells = Vec::new();
        let mut start = 0;
        for piece in line.split(&self.gap) {
            let letters = piece.chars().count();
            if !cell(piece).is_blank() && cells.len() < COLUMNS {
                spans.push(start..start + letters);
                cells.push(cell(piece));
            }
            start += letters + self.gap.len();
        }
        let row = Row::new(number, cells);
        if self.gap.len() == 1 {
            return row;
        }
        if !row.filled().any(is_amount) {
            if row.cells.len() > 1 && row.claims().len() > 1 {
                self.header = spans;
            }
            return row;
        }
        match self.columns_of(&spans) {
            Some(columns) => {
                let mut cells = vec![Entry::Blank; self.header.len()];
                for (column, cell) in columns.into_iter().zip(row.cells) {
                    cells[column] = cell;
                }
                Row::new(number, cells)
            }
            None => row,
        }
    }

    /// The columns of a short row, if each of its cells stands under exactly one cell of the
    /// header.
    fn columns_of(&self, spans: &[Range<usize>]) -> Option<Vec<usize>> {
        if spans.len() >= self.header.len() {
            return None;
        }
        let column = |span: &Range<usize>| {
            let overlaps = |&column: &usize| {
                span.start < self.header[column].end && self.header[column].start < span.end
            };
            let mut above = (0..self.header.len()).filter(overlaps);
            above.next().filter(|_| above.next().is_none())
        };
        let columns: Vec<usize> = spans.iter().map(column).collect::<Option<_>>()?;
        columns
            .is_sorted_by(|one, next| one < next)
            .then_some(columns)
    }
}
