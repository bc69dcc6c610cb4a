//! Jobs whose stock comes from a supplier's catalogue or a saved material.

use super::*;

#[test]
fn under_a_lock_every_change_keeps_to_the_catalogue_and_no_band_is_dropped_unasked() {
    let catalogue = Rc::new(
        Catalogue::from_json(include_bytes!("../../../../www/demo/catalogue.json")).unwrap(),
    );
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
    let released = imported_under(include_str!("../../../../www/demo/catalogue.json"));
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
