//! A list that is written in blocks side by side, to fit a page or to set the stock beside the
//! parts.

use super::{Row, Table};
use crate::import::Meaning;
use crate::import::numbers::is_amount;
use crate::import::words::headers::Header;
use crate::import::words::key;

/// The header of such a list is among the first rows.
const ROWS_TO_HEADER: usize = 30;

/// Puts the blocks of a table below one another, each with its own titles and header.
pub fn stack(table: &mut Table) {
    let Some(breadth) = table
        .rows
        .iter()
        .take(ROWS_TO_HEADER)
        .find_map(block_breadth)
    else {
        return;
    };
    let mut blocks: Vec<Vec<Row>> = Vec::new();
    for row in std::mem::take(&mut table.rows) {
        for (index, cells) in row.cells.chunks(breadth).enumerate() {
            let part = Row {
                kind: row.kind,
                ..Row::new(row.number, cells.to_vec())
            };
            if part.breadth() > 0 {
                blocks.resize_with(blocks.len().max(index + 1), Vec::new);
                blocks[index].push(part);
            }
        }
    }
    table.rows = blocks.into_iter().flatten().collect();
}

/// The number of cells after which a header begins again. Sizes alone do not count, as a list may
/// give them twice, raw and finished.
fn block_breadth(row: &Row) -> Option<usize> {
    if row.filled().any(is_amount) || row.filled().count() < 4 {
        return None;
    }
    let keys: Vec<String> = row.cells[..row.breadth()]
        .iter()
        .map(|cell| key(&cell.to_string()))
        .collect();
    let repeats_after = |&breadth: &usize| {
        // The gap between two blocks is missing after the last.
        let filled = keys[..breadth]
            .iter()
            .rposition(|key| !key.is_empty())
            .map_or(0, |last| last + 1);
        breadth + filled <= keys.len()
            && (breadth..keys.len()).all(|at| keys[at] == keys[at - breadth])
    };
    let breadth = (2..keys.len()).find(repeats_after)?;
    let counts_or_names =
        |header| matches!(header, Header::Plain(Meaning::Quantity | Meaning::Name));
    row.claims()
        .iter()
        .any(|claim| counts_or_names(claim.header))
        .then_some(breadth)
}
