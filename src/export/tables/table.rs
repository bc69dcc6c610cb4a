//! What each table has: its title, its columns, and the rows of all the lots.

use super::cell::Cell;
use super::column::{Column, Row};
use super::rows;
use crate::draw::LotView;
use crate::export::format::TableName;
use crate::messages::{Locale, say};
use crate::model::{Edge, Part};

impl TableName {
    pub(super) fn title(self, locale: &Locale) -> String {
        match self {
            Self::Shopping => say!(locale, "shopping-list"),
            Self::Pieces => say!(locale, "figure-pieces"),
            Self::Offcuts => say!(locale, "offcuts"),
            Self::Cuts => say!(locale, "figure-cuts"),
        }
    }

    /// A column for an optional field is there only if the job uses the field, so that other jobs
    /// keep the columns that programs expect.
    pub(super) fn columns(self, views: &[LotView]) -> Vec<Column> {
        let mut columns = self.all_columns();
        columns.retain(|column| match column {
            Column::Thickness => views.iter().any(|view| view.lot.thickness.is_some()),
            Column::Reference => self.lists_part(views, |part| !part.reference.is_empty()),
            Column::Note => self.lists_part(views, |part| !part.note.is_empty()),
            _ => true,
        });
        columns
    }

    /// Whether the table has a row for such a part. The shopping list has only the parts that are
    /// not cut.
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
                Material, Thickness, Pattern, Quantity, Cut, Take, Action, Fence, Unit, Gives,
                Leaves,
            ],
        }
    }

    pub(super) fn rows<'a>(self, views: &'a [LotView]) -> impl Iterator<Item = Row> + 'a {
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
