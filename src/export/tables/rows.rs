//! One lot's rows of each table.

use super::cell::{Cell, Term};
use super::column::{Column, Row};
use crate::bill::{Charge, ChargeKind};
use crate::draw::{CutSide, LotView, Pass, Workpiece, mark};
use crate::model::{Edge, Extent, Kind, Pattern, Piece, Region, Size, Unplaced};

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

/// Collects the rows of every pattern, and adds to each the pattern's number and its count.
fn by_pattern(view: &LotView, rows_of: impl Fn(&Pattern) -> Vec<Row>) -> Vec<Row> {
    let mut rows = Vec::new();
    for (index, pattern) in view.plan.patterns.iter().enumerate() {
        for mut row in rows_of(pattern) {
            row.push(number(Column::Pattern, (index + 1) as f64));
            row.push(number(Column::Quantity, pattern.count as f64));
            rows.push(row);
        }
    }
    rows
}

/// The list ends with the parts that are not cut, so that nobody orders by it unawares.
pub fn shopping(view: &LotView) -> Vec<Row> {
    let mut rows = Vec::new();
    for charge in view.bill().charges() {
        rows.push(charge_row(view, &charge));
    }
    for unplaced in &view.plan.unplaced {
        rows.push(unplaced_row(view, unplaced));
    }
    rows
}

fn charge_row(view: &LotView, charge: &Charge) -> Row {
    let item = match charge.kind {
        ChargeKind::Bought(_) => Term::Buy,
        ChargeKind::Owned(_) => Term::Owned,
        ChargeKind::Band(_) => Term::Banding,
        ChargeKind::Cuts | ChargeKind::CutLength => Term::Cutting,
    };
    let mut row = vec![
        term(Column::Item, item),
        number(Column::Quantity, charge.rounded_quantity()),
        text(Column::Per, charge.per.map_or("", |per| per.symbol())),
        number(Column::Price, charge.price),
        number(Column::Cost, charge.cost),
        text(
            Column::Currency,
            charge.cost.map_or("", |_| view.currency.code()),
        ),
    ];
    match charge.kind {
        ChargeKind::Bought(index) | ChargeKind::Owned(index) => {
            let stock = &view.lot.stock[index];
            row.push(text(Column::Name, &stock.name));
            row.extend(size(view, stock.size));
        }
        ChargeKind::Band(band) => row.push(text(Column::Name, view.band_name(band))),
        ChargeKind::Cuts | ChargeKind::CutLength => {
            row.push(text(Column::Name, view.charge_title(charge)));
        }
    }
    row
}

fn unplaced_row(view: &LotView, unplaced: &Unplaced) -> Row {
    let part = &view.lot.parts[unplaced.part];
    let mut row = vec![
        term(Column::Item, Term::NotCut),
        text(Column::Name, &part.name),
        text(Column::Reference, &part.reference),
        number(Column::Quantity, unplaced.quantity as f64),
    ];
    row.extend(size(view, part.size));
    row
}

pub fn pieces(view: &LotView) -> Vec<Row> {
    by_pattern(view, |pattern| {
        let pieces = pattern.pieces.iter();
        pieces.map(|piece| piece_row(view, piece)).collect()
    })
}

fn piece_row(view: &LotView, piece: &Piece) -> Row {
    let part = &view.lot.parts[piece.part];
    let mut row = vec![
        text(Column::Mark, mark(piece.part)),
        text(Column::Name, &part.name),
        text(Column::Reference, &part.reference),
        text(Column::Note, &part.note),
        number(Column::X, piece.x),
        number(Column::Y, piece.y),
    ];
    row.extend(size(view, part.size));
    if let Some(is_rotated) = piece.rotated {
        let answer = if is_rotated { Term::Yes } else { Term::No };
        row.push(term(Column::Rotated, answer));
    }
    for (edge, band) in part.banding.edges() {
        row.push(text(Column::Band(edge), view.band_name(band)));
    }
    row
}

pub fn offcuts(view: &LotView) -> Vec<Row> {
    by_pattern(view, |pattern| {
        let offcuts = pattern.offcuts.iter();
        offcuts.map(|offcut| offcut_row(view, offcut)).collect()
    })
}

fn offcut_row(view: &LotView, offcut: &Region) -> Row {
    let mut row = size(view, offcut.rectangle(view.unit).size());
    row.push(number(Column::X, offcut.x));
    row.push(number(Column::Y, offcut.y));
    row
}

pub fn cuts(view: &LotView) -> Vec<Row> {
    by_pattern(view, |pattern| {
        let passes = view.passes(pattern).into_iter().enumerate();
        passes
            .map(|(index, pass)| pass_row(view, index, pass))
            .collect()
    })
}

fn pass_row(view: &LotView, index: usize, pass: Pass) -> Row {
    let take = match pass.take {
        Workpiece::Stock => Term::Stock,
        Workpiece::Rest => Term::Rest,
        Workpiece::Panel(number) => Term::Panel(number),
    };
    let action = match (pass.trim, view.lot.kind) {
        (Some(Edge::Left), Kind::Linear) => Term::TrimStart,
        (Some(_), Kind::Linear) => Term::TrimEnd,
        (Some(edge), Kind::Sheet) => Term::Trim(edge),
        (None, _) => Term::Cut(pass.direction),
    };
    vec![
        number(Column::Cut, (index + 1) as f64),
        term(Column::Take, take),
        term(Column::Action, action),
        number(Column::Fence, view.unit.number(pass.fence)),
        term(Column::Gives, side_term(pass.gives)),
        term(Column::Leaves, side_term(pass.leaves)),
    ]
}

fn side_term(side: CutSide) -> Term {
    match side {
        CutSide::Part(part) => Term::Part(part),
        CutSide::Panel(number) => Term::Panel(number),
        CutSide::Rest => Term::Rest,
        CutSide::Offcut(_) => Term::Offcut,
        CutSide::Waste => Term::Waste,
    }
}
