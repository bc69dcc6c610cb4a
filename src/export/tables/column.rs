//! The columns of the tables, and a row as its cells by column.

use super::cell::Cell;
use crate::messages::{Locale, Message, message};
use crate::model::Edge;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Material,
    Thickness,
    Item,
    Pattern,
    Cut,
    Mark,
    Name,
    Reference,
    Note,
    Length,
    Width,
    Quantity,
    X,
    Y,
    Rotated,
    Band(Edge),
    Take,
    Action,
    Fence,
    Gives,
    Leaves,
    Unit,
    Per,
    Price,
    Cost,
    Currency,
}

/// The cells of one row, in any order. It is blank in every column that it does not name.
pub type Row = Vec<(Column, Cell)>;

pub fn cell(row: &Row, column: Column) -> &Cell {
    row.iter()
        .find(|(own, _)| *own == column)
        .map_or(&Cell::Blank, |(_, cell)| cell)
}

impl Column {
    /// Returns the name that programs go by. The keys are a released format, and must not change.
    pub fn key(self) -> &'static str {
        let (key, _) = self.names();
        key
    }

    /// Returns the heading for people.
    pub fn heading(self, locale: &Locale) -> String {
        let (_, heading) = self.names();
        locale.text(&heading)
    }

    fn names(self) -> (&'static str, Message) {
        match self {
            Self::Material => ("material", message!("lot-name")),
            Self::Thickness => ("thickness", message!("column-thickness")),
            Self::Item => ("item", message!("column-item")),
            Self::Pattern => ("pattern", message!("column-pattern")),
            Self::Cut => ("cut", message!("column-cut")),
            Self::Mark => ("mark", message!("column-mark")),
            Self::Name => ("name", message!("column-name")),
            Self::Reference => ("reference", message!("column-reference")),
            Self::Note => ("note", message!("column-note")),
            Self::Length => ("length", message!("column-length")),
            Self::Width => ("width", message!("column-width")),
            Self::Quantity => ("quantity", message!("meaning-quantity")),
            Self::X => ("x", message!("column-x")),
            Self::Y => ("y", message!("column-y")),
            Self::Rotated => ("rotated", message!("column-rotated")),
            Self::Band(edge @ Edge::Top) => ("band top", edge.title()),
            Self::Band(edge @ Edge::Bottom) => ("band bottom", edge.title()),
            Self::Band(edge @ Edge::Left) => ("band left", edge.title()),
            Self::Band(edge @ Edge::Right) => ("band right", edge.title()),
            Self::Take => ("take", message!("column-take")),
            Self::Action => ("action", message!("column-action")),
            Self::Fence => ("fence", message!("column-fence")),
            Self::Gives => ("gives", message!("column-gives")),
            Self::Leaves => ("leaves", message!("column-leaves")),
            Self::Unit => ("unit", message!("unit")),
            Self::Per => ("per", message!("column-per")),
            Self::Price => ("price", message!("column-cost")),
            Self::Cost => ("cost", message!("figure-cost")),
            Self::Currency => ("currency", message!("currency")),
        }
    }
}
