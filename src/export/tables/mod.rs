//! A plan as rows, once for CSV and XLSX. Lengths are numbers in the job's unit.

pub mod csv;
mod rows;
pub mod xlsx;

use super::TableName;
use crate::draw::LotView;
use crate::messages::{Message, message};
use crate::model::{Edge, Entry};

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Material,
    Item,
    Pattern,
    Step,
    Mark,
    Name,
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
type Row = Vec<(Column, Entry)>;

fn cell(row: &Row, column: Column) -> &Entry {
    row.iter()
        .find(|(own, _)| *own == column)
        .map_or(&Entry::Blank, |(_, cell)| cell)
}

impl Column {
    /// Its header in CSV, which programs go by, and in a workbook.
    fn names(self) -> (&'static str, Message) {
        match self {
            Self::Material => ("material", message!("lot-name")),
            Self::Item => ("item", message!("column-item")),
            Self::Pattern => ("pattern", message!("column-pattern")),
            Self::Step => ("cut", message!("column-cut")),
            Self::Mark => ("mark", message!("column-mark")),
            Self::Name => ("name", message!("column-name")),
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
    fn columns(self) -> Vec<Column> {
        use Column::*;
        match self {
            Self::Shopping => vec![
                Material, Item, Name, Length, Width, Unit, Quantity, Per, Price, Cost, Currency,
            ],
            Self::Pieces => [
                Material, Pattern, Mark, Name, Length, Width, Quantity, X, Y, Unit, Rotated,
            ]
            .into_iter()
            .chain(Edge::ALL.map(Band))
            .collect(),
            Self::Offcuts => vec![Material, Pattern, Length, Width, Quantity, X, Y, Unit],
            Self::Cuts => vec![
                Material, Pattern, Quantity, Step, Take, Action, Fence, Unit, Gives, Leaves,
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
            let shared = [
                (Column::Material, Entry::Text(view.title())),
                (Column::Unit, Entry::Text(view.unit.symbol().to_owned())),
            ];
            rows.into_iter()
                .map(move |row| [row, shared.to_vec()].concat())
        })
    }
}
