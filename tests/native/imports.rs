//! Cut lists in the shapes that other programs and people give them, and rows that are switched off.

use kerfwise::{AdviseOptions, Job};
use serde_json::{Value, json};

use crate::support::{import, job, options, pieces_cut, plan, run, scratch};

/// `Oak 18 mm (sheet): 2 Side 720×560` for each lot, with its stock after a slash.
fn outline(job: &Value) -> Vec<String> {
    let plain = |value: &Value| {
        value.as_str().map_or_else(
            || {
                if value.is_null() {
                    String::new()
                } else {
                    value.to_string()
                }
            },
            str::to_owned,
        )
    };
    let row = |row: &Value| {
        let size = [&row["length"], &row["width"]].map(plain).join("×");
        format!(
            "{} {} {}",
            plain(&row["quantity"]),
            plain(&row["name"]),
            size.trim_end_matches('×')
        )
    };
    let rows = |rows: &Value| {
        rows.as_array()
            .unwrap()
            .iter()
            .map(row)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let lot = |lot: &Value| {
        let text = format!(
            "{} ({}): {} / {}",
            plain(&lot["name"]),
            plain(&lot["kind"]),
            rows(&lot["parts"]),
            rows(&lot["stock"])
        );
        text.split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
            .trim_end_matches(" /")
            .to_owned()
    };
    job["lots"].as_array().unwrap().iter().map(lot).collect()
}

#[track_caller]
fn assert_read(list: &str, lots: &[&str]) -> (Value, String) {
    let (job, remarks) = import(list, &[]);
    assert_eq!(outline(&job), lots, "{remarks}");
    (job, remarks)
}

#[test]
fn opencutlist_gives_raw_sizes_and_bands_and_no_banding_rows() {
    let headers = [
        (
            "Designation;Quantity;Length;Width;Length - raw;Width - raw;Thickness - raw;Material type;Material name",
            "Sheet Goods",
            "Edge Banding",
        ),
        (
            "Bezeichnung;Anzahl;Länge;Breite;Länge - roh;Breite - roh;Dicke - roh;Materialtyp;Materialname",
            "Platte",
            "Kantenband",
        ),
        (
            "Désignation;Quantité;Longueur capable;Largeur capable;Longueur débit;Largeur débit;Épaisseur débit;Type de matière;Nom de la matière",
            "Panneau",
            "Bande de chant",
        ),
        (
            "Designación;Cantidad;Longitud;Ancho;Longitud - cruda;Ancho - crudo;Espesor - crudo;Tipo de material;Nombre del material",
            "Tablero",
            "Canto",
        ),
    ];
    for (header, sheet, band) in headers {
        let list = format!(
            "{header};Edge Length 1;Edge Width 2\nTop;1;802 mm;401 mm;~ 800 mm;400 mm;19 mm;{sheet};Ash;Ash tape (1 mm x 22 mm);Ash tape (1 mm x 22 mm)\n\
             Back;2;700 mm;300 mm;700 mm;300 mm;8 mm;{sheet};Ash;;\nTop - edge;1;802 mm;22 mm;802 mm;22 mm;1 mm;{band};Ash tape;;\n"
        );
        let (job, remarks) = assert_read(
            &list,
            &[
                "Ash 19 mm (sheet): 1 Top 800×400",
                "Ash 8 mm (sheet): 2 Back 700×300",
            ],
        );
        assert_eq!(
            job["lots"][0]["bands"],
            json!([{"name": "Ash tape", "thickness": 1}])
        );
        assert_eq!(
            job["lots"][0]["parts"][0]["banding"],
            json!({"top": 0, "right": 0})
        );
        assert!(
            remarks.contains("Row 4 skipped") && remarks.contains("not sawn"),
            "{remarks}"
        );
    }
}

#[test]
fn grain_across_the_length_turns_the_part_with_its_banding() {
    let list = "Length,Width,Qty,Label,Enabled,Grain direction,Top band\n700,300,1,A,true,h,x\n700,300,1,B,true,v,x\n700,300,1,C,true,,\n700,300,1,D,false,,\n";
    let (job, remarks) = assert_read(list, &["(sheet): 1 A 700×300, 1 B 300×700, 1 C 700×300"]);
    let traits: Vec<_> = job["lots"][0]["parts"]
        .as_array()
        .unwrap()
        .iter()
        .map(|part| json!([part["rotate"], part["banding"]]))
        .collect();
    assert_eq!(
        traits,
        [
            json!([false, {"top": 0}]),
            json!([false, {"right": 0}]),
            json!([null, null])
        ]
    );
    assert!(
        remarks.contains("Row 5 skipped") && remarks.contains("switched off"),
        "{remarks}"
    );
}

#[test]
fn cutlist_plus_and_sketchup() {
    let list = "Part #,Description,Thick,Length,Width,Copies,Material Name,Can Rotate,Banding\n#1,Side,3/4,30,11 1/4,2,Maple ply,no,2W-1L\n";
    let (job, _) = assert_read(list, &["Maple ply 3/4 in (sheet): 2 Side 30×11 1/4"]);
    let part = &job["lots"][0]["parts"][0];
    assert_eq!(
        (&part["rotate"], &part["banding"]),
        (&json!(false), &json!({"top": 0, "left": 0, "right": 0}))
    );
    let list = "Part #,Sub-Assembly,Description,Copies,Thickness(T),Width(W),Length(L),Material Type,Material Name\nC-1,Bench,Leg,4,1 1/2\",3 1/2\",2',Dimensioned Lumber,Fir\n";
    assert_read(list, &["Fir 1 1/2 × 3 1/2 in (linear): 4 Leg 24"]);
}

#[test]
fn height_is_whichever_size_is_missing() {
    assert_read(
        "count,length (in),width (in),height (in)\n2,6.00,2.50,0.50\n",
        &["1/2 in (sheet): 2 6×2.5"],
    );
    let list = "Nazwa;Wysokość;Szerokość;Ilość;Lewa;Góra\nSzafka;;;1;;\nBok;720,00;562,00;2;1;\n";
    let (job, remarks) = assert_read(list, &["(sheet): 2 Bok 720×562"]);
    assert_eq!(job["lots"][0]["parts"][0]["banding"], json!({"top": 0}));
    assert!(
        remarks.contains("Row 2 skipped (“Szafka · 1”): It has no size."),
        "{remarks}"
    );
}

#[test]
fn profiles_and_grades_make_lots_of_bars() {
    let list = "ITEM NO.,QTY.,DESCRIPTION,LENGTH\n1,4,\"TUBE, SQUARE 40 X 40\",1200\n2,2,PIPE 21.3 X 2.3,800.5\n";
    assert_read(
        list,
        &[
            "TUBE, SQUARE 40 X 40 (linear): 4 1 1200",
            "PIPE 21.3 X 2.3 (linear): 2 2 800.5",
        ],
    );
    let list = "MATERIAL LIST\nProfile   Grade   Qty   Length(mm)\n-------\nHEA200    S355    2     6000\n   Subtotal   2   12000\nHEA200    S235    3     1250\nhea200    s355    1     900\n";
    assert_read(
        list,
        &[
            "HEA200 S355 (linear): 2 6000, 1 900",
            "HEA200 S235 (linear): 3 1250",
        ],
    );
}

#[test]
fn timber_and_sheets_are_told_apart_and_can_be_overruled() {
    let list =
        "name,length,width,thickness\nStud,2400,95,45\nPlate,3600,145,45\nPanel,2400,600,12\n";
    assert_read(
        list,
        &[
            "45 × 95 mm (linear): 1 Stud 2400",
            "45 × 145 mm (linear): 1 Plate 3600",
            "12 mm (sheet): 1 Panel 2400×600",
        ],
    );
    assert_eq!(
        outline(&import(list, &["--kind", "sheet"]).0)[0],
        "45 mm (sheet): 1 Stud 2400×95, 1 Plate 3600×145"
    );
    assert_eq!(
        outline(&import(list, &["--column", "4=quantity"]).0),
        ["(sheet): 45 Stud 2400×95, 45 Plate 3600×145, 12 Panel 2400×600"]
    );
}

#[test]
fn different_materials_never_share_a_lot_unsaid() {
    assert_read(
        "Family,Type,Count,Length\nLumber,2x4,12,8'\nLumber,2x6,4,10'\n",
        &["2x4 (linear): 12 96", "2x6 (linear): 4 120"],
    );
    assert_read(
        "Name,Length\n2x4 stud,8'\n2x6 header,4'\n",
        &[
            "2x4 (linear): 1 2x4 stud 96",
            "2x6 (linear): 1 2x6 header 48",
        ],
    );
    assert_read(
        "Ø;Anzahl;Einzellänge [m]\n12;10;2,40\n16;4;3\n",
        &["Ø 12 (linear): 10 2.4", "Ø 16 (linear): 4 3"],
    );
    let list = "Material,Length,Width\nOak,700,500\n,600,500\nMDF,500,400\n,400,300\n〃,300,200\n";
    let (_, remarks) = assert_read(
        list,
        &[
            "Oak (sheet): 1 700×500, 1 600×500",
            "MDF (sheet): 1 500×400, 1 400×300, 1 300×200",
        ],
    );
    assert!(remarks.contains("taken from the row above"), "{remarks}");
    assert!(
        import("Length,Width,Virke\n700,500,Ek\n600,500,Furu\n", &[])
            .1
            .contains("“Virke” is not used. If it is the material")
    );
}

#[test]
fn sizes_in_other_orders_and_columns() {
    assert_read(
        "Dimensions,Qty\n3/4\" x 24\" x 48\",2\n",
        &["3/4 in (sheet): 2 48×24"],
    );
    assert_read(
        "Width,Height,Depth\n18,720,560\n564,18,540\n",
        &["18 mm (sheet): 1 720×560, 1 540×564"],
    );
    assert_read(
        "Breite (cm);Höhe (cm);Länge (m)\n12;12;2,4\n",
        &["0.12 × 0.12 m (linear): 1 2.4"],
    );
    assert_read("Qty,Feet,Inches\n2,10,6\n", &["(linear): 2 126"]);
    assert_read(
        "Quant.;C;L;E\n2;720;560;15\n",
        &["15 mm (sheet): 2 720×560"],
    );
    assert_read(
        "Qty,Finished,,Cut,\n,Length,Width,Length,Width\n2,720,560,716,556\n",
        &["(sheet): 2 716×556"],
    );
    assert_read(
        "Côté;720;560;1;Blanc;19;0\nFond;700;564;2;Blanc;19;0\n",
        &["Blanc 19 mm (sheet): 1 Côté 720×560, 2 Fond 700×564"],
    );
    assert_eq!(
        import("Length,Qty\n96,2\nAll sizes in inches\n", &[]).0["unit"],
        "in"
    );
}

#[test]
fn a_header_with_no_known_length_is_not_guessed_at() {
    let list = "Item,Qty,Reach\n1,4,1200\n";
    assert!(
        crate::support::import_error(list, &[]).contains("No column was recognised as the length")
    );
    assert_eq!(
        outline(&import(list, &["--column", "3=length"]).0),
        ["(linear): 4 1 1200"]
    );
}

#[test]
fn typed_lines() {
    let cases: [(&str, &[&str]); 18] = [
        (
            "4 x 720 x 560 sides\n2400 x 6",
            &["(sheet): 4 sides 720×560", "(linear): 6 2400"],
        ),
        ("3 @ 23 5/8\"\n2 @ 8' 3\"", &["(linear): 3 23 5/8, 2 99"]),
        (
            "720x560x4\nShelf 2 700×500 qty 3\n2x top 764,5 * 540\nback 800 x 700 (2)",
            &["(sheet): 4 720×560, 3 Shelf 2 700×500, 2 top 764.5×540, 2 back 800×700"],
        ),
        (
            "720 x 560 x 18\n300 x 200 x 18",
            &["18 mm (sheet): 1 720×560, 1 300×200"],
        ),
        ("720 560 4\n300 200 2", &["(sheet): 4 720×560, 2 300×200"]),
        ("72 x 56 cm x 2", &["(sheet): 2 72×56"]),
        (
            "2.4m x 6\n2 off 1200\nrails 900 x4\n600 @ 3",
            &["(linear): 6 2400, 2 1200, 4 rails 900, 3 600"],
        ),
        (
            "6 - 2x4 @ 96\"\n2x6 @ 8'",
            &["2x4 (linear): 6 96", "2x6 (linear): 1 96"],
        ),
        (
            "Hello, by the 12th please\n18mm MDF:\n1. 720 x 560\n6mm ply\n2) 700 x 500\nCall me any time on 900123",
            &["18mm MDF (sheet): 1 720×560", "6mm ply (sheet): 1 700×500"],
        ),
        (
            "Parts\n720 x 560 x 2\nStock\n2440 x 1220",
            &["(sheet): 2 720×560 / 2440×1220"],
        ),
        (
            "720 x 560 x 18\n600 x 300 x 18\n700 x 500 x 6",
            &[
                "18 mm (sheet): 1 720×560, 1 600×300",
                "6 mm (sheet): 1 700×500",
            ],
        ),
        (
            "Sides (x2) - 3/4\" x 11 1/4\" x 72\"",
            &["3/4 in (sheet): 2 Sides 11 1/4×72"],
        ),
        (
            "4 - 2x4 x 8'\n2 - 2x6 x 10'",
            &["2x4 (linear): 4 96", "2x6 (linear): 2 120"],
        ),
        (
            "2 x 720 x 560, 3 x 600 x 300\nStock: 2440 x 1220 x 3",
            &["(sheet): 2 720×560, 3 600×300 / 3 2440×1220"],
        ),
        ("4 x 1 200\n2 x 1m20", &["(linear): 4 1200, 2 1200"]),
        (
            "two 600 x 300\n560W x 720H x 2",
            &["(sheet): 2 600×300, 2 560×720"],
        ),
        ("2 x 720 x 560 @home", &["(sheet): 2 home 720×560"]),
        ("2400\n1200", &["(linear): 1 2400, 1 1200"]),
    ];
    for (list, lots) in cases {
        assert_read(list, lots);
    }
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
fn each_sheet_of_a_workbook_is_a_material_or_its_stock() {
    let workbook = include_bytes!("../lists/sheets.xlsx");
    let (job, remarks) = import(workbook, &[]);
    assert_eq!(
        outline(&job),
        [
            "Oak 18 (sheet): 2 Side 720×560 / 2440×1220",
            "MDF 6 (sheet): 1 Back 700×500 / 2440×1220"
        ]
    );
    for remark in [
        "“Notes” is left out",
        "hidden sheet “Old”",
        "Oak 18, row 3 skipped",
        "the date 2024-05-08",
        "“Cherry 18”",
    ] {
        assert!(remarks.contains(remark), "{remark}: {remarks}");
    }
    assert_eq!(
        outline(&import(workbook, &["--sheet", "mdf 6"]).0),
        ["(sheet): 1 Back 700×500"]
    );
}

#[test]
fn a_list_of_stock_makes_a_job_that_can_be_planned() {
    let stock = scratch(
        "our-stock.csv",
        "Length,Width,Price\n# 3050,1220\n2440, 1220 ,\"€ 1.080,50\"\n",
    );
    assert_eq!(
        outline(&serde_json::from_str(&run(&["import", &stock]).1).unwrap()),
        ["(sheet): / 2440×1220"]
    );
    let (job, _) = import("2 x 1220 x 1220", &["--stock", &stock, "--kerf", "3"]);
    let job = Job::from_json(job.to_string()).unwrap();
    assert_eq!(
        kerfwise::solve(&job, &options(kerfwise::Method::Auto, 1_000))
            .unwrap()
            .lots[0]
            .cost,
        2161.0
    );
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
