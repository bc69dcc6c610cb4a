//! How a cut list was read.

use serde::{Deserialize, Serialize};

use super::{Meaning, Role};
use crate::messages::{Locale, Message, message, say};
use crate::model::{JobFile, Kind};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Not to be used while there is a question. It has no lots if no row could be read.
    pub job: JobFile,
    pub question: Option<Question>,
    pub lists: Vec<ListReading>,
    pub groups: Vec<Group>,
    /// What was assumed.
    pub notes: Vec<Message>,
    pub skipped: Vec<Skipped>,
    /// Of a text that is not plainly Unicode, where it can only be guessed.
    pub encoding: Option<String>,
}

/// What the list leaves open, with the first place where it does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    /// Is `1,250` a thousand or one?
    Decimal { row: usize, text: String },
    /// Is `1200 x 50` fifty bars or one panel?
    Pair { row: usize, text: String },
}

impl Question {
    pub fn message(&self) -> Message {
        match self {
            Self::Decimal { row, text } => message!(
                "question-decimal",
                row = row.to_string(),
                text = text.clone()
            ),
            Self::Pair { row, text } => {
                message!("question-pair", row = row.to_string(), text = text.clone())
            }
        }
    }
}

/// The rows under one header.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ListReading {
    /// Its sheet, in a workbook of several.
    pub sheet: String,
    pub role: Role,
    pub columns: Vec<ColumnReading>,
    /// Its first few rows.
    pub sample: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReading {
    pub header: String,
    pub meaning: Meaning,
    pub is_empty: bool,
}

/// The rows of one material and thickness. As bars, they make a lot for each width.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    /// Stays the same when its kind is overruled.
    pub key: String,
    pub title: String,
    pub kind: Kind,
    pub pieces: u64,
    pub stock_rows: usize,
}

impl Group {
    pub fn name(&self, locale: &Locale) -> String {
        if self.title.is_empty() {
            say!(locale, "no-material")
        } else {
            self.title.clone()
        }
    }

    /// `17 pieces`, `2 rows of stock`, or both.
    pub fn contents(&self, locale: &Locale) -> String {
        let pieces = (self.pieces > 0 || self.stock_rows == 0)
            .then(|| say!(locale, "pieces", count = self.pieces));
        let stock =
            (self.stock_rows > 0).then(|| say!(locale, "stock-rows", count = self.stock_rows));
        locale.list(&pieces.into_iter().chain(stock).collect::<Vec<_>>())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skipped {
    pub sheet: String,
    /// As the user's editor or spreadsheet numbers it.
    pub row: usize,
    /// Enough of it to know it again.
    pub text: String,
    pub reason: Message,
    /// Whether it looks like a part that is now missing, unlike a title or a total.
    pub is_fault: bool,
}

impl Skipped {
    pub fn place(&self, locale: &Locale) -> String {
        match self.sheet.as_str() {
            "" => say!(locale, "row-number", row = self.row.to_string()),
            sheet => say!(
                locale,
                "sheet-row-number",
                sheet = sheet,
                row = self.row.to_string()
            ),
        }
    }
}
