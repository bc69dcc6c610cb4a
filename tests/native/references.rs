//! A part's reference and note, and a lot's thickness, from the job to the files.

use kerfwise::{Job, Method};
use serde_json::{Value, json};

use crate::support::{csv_rows, job, options, run, scratch, solve};

/// One door that is cut, and one part that fits nothing.
fn plain_lot() -> Value {
    json!({"name": "Oak", "kind": "sheet", "kerf": 4, "minOffcut": 100,
        "stock": [{"length": 1000, "width": 400, "cost": 20.5}],
        "parts": [{"name": "Door", "length": 700.5, "width": 400},
            {"name": "Mast", "length": 5000, "width": 50}]})
}

fn referenced_lot() -> Value {
    let mut lot = plain_lot();
    lot["thickness"] = json!("1.8 cm");
    lot["parts"][0]["reference"] = json!("=K-12");
    lot["parts"][0]["note"] = json!("Drill <35>");
    lot["parts"][1]["reference"] = json!("K-13");
    lot
}

fn export(lot: &Value, format: &str) -> String {
    let job = scratch("job.json", json!({"lots": [lot]}).to_string());
    run(&["solve", &job, "--effort", "1000", "--format", format]).1
}

#[test]
fn they_change_no_plan() {
    let plan = |lot| solve(&job(&lot), &options(Method::Auto, 1_000));
    assert_eq!(plan(referenced_lot()), plan(plain_lot()));
}

#[test]
fn they_follow_the_piece_into_text_and_drawings() {
    let text = export(&referenced_lot(), "text");
    for expected in [
        "\nOak · 18 mm\n",
        "Door · 700.5 × 400 · =K-12 · Drill <35> at x 0, y 0",
        "B Mast · 5000 × 50 [K-13]: 1 not cut.",
    ] {
        assert!(text.contains(expected), "{expected} in {text}");
    }
    assert!(export(&referenced_lot(), "svg").contains("=K-12 · Drill &lt;35&gt;"));
    assert!(export(&referenced_lot(), "dxf").contains("Door\\P=K-12"));
}

#[test]
fn they_have_columns_of_their_own() {
    let rows = csv_rows(&export(&referenced_lot(), "csv"));
    let cells: Vec<_> = rows
        .iter()
        .map(|row| ["table", "material", "thickness", "reference", "note"].map(|name| &row[name]))
        .collect();
    assert_eq!(
        cells,
        [
            ["shopping", "Oak", "18", "", ""],
            ["shopping", "Oak", "18", "K-13", ""],
            ["pieces", "Oak", "18", "'=K-12", "Drill <35>"],
            ["offcuts", "Oak", "18", "", ""],
        ]
    );
}

#[test]
fn the_csv_of_a_job_without_them_is_as_released() {
    let released = "\u{feff}\
        table,material,item,name,length,width,unit,quantity,per,price,cost,currency,\
        pattern,mark,x,y,rotated,band top,band bottom,band left,band right\r\n\
        shopping,Oak,buy,,1000,400,mm,1,,20.5,20.5,,,,,,,,,,\r\n\
        shopping,Oak,not cut,Mast,5000,50,mm,1,,,,,,,,,,,,,\r\n\
        pieces,Oak,,Door,700.5,400,mm,1,,,,,1,A,0,0,no,,,,\r\n\
        offcuts,Oak,,,295.5,400,mm,1,,,,,1,,704.5,0,,,,,\r\n";
    assert_eq!(export(&plain_lot(), "csv"), released);
}

#[test]
fn a_bad_thickness_is_refused_by_its_field() {
    for thickness in [json!(0), json!(-3), json!("thick")] {
        let mut lot = plain_lot();
        lot["thickness"] = thickness;
        let error = Job::from_json(json!({"lots": [lot]}).to_string()).unwrap_err();
        assert_eq!(Vec::from_iter(error.fields()), ["lots[0].thickness"]);
    }
}
