//! The tables as CSV. Several tables become one, with all their columns and a first column that
//! says which table a row belongs to.

use super::cell::Cell;
use super::column::{Column, cell};
use crate::draw::LotView;
use crate::export::format::{CsvStyle, TableName};
use crate::messages::{Locale, say};

/// Without it, Excel takes UTF-8 for a code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn document(
    views: &[LotView],
    only: Option<TableName>,
    style: CsvStyle,
    locale: &Locale,
) -> csv::Result<Vec<u8>> {
    let tables = match only {
        Some(table) => vec![table],
        None => vec![TableName::Shopping, TableName::Pieces, TableName::Offcuts],
    };
    let mut columns: Vec<Column> = Vec::new();
    for column in tables.iter().flat_map(|table| table.columns(views)) {
        if !columns.contains(&column) {
            columns.push(column);
        }
    }

    let dialect = Dialect::new(style, locale);
    let mut bytes = Vec::from(BYTE_ORDER_MARK);
    let mut writer = csv::WriterBuilder::new()
        .delimiter(dialect.separator)
        .terminator(csv::Terminator::CRLF)
        .from_writer(&mut bytes);
    if only.is_none() {
        writer.write_field(dialect.table_heading())?;
    }
    writer.write_record(columns.iter().map(|&column| dialect.heading(column)))?;
    for table in tables {
        let name = dialect.table_name(table);
        for row in table.rows(views) {
            if only.is_none() {
                writer.write_field(&name)?;
            }
            let cells = columns.iter().map(|&column| cell(&row, column));
            writer.write_record(cells.map(|cell| dialect.text(cell)))?;
        }
    }
    writer.flush()?;
    drop(writer);
    Ok(bytes)
}

/// The marks and the words of one file.
struct Dialect<'a> {
    separator: u8,
    has_decimal_comma: bool,
    /// The language of the headings and terms. With none, they are the keys that programs read.
    locale: Option<&'a Locale>,
}

impl<'a> Dialect<'a> {
    fn new(style: CsvStyle, locale: &'a Locale) -> Self {
        let is_local = style == CsvStyle::Local;
        let has_decimal_comma =
            style == CsvStyle::Semicolons || is_local && locale.language.notation.has_decimal_comma;
        // Excel splits at the region's list separator. That is a semicolon wherever the comma marks
        // decimals, and in Switzerland too, the one place where German and French are written with
        // a decimal point.
        let is_swiss = is_local && matches!(locale.language.tag, "de" | "fr");
        Self {
            separator: if has_decimal_comma || is_swiss {
                b';'
            } else {
                b','
            },
            has_decimal_comma,
            locale: is_local.then_some(locale),
        }
    }

    fn table_heading(&self) -> String {
        match self.locale {
            Some(locale) => say!(locale, "column-table"),
            None => "table".to_owned(),
        }
    }

    fn table_name(&self, table: TableName) -> String {
        match self.locale {
            Some(locale) => table.title(locale),
            None => table.key().to_owned(),
        }
    }

    fn heading(&self, column: Column) -> String {
        match self.locale {
            Some(locale) => column.heading(locale),
            None => column.key().to_owned(),
        }
    }

    fn text(&self, cell: &Cell) -> String {
        match cell {
            Cell::Blank => String::new(),
            Cell::Number(number) if self.has_decimal_comma => number.to_string().replace('.', ","),
            Cell::Number(number) => number.to_string(),
            Cell::Text(text) => guard_from_formula(text),
            Cell::Term(term) => match self.locale {
                Some(locale) => term.text(locale),
                None => term.key(),
            },
        }
    }
}

/// CSV cannot say that a cell is text. An apostrophe keeps a spreadsheet from running it as a
/// formula.
fn guard_from_formula(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}
