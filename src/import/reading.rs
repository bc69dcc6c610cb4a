//! How a cut list was read.

use serde::{Deserialize, Serialize};

use super::{Choices, Meaning, Question, Role};
use crate::messages::{Locale, Message, say};
use crate::model::{JobFile, Kind};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The job, which must not be used while there is a question. It has no lots if no row could be
    /// read.
    pub job: JobFile,
    pub question: Option<Question>,
    pub lists: Vec<ListReading>,
    pub groups: Vec<Group>,
    /// What was assumed or left out, the worst first.
    pub notices: Vec<Notice>,
    pub skipped: Vec<Skipped>,
    /// The encoding that was guessed for a text that is not plainly Unicode.
    pub encoding: Option<String>,
}

impl Reading {
    /// Keeps the first question, as its answer may settle the later ones.
    pub fn ask(&mut self, question: Question) {
        self.question.get_or_insert(question);
    }

    pub fn notify(&mut self, severity: Severity, text: Message) {
        // A fault that repeats in every row must not bury the others.
        const MOST_OF_A_KIND: usize = 3;
        let alike = || {
            self.notices
                .iter()
                .filter(|notice| notice.text.id == text.id)
        };
        if alike().count() < MOST_OF_A_KIND && alike().all(|notice| notice.text != text) {
            let place = self
                .notices
                .partition_point(|notice| notice.severity <= severity);
            self.notices.insert(place, Notice { severity, text });
        }
    }

    /// The group that the user has merged another into, if that is kept, stands on its own, and is
    /// of the same kind. Remembered choices may name a group that this file does not have.
    pub fn host_of(&self, group: &Group, choices: &Choices) -> Option<&Group> {
        let key = choices.groups.get(&group.key)?.merged_into.as_ref()?;
        let stands_alone = choices
            .groups
            .get(key)
            .is_none_or(|host| !host.is_left_out && host.merged_into.is_none());
        self.groups
            .iter()
            .find(|host| host.key == *key && host.kind == group.kind && stands_alone)
    }

    /// The headers of all the lists, by which another file of the same program is known. A file
    /// with no header of its own has none.
    pub fn signature(&self) -> Option<String> {
        let headed = self.lists.iter().filter(|list| list.has_header);
        let columns = headed.flat_map(|list| &list.columns);
        let headers: Vec<&str> = columns.map(|column| column.header.as_str()).collect();
        (!headers.is_empty()).then(|| headers.join("\t").to_lowercase())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub severity: Severity,
    pub text: Message,
}

/// What it would cost to overlook a notice. The worst comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    /// Something in the list is missing from the job.
    Loss,
    /// The job rests on a guess.
    Guess,
    /// The list was read in the usual way, which is worth knowing.
    Remark,
}

/// The rows under one header.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ListReading {
    /// Its sheet in a workbook of several, or the heading above it in a file of several lists.
    pub title: String,
    pub role: Role,
    pub has_header: bool,
    pub columns: Vec<ColumnReading>,
    /// Its first few rows.
    pub sample: Vec<Vec<String>>,
}

impl ListReading {
    /// A column's header, or its number where it has none.
    pub fn column_title(&self, index: usize, locale: &Locale) -> String {
        match self.columns.get(index) {
            Some(column) if !column.header.is_empty() => column.header.clone(),
            _ => say!(locale, "column-number", number = index + 1),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReading {
    pub header: String,
    pub meaning: Meaning,
    pub is_empty: bool,
    /// Whether its meaning comes from its cells, as neither its header nor the user gave it.
    pub is_guessed: bool,
}

/// The rows of one material and thickness. As bars, they make a lot for each section.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    /// Stays the same when the user renames the group or overrules its kind.
    pub key: String,
    /// The material as the list names it.
    pub title: String,
    pub kind: Kind,
    pub pieces: u64,
    pub stock_rows: usize,
    /// Its first few rows, for drawing them to scale.
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub name: String,
    /// The size in the job's unit, such as `720 × 560`.
    pub size: String,
    pub quantity: u64,
    pub length_millimetres: f64,
    /// A bar has none.
    pub width_millimetres: Option<f64>,
    pub has_grain: bool,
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
        let mut contents = Vec::new();
        if self.pieces > 0 || self.stock_rows == 0 {
            contents.push(say!(locale, "pieces", count = self.pieces));
        }
        if self.stock_rows > 0 {
            contents.push(say!(locale, "stock-rows", count = self.stock_rows));
        }
        locale.list(&contents)
    }

    /// `Oak 18 mm (Sheets): 17 pieces`.
    pub fn summary(&self, locale: &Locale) -> String {
        let kind = match self.kind {
            Kind::Linear => say!(locale, "kind-linear"),
            Kind::Sheet => say!(locale, "kind-sheet"),
        };
        format!("{} ({kind}): {}", self.name(locale), self.contents(locale))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skipped {
    pub sheet: String,
    /// The row's number in the user's editor or spreadsheet.
    pub row: usize,
    /// Enough of the row to know it again.
    pub text: String,
    pub reason: Message,
    /// Whether it looks like a part that is now missing, unlike a title or a total.
    pub is_fault: bool,
}

impl Skipped {
    pub fn place(&self, locale: &Locale) -> String {
        let row = self.row.to_string();
        match self.sheet.as_str() {
            "" => say!(locale, "row-number", row = row),
            sheet => say!(locale, "sheet-row-number", sheet = sheet, row = row),
        }
    }
}
