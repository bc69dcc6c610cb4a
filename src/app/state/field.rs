//! The places in an order where text can be typed.

use crate::model::{Entry, Kind, LotFile};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    JobName,
    LotName(usize),
    Rule(usize, Rule),
    Cell { lot: usize, table: Table, row: usize, column: Column },
}

impl Field {
    /// As faults name it. It is also the input's `name`.
    pub fn path(self) -> String {
        match self {
            Self::JobName => "name".to_owned(),
            Self::LotName(lot) => format!("lots[{lot}].name"),
            Self::Rule(lot, rule) => format!("lots[{lot}].{}", rule.key()),
            Self::Cell { lot, table, row, column } => format!("{}[{row}].{}", table.path(lot), column.key()),
        }
    }
}

/// A number that governs how a lot is cut.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    Kerf,
    MinOffcut,
    MaxStages,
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
            Kind::Linear => &[Kerf, TrimStart, TrimEnd, MinOffcut],
            Kind::Sheet => &[TrimLeft, TrimRight, TrimTop, TrimBottom, Kerf, MinOffcut, MaxStages],
        }
    }

    /// Those of either kind, each once.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::of_kind(Kind::Sheet).iter().copied().chain([Self::TrimStart, Self::TrimEnd])
    }

    fn key(self) -> &'static str {
        match self {
            Self::Kerf => "kerf",
            Self::MinOffcut => "minOffcut",
            Self::MaxStages => "maxStages",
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
            Self::Kerf => &lot.kerf,
            Self::MinOffcut => &lot.min_offcut,
            Self::MaxStages => &lot.max_stages,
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
            Self::Kerf => &mut lot.kerf,
            Self::MinOffcut => &mut lot.min_offcut,
            Self::MaxStages => &mut lot.max_stages,
            Self::TrimStart => &mut lot.trim.start,
            Self::TrimEnd => &mut lot.trim.end,
            Self::TrimLeft => &mut lot.trim.left,
            Self::TrimRight => &mut lot.trim.right,
            Self::TrimTop => &mut lot.trim.top,
            Self::TrimBottom => &mut lot.trim.bottom,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Table {
    Parts,
    Stock,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    Name,
    Length,
    Width,
    Quantity,
    Cost,
}

impl Table {
    pub fn path(self, lot: usize) -> String {
        match self {
            Self::Parts => format!("lots[{lot}].parts"),
            Self::Stock => format!("lots[{lot}].stock"),
        }
    }

    pub fn columns(self, kind: Kind) -> &'static [Column] {
        use Column::*;
        match (self, kind) {
            (Self::Parts, Kind::Linear) => &[Name, Length, Quantity],
            (Self::Parts, Kind::Sheet) => &[Name, Length, Width, Quantity],
            (Self::Stock, Kind::Linear) => &[Name, Length, Quantity, Cost],
            (Self::Stock, Kind::Sheet) => &[Name, Length, Width, Quantity, Cost],
        }
    }

    pub fn rows(self, lot: &LotFile) -> usize {
        match self {
            Self::Parts => lot.parts.len(),
            Self::Stock => lot.stock.len(),
        }
    }

    /// What a cell shows. A row past the last is empty.
    pub fn text(self, lot: &LotFile, row: usize, column: Column) -> String {
        let cells = match self {
            Self::Parts => {
                lot.parts.get(row).map(|row| (&row.name, [&row.length, &row.width, &row.quantity, &Entry::Blank]))
            }
            Self::Stock => {
                lot.stock.get(row).map(|row| (&row.name, [&row.length, &row.width, &row.quantity, &row.cost]))
            }
        };
        let Some((name, [length, width, quantity, cost])) = cells else { return String::new() };
        match column {
            Column::Name => name.clone(),
            Column::Length => length.to_string(),
            Column::Width => width.to_string(),
            Column::Quantity => quantity.to_string(),
            Column::Cost => cost.to_string(),
        }
    }

    /// Whether a part may turn, or stock is owned. Parts of a bar have no such switch.
    pub fn switch(self, lot: &LotFile, row: usize) -> Option<bool> {
        match (self, lot.kind) {
            (Self::Parts, Kind::Linear) => None,
            (Self::Parts, Kind::Sheet) => Some(lot.parts.get(row).and_then(|part| part.rotate).unwrap_or(true)),
            (Self::Stock, _) => Some(lot.stock.get(row).is_some_and(|stock| stock.owned)),
        }
    }
}

impl Column {
    pub fn key(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Length => "length",
            Self::Width => "width",
            Self::Quantity => "quantity",
            Self::Cost => "cost",
        }
    }
}
