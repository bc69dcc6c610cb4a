//! The places in an order where text can be typed.

use super::table::{BLOCK_ROWS, Column, Table};
use crate::model::{Entry, Kind, LotFile};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    JobName,
    LotName(usize),
    Rule(usize, Rule),
    Cell(RowPlace, Column),
}

impl Field {
    /// Whether it holds a number, and no name.
    pub fn is_figure(self) -> bool {
        match self {
            Self::JobName | Self::LotName(_) => false,
            Self::Rule(..) => true,
            Self::Cell(_, column) => !column.is_text(),
        }
    }

    /// The path by which faults name this field. It is also the `name` of its input.
    pub fn path(self) -> String {
        match self {
            Self::JobName => "name".to_owned(),
            Self::LotName(lot) => format!("lots[{lot}].name"),
            Self::Rule(lot, rule) => format!("lots[{lot}].{}", rule.key()),
            Self::Cell(place, column) => place.path() + column.key(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RowPlace {
    pub lot: usize,
    pub table: Table,
    pub row: usize,
}

impl RowPlace {
    /// What the paths of its fields start with.
    pub fn path(self) -> String {
        format!("{}[{}].", self.table.path(self.lot), self.row)
    }
}

/// The name of the placeholder that stands for this row of a table until the row is drawn.
pub fn block_placeholder(table: &str, row: usize) -> String {
    format!("{table}/{}", row / BLOCK_ROWS)
}

/// The names of the placeholders that may hide a field: its lot's, and that of its block of rows.
pub fn placeholders(path: &str) -> impl Iterator<Item = String> {
    let lot = path.split('.').next().map(str::to_owned);
    let block = path.rsplit_once('[').and_then(|(table, rest)| {
        let row = rest.split(']').next()?.parse().ok()?;
        Some(block_placeholder(table, row))
    });
    lot.into_iter().chain(block)
}

/// A number of the lot as a whole: its thickness, how it is cut, or what that costs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    Thickness,
    Kerf,
    MinOffcut,
    MaxStages,
    CutPrice,
    CutLengthPrice,
    TrimStart,
    TrimEnd,
    TrimLeft,
    TrimRight,
    TrimTop,
    TrimBottom,
}

impl Rule {
    pub fn of_kind(kind: Kind) -> &'static [Self] {
        use Rule::*;
        match kind {
            Kind::Linear => &[Kerf, TrimStart, TrimEnd, MinOffcut, CutPrice, Thickness],
            Kind::Sheet => &[
                TrimLeft,
                TrimRight,
                TrimTop,
                TrimBottom,
                Kerf,
                MinOffcut,
                MaxStages,
                CutPrice,
                CutLengthPrice,
                Thickness,
            ],
        }
    }

    /// The rules of bars and of sheets, each once.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::of_kind(Kind::Sheet)
            .iter()
            .copied()
            .chain([Self::TrimStart, Self::TrimEnd])
    }

    fn key(self) -> &'static str {
        match self {
            Self::Thickness => "thickness",
            Self::Kerf => "kerf",
            Self::MinOffcut => "minOffcut",
            Self::MaxStages => "maxStages",
            Self::CutPrice => "prices.cut",
            Self::CutLengthPrice => "prices.cutLength",
            Self::TrimStart => "trim.start",
            Self::TrimEnd => "trim.end",
            Self::TrimLeft => "trim.left",
            Self::TrimRight => "trim.right",
            Self::TrimTop => "trim.top",
            Self::TrimBottom => "trim.bottom",
        }
    }

    pub fn entry(self, lot: &LotFile) -> &Entry {
        match self {
            Self::Thickness => &lot.thickness,
            Self::Kerf => &lot.kerf,
            Self::MinOffcut => &lot.min_offcut,
            Self::MaxStages => &lot.max_stages,
            Self::CutPrice => &lot.prices.cut,
            Self::CutLengthPrice => &lot.prices.cut_length,
            Self::TrimStart => &lot.trim.start,
            Self::TrimEnd => &lot.trim.end,
            Self::TrimLeft => &lot.trim.left,
            Self::TrimRight => &lot.trim.right,
            Self::TrimTop => &lot.trim.top,
            Self::TrimBottom => &lot.trim.bottom,
        }
    }

    pub fn entry_mut(self, lot: &mut LotFile) -> &mut Entry {
        match self {
            Self::Thickness => &mut lot.thickness,
            Self::Kerf => &mut lot.kerf,
            Self::MinOffcut => &mut lot.min_offcut,
            Self::MaxStages => &mut lot.max_stages,
            Self::CutPrice => &mut lot.prices.cut,
            Self::CutLengthPrice => &mut lot.prices.cut_length,
            Self::TrimStart => &mut lot.trim.start,
            Self::TrimEnd => &mut lot.trim.end,
            Self::TrimLeft => &mut lot.trim.left,
            Self::TrimRight => &mut lot.trim.right,
            Self::TrimTop => &mut lot.trim.top,
            Self::TrimBottom => &mut lot.trim.bottom,
        }
    }
}
