//! A workbook with a sheet for each table.

use rust_xlsxwriter::{Format, FormatBorder, Workbook, XlsxError};

use super::{Column, cell};
use crate::draw::LotView;
use crate::export::TableName;
use crate::messages::{Catalogue, say};
use crate::model::Entry;

pub fn document(views: &[LotView], catalogue: &Catalogue) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let (heading, plain) = (Format::new().set_bold().set_border_bottom(FormatBorder::Thin), Format::new());
    let (money, wrapped) = (Format::new().set_num_format("#,##0.00"), Format::new().set_text_wrap());
    for table in TableName::ALL {
        let name = match table {
            TableName::Shopping => say!(catalogue, "shopping-list"),
            TableName::Pieces => say!(catalogue, "figure-pieces"),
            TableName::Offcuts => say!(catalogue, "offcuts"),
            TableName::Cuts => say!(catalogue, "figure-cuts"),
        };
        let (sheet, columns) = (workbook.add_worksheet().set_name(name)?, table.columns());
        sheet.write_row_with_format(0, 0, columns.iter().map(|column| catalogue.text(&column.names().1)), &heading)?;
        for (row, line) in table.rows(views).zip(1..) {
            for (&column, place) in columns.iter().zip(0..) {
                let format = if matches!(column, Column::Price | Column::Cost) { &money } else { &plain };
                match cell(&row, column) {
                    &Entry::Number(number) => _ = sheet.write_number_with_format(line, place, number, format)?,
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
