//! XLSX, XLS and ODS.

mod grid;
mod opendocument;
mod xls;
mod xlsx;

use std::io::{self, BufReader, Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Sheets};

use super::{Allowance, Table, cell, too_large};
use crate::import::{Reading, Severity};
use crate::messages::{Message, message};
use crate::model::{Entry, limits};
use grid::Grid;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Reads the sheets that are not hidden, or `only` the one of that name.
pub fn read(
    bytes: &[u8],
    only: Option<&str>,
    reading: &mut Reading,
) -> Result<Vec<Table>, Message> {
    let mut compacted = None;
    if bytes.starts_with(ZIP) {
        refuse_large_contents(bytes)?;
    } else {
        compacted = xls::compact(bytes)?;
    }
    let bytes = compacted
        .as_ref()
        .map_or(bytes, |compacted| &compacted.bytes);
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    if let Some(only) = only {
        let names = Vec::from_iter(sheets.iter().map(|sheet| sheet.name.as_str())).join(", ");
        sheets.retain(|sheet| sheet.name.to_lowercase() == only.to_lowercase());
        if sheets.is_empty() {
            return Err(message!("unknown-sheet", sheet = only, names = names));
        }
    }

    let mut tables = Vec::new();
    let mut allowance = Allowance::default();
    for calamine::Sheet { name, visible, .. } in sheets {
        if visible != SheetVisible::Visible && only.is_none() {
            reading.notify(Severity::Loss, message!("hidden-sheet", sheet = name));
            continue;
        }
        let mut grid = Grid::new(&name, &mut allowance);
        let merged = match &mut workbook {
            Sheets::Xlsx(workbook) => xlsx::read(workbook, bytes, &name, &mut grid)?,
            other => {
                let range = other.worksheet_range(&name).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    let row = top + row as u32;
                    let row = compacted
                        .as_ref()
                        .map_or(row, |compacted| compacted.original_row(row));
                    grid.put((row, left + column as u32), entry(value))?;
                }
                match other {
                    Sheets::Xls(workbook) => {
                        workbook.merge_cells_by_sheet_name(&name).map_err(damaged)?
                    }
                    _ => opendocument::merged_cells(bytes, &name),
                }
            }
        };
        tables.push(grid.finish(&merged)?);
    }
    tables.retain(|table| !table.rows.is_empty());
    Ok(tables)
}

fn damaged<E>(_: E) -> Message {
    message!("damaged-workbook")
}

/// The sizes that an archive states may be false, so it is unpacked and counted too.
fn refuse_large_contents(bytes: &[u8]) -> Result<(), Message> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = limits::UNPACKED_BYTES;
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(damaged)?;
        if file.size() > left {
            return Err(too_large());
        }
        let size = io::copy(&mut file.take(left + 1), &mut io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    let is_too_large = archive
        .by_name("content.xml")
        .is_ok_and(|content| opendocument::is_too_large(BufReader::new(content)));
    if is_too_large {
        Err(too_large())
    } else {
        Ok(())
    }
}

fn entry(value: &Data) -> Entry {
    match value {
        Data::Int(number) => Entry::Number(*number as f64),
        Data::Float(number) if number.is_finite() => Entry::Number(*number),
        // A spreadsheet turns a typed `5/8` into a day in May, which must not be read as the number
        // behind it.
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Entry::Text(format!("{year}-{month:02}-{day:02}"))
        }
        other => cell(&other.to_string()),
    }
}
