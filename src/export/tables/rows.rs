//! One lot's rows of each table.

use super::{Column, Row};
use crate::draw::{Charge, Item, LotView, Stroke, Take, Yield, mark};
use crate::model::{Direction, Edge, Entry, Extent, Kind, Pattern, Size};

fn text(column: Column, text: impl Into<String>) -> (Column, Entry) {
    (column, Entry::Text(text.into()))
}

fn number(column: Column, number: impl Into<Option<f64>>) -> (Column, Entry) {
    (column, number.into().map_or(Entry::Blank, Entry::Number))
}

fn size(view: &LotView, size: Size) -> Row {
    let Extent { length, width } = Extent::new(size, view.lot.kind, view.unit);
    vec![number(Column::Length, length), number(Column::Width, width)]
}

/// Adds to each row the pattern's number, and how often it is cut.
fn by_pattern(view: &LotView, rows: impl Fn(&Pattern) -> Vec<Row>) -> Vec<Row> {
    let of_pattern = |(pattern, place): (&Pattern, u32)| {
        let shared = vec![
            number(Column::Pattern, f64::from(place)),
            number(Column::Quantity, pattern.count as f64),
        ];
        rows(pattern)
            .into_iter()
            .map(move |row| [row, shared.clone()].concat())
    };
    view.plan
        .patterns
        .iter()
        .zip(1..)
        .flat_map(of_pattern)
        .collect()
}

/// It ends with the parts that are not cut, so that nobody orders by it unawares.
pub fn shopping(view: &LotView) -> Vec<Row> {
    let charge = |charge: Charge| {
        let stock = |row: usize| {
            (
                view.lot.stock[row].name.clone(),
                size(view, view.lot.stock[row].size),
            )
        };
        let (item, (name, size)) = match charge.item {
            Item::Stock(row) => ("buy", stock(row)),
            Item::Owned(row) => ("owned", stock(row)),
            Item::Band(band) => ("banding", (view.band_name(band), Vec::new())),
            Item::Cutting => ("cutting", (charge.title.clone(), Vec::new())),
        };
        let row = [
            text(Column::Item, item),
            text(Column::Name, name),
            number(Column::Quantity, charge.rounded_quantity()),
            text(Column::Per, charge.per.map_or("", |per| per.symbol())),
            number(Column::Price, charge.price),
            number(Column::Cost, charge.cost),
            text(
                Column::Currency,
                charge.cost.map_or("", |_| view.currency.code()),
            ),
        ];
        row.into_iter().chain(size).collect()
    };
    let missing = view.plan.unplaced.iter().map(|row| {
        let part = &view.lot.parts[row.part];
        let cells = [
            text(Column::Item, "not cut"),
            text(Column::Name, &part.name),
            text(Column::Reference, &part.reference),
            number(Column::Quantity, row.quantity as f64),
        ];
        cells.into_iter().chain(size(view, part.size)).collect()
    });
    view.charges()
        .into_iter()
        .map(charge)
        .chain(missing)
        .collect()
}

pub fn pieces(view: &LotView) -> Vec<Row> {
    by_pattern(view, |pattern| {
        let rows = pattern.pieces.iter().map(|piece| {
            let part = &view.lot.parts[piece.part];
            let rotated = piece
                .rotated
                .map_or("", |rotated| if rotated { "yes" } else { "no" });
            let cells = [
                text(Column::Mark, mark(piece.part)),
                text(Column::Name, &part.name),
                text(Column::Reference, &part.reference),
                text(Column::Note, &part.note),
                number(Column::X, piece.x),
                number(Column::Y, piece.y),
                text(Column::Rotated, rotated),
            ];
            let band = |(edge, band): (Edge, usize)| text(Column::Band(edge), view.band_name(band));
            cells
                .into_iter()
                .chain(size(view, part.size))
                .chain(part.banding.edges().map(band))
                .collect()
        });
        rows.collect()
    })
}

pub fn offcuts(view: &LotView) -> Vec<Row> {
    by_pattern(view, |pattern| {
        let rows = pattern.offcuts.iter().map(|offcut| {
            [
                size(view, offcut.rectangle(view.unit).size()),
                vec![number(Column::X, offcut.x), number(Column::Y, offcut.y)],
            ]
            .concat()
        });
        rows.collect()
    })
}

pub fn cuts(view: &LotView) -> Vec<Row> {
    let side = |side: Yield| match side {
        Yield::Part(part) => format!("part {}", mark(part)),
        Yield::Panel(number) => format!("panel {number}"),
        Yield::Rest => "rest".to_owned(),
        Yield::Offcut(_) => "offcut".to_owned(),
        Yield::Waste => "waste".to_owned(),
    };
    let row = |(stroke, place): (Stroke, u32)| {
        let take = match stroke.take {
            Take::Stock => "stock".to_owned(),
            Take::Rest => side(Yield::Rest),
            Take::Panel(number) => side(Yield::Panel(number)),
        };
        let action = match (stroke.trim, view.lot.kind, stroke.direction) {
            (Some(Edge::Left), Kind::Linear, _) => "trim start",
            (Some(_), Kind::Linear, _) => "trim end",
            (Some(edge), ..) => {
                ["trim top", "trim bottom", "trim left", "trim right"][edge as usize]
            }
            (None, _, Direction::Rip) => "rip",
            (None, _, Direction::Cross) => "cross",
        };
        vec![
            number(Column::Step, f64::from(place)),
            text(Column::Take, take),
            text(Column::Action, action),
            number(Column::Fence, view.unit.number(stroke.fence)),
            text(Column::Gives, side(stroke.gives)),
            text(Column::Leaves, side(stroke.leaves)),
        ]
    };
    by_pattern(view, |pattern| {
        view.strokes(pattern)
            .into_iter()
            .zip(1..)
            .map(row)
            .collect()
    })
}
