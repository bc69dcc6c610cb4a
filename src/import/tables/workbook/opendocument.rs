//! What the workbook library does not tell of an ODS file: how large it is once its repeated rows,
//! cells and spaces are written out, and which of its cells are merged.

use std::io::{BufRead, BufReader, Cursor};

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::model::limits;

/// The library's size of a cell, beside its text.
const CELL_BYTES: f64 = 32.0;

/// Whether the sheets of this `content.xml` would be past the limit once written out. Empty cells
/// count only where a filled one lies beyond them, as a sheet ends in a million empty rows.
pub fn is_too_large(content: impl BufRead) -> bool {
    let (mut reader, mut buffer) = (Reader::from_reader(content), Vec::new());
    // As the library reads it.
    (
        reader.config_mut().check_end_names,
        reader.config_mut().expand_empty_elements,
    ) = (false, true);
    // Where the present cell ends, how often it is repeated, and how far the sheet's filled cells
    // reach.
    let ([mut row, mut column], [mut rows, mut columns], mut reach) =
        ([0.0; 2], [1.0; 2], [0.0_f64; 2]);
    let mut bytes = 0.0;
    while bytes + CELL_BYTES * reach[0] * reach[1] <= limits::UNPACKED_BYTES as f64 {
        buffer.clear();
        let text = match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag)) => match tag.name().as_ref() {
                "table:table" => {
                    (bytes, row, reach) = (bytes + CELL_BYTES * reach[0] * reach[1], 0.0, [0.0; 2]);
                    0.0
                }
                "table:table-row" => {
                    rows = count(&tag, "table:number-rows-repeated");
                    (row, column) = (row + rows, 0.0);
                    0.0
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    columns = count(&tag, "table:number-columns-repeated");
                    column += columns;
                    let is_filled = tag.attributes().flatten().any(|own| {
                        own.key.as_ref().starts_with("office:")
                            || own.key.as_ref() == "table:formula"
                    });
                    reach = if is_filled {
                        [row, reach[1].max(column)]
                    } else {
                        reach
                    };
                    if is_filled { tag.len() as f64 } else { 0.0 }
                }
                "text:s" => count(&tag, "text:c"),
                _ => 0.0,
            },
            Ok(Event::End(tag)) if tag.name().as_ref() == "table:table-row" => {
                [rows, columns] = [1.0; 2];
                0.0
            }
            Ok(Event::Text(text)) => text.trim_ascii().len() as f64,
            // The library says what is wrong with a damaged one.
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => 0.0,
        };
        bytes += text * rows * columns;
    }
    true
}

/// The cells of a sheet that span several rows. A file that is no ODS has none.
pub fn merged_cells(file: &[u8], sheet: &str) -> Vec<Dimensions> {
    let mut merged = Vec::new();
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(file)) else {
        return merged;
    };
    let Ok(content) = archive.by_name("content.xml") else {
        return merged;
    };
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut is_in_sheet = false;
    // These count the rows and the cells that have begun.
    let mut rows = 0_u32;
    let mut columns = 0_u32;
    loop {
        buffer.clear();
        let tag = match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag)) => tag,
            Ok(Event::Eof) | Err(_) => return merged,
            Ok(_) => continue,
        };
        match tag.name().as_ref() {
            "table:table" if is_in_sheet => return merged,
            "table:table" => {
                let name = tag.try_get_attribute("table:name").ok().flatten();
                is_in_sheet = name.is_some_and(|name| {
                    quick_xml::escape::unescape(&name.value).is_ok_and(|name| name == sheet)
                });
            }
            "table:table-row" if is_in_sheet => {
                rows = rows.saturating_add(count(&tag, "table:number-rows-repeated") as u32);
                columns = 0;
            }
            "table:table-cell" | "table:covered-table-cell" if is_in_sheet => {
                let spanned = count(&tag, "table:number-rows-spanned") as u32;
                if spanned > 1 {
                    let top = rows.saturating_sub(1);
                    merged.push(Dimensions::new(
                        (top, columns),
                        (top.saturating_add(spanned - 1), columns),
                    ));
                }
                columns =
                    columns.saturating_add(count(&tag, "table:number-columns-repeated") as u32);
            }
            _ => {}
        }
    }
}

fn count(tag: &BytesStart, attribute: &str) -> f64 {
    let value = tag.try_get_attribute(attribute).ok().flatten();
    value
        .and_then(|value| value.value.parse::<u64>().ok())
        .map_or(1.0, |count| count as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_refused(rows: u64, cell: &str) -> bool {
        let row = format!(
            r#"<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>"#
        );
        is_too_large(format!("<table:table>{row}</table:table>").as_bytes())
    }

    #[test]
    fn repeats_count_only_where_they_would_be_written_out() {
        let empty = r#"<table:table-cell table:number-columns-repeated="1000"/>"#;
        let filled = r#"<table:table-cell office:value-type="float" office:value="5"/>"#;
        assert!(!is_refused(1_000_000, empty) && !is_refused(20_000, &format!("{filled}{empty}")));
        assert!(!is_refused(
            1_000_000,
            &format!("{empty}</table:table-row><text:p>A text box</text:p><table:table-row>")
        ));
        assert!(is_refused(90_000, &format!("<a></b>{empty}{filled}")));
        assert!(is_refused(90_000, &format!("{empty}{filled}")));
        assert!(is_refused(
            1,
            r#"<table:table-cell><text:s text:c="2000000000"/></table:table-cell>"#
        ));
    }
}
