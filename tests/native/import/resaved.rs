//! One clean cut list, saved again in every usual way, gives one job. Where it cannot, the cause is
//! named.

use std::io::{Cursor, Write};

use encoding_rs::{Encoding, SHIFT_JIS, WINDOWS_1250, WINDOWS_1252};
use serde_json::{Value, json};

use crate::support::{import, import_error};

const HEADER: &str = "Name|Length|Width|Qty|Material|Thickness";
const ROWS: &str =
    "Side|1720.5|560|2|Oak|18\nShelf, fixed|764|540.25|4|Oak|18\nBack|2100|800|1|Birch ply|6\n";
const WORKBOOKS: [&[u8]; 3] = [
    include_bytes!("../../lists/cupboard.xlsx"),
    include_bytes!("../../lists/cupboard.xls"),
    include_bytes!("../../lists/cupboard.ods"),
];

fn cupboard() -> Value {
    let part = |name, length: Value, width: Value, quantity| json!({"name": name, "length": length, "width": width, "quantity": quantity});
    json!({"version": 1, "unit": "mm", "lots": [
        {"name": "Oak 18 mm", "kind": "sheet", "thickness": 18, "stock": [],
         "parts": [part("Side", json!(1720.5), json!(560), 2), part("Shelf, fixed", json!(764), json!(540.25), 4)]},
        {"name": "Birch ply 6 mm", "kind": "sheet", "thickness": 6, "stock": [], "parts": [part("Back", json!(2100), json!(800), 1)]},
    ]})
}

fn list() -> String {
    format!("{HEADER}\n{ROWS}")
}

fn separated(list: &str, separator: &str) -> String {
    let cell = |cell: &str| {
        if cell.contains(separator.trim_matches(' ')) && separator != "   " {
            format!("\"{cell}\"")
        } else {
            cell.to_owned()
        }
    };
    list.lines()
        .map(|line| {
            line.split('|')
                .map(cell)
                .collect::<Vec<_>>()
                .join(separator)
                + "\n"
        })
        .collect()
}

#[track_caller]
fn assert_cupboard(contents: impl AsRef<[u8]>) -> String {
    let (job, remarks) = import(&contents, &[]);
    assert_eq!(
        job,
        cupboard(),
        "{}\n{remarks}",
        String::from_utf8_lossy(contents.as_ref())
    );
    remarks
}

#[test]
fn any_separator_line_end_and_unicode_encoding() {
    for separator in [",", ", ", ";", "\t", "|", "   "] {
        for end in ["\n", "\r\n", "\r"] {
            let text = separated(&list(), separator).replace('\n', end);
            let marked = format!("\u{feff}{text}");
            for text in [&text, &marked] {
                assert_cupboard(text);
                assert_cupboard(
                    text.encode_utf16()
                        .flat_map(u16::to_le_bytes)
                        .collect::<Vec<_>>(),
                );
                assert_cupboard(
                    text.encode_utf16()
                        .flat_map(u16::to_be_bytes)
                        .collect::<Vec<_>>(),
                );
            }
        }
    }
    assert_cupboard(format!("Sep=^\n{}", separated(&list(), "^")));
}

#[test]
fn headers_in_every_language_in_any_case_and_in_their_code_pages() {
    let headers: [(&str, &'static Encoding); 22] = [
        (
            "Наименование|Длина|Ширина|Кол-во|Материал|Толщина",
            encoding_rs::WINDOWS_1251,
        ),
        (
            "Назва|Довжина|Ширина|Кількість|Матеріал|Товщина",
            encoding_rs::WINDOWS_1251,
        ),
        ("Název|Délka|Šířka|Počet|Materiál|Tloušťka", WINDOWS_1250),
        (
            "Megnevezés|Hossz|Szélesség|Darab|Anyag|Vastagság",
            WINDOWS_1250,
        ),
        (
            "Denumire|Lungime|Lăţime|Cantitate|Material|Grosime",
            WINDOWS_1250,
        ),
        (
            "Parça Adı|Boy|En|Adet|Malzeme|Kalınlık",
            encoding_rs::WINDOWS_1254,
        ),
        (
            "Benämning|Längd|Bredd|Antal|Material|Tjocklek",
            WINDOWS_1252,
        ),
        (
            "Betegnelse|Længde|Bredde|Antal|Materiale|Tykkelse",
            WINDOWS_1252,
        ),
        ("Navn|Lengde|Bredde|Antall|Materiale|Tykkelse", WINDOWS_1252),
        ("Osa|Pituus|Leveys|Määrä|Materiaali|Paksuus", WINDOWS_1252),
        ("שם|אורך|רוחב|כמות|חומר|עובי", encoding_rs::WINDOWS_1255),
        ("名称|长度|宽度|数量|材质|厚度", encoding_rs::GBK),
        ("품명|길이|폭|수량|재질|두께", encoding_rs::EUC_KR),
        (
            "Label|Cut length|Cut width|Copies|Material name|Thick",
            WINDOWS_1252,
        ),
        (
            "Bezeichnung|Länge|Breite|Stück|Werkstoff|Stärke",
            WINDOWS_1252,
        ),
        (
            "Désignation|Longueur|Largeur|Nombre|Matière|Épaisseur",
            WINDOWS_1252,
        ),
        ("Nombre|Largo|Ancho|Cantidad|Material|Espesor", WINDOWS_1252),
        (
            "Descrizione|Lunghezza|Larghezza|Q.tà|Materiale|Spessore",
            WINDOWS_1252,
        ),
        (
            "Peça|Comprimento|Largura|Qtd.|Material|Espessura",
            WINDOWS_1252,
        ),
        (
            "Omschrijving|Lengte|Breedte|Aantal|Materiaal|Dikte",
            WINDOWS_1252,
        ),
        (
            "Nazwa|Długość|Szerokość|Ilość|Materiał|Grubość",
            WINDOWS_1250,
        ),
        ("名称|長さ|幅|数量|材質|厚さ", SHIFT_JIS),
    ];
    for (header, encoding) in headers {
        for header in [
            header.to_owned(),
            header.to_uppercase(),
            header.to_lowercase(),
        ] {
            let text = separated(&format!("{header}\n{ROWS}"), ";");
            for bytes in [text.as_bytes(), &encoding.encode(&text).0] {
                let remarks = assert_cupboard(bytes);
                assert!(
                    !remarks.contains("No header") && !remarks.contains("Not used"),
                    "{remarks}"
                );
            }
        }
    }
}

#[test]
fn names_survive_their_code_page_and_a_stray_byte() {
    let name = |bytes: &[u8], options: &[&str]| {
        import(bytes, options).0["lots"][0]["parts"][0]["name"].take()
    };
    for (text, encoding) in [
        ("Rückwand für Tür", WINDOWS_1252),
        ("Półka stała", WINDOWS_1250),
        ("棚板と側板", SHIFT_JIS),
    ] {
        let list = format!("Name;Length\n{text};720\n");
        assert_eq!(name(&encoding.encode(&list).0, &[]), text);
        assert_eq!(
            name(&encoding.encode(&list).0, &["--encoding", encoding.name()]),
            text
        );
    }
    assert_eq!(
        name(
            &[
                "Name;Length\nPółka stała środkowa;720\n".as_bytes(),
                b"\xff;300"
            ]
            .concat(),
            &[]
        ),
        "Półka stała środkowa"
    );
}

#[test]
fn titles_comments_totals_and_repeated_headers_are_skipped_and_reported() {
    let (first, rest) = ROWS.split_once('\n').unwrap();
    let text = format!(
        "Cut list, hall\nPrinted 01.02.2024\n\n{HEADER}\n----|----\n{first}\n|||||\n# Top|900|600|1|Oak|18\nSubtotal|1720.5||2\n{HEADER}\n{rest}|4584.5|1900.25|7\n"
    );
    for separator in [",", ";", "\t"] {
        let remarks = assert_cupboard(separated(&text, separator));
        let skipped: Vec<&str> = remarks
            .lines()
            .filter_map(|line| line.split(": Row ").nth(1)?.split(' ').next())
            .collect();
        assert_eq!(skipped, ["1", "2", "8", "9", "13"], "{remarks}");
    }
}

#[test]
fn no_header_is_guessed_and_said() {
    for separator in [",", ";", "\t"] {
        assert!(assert_cupboard(separated(ROWS, separator)).contains("No header was recognised"));
    }
}

#[test]
fn numbers_as_any_country_writes_them() {
    let ways = [
        ["1720,5", "540,25", "2100"],
        ["1.720,5", "540,25", "2.100"],
        ["1,720.5", "540.25", "2,100"],
        ["1 720,50", "540,25", "2\u{a0}100,00"],
        ["1'720.5", "540.25", "2'100"],
        ["1720.5 mm", "54.025 cm", "2.1m"],
        ["１７２０．５", "５４０．２５", "２１００"],
    ];
    for [first, second, third] in ways {
        let text = list()
            .replace("1720.5", first)
            .replace("540.25", second)
            .replace("2100", third);
        for separator in [",", ";"] {
            assert_cupboard(separated(&text, separator));
        }
    }
}

#[test]
fn units_in_headers_titles_and_a_row_of_their_own() {
    let rows = "Side|172.05|56|2|Oak|18 mm\nShelf, fixed|76.4|54.025|4|Oak|18 mm\nBack|210|80|1|Birch ply|6 mm\n";
    let headers = [
        "Name|Length (cm)|Width [cm]|Qty|Material|Thickness".to_owned(),
        "name|length_cm|width_cm|qty|material|thickness".to_owned(),
        format!("All sizes in cm\n{HEADER}"),
        format!("{HEADER}\n|cm|cm|pcs||"),
    ];
    for header in headers {
        let text = separated(&format!("{header}\n{rows}"), ";");
        assert_eq!(import(&text, &[]).0["unit"], "cm");
        assert_eq!(import(&text, &["--unit", "mm"]).0, cupboard(), "{header}");
    }
}

#[test]
fn feet_inches_and_fractions() {
    for size in [
        "1' 11 5/8\"",
        "23-5/8",
        "23⅝",
        "23 5/8 in",
        "\"23 5/8\"\"\"",
        "1′-11 5/8″",
    ] {
        let (job, _) = import(format!("Length,Qty\n{size},2\n"), &[]);
        assert_eq!(
            (&job["unit"], &job["lots"][0]["parts"]),
            (&json!("in"), &json!([{"length": "23 5/8", "quantity": 2}])),
            "{size}"
        );
    }
}

#[test]
fn workbooks_and_the_job_itself() {
    for workbook in WORKBOOKS {
        assert_cupboard(workbook);
    }
    assert_cupboard(cupboard().to_string());
}

#[test]
fn what_is_ambiguous_is_asked_with_the_option_that_settles_it() {
    let length = |text: &str, options: &[&str]| {
        import(text, options).0["lots"][0]["parts"][0]["length"].take()
    };
    for (text, [as_point, as_comma]) in [
        ("Length;Qty\n1,250;2\n900;1", [1250.0, 1.25]),
        ("Length,Qty\n1.250,2\n900,1", [1.25, 1250.0]),
    ] {
        let error = import_error(text, &[]);
        assert!(
            error.contains("Row 2: is “1") && error.contains("--decimal point or --decimal comma"),
            "{error}"
        );
        assert_eq!(length(text, &["--decimal", "point"]), as_point);
        assert_eq!(length(text, &["--decimal", "comma"]), as_comma);
    }
    assert_eq!(length("Length,Qty\n23.625,2\n120,1", &[]), 23.625);
    for text in ["1200 x 50", "1200;50"] {
        assert!(import_error(text, &[]).contains("--kind linear or --kind sheet"));
        assert_eq!(
            import(text, &["--kind", "linear"]).0["lots"][0]["parts"],
            json!([{"length": 1200, "quantity": 50}])
        );
        assert_eq!(
            import(text, &["--kind", "sheet"]).0["lots"][0]["parts"][0]["width"],
            50
        );
    }
}

#[test]
fn what_cannot_be_read_names_the_cause() {
    let mut bomb = zip::ZipWriter::new(Cursor::new(Vec::new()));
    bomb.start_file(
        "xl/workbook.xml",
        zip::write::SimpleFileOptions::default().compression_level(Some(1)),
    )
    .unwrap();
    (0..201).for_each(|_| bomb.write_all(&[0; 1_000_000]).unwrap());
    let cases: [(Vec<u8>, &str); 8] = [
        (Vec::new(), "No row with a size"),
        (b"%PDF-1.7 720 x 560".into(), "not a cut list"),
        (b"<html><p>No list here".into(), "No row with a size"),
        (
            b"Name,Length,Qty\n\"Side,720,2\nTop,300,1\n".into(),
            "Row 2: a cell starts with \"",
        ),
        (WORKBOOKS[0][..2000].into(), "damaged"),
        (WORKBOOKS[1][..1500].into(), "damaged"),
        (bomb.finish().unwrap().into_inner(), "limit of 200 MB"),
        (
            format!("Length\n{}", "720\n".repeat(20_001)).into(),
            "limit of 20,000 part rows",
        ),
    ];
    for (bytes, cause) in cases {
        let error = import_error(bytes, &[]);
        assert!(
            error.contains(cause) && !error.contains("panicked"),
            "{cause}: {error}"
        );
    }
}
