//! CSV. Several tables become one, with all their columns and a first one that says which table a row is of.

use super::{Column, cell};
use crate::draw::LotView;
use crate::export::TableName;
use crate::model::Entry;

/// Without it, Excel takes UTF-8 for a code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn document(views: &[LotView], only: Option<TableName>) -> csv::Result<Vec<u8>> {
    let tables = only.map_or(
        vec![TableName::Shopping, TableName::Pieces, TableName::Offcuts],
        |table| vec![table],
    );
    let mut columns: Vec<Column> = Vec::new();
    for column in tables.iter().flat_map(|table| table.columns(views)) {
        columns.extend(Some(column).filter(|column| !columns.contains(column)));
    }
    let mut bytes = Vec::from(BYTE_ORDER_MARK);
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer(&mut bytes);
    let first = |name: &'static str| only.is_none().then_some(name);
    writer.write_record(
        first("table")
            .into_iter()
            .chain(columns.iter().map(|column| column.names().0)),
    )?;
    for table in tables {
        for row in table.rows(views) {
            let cells = columns.iter().map(|&column| inert(cell(&row, column)));
            writer.write_record(
                first(table.key())
                    .map(str::to_owned)
                    .into_iter()
                    .chain(cells),
            )?;
        }
    }
    writer.flush()?;
    drop(writer);
    Ok(bytes)
}

/// CSV cannot say that a cell is text. An apostrophe keeps a spreadsheet from running it as a formula.
fn inert(cell: &Entry) -> String {
    match cell {
        Entry::Text(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => {
            format!("'{text}")
        }
        _ => cell.to_string(),
    }
}
