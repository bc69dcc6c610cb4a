//! A workbook with a worksheet for each table.

use rust_xlsxwriter::{Format, FormatBorder, Workbook, Worksheet, XlsxError};

use super::cell::Cell;
use super::column::{Column, cell};
use crate::draw::LotView;
use crate::export::format::TableName;
use crate::messages::Locale;

pub fn document(views: &[LotView], locale: &Locale) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for table in TableName::ALL {
        write_table(workbook.add_worksheet(), table, views, locale)?;
    }
    workbook.save_to_buffer()
}

fn write_table(
    sheet: &mut Worksheet,
    table: TableName,
    views: &[LotView],
    locale: &Locale,
) -> Result<(), XlsxError> {
    let bold = Format::new()
        .set_bold()
        .set_border_bottom(FormatBorder::Thin);
    let plain = Format::new();
    let money = Format::new().set_num_format("#,##0.00");
    let wrapped = Format::new().set_text_wrap();

    sheet.set_name(table.title(locale))?;
    let columns = table.columns(views);
    let headings = columns.iter().map(|column| column.heading(locale));
    sheet.write_row_with_format(0, 0, headings, &bold)?;
    for (row, y) in table.rows(views).zip(1..) {
        for (&column, x) in columns.iter().zip(0..) {
            let is_money = matches!(column, Column::Price | Column::Cost);
            match cell(&row, column) {
                Cell::Blank => continue,
                &Cell::Number(number) if is_money => {
                    sheet.write_number_with_format(y, x, number, &money)?
                }
                &Cell::Number(number) => sheet.write_number_with_format(y, x, number, &plain)?,
                Cell::Text(text) if text.contains('\n') => {
                    sheet.write_string_with_format(y, x, text, &wrapped)?
                }
                Cell::Text(text) => sheet.write_string(y, x, text)?,
                Cell::Term(term) => sheet.write_string(y, x, term.text(locale))?,
            };
        }
    }
    // The headings stay in view while the rows scroll.
    sheet.set_freeze_panes(1, 0)?;
    sheet.autofit();
    Ok(())
}
