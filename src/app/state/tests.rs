use std::rc::Rc;

use yew::Reducible;

use super::*;
use crate::model::{Kind, Unit};

fn after(state: Rc<State>, edits: impl IntoIterator<Item = Edit>) -> Rc<State> {
    edits.into_iter().map(Action::Edit).fold(state, Reducible::reduce)
}

fn cell(table: Table, column: Column, text: &str) -> Edit {
    Edit::Type(Field::Cell { lot: 0, table, row: 0, column }, text.to_owned())
}

fn one_panel() -> Rc<State> {
    let sizes = [(Table::Stock, "2438.4", "1220"), (Table::Parts, "720", "23 5/8\"")];
    let cells =
        sizes.map(|(table, length, width)| [cell(table, Column::Length, length), cell(table, Column::Width, width)]);
    after(Rc::default(), [Edit::AddLot(Kind::Sheet)].into_iter().chain(cells.into_iter().flatten()))
}

#[test]
fn typing_adds_a_row_and_clearing_it_takes_it_away() {
    let typed = after(Rc::default(), [Edit::AddLot(Kind::Linear), cell(Table::Parts, Column::Length, "12.")]);
    assert_eq!(Table::Parts.text(&typed.order.lots[0], 0, Column::Length), "12.");
    assert_eq!(after(typed, [cell(Table::Parts, Column::Length, "")]).order.lots[0].parts, []);
}

#[test]
fn keystrokes_in_one_field_are_undone_together() {
    let before = one_panel();
    let typed = after(Rc::clone(&before), ["S", "Si", "Side"].map(|text| cell(Table::Parts, Column::Name, text)));
    let undone = Rc::clone(&typed).reduce(Action::Undo);
    assert_eq!(undone.order, before.order);
    assert_eq!(undone.reduce(Action::Redo).order, typed.order);
}

#[test]
fn opening_a_job_can_be_undone() {
    let before = one_panel();
    assert!(before.has_unsaved_work());
    let undone = Rc::clone(&before).reduce(Action::Open(JobFile::default())).reduce(Action::Undo);
    assert_eq!(undone.order, before.order);
    assert!(undone.has_unsaved_work());
}

#[test]
fn switching_the_kind_and_back_loses_nothing() {
    let before = one_panel();
    let bars = after(Rc::clone(&before), [Edit::SetKind(0, Kind::Linear)]);
    assert!(as_job_file(&bars.order).validate().is_ok());
    assert_eq!(after(bars, [Edit::SetKind(0, Kind::Sheet)]).order, before.order);
}

#[test]
fn changing_the_unit_changes_no_length() {
    let lengths = |state: &State| {
        let lot = state.order.validate().unwrap().lots.remove(0);
        (lot.kerf, lot.min_offcut, lot.stock[0].size, lot.parts[0].size)
    };
    let inches = after(one_panel(), [Edit::SetUnit(Unit::Inch)]);
    let lot = &inches.order.validate().unwrap().lots[0];
    assert_eq!([&lot.stock[0].size_text, &lot.parts[0].size_text], ["96 in × 1220 mm", "720 mm × 23 5/8 in"]);
    assert_eq!(lengths(&inches), lengths(&one_panel()));
    assert_eq!(lengths(&after(inches, [Edit::SetUnit(Unit::Metre)])), lengths(&one_panel()));
}

#[test]
fn inches_become_plain_millimetres() {
    let there_and_back = after(one_panel(), [Edit::SetUnit(Unit::Inch), Edit::SetUnit(Unit::Millimetre)]);
    assert_eq!(there_and_back.order.validate().unwrap().lots[0].parts[0].size_text, "720 × 600.075");
}

#[test]
fn sizes_typed_under_the_wrong_unit_can_keep_their_numbers() {
    let converted = after(one_panel(), [Edit::SetUnit(Unit::Inch)]);
    assert!(converted.was_just_converted());
    let kept = converted.reduce(Action::KeepNumbers);
    let lot = &kept.order.validate().unwrap().lots[0];
    assert_eq!((lot.parts[0].size.0[0], lot.kerf), (Unit::Inch.length(720.0), Unit::Millimetre.length(3.0)));
    assert!(!kept.was_just_converted());
}
