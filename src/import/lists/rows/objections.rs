//! Why a row of a list is no part.

use super::sizes::RowSizes;
use super::types::{self, RowType};
use crate::import::lists::list::List;
use crate::import::numbers::{amount, count_in, is_amount};
use crate::import::tables::{Layout, Row};
use crate::import::text::line::is_setting;
use crate::import::text::size;
use crate::import::words::cells::{self, LEFTOVER, TOTAL};
use crate::import::words::materials::{FASTENERS, HARDWARE, PRINTED, has_product, names_material};
use crate::import::words::{titles, tokens};
use crate::import::{Meaning, Role};
use crate::messages::{Message, message};
use crate::model::Entry;

/// A piece of hardware is seldom longer, in millimetres. Its name alone does not settle it, as a
/// hinge rail is a part.
const LONGEST_HARDWARE: f64 = 160.0;
/// With two sides of this many millimetres, a "bracket" is one to cut from board.
const NARROWEST_PANEL: f64 = 20.0;

pub struct Objection {
    pub reason: Message,
    /// Whether the row looks like a part that is now missing.
    pub is_fault: bool,
}

impl Objection {
    pub fn harmless(reason: Message) -> Self {
        Self {
            reason,
            is_fault: false,
        }
    }

    fn fault(reason: Message) -> Self {
        Self {
            reason,
            is_fault: true,
        }
    }
}

/// `named_pieces` is the sum of the quantities above, by which a total with no name is known.
pub fn find(list: &List, row: &Row, sizes: &RowSizes, named_pieces: f64) -> Option<Objection> {
    let text = |meaning| {
        list.column(meaning)
            .map(|column| row.cell(column).to_string())
            .unwrap_or_default()
    };
    let [length, width, _] = &sizes.sides;
    let has_size = length.has_digit() || width.has_digit();
    let mut kinds = list
        .columns_of(Meaning::Type)
        .map(|column| row.cell(column).to_string());
    let not_sawn = kinds.find(|text| types::of(text) == Some(RowType::NotSawn));
    let not_sawn = not_sawn
        .or(Some(text(Meaning::Material)).filter(|material| is_hardware_material(material)));

    Some(if is_comment(list, row) {
        Objection::harmless(message!("skipped-comment"))
    } else if is_total(list, row, named_pieces) {
        Objection::harmless(message!("skipped-total"))
    } else if let Some(kind) = not_sawn {
        Objection::harmless(message!("skipped-type", kind = kind))
    } else if cells::yes_or_no(&text(Meaning::Enabled)) == Some(false) {
        Objection::harmless(message!("skipped-disabled"))
    } else if is_leftover(list, row) {
        Objection::harmless(message!("skipped-leftover"))
    } else if has_slipped(list, row) && row.filled().any(is_amount) {
        Objection::fault(message!("skipped-slipped"))
    } else if is_hardware(list, row, sizes) {
        Objection::harmless(message!("skipped-hardware"))
    } else if sizes.has_another {
        Objection::fault(message!("skipped-several"))
    } else if length.cell.is_blank() && width.cell.is_blank() {
        // A typed line with a product in it was meant as a part, and so was a row with a quantity.
        let is_counted = is_amount(&Entry::Text(text(Meaning::Quantity)));
        Objection {
            reason: message!("skipped-no-size"),
            is_fault: row.line.as_deref().is_some_and(is_like_part)
                || is_counted && list.size_column().is_some() && !list.has_row_roles,
        }
    } else if !has_size
        && (row.filled().count() == 1
            || !row.excerpt().contains(char::is_numeric) && !is_faulty(sizes))
    {
        Objection::harmless(message!("skipped-no-size"))
    } else {
        return None;
    })
}

fn is_like_part(line: &str) -> bool {
    let is_brief = line.starts_with(char::is_numeric) || tokens(line).count() <= 10;
    let is_counted = line.split(' ').next().is_some_and(|first| {
        count_in(&Entry::Text(first.to_owned())).is_some() && !first.ends_with(['.', ')'])
    });
    !is_setting(line)
        && (has_product(line) || is_counted || is_brief && size::read(line, false).is_some())
}

fn is_faulty(sizes: &RowSizes) -> bool {
    sizes
        .sides
        .iter()
        .any(|side| side.cell.to_string().starts_with(['#', '=']))
}

fn has_slipped(list: &List, row: &Row) -> bool {
    list.header.is_some_and(|header| match list.layout() {
        Layout::Commas => row.breadth() > header.cells.len(),
        Layout::Spaces => row.cells.len() != header.cells.len(),
        Layout::Grid | Layout::Lines => false,
    })
}

/// A list of parts that was made from a plan may have a row called "offcut" or "waste" after each
/// bar.
fn is_leftover(list: &List, row: &Row) -> bool {
    let naming = [Meaning::Name, Meaning::Reference]
        .into_iter()
        .flat_map(|meaning| list.columns_of(meaning));
    let mut names = naming.map(|column| row.cell(column).to_string());
    let is_of_parts =
        list.usual_role == Role::Parts && !list.has_row_roles && list.layout() != Layout::Lines;
    is_of_parts && names.any(|name| LEFTOVER.has(&name))
}

fn is_hardware_material(material: &str) -> bool {
    titles::HARDWARE.has(material) || PRINTED.occur_in(material)
}

/// A row with a length and a width in columns of their own is a part, whatever it is called.
fn is_hardware(list: &List, row: &Row, sizes: &RowSizes) -> bool {
    let has_own_columns = list.column(Meaning::Width).is_some() && list.layout() != Layout::Lines;
    let longest = sizes
        .sides
        .iter()
        .filter_map(|side| side.number())
        .fold(0.0, f64::max);
    let naming = [Meaning::Name, Meaning::Size, Meaning::Reference]
        .into_iter()
        .flat_map(|meaning| list.columns_of(meaning));
    let name = Vec::from_iter(naming.map(|column| row.cell(column).to_string())).join(" ");
    let name = name.split('(').next().unwrap_or_default();
    let material = list
        .column(Meaning::Material)
        .map(|column| row.cell(column).to_string())
        .unwrap_or_default();
    let is_wooden = list.layout() != Layout::Lines && names_material(&material) && longest > 0.0;
    let is_fastener = tokens(name)
        .next_back()
        .is_some_and(|last| FASTENERS.occur_within(last));
    // Nobody gives three sides for a hinge, but they do for a hinge block.
    let is_panel = sizes.sides[..2]
        .iter()
        .all(|side| side.number().is_some_and(|side| side >= NARROWEST_PANEL));
    let is_small = longest <= LONGEST_HARDWARE
        && !is_panel
        && !sizes.sides[2].has_digit()
        && !is_wooden
        && (HARDWARE.occur_within(name) || tokens(&sizes.rest).any(is_thread));
    (!has_own_columns || longest == 0.0) && (is_fastener || is_small)
}

/// Whether a word is the size of a screw's thread, such as `M6`.
fn is_thread(word: &str) -> bool {
    ["M3", "M4", "M5", "M6", "M8", "M10", "M12"].contains(&word)
}

fn is_total(list: &List, row: &Row, named_pieces: f64) -> bool {
    let cell = |meaning| list.column(meaning).map(|column| row.cell(column));
    let needed = [
        Meaning::Length,
        Meaning::Width,
        Meaning::Size,
        Meaning::Quantity,
    ];
    let has_gap = needed.into_iter().filter_map(cell).any(Entry::is_blank);
    let says_total = |cell: &Entry| {
        let Entry::Text(text) = cell else {
            return false;
        };
        // A part may be called "Total eclipse", but then it has all its sizes.
        let is_subtotal = || {
            tokens(text)
                .next()
                .is_some_and(|first| first.to_lowercase().starts_with("sub"))
        };
        TOTAL.has(text) || (has_gap || text.contains(':') || is_subtotal()) && TOTAL.occur_in(text)
    };
    let is_nameless = cell(Meaning::Name).is_some_and(Entry::is_blank)
        && cell(Meaning::Material).is_none_or(Entry::is_blank);
    let pieces = cell(Meaning::Quantity)
        .and_then(amount)
        .map(|quantity| quantity.number);
    let is_last = list.rows.len() > 2
        && list
            .rows
            .last()
            .is_some_and(|last| last.number == row.number);
    row.filled().take(2).any(says_total) || is_nameless && is_last && pieces == Some(named_pieces)
}

/// `#3` may be a part's name, and `#REF!` is a name that a spreadsheet has lost.
pub fn is_comment(list: &List, row: &Row) -> bool {
    let first = row.cell(0).to_string();
    let is_size = list.layout() == Layout::Lines
        || list
            .columns
            .first()
            .is_some_and(|column| matches!(column.meaning, Meaning::Length | Meaning::Width));
    let is_hashed = first
        .strip_prefix('#')
        .is_some_and(|rest| is_size || !rest.starts_with(char::is_numeric));
    first.starts_with("//") || is_hashed && !cells::is_error(&first)
}
