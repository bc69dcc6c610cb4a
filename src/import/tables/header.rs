//! Tells a header from the other rows of a table.

use super::{Row, RowKind, Table};
use crate::import::Meaning;
use crate::import::numbers::count_in;
use crate::import::numbers::is_amount;
use crate::import::words::headers::{Claim, Header, recognise};
use crate::import::words::materials::has_product;
use crate::model::Entry;

/// A header may have a row of units, a rule and an assembly between itself and its first numbers.
const ROWS_TO_NUMBERS: usize = 5;

/// How sure it is that a row is a header. The surest comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum HeaderSign {
    /// It is text above numbers, and no more is known.
    Shape,
    /// It is text above numbers, and several of its words are known.
    Words,
    /// It names a size, or the file's markup says that it is a header.
    Sure,
}

impl Table {
    pub fn header_sign(&self, index: usize) -> Option<HeaderSign> {
        let row = &self.rows[index];
        if row.is_outside() {
            return None;
        }
        let has_figure = row.filled().any(is_figure);
        if row.kind == RowKind::Header && !has_figure {
            return Some(HeaderSign::Sure);
        } else if has_figure {
            // A header may number some of its columns, as it may the edges.
            let is_small = |cell: &Entry| count_in(cell).is_some_and(|number| number <= 4.0);
            let may_be_header = row.filled().filter(|cell| is_figure(cell)).all(is_small)
                && row.filled().count() > 5;
            return (may_be_header && row.sizes_named_whole() > 1).then_some(HeaderSign::Sure);
        }
        // A row of parts that was split at the wrong separator has numbers inside its cells.
        if row.filled().filter(|cell| has_long_number(cell)).count() * 2 > row.filled().count() {
            return None;
        }
        let claims = row.claims();
        let whole = claims.iter().filter(|claim| !claim.is_partial).count();
        let below = || self.rows[index + 1..].iter().take(ROWS_TO_NUMBERS);
        let is_above_numbers = below().any(|below| below.is_numbers_under(row));
        // Alone, `B` may be a heading and `Dimensions in mm` a title.
        let is_length =
            |claim: &Claim| claim.header == Header::Plain(Meaning::Length) && !claim.is_partial;
        let is_sure = row.sizes_named_whole() > 0 && (whole > 1 || claims.iter().all(is_length))
            || is_above_numbers && claims.len() > 1 && claims.iter().any(|claim| claim.is_size());
        if is_sure {
            Some(HeaderSign::Sure)
        } else if is_above_numbers && claims.len() > 1 {
            Some(HeaderSign::Words)
        } else {
            let is_right_above = below()
                .next()
                .is_some_and(|below| below.is_numbers_under(row));
            is_right_above.then_some(HeaderSign::Shape)
        }
    }

    /// Whether some header names a size.
    pub fn names_sizes(&self) -> bool {
        (0..self.rows.len()).any(|index| {
            self.header_sign(index) == Some(HeaderSign::Sure)
                && self.rows[index]
                    .claims()
                    .iter()
                    .any(|claim| claim.is_size())
        })
    }
}

impl Row {
    /// What its cells would claim as a header.
    pub fn claims(&self) -> Vec<Claim> {
        self.filled()
            .filter_map(|cell| recognise(&cell.to_string()))
            .collect()
    }

    fn sizes_named_whole(&self) -> usize {
        let claims = self.claims();
        claims
            .iter()
            .filter(|claim| claim.is_size() && !claim.is_partial)
            .count()
    }

    /// Whether it has numbers, and `header` has text above most of them.
    fn is_numbers_under(&self, header: &Self) -> bool {
        let figures = (0..self.cells.len()).filter(|&column| is_figure(self.cell(column)));
        let (headed, bare): (Vec<usize>, Vec<usize>) =
            figures.partition(|&column| !header.cell(column).is_blank());
        let is_as_broad = 3 * header.filled().count() >= 2 * self.filled().count();
        !self.is_outside()
            && header.filled().count() > 1
            && is_as_broad
            && headed.len() > bare.len()
    }
}

fn has_long_number(cell: &Entry) -> bool {
    matches!(cell, Entry::Text(text) if text.as_bytes().windows(3).any(|three| three.iter().all(u8::is_ascii_digit)))
}

/// Whether a cell is a number or a size, which a header's cells are not.
fn is_figure(cell: &Entry) -> bool {
    is_amount(cell)
        || matches!(cell, Entry::Text(text) if text.starts_with(char::is_numeric) && has_product(text))
}
