//! Plans as CSV, XLSX and DXF.

use std::collections::BTreeSet;

use calamine::{Data, Reader, Xlsx};
use serde_json::json;

use crate::support::{csv_rows, import, run, scratch};

const NAMES: [&str; 6] = [
    "=1+1",
    "<b>x</b>",
    "a,\"b\"",
    "two\nlines",
    "棚板",
    "\\P{^}%%d",
];

/// Six strips that leave an offcut, and a part that fits nothing.
fn export(file: &str) -> String {
    let strips = NAMES
        .map(|name| json!({"name": name, "length": 40, "width": "2 1/2", "banding": {"left": 0}}));
    let parts: Vec<_> = strips
        .into_iter()
        .chain([json!({"name": "Mast", "length": 200, "width": 1})])
        .collect();
    let lot = json!({"name": "@Oak", "kind": "sheet", "kerf": "1/8", "minOffcut": 4, "bands": [{"name": "Tape", "cost": 0.4}],
        "stock": [{"length": 40, "width": 24, "cost": 55.5}], "parts": parts});
    let job = scratch(
        "job.json",
        json!({"unit": "in", "currency": "USD", "lots": [lot]}).to_string(),
    );
    let path = scratch(file, "");
    assert_eq!(run(&["solve", &job, "--effort", "1000", "-o", &path]).0, 3);
    path
}

#[test]
fn csv_has_the_three_lists_and_no_formula() {
    let rows = csv_rows(&std::fs::read_to_string(export("plan.csv")).unwrap());
    let column = |table: &str, name: &str| -> Vec<&str> {
        rows.iter()
            .filter(|row| row["table"] == table)
            .map(|row| row[name].as_str())
            .collect()
    };
    assert_eq!(column("shopping", "item"), ["buy", "banding", "not cut"]);
    assert_eq!(
        (column("shopping", "quantity"), column("shopping", "cost")),
        (vec!["1", "1.25", "1"], vec!["55.5", "0.5", ""])
    );
    assert_eq!(column("pieces", "name"), [&["'=1+1"], &NAMES[1..]].concat());
    assert_eq!(
        column("pieces", "y"),
        ["0", "2.625", "5.25", "7.875", "10.5", "13.125"]
    );
    assert_eq!(
        (column("offcuts", "width"), column("offcuts", "material")),
        (vec!["8.25"], vec!["'@Oak"])
    );
}

#[test]
fn csv_can_have_semicolons_and_decimal_commas() {
    let job = json!({"lots": [{"name": "Oak 1.5", "kind": "linear",
        "stock": [{"length": 3000, "cost": 12.5}], "parts": [{"length": 900}]}]});
    let job = scratch("job.json", job.to_string());
    let solve = |options: &[&str]| run(&[&["solve", &job, "--semicolons"], options].concat());
    assert_eq!(
        solve(&["--effort", "1000", "--table", "shopping"])
            .1
            .lines()
            .nth(1),
        Some("Oak 1.5;buy;;3000;;mm;1;;12,5;12,5;")
    );
    let (status, _, complaint) = solve(&["--format", "json"]);
    assert_eq!((status, complaint.contains("CSV only")), (2, true));
}

#[test]
fn a_table_of_pieces_imports_with_the_same_names() {
    export("plan.txt");
    let job = scratch("plan.txt", "").replace("plan.txt", "job.json");
    let (job, _) = import(
        run(&["solve", &job, "--effort", "1000", "--table", "pieces"]).1,
        &[],
    );
    let names: Vec<_> = job["lots"][0]["parts"]
        .as_array()
        .unwrap()
        .iter()
        .map(|part| part["name"].as_str().unwrap())
        .collect();
    assert_eq!((names, &job["unit"]), (NAMES.to_vec(), &json!("in")));
}

#[test]
fn a_workbook_has_numbers_as_numbers_and_names_as_text() {
    let mut workbook: Xlsx<_> = calamine::open_workbook(export("plan.xlsx")).unwrap();
    assert_eq!(
        workbook.sheet_names(),
        ["Shopping list", "Pieces", "Offcuts", "Cuts"]
    );
    let pieces = workbook.worksheet_range("Pieces").unwrap();
    let expected = NAMES.map(|name| {
        [
            Data::String(name.to_owned()),
            Data::Float(40.0),
            Data::Float(2.5),
        ]
    });
    assert_eq!(
        pieces
            .rows()
            .skip(1)
            .map(|row| &row[3..6])
            .collect::<Vec<_>>(),
        expected
    );
    assert!(workbook.worksheet_formula("Pieces").unwrap().is_empty());
}

/// A DXF file is a list of group codes, each with a value.
fn group_codes(text: &str) -> Vec<(u16, &str)> {
    let lines: Vec<&str> = text.lines().collect();
    lines
        .chunks(2)
        .map(|pair| (pair[0].trim().parse().unwrap(), pair[1]))
        .collect()
}

/// The list is that of "Minimal DXF Content" in ezdxf's notes on the format. The file is read as it was written,
/// because ezdxf itself adds what is missing when it loads one.
#[test]
fn a_drawing_has_the_records_that_autocad_needs() {
    let text = std::fs::read_to_string(export("plan.dxf")).unwrap();
    let pairs = group_codes(&text);
    let records: Vec<_> = pairs.chunk_by(|_, next| next.0 != 0).collect();
    let find = |kind: &str, name: (u16, &str)| {
        let found = records
            .iter()
            .find(|record| record[0].1 == kind && record.contains(&name));
        *found.unwrap_or_else(|| panic!("no {kind} {name:?}"))
    };
    for (kind, name) in [
        ("VPORT", "*Active"),
        ("LTYPE", "ByBlock"),
        ("LTYPE", "ByLayer"),
        ("LTYPE", "Continuous"),
        ("LAYER", "0"),
        ("STYLE", "Standard"),
        ("TABLE", "VIEW"),
        ("TABLE", "UCS"),
        ("APPID", "ACAD"),
        ("BLOCK_RECORD", "*Model_Space"),
        ("BLOCK_RECORD", "*Paper_Space"),
        ("BLOCK", "*Model_Space"),
        ("BLOCK", "*Paper_Space"),
    ] {
        find(kind, (2, name));
    }
    find("DICTIONARY", (3, "ACAD_GROUP"));
    assert_eq!(find("DIMSTYLE", (2, "Standard"))[1].0, 105);

    let objects = records
        .iter()
        .skip_while(|record| !record.contains(&(2, "OBJECTS")));
    for kind in objects.map(|record| record[0].1) {
        if !["SECTION", "DICTIONARY", "ENDSEC", "EOF"].contains(&kind) {
            let codes: Vec<u16> = find("CLASS", (1, kind)).iter().map(|pair| pair.0).collect();
            assert_eq!(codes, [0, 1, 2, 3, 90, 91, 280, 281]);
        }
    }

    let values = |codes: &[u16]| -> Vec<&str> {
        let own = pairs.iter().filter(|pair| codes.contains(&pair.0));
        own.map(|pair| pair.1).collect()
    };
    let handles = values(&[5, 105]);
    assert_eq!(BTreeSet::from_iter(&handles).len(), handles.len());
    for pointer in values(&[330, 340, 350, 390]) {
        assert!(pointer == "0" || handles.contains(&pointer), "{pointer}");
    }
}

#[test]
fn a_drawing_is_true_size_on_its_layers() {
    let text = std::fs::read_to_string(export("plan.dxf")).unwrap();
    let pairs = group_codes(&text);
    assert!(
        pairs
            .windows(2)
            .any(|two| two == [(9, "$INSUNITS"), (70, "1")])
    );
    let entities: Vec<_> = pairs.chunk_by(|_, next| next.0 != 0).collect();
    let values = |kind: &str, layer: &str, codes: &[u16]| -> Vec<String> {
        let own = entities
            .iter()
            .filter(|entity| entity[0].1 == kind && entity.contains(&(8, layer)));
        own.map(|entity| {
            entity
                .iter()
                .filter(|pair| codes.contains(&pair.0))
                .map(|pair| pair.1)
                .collect::<Vec<_>>()
                .join(" ")
        })
        .collect()
    };
    let corners = |layer| values("LWPOLYLINE", layer, &[10, 20]);
    assert_eq!(corners("BOARD"), ["0 0 40 0 40 24 0 24"]);
    assert_eq!(
        (corners("PART").len(), corners("PART")[0].as_str()),
        (6, "0 21.5 40 21.5 40 24 0 24")
    );
    assert_eq!(corners("OFFCUT"), ["0 0 40 0 40 8.25 0 8.25"]);
    assert_eq!(
        values("LINE", "CUT", &[10, 20, 11, 21])[0],
        "0 21.4375 40 21.4375"
    );
    assert_eq!(
        values("MTEXT", "PART", &[1]),
        [
            NAMES[0],
            NAMES[1],
            NAMES[2],
            "two\\Plines",
            NAMES[4],
            "\\\\P\\{^ \\}%{}%d"
        ]
    );
}
