//! Small lists that each show one way to be misread. Their readings are model-labelled.

use serde_json::{Value, json};

use super::{of_parts, outline};
use crate::support::{import, import_error};

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/lists/misread/{name}")).unwrap()
}

/// Checks each lot's name, kind and number of pieces.
#[track_caller]
fn assert_lots(name: &str, expected: &[&str]) -> (Value, String) {
    let (job, remarks) = import(file(name), &[]);
    let describe = |lot: &Value| {
        let parts = lot["parts"].as_array().unwrap();
        let pieces: u64 = parts
            .iter()
            .map(|part| part["quantity"].as_u64().unwrap())
            .sum();
        let kind = if lot["kind"] == "sheet" {
            "panels"
        } else {
            "bars"
        };
        format!(
            "{pieces} {kind} {}",
            lot["name"].as_str().unwrap_or_default()
        )
        .trim()
        .to_owned()
    };
    let lots: Vec<String> = job["lots"]
        .as_array()
        .unwrap()
        .iter()
        .map(describe)
        .collect();
    assert_eq!(lots, expected, "{name}\n{remarks}");
    (job, remarks)
}

fn first_size(job: &Value) -> Value {
    let part = &job["lots"][0]["parts"][0];
    json!([part["length"], part["width"]])
}

#[test]
fn sizes_are_found_wherever_they_stand() {
    let (job, _) = assert_lots(
        "size-in-three-cells.md",
        &["9 panels 18 mm", "1 panels 3 mm"],
    );
    assert_eq!(first_size(&job), json!([340, 720]));
    let (job, _) = assert_lots("bounding-box.csv", &["11 panels Ash 18 mm"]);
    assert_eq!(first_size(&job), json!([1900, 420]));
    let (job, _) = assert_lots(
        "length-in-description.csv",
        &["6 bars 2040 profile", "11 bars 2020 profile"],
    );
    assert_eq!(of_parts(&job, "length"), json!([500, 360, 410, 175, 90]));
    let (_, remarks) = assert_lots(
        "quantity-as-length.csv",
        &["6 bars 2040 profile", "9 bars 2020 profile"],
    );
    assert!(
        remarks.contains("1 row could not be read") && remarks.contains("Corner plate"),
        "{remarks}"
    );
    assert_lots(
        "key-value-lines.txt",
        &[
            "6 bars Square tube 30 × 30 mm",
            "5 bars Angle 25 × 25 mm",
            "6 bars Strip 5 × 40 mm",
        ],
    );
    let (job, _) = assert_lots("note-after-size.md", &["13 bars 2x4"]);
    assert_eq!(job["unit"], "in");
    assert_eq!(
        of_parts(&job, "name"),
        json!(["Post", "Apron", "Brace", "Stretcher", "Cleat"])
    );
}

#[test]
fn qualified_headers_are_understood() {
    assert_lots("qualified-header.csv", &["42 bars T12", "100 bars T8"]);
    let (job, _) = assert_lots(
        "qualified-header-sheets.csv",
        &["9 panels birch ply 3/4 in", "1 panels lauan 1/4 in"],
    );
    assert_eq!(job["unit"], "in");
    let (job, _) = assert_lots("oversize-columns.csv", &["10 bars Larch 50 × 100 mm"]);
    assert_eq!(of_parts(&job, "length"), json!([2060, 960, 760, 860, 460]));
    assert_lots(
        "subtotal-as-width-zh.csv",
        &["9 bars 30×30", "6 bars 30×50"],
    );
    assert!(
        import_error(file("no-length-column-ru.csv"), &[])
            .contains("No column was recognised as the length")
    );
}

#[test]
fn only_a_material_makes_a_lot() {
    assert_lots("name-as-material-ru.csv", &["11 panels 16 mm"]);
    assert_lots("edge-code-as-material-ru.csv", &["11 panels 16 mm"]);
    assert_lots(
        "outline-as-material-ja.csv",
        &["10 bars 角パイプ 40x40x2", "11 bars 平鋼 25x6"],
    );
    assert_lots(
        "section-heading.txt",
        &["10 bars steel flat bar", "12 bars 2x2\" oak"],
    );
    assert_lots("summary-and-detail.csv", &["2 panels Ash"]);
}

#[test]
fn grain_names_and_banding() {
    let (job, _) = assert_lots("vertical-grain-height.csv", &["12 panels"]);
    assert_eq!(
        of_parts(&job, "length"),
        json!([2100, 2150, 700, 2150, 896])
    );
    assert_eq!(
        of_parts(&job, "rotate"),
        json!([false, false, false, false, false])
    );
    let (job, _) = assert_lots(
        "grain-na.csv",
        &["5 panels Oak veneer", "5 panels Hardboard"],
    );
    assert_eq!(
        of_parts(&job, "rotate"),
        json!([false, false, null, null, null])
    );
    let (_, remarks) = assert_lots("false-tiny.csv", &["21 panels"]);
    assert!(remarks.contains("mm is assumed"), "{remarks}");
    let (job, _) = assert_lots("code-before-name.csv", &["10 panels"]);
    assert_eq!(
        of_parts(&job, "name"),
        json!(["Gable", "Floor", "Tray", "Leaf", "Plinth"])
    );
    assert_eq!(
        of_parts(&job, "reference"),
        json!(["A", "B", "C", "D", "E"])
    );

    for (name, lot, tape) in [
        ("banding-counts.csv", "10 panels White", "Grey ABS"),
        ("banding-canto.csv", "10 panels", "ABS gris"),
    ] {
        let (job, _) = assert_lots(name, &[lot]);
        let front = json!({"top": 0});
        let three = json!({"top": 0, "left": 0, "right": 0});
        let all = json!({"top": 0, "bottom": 0, "left": 0, "right": 0});
        assert_eq!(
            of_parts(&job, "banding"),
            json!([front, front, three, all, null])
        );
        assert_eq!(job["lots"][0]["bands"], json!([{"name": tape}]));
    }
}

#[test]
fn workbooks_are_read_as_they_state_themselves() {
    for name in [
        "formula-width-stored-as-0.xlsx",
        "formula-quantity-stored-as-0.xlsx",
    ] {
        assert!(
            import_error(file(name), &[]).contains("never calculated"),
            "{name}"
        );
    }
    assert_lots(
        "merged-material.xlsx",
        &["6 panels Oak", "4 panels MDF", "2 panels HDF"],
    );
    let (job, _) = assert_lots("error-in-first-column.xlsx", &["6 panels"]);
    assert_eq!(
        of_parts(&job, "name")
            .as_array()
            .unwrap()
            .iter()
            .filter(|name| name.is_null())
            .count(),
        1
    );
    assert_lots("error-in-unused-column.xlsx", &["5 panels"]);
}

#[test]
fn the_point_of_an_abbreviation_is_no_decimal_point() {
    let (job, _) = import(file("stock-price-with-abbreviation.csv"), &[]);
    assert_eq!(outline(&job), ["(sheet): / 2440×1220, 2800×2070"]);
    let stock = &job["lots"][0]["stock"];
    assert_eq!(
        json!([stock[0]["cost"], stock[1]["cost"]]),
        json!([450, 620])
    );
}
