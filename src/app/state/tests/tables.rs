//! Typing, pasting and undoing in the tables of parts and stock.

use super::*;

#[test]
fn typing_adds_a_row_and_clearing_it_takes_it_away() {
    let typed = after(
        blank(),
        [
            Edit::AddLot(Kind::Linear),
            cell(Table::Parts, Column::Length, "12."),
        ],
    );
    assert_eq!(
        Table::Parts
            .of(&typed.order.lots[0])
            .text(0, Column::Length),
        "12."
    );
    assert_eq!(
        after(typed, [cell(Table::Parts, Column::Length, "")])
            .order
            .lots[0]
            .parts,
        []
    );
}

#[test]
fn keystrokes_in_one_field_are_undone_together() {
    let before = one_panel();
    let typed = after(
        Rc::clone(&before),
        ["S", "Si", "Side"].map(|text| cell(Table::Parts, Column::Name, text)),
    );
    let undone = Rc::clone(&typed).reduce(Action::Undo);
    assert_eq!(undone.order, before.order);
    assert_eq!(undone.reduce(Action::Redo).order, typed.order);
}

#[test]
fn a_pasted_block_is_sorted_by_value_and_then_the_other_way() {
    let text = "Shelf 10\t2.4 m\t300\r\nShelf 2\t900\t300\t2\r\nTop\t\t1\r\nback\t1000\t5\r\n";
    let cells = paste::cells(
        text,
        Table::Parts.columns(Kind::Sheet),
        Unit::Millimetre,
        Language::ENGLISH,
    )
    .unwrap();
    let mut state = after(
        one_panel(),
        [row(Table::Parts, 0, RowEdit::Paste(Column::Name, cells))],
    );
    let mut sorted = |column| {
        state = after(
            Rc::clone(&state),
            [Edit::Lot(0, LotEdit::Sort(Table::Parts, column))],
        );
        state.order.lots[0]
            .parts
            .iter()
            .map(|part| part.name.clone())
            .collect::<Vec<_>>()
            .join(", ")
    };
    assert_eq!(sorted(Column::Length), "Shelf 2, back, Shelf 10, Top");
    assert_eq!(sorted(Column::Length), "Shelf 10, back, Shelf 2, Top");
    assert_eq!(sorted(Column::Name), "back, Shelf 2, Shelf 10, Top");
}

#[test]
fn empty_cells_of_a_block_keep_their_places() {
    let cells = paste::cells(
        "4\t\t\r\n\r\n6\t7\r\n",
        &[Column::Quantity, Column::Cost],
        Unit::Millimetre,
        Language::ENGLISH,
    )
    .unwrap();
    assert_eq!(cells, [vec!["4", ""], vec![""], vec!["6", "7"]]);
}

#[test]
fn what_does_not_fit_the_columns_is_left_to_the_importer() {
    let fits = |text| {
        paste::cells(
            text,
            Table::Parts.columns(Kind::Sheet),
            Unit::Millimetre,
            Language::ENGLISH,
        )
        .is_some()
    };
    for text in [
        "Name\tLength\nSide\t720",
        "720\t560\t2",
        "4 x 720 x 560\n2 x 300 x 200",
        "a\t1\t2\t3\tOak",
        "1,250\t560\t2",
    ] {
        assert!(!fits(text), "{text}");
    }
    assert!(fits("Side\nShelf 2") && fits("101\t720\t560\t2"));
    assert!(fits("a\t1.250\t300") && fits("a\t1,250\t300"));
}

#[test]
fn parts_keep_their_bands_when_another_is_removed_or_emptied() {
    let band = |edge, band| row(Table::Parts, 0, RowEdit::Band(edge, Some(band)));
    let edits = [
        band(Edge::Top, 0),
        band(Edge::Left, 1),
        row(Table::Bands, 0, RowEdit::Remove),
    ];
    let state = after(
        after(one_panel(), edits),
        ["Oak", ""].map(|text| cell(Table::Bands, Column::Name, text)),
    );
    let lot = &state.order.validate().unwrap().lots[0];
    assert_eq!(
        (
            lot.bands.len(),
            lot.parts[0].banding.edges().collect::<Vec<_>>()
        ),
        (1, vec![(Edge::Left, 0)])
    );
}

#[test]
fn switching_the_kind_and_back_loses_nothing() {
    let before = one_panel();
    let bars = after(
        Rc::clone(&before),
        [Edit::Lot(0, LotEdit::SetKind(Kind::Linear))],
    );
    assert!(as_job_file(&bars.order).validate().is_ok());
    assert_eq!(
        after(bars, [Edit::Lot(0, LotEdit::SetKind(Kind::Sheet))]).order,
        before.order
    );
}

#[test]
fn stock_that_is_ticked_as_owned_is_one_piece_until_the_user_says_more() {
    let owned = after(one_panel(), [row(Table::Stock, 0, RowEdit::Switch(true))]);
    assert_eq!(
        owned.order.validate().unwrap().lots[0].stock[0].quantity,
        Some(1)
    );
}

#[test]
fn a_reference_a_note_and_a_thickness_are_kept_as_typed_and_need_no_new_plan() {
    let edits = [
        cell(Table::Parts, Column::Reference, "1.250"),
        cell(Table::Parts, Column::Note, "Drill"),
        Edit::Type(Field::Rule(0, Rule::Thickness), "19.05".to_owned()),
    ];
    let detailed = after(one_panel(), edits);
    let searched = |state: &State| state.order.validate().unwrap().without_names();
    assert_eq!(searched(&detailed), searched(&one_panel()));

    let inches = after(detailed, [Edit::SetUnit(Unit::Inch)]);
    let lot = &inches.order.lots[0];
    assert_eq!(lot.thickness.to_string(), "3/4");
    assert_eq!(lot.parts[0].reference, "1.250");
    let saved = materials::as_material(lot, Unit::Inch);
    assert_eq!(saved.lots[0].thickness, lot.thickness);
}
