//! A workbook with a sheet for each table.

use rust_xlsxwriter::{Format, FormatBorder, Workbook, XlsxError};

use super::{Column, cell};
use crate::draw::LotView;
use crate::export::TableName;
use crate::messages::{Locale, say};
use crate::model::Entry;

pub fn document(views: &[LotView], locale: &Locale) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let (heading, plain) = (
        Format::new()
            .set_bold()
            .set_border_bottom(FormatBorder::Thin),
        Format::new(),
    );
    let (money, wrapped) = (
        Format::new().set_num_format("#,##0.00"),
        Format::new().set_text_wrap(),
    );
    for table in TableName::ALL {
        let name = match table {
            TableName::Shopping => say!(locale, "shopping-list"),
            TableName::Pieces => say!(locale, "figure-pieces"),
            TableName::Offcuts => say!(locale, "offcuts"),
            TableName::Cuts => say!(locale, "figure-cuts"),
        };
        let (sheet, columns) = (
            workbook.add_worksheet().set_name(name)?,
            table.columns(views),
        );
        sheet.write_row_with_format(
            0,
            0,
            columns.iter().map(|column| locale.text(&column.names().1)),
            &heading,
        )?;
        for (row, line) in table.rows(views).zip(1..) {
            for (&column, place) in columns.iter().zip(0..) {
                let format = if matches!(column, Column::Price | Column::Cost) {
                    &money
                } else {
                    &plain
                };
                match cell(&row, column) {
                    &Entry::Number(number) => {
                        _ = sheet.write_number_with_format(line, place, number, format)?
                    }
                    Entry::Text(text) if text.contains('\n') => {
                        _ = sheet.write_string_with_format(line, place, text, &wrapped)?
                    }
                    Entry::Text(text) => _ = sheet.write_string(line, place, text)?,
                    Entry::Blank => {}
                }
            }
        }
        sheet.set_freeze_panes(1, 0)?.autofit();
    }
    workbook.save_to_buffer()
}
