//! The tables of a web page, and of the HTML or XML that programs save under the name `.xls`.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::{Allowance, COLUMNS, Layout, Row, RowKind, Table, cell};
use crate::messages::Message;
use crate::model::Entry;

/// The tags that end a line of text outside a table, and make a space inside one.
const BLOCKS: [&str; 10] = [
    "p",
    "div",
    "br",
    "li",
    "ul",
    "ol",
    "section",
    "table",
    "worksheet",
    "title",
];

/// Whether the text is a page, or has a table of HTML in it.
pub fn is_html(text: &str) -> bool {
    let has_tag = |tag: &str| {
        let mut after_brackets = text.split('<').skip(1);
        after_brackets.any(|rest| {
            rest.get(..tag.len())
                .is_some_and(|name| name.eq_ignore_ascii_case(tag))
        })
    };
    let starts_as_page = ["<!d", "<?x", "<ht"].iter().any(|start| {
        let own = text.trim_start().get(..start.len());
        own.is_some_and(|own| own.eq_ignore_ascii_case(start))
    });
    starts_as_page || has_tag("tr") && has_tag("td") || has_tag("row") && has_tag("cell")
}

/// The rows are numbered in their order, as the lines of a page's source mean nothing to its
/// reader.
pub fn read(text: &str) -> Result<Table, Message> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut page = Page {
        table: Table::new(Layout::Grid),
        ..Page::default()
    };
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match token {
            Token::StartTag(tag) => page.open(&tag)?,
            Token::EndTag(tag) => page.close(&String::from_utf8_lossy(&tag.name))?,
            Token::String(text) if !page.is_hidden => {
                page.text.push_str(&String::from_utf8_lossy(&text))
            }
            _ => {}
        }
    }
    page.end_row()?;
    Ok(page.table)
}

/// What has been read of a page.
#[derive(Default)]
struct Page {
    table: Table,
    allowance: Allowance,
    /// The text since the last cell or line began.
    text: String,
    /// Whether the text is that of a script or a style sheet.
    is_hidden: bool,
    /// The row that is being read, if any.
    cells: Option<Vec<Entry>>,
    has_data_cell: bool,
    /// The span of the cell that is being read, if any.
    span: Option<Span>,
    /// For each column, a cell that reaches down into the rows to come.
    reaching: Vec<Reaching>,
}

struct Span {
    columns: usize,
    rows: usize,
}

#[derive(Clone, Default)]
struct Reaching {
    cell: Entry,
    rows_left: usize,
}

impl Page {
    fn open(&mut self, tag: &StartTag<()>) -> Result<(), Message> {
        let number = |name: &str| {
            let value = tag.attributes.get(name.as_bytes())?;
            String::from_utf8_lossy(value).trim().parse::<usize>().ok()
        };
        match &*String::from_utf8_lossy(&tag.name) {
            "script" | "style" | "styles" => self.is_hidden = true,
            "tr" | "row" => {
                self.end_row()?;
                self.cells = Some(Vec::new());
            }
            name @ ("td" | "th" | "cell") => {
                self.end_cell();
                // Excel's XML leaves empty cells out, and numbers the next one.
                self.skip_to(number("ss:index").map_or(0, |index| index.saturating_sub(1)));
                self.has_data_cell |= name != "th";
                let across = number("ss:mergeacross").map(|more| more.saturating_add(1));
                let down = number("ss:mergedown").map(|more| more.saturating_add(1));
                self.span = Some(Span {
                    columns: number("colspan").or(across).unwrap_or(1),
                    rows: number("rowspan").or(down).unwrap_or(1),
                });
            }
            name if BLOCKS.contains(&name) || heading_level(name).is_some() => {
                self.end_line(RowKind::Text)?
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        match (name, heading_level(name)) {
            ("script" | "style" | "styles", _) => self.is_hidden = false,
            ("td" | "th" | "cell", _) => self.end_cell(),
            ("tr" | "row", _) => self.end_row()?,
            ("table", _) => {
                self.end_row()?;
                self.reaching.clear();
            }
            (_, Some(level)) => self.end_line(RowKind::Heading(level))?,
            _ if BLOCKS.contains(&name) => self.end_line(RowKind::Text)?,
            _ => {}
        }
        Ok(())
    }

    fn take_text(&mut self) -> Entry {
        let text = std::mem::take(&mut self.text);
        cell(&Vec::from_iter(text.split_whitespace()).join(" "))
    }

    fn add(&mut self, kind: RowKind, cells: Vec<Entry>) -> Result<(), Message> {
        let row = Row::new(self.table.rows.len() + 1, cells);
        self.allowance.add(&mut self.table, Row { kind, ..row })
    }

    fn end_line(&mut self, kind: RowKind) -> Result<(), Message> {
        if self.span.is_some() {
            self.text.push(' ');
            return Ok(());
        }
        let line = self.take_text();
        self.add(kind, vec![line])
    }

    /// Fills the row up to `column`, and on through the cells that reach down from above.
    fn skip_to(&mut self, column: usize) {
        let cells = self.cells.get_or_insert_default();
        while cells.len() < COLUMNS {
            match self.reaching.get_mut(cells.len()) {
                Some(above) if above.rows_left > 0 => {
                    above.rows_left -= 1;
                    cells.push(above.cell.clone());
                }
                _ if cells.len() < column => cells.push(Entry::Blank),
                _ => break,
            }
        }
    }

    fn end_cell(&mut self) {
        let mut cell = self.take_text();
        let (Some(span), Some(cells)) = (self.span.take(), &mut self.cells) else {
            return;
        };
        for column in cells.len()..cells.len().saturating_add(span.columns.max(1)).min(COLUMNS) {
            if self.reaching.len() <= column {
                self.reaching.resize(column + 1, Reaching::default());
            }
            self.reaching[column] = Reaching {
                cell: cell.clone(),
                rows_left: span.rows.saturating_sub(1),
            };
            cells.push(std::mem::take(&mut cell));
        }
    }

    fn end_row(&mut self) -> Result<(), Message> {
        if self.cells.is_none() {
            return self.end_line(RowKind::Text);
        }
        self.end_cell();
        self.skip_to(self.reaching.len());
        let cells = self.cells.take().unwrap_or_default();
        let has_data_cell = std::mem::take(&mut self.has_data_cell);
        let is_header = !has_data_cell && cells.iter().filter(|cell| !cell.is_blank()).count() > 1;
        self.add(
            if is_header {
                RowKind::Header
            } else {
                RowKind::Cells
            },
            cells,
        )
    }
}

fn heading_level(tag: &str) -> Option<u8> {
    match tag {
        "caption" => Some(RowKind::LOWEST_HEADING),
        _ => tag
            .strip_prefix('h')?
            .parse()
            .ok()
            .filter(|level| (1..=6).contains(level)),
    }
}
