//! The changes that can be made to an order.

use super::field::{Column, Field, Rule, Table};
use super::units;
use crate::model::{Entry, FirstCut, JobFile, Kind, LotFile, PartFile, StockFile, Unit};

pub enum Edit {
    /// Typing into the row after the last adds it.
    Type(Field, String),
    /// See [`Table::switch`].
    Switch {
        lot: usize,
        table: Table,
        row: usize,
        on: bool,
    },
    RemoveRow {
        lot: usize,
        table: Table,
        row: usize,
    },
    AddLot(Kind),
    RemoveLot(usize),
    SetKind(usize, Kind),
    SetFirstCut(usize, FirstCut),
    SetUnit(Unit),
    /// Puts these rows in the place of all that a lot does not own.
    BuyInstead(usize, Vec<StockFile>),
}

impl Edit {
    /// An edit of a lot or row that is gone by now does nothing.
    pub(super) fn apply(self, order: &mut JobFile) -> Option<()> {
        match self {
            Self::Type(Field::JobName, text) => order.name = text,
            Self::Type(Field::LotName(lot), text) => order.lots.get_mut(lot)?.name = text,
            Self::Type(Field::Rule(lot, rule), text) => *rule.entry_mut(order.lots.get_mut(lot)?) = Entry::typed(text),
            Self::Type(Field::Cell { lot, table, row, column }, text) => {
                type_in_cell(order.lots.get_mut(lot)?, table, row, column, text);
            }
            Self::Switch { lot, table: Table::Parts, row, on } => {
                order.lots.get_mut(lot)?.parts.get_mut(row)?.rotate = (!on).then_some(false);
            }
            Self::Switch { lot, table: Table::Stock, row, on } => {
                order.lots.get_mut(lot)?.stock.get_mut(row)?.owned = on
            }
            Self::RemoveRow { lot, table: Table::Parts, row } => remove(&mut order.lots.get_mut(lot)?.parts, row),
            Self::RemoveRow { lot, table: Table::Stock, row } => remove(&mut order.lots.get_mut(lot)?.stock, row),
            Self::AddLot(kind) => order.lots.push(new_lot(kind, order.unit)),
            Self::RemoveLot(lot) => remove(&mut order.lots, lot),
            Self::SetKind(lot, kind) => order.lots.get_mut(lot)?.kind = kind,
            Self::SetFirstCut(lot, first_cut) => order.lots.get_mut(lot)?.first_cut = first_cut,
            Self::BuyInstead(lot, rows) => {
                let stock = &mut order.lots.get_mut(lot)?.stock;
                *stock = rows.into_iter().chain(stock.drain(..).filter(|row| row.owned)).collect();
            }
            Self::SetUnit(unit) => units::convert(order, unit),
        }
        Some(())
    }
}

fn remove<T>(rows: &mut Vec<T>, index: usize) {
    if index < rows.len() {
        rows.remove(index);
    }
}

fn type_in_cell(lot: &mut LotFile, table: Table, row: usize, column: Column, text: String) {
    fn change<T: Default + PartialEq>(rows: &mut Vec<T>, index: usize, change: impl FnOnce(&mut T)) {
        rows.resize_with(rows.len().max(index + 1), T::default);
        change(&mut rows[index]);
        while rows.pop_if(|last| *last == T::default()).is_some() {}
    }
    match table {
        Table::Parts => change(&mut lot.parts, row, |part: &mut PartFile| match column {
            Column::Name => part.name = text,
            Column::Length => part.length = Entry::typed(text),
            Column::Width => part.width = Entry::typed(text),
            Column::Quantity => part.quantity = Entry::typed(text),
            Column::Cost => {}
        }),
        Table::Stock => change(&mut lot.stock, row, |stock: &mut StockFile| match column {
            Column::Name => stock.name = text,
            Column::Length => stock.length = Entry::typed(text),
            Column::Width => stock.width = Entry::typed(text),
            Column::Quantity => stock.quantity = Entry::typed(text),
            Column::Cost => stock.cost = Entry::typed(text),
        }),
    }
}

/// Starts with a common blade, since a forgotten kerf makes every plan wrong.
fn new_lot(kind: Kind, unit: Unit) -> LotFile {
    let millimetres = |number| Entry::Number(unit.number(Unit::Millimetre.length(number)));
    let (kerf, min_offcut) = match unit {
        Unit::Inch => (Entry::Text("1/8".to_owned()), Entry::Number(if kind == Kind::Sheet { 8.0 } else { 12.0 })),
        _ => (millimetres(3.0), millimetres(if kind == Kind::Sheet { 200.0 } else { 300.0 })),
    };
    LotFile { kind, kerf, min_offcut, ..LotFile::default() }
}

/// The order as the page shows it, without what each lot keeps for the other kind of stock.
pub fn as_job_file(order: &JobFile) -> JobFile {
    let mut job = order.clone();
    for lot in &mut job.lots {
        let shown = Rule::of_kind(lot.kind);
        Rule::all().filter(|rule| !shown.contains(rule)).for_each(|rule| *rule.entry_mut(lot) = Entry::Blank);
        if lot.kind == Kind::Linear {
            lot.first_cut = FirstCut::Any;
            lot.stock.iter_mut().for_each(|stock| stock.width = Entry::Blank);
            lot.parts.iter_mut().for_each(|part| part.width = Entry::Blank);
        }
    }
    job
}
