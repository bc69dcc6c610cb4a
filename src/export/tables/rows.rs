//! One lot's rows of each table.

use super::{Cell, Column, Row, Term};
use crate::draw::{Charge, Item, LotView, Stroke, Take, Yield, mark};
use crate::model::{Edge, Extent, Kind, Pattern, Size};

fn text(column: Column, text: impl Into<String>) -> (Column, Cell) {
    (column, Cell::Text(text.into()))
}

fn number(column: Column, number: impl Into<Option<f64>>) -> (Column, Cell) {
    (column, number.into().map_or(Cell::Blank, Cell::Number))
}

fn term(column: Column, term: Term) -> (Column, Cell) {
    (column, Cell::Term(term))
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
            Item::Stock(row) => (Term::Buy, stock(row)),
            Item::Owned(row) => (Term::Owned, stock(row)),
            Item::Band(band) => (Term::Banding, (view.band_name(band), Vec::new())),
            Item::Cutting => (Term::Cutting, (charge.title.clone(), Vec::new())),
        };
        let row = [
            term(Column::Item, item),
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
            term(Column::Item, Term::NotCut),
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
            let rotated = match piece.rotated {
                Some(true) => Cell::Term(Term::Yes),
                Some(false) => Cell::Term(Term::No),
                None => Cell::Blank,
            };
            let cells = [
                text(Column::Mark, mark(piece.part)),
                text(Column::Name, &part.name),
                text(Column::Reference, &part.reference),
                text(Column::Note, &part.note),
                number(Column::X, piece.x),
                number(Column::Y, piece.y),
                (Column::Rotated, rotated),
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
        Yield::Part(part) => Term::Part(part),
        Yield::Panel(number) => Term::Panel(number),
        Yield::Rest => Term::Rest,
        Yield::Offcut(_) => Term::Offcut,
        Yield::Waste => Term::Waste,
    };
    let row = |(stroke, place): (Stroke, u32)| {
        let take = match stroke.take {
            Take::Stock => Term::Stock,
            Take::Rest => Term::Rest,
            Take::Panel(number) => Term::Panel(number),
        };
        let action = match (stroke.trim, view.lot.kind) {
            (Some(Edge::Left), Kind::Linear) => Term::TrimStart,
            (Some(_), Kind::Linear) => Term::TrimEnd,
            (Some(edge), Kind::Sheet) => Term::Trim(edge),
            (None, _) => Term::Cut(stroke.direction),
        };
        vec![
            number(Column::Step, f64::from(place)),
            term(Column::Take, take),
            term(Column::Action, action),
            number(Column::Fence, view.unit.number(stroke.fence)),
            term(Column::Gives, side(stroke.gives)),
            term(Column::Leaves, side(stroke.leaves)),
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
