//! A row that is a part or stock, with the cells that were picked from it.

use super::sections::{Aside, Section};
use super::sizes::Written;
use super::types::RowType;
use crate::import::lists::list::List;
use crate::import::numbers::{amount, is_amount};
use crate::import::tables::{Layout, Row};
use crate::import::words::cells::is_error;
use crate::import::words::headers::Header;
use crate::import::{Meaning, Role, Skipped};
use crate::messages::Message;
use crate::model::{Entry, Kind};

/// A row that is a part or stock, if its cells can be read.
pub struct Picked<'a> {
    pub sheet: &'a str,
    pub list: &'a List<'a>,
    pub row: &'a Row,
    /// The row's cells, with dittos and blanks filled in.
    pub(super) cells: Vec<&'a Entry>,
    pub role: Role,
    pub types: Vec<RowType>,
    pub is_owned: bool,
    /// Why it may not count, with the heading that says so.
    pub aside: Option<(Aside, String)>,
    /// The cabinet or other assembly that a heading puts it in.
    pub assembly: Option<Section>,
    pub name: String,
    pub material: String,
    pub note: String,
    /// The length, the width and the thickness.
    pub sizes: [Written; 3],
    /// The height of a profile that has a width and a wall thickness too.
    pub height: Entry,
}

impl Picked<'_> {
    fn at(&self, column: usize) -> &Entry {
        self.cells.get(column).copied().unwrap_or(&Entry::Blank)
    }

    pub fn cell(&self, meaning: Meaning) -> &Entry {
        self.list
            .column(meaning)
            .map_or(&Entry::Blank, |column| self.at(column))
    }

    pub fn text(&self, meaning: Meaning) -> String {
        self.cell(meaning).to_string()
    }

    /// The texts of all the columns of a meaning. A number is nothing without its header, as in
    /// `Ø 12` or `Box 2`.
    pub fn labelled(&self, meaning: Meaning) -> Vec<String> {
        let label = |column: usize| {
            let own = &self.list.columns[column];
            let text = self.at(column).to_string();
            let is_mark = matches!(own.named(), None | Some(Header::Mark | Header::Number));
            let needs_header = is_amount(self.at(column))
                && !is_mark
                && meaning != Meaning::Note
                && self.list.layout() != Layout::Lines;
            let is_empty = !text.contains(char::is_alphanumeric)
                || is_error(&text) && meaning != Meaning::Material;
            (!is_empty).then(|| {
                if needs_header {
                    format!("{} {text}", own.header)
                } else {
                    text
                }
            })
        };
        self.list.columns_of(meaning).filter_map(label).collect()
    }

    /// The kind that its own cells give it.
    pub fn kind(&self) -> Option<Kind> {
        self.types.iter().find_map(|row_type| match row_type {
            RowType::Of(kind) => Some(*kind),
            _ => None,
        })
    }

    /// Whether it has a length, and is wanted.
    pub fn is_part(&self) -> bool {
        let is_wanted =
            amount(self.cell(Meaning::Quantity)).is_none_or(|quantity| quantity.number > 0.0);
        self.role == Role::Parts && is_wanted && is_amount(&self.sizes[0].cell)
    }

    pub fn skipped(&self, reason: Message, is_fault: bool) -> Skipped {
        self.row.skipped(self.sheet, reason, is_fault)
    }
}
