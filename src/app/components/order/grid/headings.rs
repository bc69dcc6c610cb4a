//! The headings of a table's columns, which also label its cells.

use crate::app::components::Page;
use crate::app::state::{Column, Table};
use crate::messages::say;

pub fn heading(page: &Page, column: Column) -> String {
    match column {
        Column::Name => say!(page, "column-name"),
        Column::Reference => say!(page, "column-reference"),
        Column::Note => say!(page, "column-note"),
        Column::Length => say!(page, "column-length"),
        Column::Width => say!(page, "column-width"),
        Column::Thickness => say!(page, "column-thickness"),
        Column::Quantity => say!(page, "column-quantity"),
        Column::Cost => say!(page, "column-cost"),
    }
}

pub fn switch_heading(page: &Page, table: Table) -> String {
    if table == Table::Parts {
        say!(page, "column-rotate")
    } else {
        say!(page, "column-owned")
    }
}
