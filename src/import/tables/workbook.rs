//! XLSX, XLS and ODS.

use std::collections::BTreeSet;
use std::io::{self, BufReader, Cursor, Read};

use calamine::{Data, DataRef, Reader, SheetVisible, Sheets, Xlsx, XlsxError};

use super::{Allowance, COLUMNS, Row, Table, UNCALCULATED, cell, opendocument};
use crate::messages::{Message, message};
use crate::model::{Entry, limits};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn read(
    bytes: &[u8],
    only: Option<&str>,
    notes: &mut Vec<Message>,
) -> Result<Vec<Table>, Message> {
    if bytes.starts_with(ZIP) {
        refuse_large_contents(bytes)?;
    }
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    if let Some(only) = only {
        let names = sheets
            .iter()
            .map(|sheet| sheet.name.as_str())
            .collect::<Vec<_>>()
            .join(", ");
        let sheet = sheets
            .iter()
            .find(|sheet| sheet.name.to_lowercase() == only.to_lowercase());
        let sheet = sheet.ok_or_else(|| message!("unknown-sheet", sheet = only, names = names))?;
        return Ok(vec![table(
            &mut workbook,
            &sheet.name,
            &mut Allowance::default(),
        )?]);
    }
    let (mut tables, mut allowance) = (Vec::new(), Allowance::default());
    for sheet in sheets {
        match sheet.visible {
            SheetVisible::Visible => {
                tables.push(table(&mut workbook, &sheet.name, &mut allowance)?)
            }
            _ => notes.push(message!("hidden-sheet", sheet = sheet.name)),
        }
    }
    tables.retain(|table| !table.rows.is_empty());
    Ok(tables)
}

pub fn too_large() -> Message {
    message!(
        "unpacks-too-large",
        limit = limits::UNPACKED_BYTES / 1_000_000
    )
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

fn table(workbook: &mut Workbook, name: &str, allowance: &mut Allowance) -> Result<Table, Message> {
    let (mut table, mut row) = (
        Table {
            name: name.to_owned(),
            ..Table::default()
        },
        Row::default(),
    );
    let mut put = |(line, column): (u32, u32), value: &Data| -> Result<(), Message> {
        let (number, column) = ((line as usize).saturating_add(1), column as usize);
        if number != row.number {
            allowance.add(
                &mut table,
                std::mem::replace(
                    &mut row,
                    Row {
                        number,
                        ..Row::default()
                    },
                ),
            )?;
        }
        if column < COLUMNS && *value != Data::Empty {
            row.cells
                .resize(row.cells.len().max(column + 1), Entry::Blank);
            row.cells[column] = entry(value);
        }
        Ok(())
    };
    // Cell by cell where that can be done: as a range, one stray cell in the far corner would take gigabytes.
    if let Sheets::Xlsx(workbook) = workbook {
        let uncalculated = uncalculated(workbook, name).map_err(damaged)?;
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let is_known = !uncalculated.contains(&cell.get_position());
            put(
                cell.get_position(),
                &if is_known {
                    cell.get_value().clone().into()
                } else {
                    Data::String(UNCALCULATED.to_owned())
                },
            )?;
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(line, column, value)| {
            put((top + line as u32, left + column as u32), value)
        })?;
    }
    allowance.add(&mut table, row)?;
    Ok(table)
}

/// The cells of a sheet's formulas, if none has a value, as when a script wrote them. Read as blank, a width would make
/// a bar and a quantity one piece.
fn uncalculated(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
) -> Result<BTreeSet<(u32, u32)>, XlsxError> {
    let (mut formulas, mut cells) = (BTreeSet::new(), workbook.worksheet_cells_reader(name)?);
    // A sheet with more cells is refused when it is read.
    for _ in 0..super::MOST_CELLS {
        let Some(cell) = cells.next_formula()? else {
            break;
        };
        formulas.extend((!cell.get_value().is_empty()).then(|| cell.get_position()));
    }
    drop(cells);
    let mut cells = workbook.worksheet_cells_reader(name)?;
    while let Some(cell) = cells.next_cell()?.filter(|_| !formulas.is_empty()) {
        if *cell.get_value() != DataRef::Empty && formulas.contains(&cell.get_position()) {
            formulas.clear();
        }
    }
    Ok(formulas)
}

fn entry(value: &Data) -> Entry {
    match value {
        Data::Int(number) => Entry::Number(*number as f64),
        Data::Float(number) if number.is_finite() => Entry::Number(*number),
        // A spreadsheet turns a typed `5/8` into a day in May, which must not be read as the number behind it.
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Entry::Text(format!("{year}-{month:02}-{day:02}"))
        }
        other => cell(&other.to_string()),
    }
}
