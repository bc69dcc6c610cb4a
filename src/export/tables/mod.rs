//! A plan as rows, once for CSV and XLSX. Lengths are numbers in the job's unit.

mod cell;
pub mod csv;
mod rows;
#[cfg(test)]
mod tests;
pub mod xlsx;

use super::TableName;
use crate::draw::LotView;
use crate::messages::{Locale, Message, message, say};
use crate::model::{Edge, Part};
use cell::{Cell, Term};

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Material,
    Thickness,
    Item,
    Pattern,
    Step,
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

/// A column that a row does not have is empty.
type Row = Vec<(Column, Cell)>;

fn cell(row: &Row, column: Column) -> &Cell {
    row.iter()
        .find(|(own, _)| *own == column)
        .map_or(&Cell::Blank, |(_, cell)| cell)
}

impl Column {
    /// Its key, which programs go by, and its heading for people.
    fn names(self) -> (&'static str, Message) {
        match self {
            Self::Material => ("material", message!("lot-name")),
            Self::Thickness => ("thickness", message!("column-thickness")),
            Self::Item => ("item", message!("column-item")),
            Self::Pattern => ("pattern", message!("column-pattern")),
            Self::Step => ("cut", message!("column-cut")),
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
            Self::Band(edge) => (
                ["band top", "band bottom", "band left", "band right"][edge as usize],
                edge.title(),
            ),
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

impl TableName {
    fn title(self, locale: &Locale) -> String {
        match self {
            Self::Shopping => say!(locale, "shopping-list"),
            Self::Pieces => say!(locale, "figure-pieces"),
            Self::Offcuts => say!(locale, "offcuts"),
            Self::Cuts => say!(locale, "figure-cuts"),
        }
    }

    /// A column for an optional field is there only if the job uses the field, so other jobs keep their layout.
    fn columns(self, views: &[LotView]) -> Vec<Column> {
        let mut columns = self.all_columns();
        columns.retain(|column| match column {
            Column::Thickness => views.iter().any(|view| view.lot.thickness.is_some()),
            Column::Reference => self.lists_part(views, |part| !part.reference.is_empty()),
            Column::Note => self.lists_part(views, |part| !part.note.is_empty()),
            _ => true,
        });
        columns
    }

    /// Whether the table has a row for such a part. The shopping list has only the parts that are not cut.
    fn lists_part(self, views: &[LotView], is_such: fn(&Part) -> bool) -> bool {
        views.iter().any(|view| {
            let parts = &view.lot.parts;
            match self {
                Self::Shopping => view
                    .plan
                    .unplaced
                    .iter()
                    .any(|row| is_such(&parts[row.part])),
                _ => parts.iter().any(is_such),
            }
        })
    }

    fn all_columns(self) -> Vec<Column> {
        use Column::*;
        match self {
            Self::Shopping => vec![
                Material, Thickness, Item, Name, Reference, Length, Width, Unit, Quantity, Per,
                Price, Cost, Currency,
            ],
            Self::Pieces => [
                Material, Thickness, Pattern, Mark, Name, Reference, Length, Width, Quantity, X, Y,
                Unit, Rotated,
            ]
            .into_iter()
            .chain(Edge::ALL.map(Band))
            .chain([Note])
            .collect(),
            Self::Offcuts => vec![
                Material, Thickness, Pattern, Length, Width, Quantity, X, Y, Unit,
            ],
            Self::Cuts => vec![
                Material, Thickness, Pattern, Quantity, Step, Take, Action, Fence, Unit, Gives,
                Leaves,
            ],
        }
    }

    fn rows<'a>(self, views: &'a [LotView]) -> impl Iterator<Item = Row> + 'a {
        views.iter().flat_map(move |view| {
            let rows = match self {
                Self::Shopping => rows::shopping(view),
                Self::Pieces => rows::pieces(view),
                Self::Offcuts => rows::offcuts(view),
                Self::Cuts => rows::cuts(view),
            };
            let thickness = view.lot.thickness.map(|length| view.unit.number(length));
            let shared = [
                (Column::Material, Cell::Text(view.name())),
                (
                    Column::Thickness,
                    thickness.map_or(Cell::Blank, Cell::Number),
                ),
                (Column::Unit, Cell::Text(view.unit.symbol().to_owned())),
            ];
            rows.into_iter()
                .map(move |row| [row, shared.to_vec()].concat())
        })
    }
}
