//! The tables in another language, which only the page asks for.

use std::io::Cursor;

use calamine::{Reader, Xlsx};

use crate::export::{CsvStyle, Format, TableName, file};
use crate::messages::{Locale, Translation};
use crate::model::Job;

fn locale(tag: &str) -> Locale {
    let topics = std::fs::read_dir(format!("www/messages/{tag}")).unwrap();
    let texts = topics.map(|topic| std::fs::read_to_string(topic.unwrap().path()).unwrap());
    Locale::new(Translation {
        tag: tag.to_owned(),
        messages: texts.collect(),
        ..Translation::default()
    })
}

fn export(format: Format, tag: &str) -> Vec<u8> {
    let job = r#"{"lots": [{"name": "Oak; 1.5", "kind": "sheet", "kerf": 4, "minOffcut": 100, "trim": {"left": 10},
        "stock": [{"length": 1000, "width": 400, "cost": 20.5}],
        "parts": [{"name": "=Door", "length": 700.5, "width": 400}]}]}"#;
    let job = Job::from_json(job).unwrap();
    let options = crate::Options {
        effort: Some(1_000),
        ..crate::Options::default()
    };
    let plan = crate::solve(&job, &options).unwrap();
    file(format, &job, &plan, &locale(tag)).unwrap()
}

fn csv_lines(table: Option<TableName>, style: CsvStyle, tag: &str) -> Vec<String> {
    let text = String::from_utf8(export(Format::Csv(table, style), tag)).unwrap();
    let lines = text.strip_prefix('\u{feff}').unwrap().lines();
    lines.map(str::to_owned).collect()
}

#[test]
fn a_workbook_has_its_terms_in_the_users_language() {
    let mut workbook = Xlsx::new(Cursor::new(export(Format::Xlsx, "de"))).unwrap();
    let mut row = |sheet: usize, row: usize| {
        let cells = workbook.worksheet_range_at(sheet).unwrap().unwrap();
        let cells = cells.rows().nth(row).unwrap().iter();
        cells.map(ToString::to_string).collect::<Vec<_>>()
    };
    assert_eq!(row(0, 1)[1], "kaufen");
    assert_eq!(row(1, 1)[10], "nein");
    assert_eq!(
        row(3, 1)[4..],
        [
            "Rohmaterial",
            "links besäumen",
            "10",
            "mm",
            "Abfall",
            "Rest"
        ]
    );
    assert_eq!(
        row(3, 2)[4..],
        ["Rest", "Querschnitt", "700.5", "mm", "Teil A", "Reststück"]
    );
}

#[test]
fn a_local_csv_has_the_marks_that_excel_expects_there() {
    let purchase = |tag| csv_lines(Some(TableName::Shopping), CsvStyle::Local, tag).remove(1);
    assert_eq!(
        purchase("de"),
        "\"Oak; 1.5\";kaufen;;1000;400;mm;1;;20,5;20,5;"
    );
    assert_eq!(
        purchase("fr"),
        "\"Oak; 1.5\";à acheter;;1000;400;mm;1;;20,5;20,5;"
    );
    assert_eq!(
        purchase("es"),
        "\"Oak; 1.5\";comprar;;1000;400;mm;1;;20,5;20,5;"
    );
    assert_eq!(purchase("ja"), "Oak; 1.5,購入,,1000,400,mm,1,,20.5,20.5,");

    let all = csv_lines(None, CsvStyle::Local, "de");
    assert!(all[0].starts_with("Tabelle;Material;Artikel;Name;Länge;"));
    assert!(all[2].starts_with("Teile;\"Oak; 1.5\";;'=Door;700,5;"));
}

#[test]
fn the_plain_csv_has_its_keys_in_every_language() {
    assert_eq!(
        csv_lines(Some(TableName::Cuts), CsvStyle::Plain, "de"),
        [
            "material,pattern,quantity,cut,take,action,fence,unit,gives,leaves",
            "Oak; 1.5,1,1,1,stock,trim left,10,mm,waste,rest",
            "Oak; 1.5,1,1,2,rest,cross,700.5,mm,part A,offcut",
        ]
    );
}
