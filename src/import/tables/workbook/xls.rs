//! Closes the gaps between the rows of an XLS file before the workbook library reads it.
//!
//! The library lays each sheet out as a whole rectangle, so one stray cell in the last row and
//! column would take over 500 MB. The records are those of Microsoft's [MS-XLS], section 2.4.

use std::collections::BTreeSet;
use std::io::{Cursor, Read, Write};
use std::ops::Range;

use crate::import::tables::too_large;
use crate::messages::Message;
use crate::model::limits;

/// Formula, MulRk, RString, LabelSst, Number, Label, BoolErr and RK. Each begins with its row and
/// its column.
const CELL_RECORDS: [u16; 8] = [
    0x0006,
    MULTIPLE_CELLS,
    0x00D6,
    0x00FD,
    0x0203,
    0x0204,
    0x0205,
    0x027E,
];
/// This one ends with its last column.
const MULTIPLE_CELLS: u16 = 0x00BD;
/// The library reserves memory for the rectangle that this record states.
const DIMENSIONS: u16 = 0x0200;
const END_OF_SHEET: u16 = 0x000A;
/// The library's size of a cell.
const CELL_BYTES: u64 = 32;

pub struct Compacted {
    pub bytes: Vec<u8>,
    /// The rows that hold a cell in any sheet, in order. Each now has its index here as its number.
    rows: Vec<u16>,
}

impl Compacted {
    pub fn original_row(&self, row: u32) -> u32 {
        self.rows
            .get(row as usize)
            .map_or(row, |&original| original.into())
    }
}

/// Returns `None` for a file that is not plainly an XLS. The library then says what is wrong with
/// it.
pub fn compact(file: &[u8]) -> Result<Option<Compacted>, Message> {
    let Ok(mut compound) = cfb::CompoundFile::open(Cursor::new(file.to_vec())) else {
        return Ok(None);
    };
    let Some(path) = ["/Workbook", "/Book"]
        .into_iter()
        .find(|path| compound.is_stream(path))
    else {
        return Ok(None);
    };
    let mut stream = Vec::new();
    let read = compound
        .open_stream(path)
        .and_then(|own| own.take(limits::FILE_BYTES).read_to_end(&mut stream));
    if read.is_err() {
        return Ok(None);
    }
    let rows = renumber(&mut stream)?;
    let written = compound.open_stream(path).and_then(|mut own| {
        own.write_all(&stream)?;
        own.flush()
    });
    let bytes = compound.into_inner().into_inner();
    Ok(written.is_ok().then_some(Compacted { bytes, rows }))
}

/// Numbers the rows in use without gaps, and returns their old numbers. Refuses a workbook whose
/// rectangles are too large even so.
fn renumber(stream: &mut [u8]) -> Result<Vec<u16>, Message> {
    let records = records(stream);
    let is_cell = |record: &&Record| CELL_RECORDS.contains(&record.kind) && record.data.len() >= 4;
    let used: BTreeSet<u16> = records
        .iter()
        .filter(is_cell)
        .map(|record| number(stream, record.data.start))
        .collect();
    let rows = Vec::from_iter(used);

    let mut cells = 0;
    // How far the present sheet reaches.
    let mut height = 0;
    let mut width = 0;
    for record in &records {
        let Range { start, end } = record.data;
        if is_cell(&record) {
            let row = rows.partition_point(|&used| used < number(stream, start)) as u16;
            stream[start..start + 2].copy_from_slice(&row.to_le_bytes());
            let last_column = number(
                stream,
                if record.kind == MULTIPLE_CELLS {
                    end - 2
                } else {
                    start + 2
                },
            );
            height = height.max(u64::from(row) + 1);
            width = width.max(u64::from(last_column) + 1);
        } else if record.kind == DIMENSIONS {
            stream[start..end].fill(0);
        } else if record.kind == END_OF_SHEET {
            cells += std::mem::take(&mut height) * std::mem::take(&mut width);
        }
    }
    if (cells + height * width) * CELL_BYTES > limits::UNPACKED_BYTES {
        return Err(too_large());
    }
    Ok(rows)
}

struct Record {
    kind: u16,
    data: Range<usize>,
}

/// Each record has two bytes for its kind and two for the length of its data.
fn records(stream: &[u8]) -> Vec<Record> {
    let mut records = Vec::new();
    let mut at = 0;
    while at + 4 <= stream.len() {
        let data = at + 4..at + 4 + usize::from(number(stream, at + 2));
        let kind = number(stream, at);
        at = data.end;
        if data.end <= stream.len() && kind != 0 {
            records.push(Record { kind, data });
        }
    }
    records
}

fn number(stream: &[u8], at: usize) -> u16 {
    u16::from_le_bytes([stream[at], stream[at + 1]])
}
