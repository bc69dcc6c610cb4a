//! A sheet of an XLSX file, read cell by cell. As a range, one stray cell in the far corner would
//! take gigabytes.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};

use calamine::{DataRef, Dimensions, Xlsx, XlsxError};

use super::grid::Grid;
use super::{damaged, entry};
use crate::import::tables::{MOST_CELLS, UNCALCULATED, cell};
use crate::messages::Message;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
type Position = (u32, u32);

/// Puts the sheet's cells into the grid, and returns those that are merged.
pub fn read(
    workbook: &mut Workbook,
    file: &[u8],
    name: &str,
    grid: &mut Grid,
) -> Result<Vec<Dimensions>, Message> {
    let uncalculated = uncalculated(workbook, file, name).map_err(damaged)?;
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut unknown_errors = Vec::new();
    let mut last = None;
    loop {
        match cells.next_cell() {
            Ok(Some(found)) => {
                let position = found.get_position();
                let value = match uncalculated.contains(&position) {
                    true => cell(UNCALCULATED),
                    false => entry(&found.get_value().clone().into()),
                };
                grid.put(position, value)?;
                last = Some(position);
            }
            Ok(None) => break,
            // The library knows only the oldest errors, and does not say where it met another.
            Err(XlsxError::CellError(code)) if unknown_errors.len() < MOST_CELLS => {
                unknown_errors.push((last, code))
            }
            Err(error) => return Err(damaged(error)),
        }
    }
    drop(cells);
    if !unknown_errors.is_empty() {
        place_errors(workbook, name, unknown_errors, grid).map_err(damaged)?;
    }
    workbook.merge_cells_by_sheet_name(name).map_err(damaged)
}

/// Finds the place of each error, which is given by the last good cell before it. The reader of
/// formulas visits every cell without looking at its value, so it finds them all.
fn place_errors(
    workbook: &mut Workbook,
    name: &str,
    errors: Vec<(Option<Position>, String)>,
    grid: &mut Grid,
) -> Result<(), XlsxError> {
    let mut cells = workbook.worksheet_cells_reader(name)?;
    for (before, code) in errors {
        while let Some(found) = cells.next_formula()? {
            if Some(found.get_position()) > before {
                grid.amend(found.get_position(), cell(&code));
                break;
            }
        }
    }
    Ok(())
}

/// The places of a sheet's formulas, if none has been calculated. Read as blank or as 0, a width
/// would make a bar, and a quantity would drop its row.
///
/// A script that writes formulas stores no value or 0 for each. A true 0 is told from that by the
/// script's request that the workbook be calculated when it is opened.
fn uncalculated(
    workbook: &mut Workbook,
    file: &[u8],
    name: &str,
) -> Result<BTreeSet<Position>, XlsxError> {
    let mut formulas = BTreeSet::new();
    let mut cells = workbook.worksheet_cells_reader(name)?;
    // A sheet with more cells is refused when it is read.
    for _ in 0..MOST_CELLS {
        let Some(found) = cells.next_formula()? else {
            break;
        };
        if !found.get_value().is_empty() {
            formulas.insert(found.get_position());
        }
    }
    drop(cells);
    let zero_is_placeholder = !formulas.is_empty() && asks_to_be_calculated(file);
    let mut cells = workbook.worksheet_cells_reader(name)?;
    while !formulas.is_empty() {
        let found = match cells.next_cell() {
            Ok(Some(found)) => found,
            Ok(None) => break,
            Err(XlsxError::CellError(_)) => continue,
            Err(error) => return Err(error),
        };
        let has_value = match found.get_value() {
            DataRef::Empty => false,
            DataRef::Float(0.0) | DataRef::Int(0) => !zero_is_placeholder,
            _ => true,
        };
        if has_value && formulas.contains(&found.get_position()) {
            formulas.clear();
        }
    }
    Ok(formulas)
}

fn asks_to_be_calculated(file: &[u8]) -> bool {
    let settings = || {
        let mut archive = zip::ZipArchive::new(Cursor::new(file)).ok()?;
        let mut xml = String::new();
        archive
            .by_name("xl/workbook.xml")
            .ok()?
            .read_to_string(&mut xml)
            .ok()?;
        Some(xml)
    };
    settings().is_some_and(|xml| {
        xml.contains("fullCalcOnLoad=\"1\"") || xml.contains("fullCalcOnLoad=\"true\"")
    })
}
