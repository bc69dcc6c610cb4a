//! Bad input is refused with its place and its cause.

use kerfwise::{Job, Method};
use serde_json::{Value, json};

use crate::support::{job, options};

fn bars() -> Value {
    json!({"kind": "linear", "stock": [{"length": 3000}], "parts": [{"length": 500}]})
}

fn sheets() -> Value {
    json!({"kind": "sheet", "stock": [{"length": 2000, "width": 1000}], "parts": [{"length": 500, "width": 400}]})
}

fn with(mut lot: Value, key: &str, value: Value) -> Value {
    lot[key] = value;
    lot
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, field: &str, cause: &str) {
    let error = Job::from_json(file).unwrap_err();
    assert_eq!(error.fields().collect::<Vec<_>>(), [field], "{error}");
    assert!(error.to_string().contains(cause), "{error}");
}

#[track_caller]
fn assert_lot_refused(lot: Value, field: &str, cause: &str) {
    assert_refused(
        json!({"unit": "mm", "lots": [lot]}).to_string(),
        &format!("lots[0].{field}"),
        cause,
    );
}

#[test]
fn a_bad_value_is_named() {
    let part = |key: &str, value: Value| {
        with(
            bars(),
            "parts",
            json!([{"length": 1}, with(json!({"length": 1}), key, value)]),
        )
    };
    assert_lot_refused(part("length", json!(0)), "parts[1].length", "more than 0");
    assert_lot_refused(part("length", json!(-5)), "parts[1].length", "negative");
    assert_lot_refused(
        part("length", json!("long")),
        "parts[1].length",
        "“long” is not a length",
    );
    assert_lot_refused(
        part("length", json!("1,250")),
        "parts[1].length",
        "Write 1250 or 1.250",
    );
    assert_lot_refused(
        part("length", json!(null)),
        "parts[1].length",
        "Enter a size",
    );
    assert_lot_refused(
        part("length", json!(true)),
        "parts[1].length",
        "expected a number or text",
    );
    assert_lot_refused(
        part("quantity", json!(0)),
        "parts[1].quantity",
        "more than 0",
    );
    assert_lot_refused(
        part("quantity", json!(1.5)),
        "parts[1].quantity",
        "whole number",
    );
    assert_lot_refused(with(bars(), "kerf", json!(-1)), "kerf", "negative");
    assert_lot_refused(
        with(bars(), "kind", json!("tube")),
        "kind",
        "`linear` or `sheet`",
    );
    assert_lot_refused(
        with(sheets(), "maxStages", json!(0)),
        "maxStages",
        "more than 0",
    );
    assert_lot_refused(
        with(bars(), "stock", json!([{"length": 9, "cost": -1}])),
        "stock[0].cost",
        "negative",
    );
}

#[test]
fn every_fault_is_reported_at_once() {
    let lot = with(
        with(bars(), "kerf", json!("x")),
        "parts",
        json!([{"length": 0, "quantity": -1}]),
    );
    let error = Job::from_json(json!({"lots": [bars(), lot]}).to_string()).unwrap_err();
    assert_eq!(
        error.fields().collect::<Vec<_>>(),
        [
            "lots[1].kerf",
            "lots[1].parts[0].length",
            "lots[1].parts[0].quantity"
        ]
    );
}

#[test]
fn a_mistyped_field_is_not_ignored() {
    assert_lot_refused(
        with(bars(), "kref", json!(3)),
        "kref",
        "unknown field `kref`",
    );
    assert_lot_refused(
        with(bars(), "trim", json!({"ends": 3})),
        "trim.ends",
        "unknown field",
    );
}

#[test]
fn a_field_of_the_other_kind_is_not_ignored() {
    assert_lot_refused(
        with(bars(), "trim", json!({"left": 3})),
        "trim.left",
        "sheets",
    );
    assert_lot_refused(
        with(bars(), "parts", json!([{"length": 5, "width": 5}])),
        "parts[0].width",
        "sheets",
    );
    assert_lot_refused(
        with(sheets(), "trim", json!({"start": 3})),
        "trim.start",
        "bars",
    );
    assert_lot_refused(
        with(sheets(), "parts", json!([{"length": 5}])),
        "parts[0].width",
        "Enter a size",
    );
}

#[test]
fn null_is_the_same_as_left_out() {
    let nulls = json!({"kind": "linear", "name": null, "kerf": null, "trim": null, "firstCut": null, "maxStages": null,
        "stock": [{"length": 3000, "name": null, "cost": null, "quantity": null, "owned": null}],
        "parts": [{"length": 500, "width": null, "quantity": null, "rotate": null}]});
    assert_eq!(job(&nulls), job(&bars()));
}

#[test]
fn bought_stock_is_all_priced_or_all_unpriced() {
    let stock =
        json!([{"length": 900, "cost": 5}, {"length": 800, "owned": true}, {"length": 700}]);
    assert_lot_refused(with(bars(), "stock", stock), "stock[2].cost", "has a price");
}

#[test]
fn a_price_may_have_a_currency_sign() {
    let priced = |cost: Value| with(bars(), "stock", json!([{"length": 900, "cost": cost}]));
    assert_eq!(
        [
            job(&priced(json!("$64.99"))),
            job(&priced(json!("64,99 €")))
        ],
        [(); 2].map(|()| job(&priced(json!(64.99))))
    );
    assert_lot_refused(priced(json!("$")), "stock[0].cost", "not a number");
}

#[test]
fn trims_must_leave_some_stock() {
    assert_lot_refused(
        with(sheets(), "trim", json!({"top": 600, "bottom": 400})),
        "stock[0].width",
        "trims take 1000 mm",
    );
}

#[test]
fn an_empty_job_or_lot_is_refused() {
    assert_refused("{}", "lots", "at least one lot");
    assert_lot_refused(with(bars(), "parts", json!([])), "parts", "Add the parts");
    assert_lot_refused(with(bars(), "stock", json!([])), "stock", "Add the stock");
}

#[test]
fn a_newer_version_is_refused_before_its_unknown_fields() {
    assert_refused(r#"{"future": 1, "version": 2}"#, "version", "version 2");
}

#[test]
fn malformed_json_is_refused_with_the_path_to_the_fault() {
    let in_lot = |fields: &str| format!(r#"{{"lots": [{{"kind": "linear", {fields}}}]}}"#);
    assert_refused(in_lot(r#""kerf": []"#), "lots[0].kerf", "a number or text");
    assert_refused(
        in_lot(r#""parts": [{}, {"rotate": 1}]"#),
        "lots[0].parts[1].rotate",
        "a boolean",
    );
    assert_refused(in_lot(r#""kerff": 3"#), "lots[0].kerff", "unknown field");
    assert_refused(in_lot(r#""kerf": 3,"#), "lots[0]", "trailing comma");
    assert_refused(
        in_lot(r#""kerf": 3 "name": "A""#),
        "lots[0]",
        "expected `,`",
    );
    assert_refused(r#"{"lots": []} {}"#, "", "trailing characters");
    assert_refused("{", "", "EOF");
}

#[test]
fn each_limit_is_named() {
    let part = |part: Value| with(bars(), "parts", json!([part]));
    assert_refused(vec![b' '; 20_000_001], "", "20 MB");
    assert_refused(
        json!({"lots": vec![bars(); 1001]}).to_string(),
        "lots",
        "1,000 lots",
    );
    let many_rows = with(bars(), "parts", json!(vec![json!({"length": 500}); 10_001]));
    assert_refused(
        json!({"lots": [many_rows, many_rows]}).to_string(),
        "lots",
        "20,000 part rows",
    );
    assert_lot_refused(
        with(bars(), "stock", json!(vec![json!({"length": 9}); 1001])),
        "stock",
        "1,000 stock rows",
    );
    assert_lot_refused(
        part(json!({"length": 5, "quantity": 1_000_000_001})),
        "parts[0].quantity",
        "1,000,000,000",
    );
    assert_lot_refused(
        part(json!({"length": 1_000_000.001})),
        "parts[0].length",
        "1 km",
    );
    assert_lot_refused(part(json!({"length": 1e308})), "parts[0].length", "1 km");
    assert_lot_refused(
        part(json!({"length": 0.1, "quantity": 20_001})),
        "parts[0].length",
        "20,000 pieces",
    );
    job(&part(json!({"length": 0.1, "quantity": 20_000})));
}

#[test]
fn a_method_that_works_piece_by_piece_points_to_auto() {
    let job = job(&with(
        bars(),
        "parts",
        json!([{"length": 500, "quantity": 1001}]),
    ));
    let error = kerfwise::solve(&job, &options(Method::Ga, 1)).unwrap_err();
    assert_eq!(
        error.to_string(),
        "lots[0].parts: ga takes at most 1,000 pieces in a lot, and this one has 1,001. Use auto."
    );
}

#[test]
fn files_saved_on_windows_read_the_same() {
    let text = json!({"lots": [with(bars(), "name", json!("棚板"))]}).to_string();
    let expected = Job::from_json(&text).unwrap();
    for text in [text.clone(), format!("\u{feff}{text}")] {
        let utf16 =
            |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        for file in [
            text.clone().into_bytes(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
        ] {
            assert_eq!(Job::from_json(file).unwrap(), expected);
        }
    }
}

#[test]
fn a_file_that_is_not_a_job_says_so() {
    assert_refused("", "", "not a JSON file");
    assert_refused("Length,Width\n1,2\n", "", "not a JSON file");
    assert_refused(b"{\"name\": \"T\xFCr\"}", "", "UTF-8");
    assert_refused("{\"name\": \"x\"\n\"lots\": []}", "", "line 2");
    assert_refused("{} {}", "", "trailing characters");
}
