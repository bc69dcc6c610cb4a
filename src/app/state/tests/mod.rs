//! The edits and the starting states that the tests of the page's state share.

mod catalogues;
mod tables;
mod units;

use std::rc::Rc;

use yew::Reducible;

use super::*;
use crate::messages::Language;
use crate::model::{Catalogue, Edge, Kind, Unit};

fn after(state: Rc<State>, edits: impl IntoIterator<Item = Edit>) -> Rc<State> {
    edits
        .into_iter()
        .map(Action::Edit)
        .fold(state, Reducible::reduce)
}

fn blank() -> Rc<State> {
    Rc::new(State::new(String::new(), JobFile::default()))
}

fn row(table: Table, row: usize, edit: RowEdit) -> Edit {
    Edit::Row(RowPlace { lot: 0, table, row }, edit)
}

fn cell(table: Table, column: Column, text: &str) -> Edit {
    Edit::Type(
        Field::Cell(
            RowPlace {
                lot: 0,
                table,
                row: 0,
            },
            column,
        ),
        text.to_owned(),
    )
}

fn one_panel() -> Rc<State> {
    let sizes = [
        (Table::Stock, "2438.4", "1220"),
        (Table::Parts, "720", "23 5/8\""),
    ];
    let cells = sizes.map(|(table, length, width)| {
        [
            cell(table, Column::Length, length),
            cell(table, Column::Width, width),
        ]
    });
    after(
        blank(),
        [Edit::AddLot(Kind::Sheet)]
            .into_iter()
            .chain(cells.into_iter().flatten()),
    )
}
