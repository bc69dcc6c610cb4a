//! Workbooks with merged cells, errors and stray cells.

use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Formula, Workbook};

use super::{assert_read, outline};
use crate::support::{import, import_error};

/// A copy of a zipped workbook, with one of its files changed.
fn edited(workbook: &[u8], path: &str, edit: impl Fn(String) -> String) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut copy = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let mut file = archive.by_index(index).unwrap();
        if file.name().unwrap() == path {
            let mut text = String::new();
            file.read_to_string(&mut text).unwrap();
            copy.start_file(path, zip::write::SimpleFileOptions::default())
                .unwrap();
            copy.write_all(edit(text).as_bytes()).unwrap();
        } else {
            copy.raw_copy_file(file).unwrap();
        }
    }
    copy.finish().unwrap().into_inner()
}

/// Two rows, whose quantities are formulas with these stored results.
fn with_formulas(results: [&str; 2]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Name", "Qty", "Length"]).unwrap();
    for (row, result) in (1..).zip(results) {
        sheet.write(row, 0, "Leg").unwrap();
        sheet
            .write(row, 1, Formula::new("=F1").set_result(result))
            .unwrap();
        sheet.write(row, 2, 700 + row).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_formula_that_truly_gives_0_drops_only_its_row() {
    let (_, remarks) = assert_read(with_formulas(["4", "0"]), &["(linear): 4 Leg 701"]);
    assert!(remarks.contains("quantity is 0"), "{remarks}");
    assert!(import_error(with_formulas(["0", "0"]), &[]).contains("never calculated"));
}

#[test]
fn an_error_that_the_library_does_not_know_is_reported_in_its_row() {
    let spilled = |xml: String| xml.replace("#REF!", "#SPILL!");
    let workbook = edited(
        &with_formulas(["4", "#REF!"]),
        "xl/worksheets/sheet1.xml",
        spilled,
    );
    let (_, remarks) = assert_read(workbook, &["(linear): 4 Leg 701"]);
    assert!(
        remarks.contains("Row 3 skipped") && remarks.contains("“#SPILL!” is not a quantity"),
        "{remarks}"
    );
}

#[test]
fn a_merged_cell_of_an_ods_file_holds_for_all_its_rows() {
    let cell = |text: &str, span: &str| {
        format!(
            "<table:table-cell {span} office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>"
        )
    };
    let rows = [
        [cell("Qty", ""), cell("Length", "")],
        [
            cell("4", "table:number-rows-spanned=\"2\""),
            cell("720", ""),
        ],
        ["<table:covered-table-cell/>".to_owned(), cell("900", "")],
    ];
    let rows = rows
        .map(|cells| format!("<table:table-row>{}</table:table-row>", cells.concat()))
        .concat();
    let replace_rows = |xml: String| {
        let start = xml.find("<table:table-row").unwrap();
        let end = xml.find("</table:table>").unwrap();
        format!("{}{rows}{}", &xml[..start], &xml[end..])
    };
    let workbook = edited(
        include_bytes!("../../lists/cupboard.ods"),
        "content.xml",
        replace_rows,
    );
    assert_read(workbook, &["(linear): 4 720, 4 900"]);
}

/// The XLS sample with a number in the last column of each of these rows.
fn xls_with_strays(rows: impl Iterator<Item = u16>) -> Vec<u8> {
    const END_OF_SHEET: [u8; 4] = [0x0A, 0, 0, 0];
    let mut file = cfb::CompoundFile::open(Cursor::new(
        include_bytes!("../../lists/cupboard.xls").to_vec(),
    ))
    .unwrap();
    let mut stream = Vec::new();
    file.open_stream("/Workbook")
        .unwrap()
        .read_to_end(&mut stream)
        .unwrap();
    let end = stream
        .windows(4)
        .rposition(|bytes| bytes == END_OF_SHEET)
        .unwrap();
    let number = |row: u16| {
        [
            &[0x03, 0x02, 14, 0][..],
            &row.to_le_bytes(),
            &[255, 0, 15, 0],
            &5.0_f64.to_le_bytes(),
        ]
        .concat()
    };
    stream.splice(end..end, rows.flat_map(number));
    file.create_stream("/Workbook")
        .unwrap()
        .write_all(&stream)
        .unwrap();
    file.into_inner().into_inner()
}

#[test]
fn a_stray_far_cell_in_an_xls_file_keeps_its_row_number_and_the_memory_limit() {
    let (clean, _) = import(xls_with_strays(0..0), &[]);
    let (job, remarks) = import(xls_with_strays([65_535].into_iter()), &[]);
    assert_eq!(outline(&job), outline(&clean));
    assert!(remarks.contains("Row 65536 skipped"), "{remarks}");
    // With a stray in every row, no gap is left to close.
    assert!(import_error(xls_with_strays(10..=65_535), &[]).contains("limit of 200 MB"));
}
