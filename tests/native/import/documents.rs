//! Lists inside Markdown and HTML documents, and lists of named values.

use serde_json::json;

use super::{assert_read, of_parts};

#[test]
fn headings_give_the_material_and_the_unit_and_set_hardware_aside() {
    let document = "# Bookcase\n\nAll dimensions are in cm. The top is 2 cm wider.\n\n\
        ## Cut list\n### 18 mm birch plywood (2 sheets)\n\
        | Part | Qty | Size |\n|---|--:|---|\n| **Side** | 2 | 180*30 |\n| ~~Plinth~~ Shelf | 4 | 76.4 × 28 (fit on site) |\n\
        ### Back (6 mm MDF)\n| Part | Qty | Size |\n|---|--:|---|\n| Back | 1 | 180 x 80 |\n\
        ## Hardware\n| Item | Qty | Size |\n|---|---|---|\n| Rail | 2 | 170 x 2 |\n\
        ## Shopping list\n| Board | Qty | Size |\n|---|---|---|\n| Plywood | 2 | 244 x 122 |\n";
    let (job, remarks) = assert_read(
        document,
        &[
            "18 mm birch plywood (sheet): 2 Side 180×30, 4 Shelf 76.4×28",
            "6 mm MDF (sheet): 1 Back 180×80",
        ],
    );
    assert_eq!(job["unit"], "cm");
    assert_eq!(of_parts(&job, "note"), json!([null, "fit on site", null]));
    assert!(
        remarks.contains("under “Hardware”") && remarks.contains("under “Shopping list”"),
        "{remarks}"
    );
}

#[test]
fn html_tables_with_spans_and_entities() {
    let page = "<html><style>td { width: 100px }</style><h2>Cut list</h2><table>\
        <tr><th rowspan=2>Material<th rowspan=2>Part<th colspan=2>Size (mm)<th rowspan=2>Qty\
        <tr><th>Length<th>Width\
        <tr><td rowspan=2>Oak &amp; ash<td><b>Side</b><td>720<td>560<td>2\
        <tr><td>Shelf<br>fixed<td>564<td>540<td>1\
        <tr><td>MDF<td>Back<td>1&nbsp;200<td>600<td>1</table><script>let size = '900 x 900'</script>";
    assert_read(
        page,
        &[
            "Oak & ash (sheet): 2 Side 720×560, 1 Shelf fixed 564×540",
            "MDF (sheet): 1 Back 1200×600",
        ],
    );
}

#[test]
fn excels_xml_numbers_the_cell_after_a_gap() {
    let row = |cells: &str| format!("<Row>{cells}</Row>");
    let cell = |text: &str| format!("<Cell><Data ss:Type=\"String\">{text}</Data></Cell>");
    let header = row(&["Name", "Length", "Qty"].map(cell).concat());
    let nameless = row(&format!(
        "<Cell ss:Index=\"2\"><Data>900</Data></Cell>{}",
        cell("3")
    ));
    let workbook = format!(
        "<?xml version=\"1.0\"?><Workbook><Worksheet><Table>{header}{nameless}</Table></Worksheet></Workbook>"
    );
    assert_read(workbook, &["(linear): 3 900"]);
}

#[test]
fn a_table_that_a_program_printed_in_a_box() {
    let table = "┌──────┬────────┬─────┐\n│ Part │ Length │ Qty │\n├──────┼────────┼─────┤\n│ Leg  │ 720    │ 4   │\n└──────┴────────┴─────┘\n";
    assert_read(table, &["(linear): 4 Leg 720"]);
}

#[test]
fn named_values_on_one_line_or_in_blocks() {
    let lots = ["(sheet): 2 Side 720×560, 3 Shelf 564×540"];
    assert_read(
        "name=Side, length=720, width=560, qty=2\nname=Shelf, length=564, width=540, qty=3\n",
        &lots,
    );
    assert_read(
        "- name: Side\n  length: 720\n  width: 560\n  qty: 2\n- name: Shelf\n  length: 564\n  width: 540\n  qty: 3\n",
        &lots,
    );
}

#[test]
fn a_cell_with_several_sizes_is_reported() {
    let list = "| Part | Qty | Size |\n|-|-|-|\n| Side | 2 | 720 × 570 |\n| Fronts | 3 | 597 × 140 / 285 / 285 |\n";
    let (_, remarks) = assert_read(list, &["(sheet): 2 Side 720×570"]);
    assert!(
        remarks
            .lines()
            .next()
            .unwrap()
            .contains("1 row could not be read"),
        "{remarks}"
    );
    assert!(remarks.contains("several sizes"), "{remarks}");
}

#[test]
fn a_header_gives_the_order_of_the_sides_in_one_cell() {
    let list = "| Part | T × W × L |\n|-|-|\n| Block | 45 × 95 × 60 |\n| Rail | 45 × 95 × 900 |\n";
    assert_read(list, &["45 × 95 mm (linear): 1 Block 60, 1 Rail 900"]);
}

#[test]
fn thicknesses_that_only_the_prose_gives_are_pointed_out() {
    let list = "The carcass is cut from board of 15 mm, and all the fronts from board of 18 mm.\n\n| Part | Size |\n|-|-|\n| Side | 720 × 560 |\n| Door | 716 × 597 |\n";
    let (_, remarks) = assert_read(list, &["(sheet): 1 Side 720×560, 1 Door 716×597"]);
    assert!(
        remarks.contains("Row 1 names several thicknesses"),
        "{remarks}"
    );
}
