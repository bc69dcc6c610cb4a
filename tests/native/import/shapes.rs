//! Cut lists in the shapes that other programs and people give them.

use serde_json::json;

use super::{assert_read, of_parts, outline};
use crate::support::import;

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
        remarks.contains("Row 2 skipped (“Szafka · 1”): It has no size"),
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
        import("Length,Width,Mbao\n700,500,Mninga\n600,500,Mvule\n", &[])
            .1
            .contains("“Mbao” is not used. If it is the material")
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
        &["18 mm (sheet): 1 720×560, 1 564×540"],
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
fn references_notes_and_thicknesses_are_kept() {
    let list = "Pos,Order,Cabinet,Part,Length,Width,Thickness,Remarks\n\
                7,A-113,2,Side,720,560,18,drill first\n\
                8,A-113,Sink unit,Shelf,564 (trim to fit),540,18,\n";
    let (job, _) = assert_read(list, &["18 mm (sheet): 1 Side 720×560, 1 Shelf 564×540"]);
    assert_eq!(job["lots"][0]["thickness"], 18);
    assert_eq!(
        of_parts(&job, "reference"),
        json!(["7 · A-113 · Cabinet 2", "8 · A-113 · Sink unit"])
    );
    assert_eq!(
        of_parts(&job, "note"),
        json!(["drill first", "trim to fit"])
    );

    let (job, _) = import("Length (cm);Width (cm);Thickness\n72;56;18\n", &[]);
    assert_eq!(job["lots"][0]["thickness"], 1.8);
}

#[test]
fn banding_by_edge_by_count_and_in_words() {
    let edges = |header: &str, cells: &str| {
        let (job, _) = import(format!("Length;Width;{header}\n720;560;{cells}\n"), &[]);
        let banding = job["lots"][0]["parts"][0]["banding"]
            .as_object()
            .cloned()
            .unwrap_or_default();
        Vec::from_iter(banding.keys().cloned()).join(" ")
    };
    let one_long_two_short = [
        ("Banding", "1L 2W"),
        ("Banding", "1 long, 2 short"),
        ("Kanten", "vorne, links, rechts"),
        ("Кромка", "ДШШ"),
        ("Uzun Bant;Kısa Bant", "1;2"),
        ("Кромка Д1;Кромка Д2;Кромка Ш1;Кромка Ш2", "x;;x;x"),
        ("Hrana délka;Hrana šířka", "1;2"),
        ("封边长;封边宽", "1;2"),
        ("Edge 1;Edge 2;Edge 3;Edge 4", "ABS;;ABS;ABS"),
    ];
    for (header, cells) in one_long_two_short {
        assert_eq!(edges(header, cells), "left right top", "{header}");
    }
    assert_eq!(edges("Umleimer", "rundum"), "bottom left right top");
    assert_eq!(edges("Banding", "none"), "");
}

#[test]
fn a_name_may_give_the_board_and_hardware_is_no_part() {
    let list = "Part;Qty;Size\nSide;2;720 x 560\nBack (HDF 3);1;716 x 596\nWood screw;16;4 x 40\nBiscuits;48;size 20\nHinge block;2;70 x 40 x 19\n";
    assert_read(
        list,
        &[
            "(sheet): 2 Side 720×560",
            "HDF 3 (sheet): 1 Back (HDF 3) 716×596",
            "19 mm (sheet): 2 Hinge block 70×40",
        ],
    );
    assert_read(
        "Part;Qty;Spec\nRail;6;2020 extrusion, 400 long\n",
        &["2020 extrusion (linear): 6 Rail 400"],
    );
}

#[test]
fn blocks_side_by_side_and_reports_with_empty_cells() {
    assert_read(
        "Qty,Length,,Qty,Length\n4,2400,,3,900\n2,1800,,,\n",
        &["(linear): 4 2400, 2 1800, 3 900"],
    );
    let report =
        "Mark   Profile   Length   Qty\nB1     IPE200    6000     2\n       IPE200    4500     3\n";
    assert_read(report, &["IPE200 (linear): 2 B1 6000, 3 4500"]);
}

#[test]
fn sections_are_one_whichever_side_comes_first() {
    assert_read(
        "Section,Length\n45x95,2400\n95×45,900\n",
        &["45x95 (linear): 1 2400, 1 900"],
    );
    let list = "Part,Stock,Width (in),Length (in)\nRail,2x4,3.5,40\nLip,2x4,2.75,17\nDeck,1/2in plywood,36,75\n";
    assert_read(
        list,
        &[
            "2x4 (linear): 1 Rail 40, 1 Lip 17",
            "1/2in plywood (sheet): 1 Deck 75×36",
        ],
    );
}
