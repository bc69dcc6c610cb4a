//! Tells the rows of a list from its headings, comments and totals, and picks their cells.

mod materials;
mod objections;
mod picked;
mod roles;
pub mod sections;
pub mod sizes;
pub mod types;

use crate::import::lists::list::List;
use crate::import::numbers::{amount_or_zero, count_in, is_amount};
use crate::import::tables::{Layout, Row, RowKind};
use crate::import::words::cells::{DITTO, is_error};
use crate::import::words::units::UnitName;
use crate::import::words::units::standing_alone;
use crate::import::{Meaning, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::Entry;
use materials::Clues;
use objections::Objection;
pub use picked::Picked;
use sections::Sections;
use sizes::RowSizes;

/// A cell with one of these is the same as the one above it.
const DITTO_MARKS: [&str; 6] = ["〃", "\"", "″", "-\"-", "-//-", "↑"];

/// Goes through the rows of one table, and keeps what those so far have said of those to come.
pub struct Picker<'a> {
    sheet: &'a str,
    /// The material of parts for which neither a cell nor a heading names one.
    usual_material: &'a str,
    sections: Sections,
    /// The cells of the last row that was picked.
    above: Vec<&'a Entry>,
    /// The sum of the quantities of the rows that have a name.
    named_pieces: f64,
}

impl<'a> Picker<'a> {
    pub fn new(sheet: &'a str, usual_material: &'a str) -> Self {
        Self {
            sheet,
            usual_material,
            sections: Sections::default(),
            above: Vec::new(),
            named_pieces: 0.0,
        }
    }

    pub fn unit(&self) -> Option<UnitName> {
        self.sections.unit
    }

    /// Heeds a row that is outside the lists. Prose with no number in it is not worth reporting.
    pub fn heed(&mut self, row: &Row, is_title: bool) -> Option<Skipped> {
        let reason = self.sections.heed(row, is_title);
        let is_idle =
            row.is_outside() && reason.is_none() && !row.excerpt().contains(char::is_numeric);
        let usual = if row.is_outside() {
            message!("skipped-outside")
        } else {
            message!("skipped-title")
        };
        self.skip(row, Objection::harmless(reason.unwrap_or(usual)))
            .filter(|_| !is_idle)
    }

    /// A rule of dashes is as good as an empty row, and is not reported.
    fn skip(&self, row: &Row, objection: Objection) -> Option<Skipped> {
        let skipped = row.skipped(self.sheet, objection.reason, objection.is_fault);
        skipped
            .text
            .contains(char::is_alphanumeric)
            .then_some(skipped)
    }

    pub fn pick(
        &mut self,
        list: &'a List<'a>,
        row: &'a Row,
    ) -> Result<Picked<'a>, Option<Skipped>> {
        let cells = self.filled_in(list, row);
        let mut sizes = sizes::read(list, &cells);
        if let Some(reason) = self.heading(list, row, &sizes) {
            return Err(self.skip(row, Objection::harmless(reason)));
        }
        if let Some(objection) = objections::find(list, row, &sizes, self.named_pieces) {
            return Err(self.skip(row, objection));
        }
        for side in &mut sizes.sides {
            side.unit = side.unit.or(self.sections.unit);
        }
        self.above.clone_from(&cells);
        let types = list
            .columns_of(Meaning::Type)
            .filter_map(|column| types::of(&cells[column].to_string()));
        // One broad row must not make every other row take its memory.
        let breadth = cells
            .iter()
            .rposition(|cell| !cell.is_blank())
            .map_or(0, |last| last + 1);
        let mut picked = Picked {
            sheet: self.sheet,
            list,
            row,
            types: types.collect(),
            cells: cells[..breadth].to_vec(),
            role: list.usual_role,
            is_owned: list.is_owned,
            aside: None,
            assembly: self.sections.assembly().cloned(),
            name: String::new(),
            material: String::new(),
            note: String::new(),
            sizes: sizes.sides.clone(),
            height: sizes.height.clone(),
        };
        roles::settle(&mut picked, &self.sections);
        self.settle_texts(&mut picked, sizes);
        if !picked.name.is_empty() {
            self.named_pieces += amount_or_zero(picked.cell(Meaning::Quantity));
        }
        Ok(picked)
    }

    fn filled_in(&self, list: &List, row: &'a Row) -> Vec<&'a Entry> {
        let cell = |column: usize| {
            let is_repeat = match row.cell(column) {
                Entry::Text(text) => {
                    DITTO_MARKS.contains(&text.as_str()) || text.len() < 20 && DITTO.has(text)
                }
                own => own.is_blank() && list.filled_down.contains(&column),
            };
            let above = self.above.get(column).copied().unwrap_or(&Entry::Blank);
            if is_repeat { above } else { row.cell(column) }
        };
        (0..list.columns.len()).map(cell).collect()
    }

    /// Heeds a row amid the list that is a heading or an assembly, and says which.
    fn heading(&mut self, list: &List, row: &Row, sizes: &RowSizes) -> Option<Message> {
        if list.assemblies.contains(&row.number) {
            let copies = list
                .column(Meaning::Quantity)
                .and_then(|column| count_in(row.cell(column)));
            let name = list
                .column(Meaning::Name)
                .map(|column| row.cell(column))
                .filter(|name| !name.is_blank());
            let name = name.or(row.filled().find(|cell| !is_amount(cell)));
            self.sections.enter_assembly(
                name.map(Entry::to_string).unwrap_or_default(),
                copies.unwrap_or(1.0),
            );
            return Some(message!("skipped-assembly"));
        }
        let [length, width, _] = &sizes.sides;
        let is_lone = row.filled().count() == 1 && !is_amount(&length.cell);
        let has_numbers = length.has_digit() || width.has_digit() || row.filled().any(is_amount);
        if self.is_purchase(list, row) {
            let reason = self.sections.heed(row, false);
            return Some(reason.unwrap_or(message!("skipped-priced")));
        }
        if !is_lone && has_numbers || objections::is_comment(list, row) && self.names_no_unit(row) {
            return None;
        }
        self.sections.heed(row, false)
    }

    /// Among typed parts with no price, a line with one says what to buy for the parts below it.
    fn is_purchase(&self, list: &List, row: &Row) -> bool {
        let Some(price) = list.column(Meaning::Price) else {
            return false;
        };
        let heading_role = self.sections.deciding().and_then(|section| section.role);
        let is_among_parts = list.usual_role == Role::Parts && heading_role != Some(Role::Stock);
        let is_unpriced = |row: &&Row| row.cells.len() > 1 && row.cell(price).is_blank();
        list.layout() == Layout::Lines
            && is_among_parts
            && !row.cell(price).is_blank()
            && row.kind == RowKind::Cells
            && list.rows.iter().take(100).any(is_unpriced)
    }

    /// A comment may name the unit, but one such as `# 8ft x 4ft` names no material.
    fn names_no_unit(&self, row: &Row) -> bool {
        row.excerpt().contains(char::is_numeric) || standing_alone(&row.excerpt()).is_none()
    }

    fn settle_texts(&self, picked: &mut Picked, sizes: RowSizes) {
        let name = picked.text(Meaning::Name);
        let described = picked
            .list
            .column(Meaning::Size)
            .filter(|_| !sizes.rest.is_empty());
        picked.name = match described {
            _ if is_error(&name) => String::new(),
            Some(column) if name.is_empty() && picked.list.columns[column].is_guessed => {
                sizes.rest.clone()
            }
            _ => name,
        };
        let mut notes = picked.labelled(Meaning::Note);
        notes.extend(
            sizes
                .remarks
                .into_iter()
                .filter(|remark| !remark.is_empty()),
        );
        picked.note = notes.join("; ");
        let clues = Clues {
            rest: &sizes.rest,
            heading: self.sections.material(),
            sheet: self.usual_material,
        };
        picked.material = materials::of_row(picked, &clues);
    }
}
