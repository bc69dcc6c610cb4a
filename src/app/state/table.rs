//! A lot's three tables, and what can be done to the rows of any of them.

use std::cmp::Ordering;

use crate::model::{BandFile, Entry, Kind, LotFile, PartFile, StockFile, Unit};

/// The rows of a long table are drawn in blocks of this many.
pub const BLOCK_ROWS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Table {
    Parts,
    Stock,
    Bands,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    Name,
    /// This and the note are typed in a part's menu, and are no column of its table.
    Reference,
    Note,
    Length,
    Width,
    Thickness,
    Quantity,
    Cost,
}

impl Column {
    pub fn key(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Reference => "reference",
            Self::Note => "note",
            Self::Length => "length",
            Self::Width => "width",
            Self::Thickness => "thickness",
            Self::Quantity => "quantity",
            Self::Cost => "cost",
        }
    }

    /// Whether it holds words, which are never read as a number.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Name | Self::Reference | Self::Note)
    }

    /// A cell's value, if it has one that can be read.
    pub fn number(self, entry: &Entry, unit: Unit) -> Option<u128> {
        match self {
            Self::Name | Self::Reference | Self::Note => None,
            Self::Length | Self::Width | Self::Thickness => {
                Some(entry.length(unit).ok()??.0 as u128)
            }
            Self::Quantity => Some(entry.count().ok()??.into()),
            Self::Cost => Some(entry.price().ok()??.0),
        }
    }
}

impl Table {
    pub fn path(self, lot: usize) -> String {
        match self {
            Self::Parts => format!("lots[{lot}].parts"),
            Self::Stock => format!("lots[{lot}].stock"),
            Self::Bands => format!("lots[{lot}].bands"),
        }
    }

    pub fn columns(self, kind: Kind) -> &'static [Column] {
        use Column::*;
        match (self, kind) {
            (Self::Parts, Kind::Linear) => &[Name, Length, Quantity],
            (Self::Parts, Kind::Sheet) => &[Name, Length, Width, Quantity],
            (Self::Stock, Kind::Linear) => &[Name, Length, Quantity, Cost],
            (Self::Stock, Kind::Sheet) => &[Name, Length, Width, Quantity, Cost],
            (Self::Bands, _) => &[Name, Thickness, Cost],
        }
    }

    pub fn of(self, lot: &LotFile) -> &dyn Rows {
        match self {
            Self::Parts => &lot.parts,
            Self::Stock => &lot.stock,
            Self::Bands => &lot.bands,
        }
    }

    pub fn of_mut(self, lot: &mut LotFile) -> &mut dyn Rows {
        match self {
            Self::Parts => &mut lot.parts,
            Self::Stock => &mut lot.stock,
            Self::Bands => &mut lot.bands,
        }
    }

    /// Whether a part may turn, or stock is owned. Parts of a bar have no such switch.
    pub fn switch(self, lot: &LotFile, row: usize) -> Option<bool> {
        match (self, lot.kind) {
            (Self::Parts, Kind::Linear) | (Self::Bands, _) => None,
            (Self::Parts, Kind::Sheet) => Some(
                lot.parts
                    .get(row)
                    .and_then(|part| part.rotate)
                    .unwrap_or(true),
            ),
            (Self::Stock, _) => Some(lot.stock.get(row).is_some_and(|stock| stock.owned)),
        }
    }
}

/// A row past the last is empty, and doing anything but typing to it does nothing.
pub trait Rows {
    fn count(&self) -> usize;
    fn entry(&self, row: usize, column: Column) -> Entry;
    fn is_enabled(&self, row: usize) -> bool;
    fn type_in(&mut self, row: usize, column: Column, text: String);
    fn toggle(&mut self, row: usize);
    fn duplicate(&mut self, row: usize);
    fn remove(&mut self, row: usize);
    /// Sorts the rows in ascending order, or in descending order if they ascend already. Empty and
    /// unreadable cells come last.
    fn sort(&mut self, column: Column, unit: Unit);

    fn text(&self, row: usize, column: Column) -> String {
        self.entry(row, column).to_string()
    }
}

/// Each row's fields are listed once, for reading and for writing.
trait Row: Clone + Default + PartialEq {
    fn cell(&self, column: Column) -> Entry;
    fn set(&mut self, column: Column, text: String);
    fn enabled(&self) -> Option<bool>;
    fn set_enabled(&mut self, enabled: Option<bool>);
}

macro_rules! row {
    ($file:ty, [$($text_column:ident => $text:ident),+], [$($column:ident => $field:ident),+] $(, enabled: $enabled:ident)? $(, code: $code:ident)?) => {
        impl Row for $file {
            fn cell(&self, column: Column) -> Entry {
                match column {
                    $(Column::$text_column => Entry::Text(self.$text.clone()),)+
                    $(Column::$column => self.$field.clone(),)+
                    _ => Entry::Blank,
                }
            }

            fn set(&mut self, column: Column, text: String) {
                // Stock of another size is another product, so the supplier's code no longer holds.
                $(if matches!(column, Column::Length | Column::Width | Column::Thickness) {
                    self.$code.clear();
                })?
                match column {
                    $(Column::$text_column => self.$text = text,)+
                    $(Column::$column => self.$field = Entry::typed(text),)+
                    _ => {}
                }
            }

            fn enabled(&self) -> Option<bool> {
                None$(.or(self.$enabled))?
            }

            fn set_enabled(&mut self, _enabled: Option<bool>) {
                $(self.$enabled = _enabled;)?
            }
        }
    };
}

row!(
    PartFile,
    [Name => name, Reference => reference, Note => note],
    [Length => length, Width => width, Quantity => quantity],
    enabled: enabled
);
row!(
    StockFile,
    [Name => name],
    [Length => length, Width => width, Quantity => quantity, Cost => cost],
    enabled: enabled,
    code: code
);
row!(BandFile, [Name => name], [Thickness => thickness, Cost => cost], code: code);

impl<R: Row> Rows for Vec<R> {
    fn count(&self) -> usize {
        self.len()
    }

    fn entry(&self, row: usize, column: Column) -> Entry {
        self.get(row)
            .map(|row| row.cell(column))
            .unwrap_or_default()
    }

    fn is_enabled(&self, row: usize) -> bool {
        self.get(row).and_then(Row::enabled) != Some(false)
    }

    fn type_in(&mut self, row: usize, column: Column, text: String) {
        self.resize_with(self.len().max(row + 1), R::default);
        self[row].set(column, text);
        while self.pop_if(|last| *last == R::default()).is_some() {}
    }

    fn toggle(&mut self, row: usize) {
        let is_enabled = self.is_enabled(row);
        if let Some(row) = self.get_mut(row) {
            row.set_enabled(is_enabled.then_some(false));
        }
    }

    fn duplicate(&mut self, row: usize) {
        if let Some(copy) = self.get(row).cloned() {
            self.insert(row + 1, copy);
        }
    }

    fn remove(&mut self, row: usize) {
        if row < self.len() {
            Vec::remove(self, row);
        }
    }

    fn sort(&mut self, column: Column, unit: Unit) {
        let key = |row: &R| match row.cell(column) {
            cell if column == Column::Name => {
                (!cell.is_blank()).then(|| (0, naturally(&cell.to_string())))
            }
            cell => column
                .number(&cell, unit)
                .map(|number| (number, String::new())),
        };
        let mut keyed: Vec<_> = self.drain(..).map(|row| (key(&row), row)).collect();
        let is_upwards = keyed.is_sorted_by_key(|(key, _)| (key.is_none(), key.clone()));
        keyed.sort_by(|(one, _), (other, _)| {
            let order: Ordering = if is_upwards {
                other.cmp(one)
            } else {
                one.cmp(other)
            };
            one.is_none().cmp(&other.is_none()).then(order)
        });
        self.extend(keyed.into_iter().map(|(_, row)| row));
    }
}

/// A key for natural sorting. Numbers are padded, so that `Shelf 2` comes before `Shelf 10`.
fn naturally(name: &str) -> String {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let runs = letters
        .chunk_by(|one, other| one.is_ascii_digit() == other.is_ascii_digit())
        .map(String::from_iter);
    runs.map(|run| {
        if run.starts_with(|first: char| first.is_ascii_digit()) {
            format!("{run:0>12}")
        } else {
            run
        }
    })
    .collect()
}
