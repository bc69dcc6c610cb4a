//! A workbook with a sheet for each table.

use rust_xlsxwriter::{Format, FormatBorder, Workbook, XlsxError};

use super::{Cell, Column, cell};
use crate::draw::LotView;
use crate::export::TableName;
use crate::messages::Locale;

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
        let sheet = workbook.add_worksheet().set_name(table.title(locale))?;
        let columns = table.columns(views);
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
                    &Cell::Number(number) => {
                        _ = sheet.write_number_with_format(line, place, number, format)?
                    }
                    Cell::Text(text) if text.contains('\n') => {
                        _ = sheet.write_string_with_format(line, place, text, &wrapped)?
                    }
                    Cell::Text(text) => _ = sheet.write_string(line, place, text)?,
                    Cell::Term(term) => _ = sheet.write_string(line, place, term.text(locale))?,
                    Cell::Blank => {}
                }
            }
        }
        sheet.set_freeze_panes(1, 0)?.autofit();
    }
    workbook.save_to_buffer()
}
