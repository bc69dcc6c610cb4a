//! Rows that are not to be cut: no parts, unreadable, or switched off.

use kerfwise::AdviseOptions;
use serde_json::{Value, json};

use super::assert_read;
use crate::support::{job, pieces_cut, plan};

#[test]
fn printed_parts_are_not_sawn() {
    assert_read(
        "Part;Length;Width;Material\nSide;720;560;Oak\nHook;70;14;PLA\n",
        &["Oak (sheet): 1 Side 720×560"],
    );
}

#[test]
fn a_list_that_was_made_from_a_plan_has_no_offcuts_and_no_numbered_bars() {
    let list = "Stock,Part,Length\nTube 30x2 #1,Boom,1431\nTube 30x2 #1,(offcut),566\nTube 30x2 #2,Spar,1208\nTube 30x2 #3,Leg,900\n";
    assert_read(
        list,
        &["Tube 30x2 (linear): 1 Boom 1431, 1 Spar 1208, 1 Leg 900"],
    );
}

#[test]
fn a_row_that_cannot_be_read_is_reported_with_its_line_and_reason() {
    let list = "Name,Length,Width,Qty,Material\nGood,720,560,1,Oak\n\nA,72O,560,1,Oak\nB,720,560,two,Oak\nC,720,5,560,1,Oak\nD,-720,560,1,Oak\nE,720,,1,Oak\nF,720,560,0,Oak\n";
    let (_, remarks) = assert_read(list, &["Oak (sheet): 1 Good 720×560"]);
    for (row, reason) in (4..).zip([
        "“72O” is not a length",
        "“two” is not a quantity",
        "do not line up",
        "cannot be negative",
        "no width",
        "quantity is 0",
    ]) {
        assert!(
            remarks
                .lines()
                .any(|line| line.contains(&format!("Row {row} skipped")) && line.contains(reason)),
            "{remarks}"
        );
    }
}

#[test]
fn rows_that_are_switched_off_keep_their_places_and_count_for_nothing() {
    for (kind, width) in [("linear", Value::Null), ("sheet", json!(500))] {
        let row = |length: Value, more: Value| {
            let mut row = more;
            (row["length"], row["width"]) = (length, width.clone());
            row
        };
        let mut lot = json!({"kind": kind, "kerf": 3, "trim": if kind == "sheet" { json!({"left": 10}) } else { json!({"end": 10}) },
            "stock": [row(json!(9000), json!({"cost": 1, "enabled": false})), row(json!(2100), json!({}))],
            "parts": [row(json!("half typ"), json!({"enabled": false})), row(json!(1000), json!({"quantity": 4}))]});
        let planned = plan(&lot);
        assert!(planned.patterns.iter().all(
            |pattern| pattern.stock == 1 && pattern.pieces.iter().all(|piece| piece.part == 1)
        ));
        assert_eq!(
            (
                pieces_cut(&planned),
                planned.unplaced.len(),
                planned.patterns[0].count
            ),
            (4, 0, 2)
        );

        let mut range = AdviseOptions::new(1500.0, 2500.0);
        range.effort = Some(20_000);
        assert_eq!(
            kerfwise::advise(&job(&lot), &range).unwrap().lots[0].lengths,
            [2013.0]
        );
        lot["parts"][1]["enabled"] = json!(false);
        assert_eq!(plan(&lot).patterns, []);
        assert!(kerfwise::advise(&job(&lot), &range).is_err());
    }
}
