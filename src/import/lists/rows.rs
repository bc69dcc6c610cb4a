//! Tells the rows of a list from its titles, comments and totals, and picks their cells.

use super::columns::{Column, List};
use super::headings::{self, Heading, role_named};
use super::sizes::{self, Sizes};
use crate::import::numbers::amount_or_zero;
use crate::import::numbers::{amount, is_amount};
use crate::import::tables::{Layout, Row};
use crate::import::words::cells::{self, BAR, NOT_SAWN, PARTS, SHEET, STOCK, TOTAL, UnitName};
use crate::import::words::tokens;
use crate::import::{Meaning, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::{Edge, Entry, Kind};

const DITTOS: [&str; 6] = ["〃", "\"", "″", "ditto", "dito", "idem"];

/// A row that is a part or stock, if its cells can be read.
pub struct Picked<'a> {
    pub sheet: &'a str,
    pub row: &'a Row,
    pub layout: Layout,
    pub role: Role,
    pub kind: Option<Kind>,
    pub name: String,
    pub material: String,
    pub sizes: Sizes,
    pub quantity: Entry,
    pub price: Entry,
    pub owned: String,
    pub rotate: String,
    pub grain: String,
    pub bands: [String; 4],
    pub banding: String,
}

impl Picked<'_> {
    /// Whether it has a length, and is wanted.
    pub fn is_part(&self) -> bool {
        let is_wanted = self.quantity.is_blank()
            || amount(&self.quantity).is_some_and(|quantity| quantity.number > 0.0);
        self.role == Role::Parts && is_wanted && is_amount(&self.sizes[0].0)
    }
}

/// What the rows so far have said of those to come.
pub struct Context<'a> {
    pub sheet: &'a str,
    pub role: Role,
    material: String,
    pub unit: Option<UnitName>,
    /// The cells of the last row that was picked.
    above: Vec<&'a Entry>,
    /// The quantities of the rows that have a name, for knowing a total that has none.
    named_pieces: f64,
}

pub fn is_known_type(text: &str) -> bool {
    [&BAR, &SHEET, &NOT_SAWN, &PARTS, &STOCK]
        .iter()
        .any(|words| words.has(text))
}

impl<'a> Context<'a> {
    pub fn new(sheet: &'a str, role: Role, material: &str) -> Self {
        Self {
            sheet,
            role,
            material: material.to_owned(),
            unit: None,
            above: Vec::new(),
            named_pieces: 0.0,
        }
    }

    /// A rule of dashes is as good as an empty row, and is not reported.
    pub fn skip(&self, row: &Row, reason: Message, is_fault: bool) -> Option<Skipped> {
        Some(row.skipped(self.sheet, reason, is_fault))
            .filter(|skipped| skipped.text.contains(char::is_alphanumeric))
    }

    /// Heeds a row with no size that names a role, a unit or a material, and says which.
    pub fn heading(&mut self, row: &Row, may_be_material: bool) -> Option<Message> {
        match headings::read(row)? {
            Heading::Role(role) => {
                (self.role, self.material) = (role, String::new());
                Some(message!("skipped-heading"))
            }
            Heading::Unit(unit) => {
                self.unit = Some(unit);
                Some(message!("skipped-unit"))
            }
            Heading::Material(material) => may_be_material.then(|| {
                self.material = material;
                message!("skipped-material")
            }),
        }
    }

    pub fn pick(&mut self, list: &List, row: &'a Row) -> Result<Picked<'a>, Option<Skipped>> {
        let is_repeat = |column: usize| match row.cell(column) {
            Entry::Text(text) => DITTOS.contains(&text.as_str()),
            own => own.is_blank() && list.filled_down.contains(&column),
        };
        let above = |column: usize| self.above.get(column).copied().unwrap_or(&Entry::Blank);
        let cells: Vec<&Entry> = (0..list.columns.len())
            .map(|column| {
                if is_repeat(column) {
                    above(column)
                } else {
                    row.cell(column)
                }
            })
            .collect();
        let cell = |meaning| {
            list.column(meaning)
                .map_or(&Entry::Blank, |column| cells[column])
        };
        let text = |meaning| cell(meaning).to_string();
        let sizes = sizes::of_row(list, row, |column| cells[column].clone())
            .map(|(size, unit)| (size, unit.or(self.unit)));
        if let Some((reason, is_fault)) = self.objection(list, row, &sizes) {
            return Err(self.skip(row, reason, is_fault));
        }
        let (name, type_) = (text(Meaning::Name), text(Meaning::Type));
        if !name.is_empty() {
            self.named_pieces += amount_or_zero(cell(Meaning::Quantity));
        }
        self.above.clone_from(&cells);
        let materials = list
            .columns
            .iter()
            .zip(&cells)
            .filter(|(column, cell)| column.meaning == Meaning::Material && !cell.is_blank());
        // A diameter or a gauge is nothing without its header.
        let name_of = |(column, cell): (&Column, &&Entry)| {
            if is_amount(cell) && !column.header.is_empty() && list.layout != Layout::Lines {
                format!("{} {cell}", column.header)
            } else {
                cell.to_string()
            }
        };
        let material = materials.map(name_of).collect::<Vec<_>>().join(" ");
        // `2x4 stud` and `2x6 header` must not share a bar.
        let is_bar = material.is_empty() && sizes[1].0.is_blank();
        let material = name
            .split(' ')
            .find(|word| is_bar && cells::is_section(word) && word.contains(char::is_numeric))
            .map_or(material, str::to_owned);
        let is_unnamed = material.is_empty() && list.takes_material_from_headings();
        let usual_role = if list.is_of_stock {
            Role::Stock
        } else {
            self.role
        };
        Ok(Picked {
            sheet: self.sheet,
            row,
            layout: list.layout,
            role: list
                .role
                .or_else(|| role_named(&type_))
                .unwrap_or(usual_role),
            kind: [(Kind::Linear, &BAR), (Kind::Sheet, &SHEET)]
                .into_iter()
                .find(|(_, words)| words.has(&type_))
                .map(|(kind, _)| kind),
            name,
            material: if is_unnamed {
                self.material.clone()
            } else {
                material
            },
            sizes,
            quantity: cell(Meaning::Quantity).clone(),
            price: cell(Meaning::Price).clone(),
            owned: text(Meaning::Owned),
            rotate: text(Meaning::Rotate),
            grain: text(Meaning::Grain),
            bands: Edge::ALL.map(|edge| text(Meaning::Band(edge))),
            banding: text(Meaning::Banding),
        })
    }

    /// Why a row is none of the list's, and whether that is a fault in it.
    fn objection(&mut self, list: &List, row: &Row, sizes: &Sizes) -> Option<(Message, bool)> {
        let text = |meaning| {
            list.column(meaning)
                .map(|column| row.cell(column).to_string())
                .unwrap_or_default()
        };
        let has_size = sizes[..2]
            .iter()
            .any(|(size, _)| size.to_string().contains(char::is_numeric));
        let is_comment = is_comment(list, row);
        if (!has_size || row.filled().count() == 1 && !is_amount(&sizes[0].0))
            && let Some(heading) =
                self.heading(row, !is_comment && list.takes_material_from_headings())
        {
            return Some((heading, false));
        }
        let has_slipped = list.breadth.is_some_and(|breadth| match list.layout {
            Layout::Commas => row.breadth() > breadth,
            Layout::Spaces => row.breadth() != breadth,
            Layout::Grid | Layout::Lines => false,
        });
        Some(match () {
            () if !has_size && !row.excerpt().contains(char::is_alphanumeric) => {
                (message!("skipped-no-size"), false)
            }
            () if is_comment => (message!("skipped-comment"), false),
            () if self.is_total(list, row) => (message!("skipped-total"), false),
            () if NOT_SAWN.has(&text(Meaning::Type)) => {
                (message!("skipped-type", kind = text(Meaning::Type)), false)
            }
            () if cells::yes_or_no(&text(Meaning::Enabled)) == Some(false) => {
                (message!("skipped-disabled"), false)
            }
            () if has_slipped && row.filled().any(is_amount) => (message!("skipped-slipped"), true),
            // A typed line with a product in it was meant as a part.
            () if sizes[..2].iter().all(|(size, _)| size.is_blank()) => (
                message!("skipped-no-size"),
                row.line.as_deref().is_some_and(cells::is_section),
            ),
            () if !has_size && row.filled().count() == 1 => (message!("skipped-no-size"), false),
            () => return None,
        })
    }

    fn is_total(&self, list: &List, row: &Row) -> bool {
        let cell = |meaning| list.column(meaning).map(|column| row.cell(column));
        let has_gap = [Meaning::Length, Meaning::Width, Meaning::Quantity]
            .into_iter()
            .filter_map(cell)
            .any(Entry::is_blank);
        let says_total = |cell: &Entry| {
            let Entry::Text(text) = cell else {
                return false;
            };
            // A part may be called "Total eclipse", but then it has all its sizes.
            TOTAL.has(text)
                || TOTAL.occur_in(text)
                    && (has_gap
                        || text.contains(':')
                        || tokens(text)
                            .next()
                            .is_some_and(|first| first.to_lowercase().starts_with("sub")))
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
        row.filled().take(2).any(says_total)
            || is_nameless && is_last && pieces == Some(self.named_pieces)
    }
}

/// `#3` may be a part's name.
fn is_comment(list: &List, row: &Row) -> bool {
    let first = row.cell(0).to_string();
    let is_size = list.layout == Layout::Lines
        || list
            .columns
            .first()
            .is_some_and(|column| matches!(column.meaning, Meaning::Length | Meaning::Width));
    first.starts_with("//")
        || first
            .strip_prefix('#')
            .is_some_and(|rest| is_size || !rest.starts_with(char::is_numeric))
}
