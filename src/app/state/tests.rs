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
fn changing_the_unit_changes_no_length() {
    let lengths = |state: &State| {
        let lot = state.order.validate().unwrap().lots.remove(0);
        (
            lot.kerf,
            lot.min_offcut,
            lot.stock[0].size,
            lot.parts[0].size,
        )
    };
    let inches = after(one_panel(), [Edit::SetUnit(Unit::Inch)]);
    let lot = &inches.order.validate().unwrap().lots[0];
    assert_eq!(
        [&lot.stock[0].size_text, &lot.parts[0].size_text],
        ["96 in × 1220 mm", "720 mm × 23 5/8 in"]
    );
    assert_eq!(lengths(&inches), lengths(&one_panel()));
    assert_eq!(
        lengths(&after(inches, [Edit::SetUnit(Unit::Metre)])),
        lengths(&one_panel())
    );
}

#[test]
fn a_price_for_a_metre_stays_one_in_inches() {
    let priced = after(
        one_panel(),
        [Edit::Type(
            Field::Rule(0, Rule::CutLengthPrice),
            "2".to_owned(),
        )],
    );
    let inches = after(Rc::clone(&priced), [Edit::SetUnit(Unit::Inch)]);
    assert_eq!(
        inches.order.validate().unwrap().lots[0].prices,
        priced.order.validate().unwrap().lots[0].prices
    );
    assert_eq!(
        after(inches, [Edit::SetUnit(Unit::Millimetre)]).order.lots[0].prices,
        priced.order.lots[0].prices
    );
}

#[test]
fn inches_become_plain_millimetres() {
    let there_and_back = after(
        one_panel(),
        [Edit::SetUnit(Unit::Inch), Edit::SetUnit(Unit::Millimetre)],
    );
    assert_eq!(
        there_and_back.order.validate().unwrap().lots[0].parts[0].size_text,
        "720 × 600.075"
    );
}

#[test]
fn sizes_typed_under_the_wrong_unit_can_keep_their_numbers() {
    let converted = after(one_panel(), [Edit::SetUnit(Unit::Inch)]);
    assert!(converted.was_just_converted());
    let kept = converted.reduce(Action::KeepNumbers);
    let lot = &kept.order.validate().unwrap().lots[0];
    assert_eq!(
        (lot.parts[0].size.0[0], lot.kerf),
        (Unit::Inch.length(720.0), Unit::Millimetre.length(3.0))
    );
    assert!(!kept.was_just_converted());
}

#[test]
fn under_a_lock_every_change_keeps_to_the_catalogue_and_no_band_is_dropped_unasked() {
    let catalogue =
        Rc::new(Catalogue::from_json(include_bytes!("../../../www/demo/catalogue.json")).unwrap());
    let host_config = HostConfig {
        catalogue: Some(Rc::clone(&catalogue)),
        is_locked: true,
        ..HostConfig::default()
    };
    let edits = [
        Edit::AddMaterial(catalogue.material(0)),
        cell(Table::Parts, Column::Length, "700"),
        row(Table::Parts, 0, RowEdit::Band(Edge::Top, Some(1))),
        Edit::SetUnit(Unit::Inch),
        Edit::SetCurrency("JPY".to_owned()),
    ];
    let white = after(
        Rc::new(State::embedded(String::new(), None, Rc::new(host_config))),
        edits,
    );
    assert_eq!(catalogue.verify(&white.order), Ok(()));

    let oak = after(
        white,
        [Edit::Lot(
            0,
            LotEdit::SetMaterial("Oak veneer 19 mm".to_owned(), Kind::Sheet),
        )],
    );
    assert_eq!(
        Vec::from_iter(catalogue.admit(&oak.order).unwrap_err().fields()),
        ["lots[0].bands[1].name"]
    );
    let mended = after(oak, [Edit::Lot(0, LotEdit::ReplaceBand(1, Some(0)))]);
    assert_eq!(
        (
            catalogue.verify(&mended.order),
            mended.order.lots[0].parts[0].banding.on(Edge::Top)
        ),
        (Ok(()), Some(0))
    );

    // Nothing is stored here, so a new job must not be the end of this one.
    let blank = Rc::clone(&mended).reduce(Action::Open(String::new(), JobFile::default()));
    assert_eq!(blank.reduce(Action::Undo).order, mended.order);
}

#[test]
fn stock_of_another_size_loses_its_product_code() {
    let material = JobFile::from_json(
        br#"{"lots": [{"kind": "linear", "stock": [{"code": "A", "length": 3000}]}]}"#,
    );
    let counted = after(
        blank(),
        [
            Edit::AddMaterial(material.unwrap()),
            cell(Table::Stock, Column::Quantity, "2"),
        ],
    );
    assert_eq!(counted.order.lots[0].stock[0].code, "A");
    assert_eq!(
        after(counted, [cell(Table::Stock, Column::Length, "4000")])
            .order
            .lots[0]
            .stock[0]
            .code,
        ""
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

#[test]
fn an_order_has_newer_fields_only_if_the_catalogue_asks_for_them() {
    let imported_under = |catalogue: &str| {
        let host_config = HostConfig {
            catalogue: Some(Rc::new(Catalogue::from_json(catalogue.as_bytes()).unwrap())),
            ..HostConfig::default()
        };
        let list = br#"{"lots": [{"kind": "linear", "thickness": 45,
            "parts": [{"name": "Rail", "length": 900, "reference": "K-12", "note": "Drill"}]}]}"#;
        let state = Rc::new(State::embedded(String::new(), None, Rc::new(host_config)));
        let import = Edit::Import(JobFile::from_json(list).unwrap(), None);
        after(state, [import]).order.to_json()
    };
    let released = imported_under(include_str!("../../../www/demo/catalogue.json"));
    assert!(released.contains(r#"{"name":"Rail · K-12 · Drill","length":900}"#));
    assert!(!released.contains("thickness"));

    let asking = imported_under(
        r#"{"references": true, "materials": [
            {"name": "Pine", "kind": "linear", "thickness": 45, "stock": [{"length": 3000}]}]}"#,
    );
    assert!(asking.contains(r#""reference":"K-12","note":"Drill""#));
    assert!(asking.contains(r#""thickness":45"#));
}

const TWO_UNNAMED_BANDS: &[u8] = br#"{"lots": [{"name": "Oak", "kind": "sheet",
    "subtractBanding": true, "bands": [{"thickness": 2}, {"thickness": 0.5}],
    "stock": [{"length": 2800, "width": 2070}],
    "parts": [{"length": 700, "width": 400, "banding": {"top": 0, "bottom": 0, "left": 1}}]}]}"#;

#[test]
fn saving_a_material_and_choosing_it_changes_no_size() {
    let order = JobFile::from_json(TWO_UNNAMED_BANDS).unwrap();
    let material = materials::as_material(&order.lots[0], order.unit);
    let before = Rc::new(State::new(String::new(), order));
    let choose = Edit::Lot(0, LotEdit::UseMaterial(material));
    let chosen = after(Rc::clone(&before), [choose]);
    assert_eq!(chosen.order, before.order);
    let job = chosen.order.validate().unwrap();
    assert_eq!(job.lots[0].parts[0].size_text, "699.5 × 396");
}

#[test]
fn a_catalogue_asks_about_a_band_of_another_thickness_that_has_no_name() {
    let catalogue = br#"{"materials": [{"name": "Oak", "kind": "sheet", "subtractBanding": true,
        "bands": [{"name": "ABS", "thickness": 2}], "stock": [{"length": 2800, "width": 2070}]}]}"#;
    let catalogue = Catalogue::from_json(catalogue).unwrap();
    let mut order = JobFile::from_json(TWO_UNNAMED_BANDS).unwrap();
    // The catalogue is imposed after every edit, and the question must stay.
    for _ in 0..2 {
        catalogue.impose(&mut order);
        let refusal = catalogue.admit(&order).unwrap_err().to_string();
        assert!(refusal.starts_with("lots[0].bands[1].name: The edge banding “0.5 mm”"));
        assert_eq!(order.lots[0].parts[0].banding.on(Edge::Top), Some(0));
    }
}
