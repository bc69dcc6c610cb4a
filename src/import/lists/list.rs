//! The rows under one header, and what is known of their columns.

use std::collections::BTreeSet;

use crate::import::tables::{Layout, Row, Table};
use crate::import::words::headers::{Claim, Header, recognise};
use crate::import::words::units::{self, UnitName};
use crate::import::{Meaning, Question, Role};
use crate::model::Entry;

/// A column is judged by this many of its cells, so that the time grows only with reading them.
pub const JUDGED_CELLS: usize = 300;

pub struct List<'a> {
    /// Its place among all the lists of the file.
    pub index: usize,
    pub table: &'a Table,
    /// The heading right above it, if any.
    pub title: String,
    pub header: Option<&'a Row>,
    pub columns: Vec<Column>,
    pub rows: Vec<&'a Row>,
    /// The role that the user gave it, which no heading or cell overrules.
    pub chosen_role: Option<Role>,
    /// The role of its rows, unless a heading or their own cells say otherwise.
    pub usual_role: Role,
    /// Whether it is stock that is in the shop already.
    pub is_owned: bool,
    /// Whether a column says of each row if it is a part or stock.
    pub has_row_roles: bool,
    /// Whether that column calls some rows parts, so that those it calls sheets or bars are stock.
    pub marks_parts: bool,
    /// What must be asked before it is used.
    pub doubt: Option<Question>,
    /// The columns in which a blank stands for the cell above.
    pub filled_down: Vec<usize>,
    /// The numbers of the rows that name a cabinet or another assembly, for the parts below them.
    pub assemblies: BTreeSet<usize>,
    /// Whether its sizes are the sides of bounding boxes, in any order.
    pub has_any_order: bool,
    /// Whether its parts are named by their profiles, such as "Angle", and so are bars.
    pub names_profiles: bool,
    /// Whether its materials end in the number of the bar or sheet that a plan cuts the part from.
    pub numbers_its_stock: bool,
}

#[derive(Clone, PartialEq)]
pub struct Column {
    pub header: String,
    pub claim: Option<Claim>,
    pub unit: Option<UnitName>,
    pub meaning: Meaning,
    /// Whether its meaning comes from its cells alone.
    pub is_guessed: bool,
    /// Whether the user gave it its meaning.
    pub is_chosen: bool,
}

impl Column {
    pub fn new(header: String) -> Self {
        Self {
            claim: recognise(&header),
            unit: units::in_header(&header),
            header,
            meaning: Meaning::Unused,
            is_guessed: false,
            is_chosen: false,
        }
    }

    /// What its header names.
    pub fn named(&self) -> Option<Header> {
        self.claim.map(|claim| claim.header)
    }

    pub fn is_named(&self, meaning: Meaning) -> bool {
        self.named() == Some(Header::Plain(meaning))
    }

    /// Whether it may still be given a meaning.
    pub fn is_free(&self) -> bool {
        self.meaning == Meaning::Unused && !self.is_chosen
    }
}

impl<'a> List<'a> {
    pub fn new(index: usize, table: &'a Table, title: String) -> Self {
        Self {
            index,
            table,
            title,
            header: None,
            columns: Vec::new(),
            rows: Vec::new(),
            chosen_role: None,
            usual_role: Role::Parts,
            is_owned: false,
            has_row_roles: false,
            marks_parts: false,
            doubt: None,
            filled_down: Vec::new(),
            assemblies: BTreeSet::new(),
            has_any_order: false,
            names_profiles: false,
            numbers_its_stock: false,
        }
    }

    pub fn layout(&self) -> Layout {
        self.table.layout
    }

    pub fn column(&self, meaning: Meaning) -> Option<usize> {
        self.columns_of(meaning).next()
    }

    pub fn columns_of(&self, meaning: Meaning) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&index| self.columns[index].meaning == meaning)
    }

    /// The columns with any cell whose header names this, the one to prefer first.
    pub fn named(&self, header: Header) -> Vec<usize> {
        let is_named = |&index: &usize| {
            self.columns[index].named() == Some(header) && self.cells(index).next().is_some()
        };
        let mut named: Vec<usize> = (0..self.columns.len()).filter(is_named).collect();
        named.sort_by_key(|&index| self.columns[index].claim.map(Claim::rank));
        named
    }

    pub fn names(&self, header: Header) -> bool {
        !self.named(header).is_empty()
    }

    /// The column that gives the length, alone or with the other sizes.
    pub fn size_column(&self) -> Option<usize> {
        self.column(Meaning::Length).or(self.column(Meaning::Size))
    }

    /// Whether its sizes stand under a header that says so.
    pub fn has_named_sizes(&self) -> bool {
        self.size_column()
            .is_some_and(|index| !self.columns[index].is_guessed)
    }

    /// Whether it is the list of a cutting plan, which gives each piece with the pattern that it
    /// lies in.
    pub fn is_plan(&self) -> bool {
        self.columns
            .iter()
            .any(|column| column.named() == Some(Header::Pattern))
    }

    /// The cells of a column that are not empty.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a Entry> {
        self.rows
            .iter()
            .map(move |row| row.cell(column))
            .filter(|cell| !cell.is_blank())
    }

    /// The texts by which a column is judged. Headings and other rows of one cell say nothing of
    /// it.
    pub fn texts(&self, column: usize) -> Vec<String> {
        let rows = self.rows.iter().take(JUDGED_CELLS);
        let cells = rows
            .filter(|row| row.filled().nth(1).is_some())
            .map(|row| row.cell(column));
        cells
            .filter(|cell| !cell.is_blank())
            .map(Entry::to_string)
            .collect()
    }

    /// The share of a column's texts that pass a test.
    pub fn share(&self, column: usize, test: impl Fn(&str) -> bool) -> f64 {
        let texts = self.texts(column);
        texts.iter().filter(|text| test(text)).count() as f64 / texts.len().max(1) as f64
    }

    pub fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        self.share(column, test) > 0.5
    }

    /// The number of different texts in a column.
    pub fn variety(&self, column: usize) -> usize {
        BTreeSet::from_iter(self.texts(column)).len()
    }
}
