//! Tells the rows of a list from its headings, comments and totals, and picks their cells.

mod objections;
pub mod sections;
pub mod sizes;
pub mod types;

use super::list::List;
use crate::import::numbers::{amount, amount_or_zero, count_in, is_amount};
use crate::import::tables::{Layout, Row, RowKind};
use crate::import::text::{material, size};
use crate::import::words::cells::{DITTO, OWNED, is_error, yes_or_no};
use crate::import::words::headers::Header;
use crate::import::words::materials::{PROFILE, names_material};
use crate::import::words::units::UnitName;
use crate::import::{Meaning, Role, Skipped};
use crate::messages::{Message, message};
use crate::model::{Entry, Kind};
use objections::Objection;
use sections::{Aside, Section, Sections};
use sizes::{RowSizes, Written};
use types::RowType;

/// A cell with one of these is the same as the one above it.
const DITTO_MARKS: [&str; 6] = ["〃", "\"", "″", "-\"-", "-//-", "↑"];

/// A row that is a part or stock, if its cells can be read.
pub struct Picked<'a> {
    pub sheet: &'a str,
    pub list: &'a List<'a>,
    pub row: &'a Row,
    /// The row's cells, with dittos and blanks filled in.
    cells: Vec<&'a Entry>,
    pub role: Role,
    pub types: Vec<RowType>,
    pub is_owned: bool,
    /// Why it may not count, with the heading that says so.
    pub aside: Option<(Aside, String)>,
    /// The cabinet or other assembly that a heading puts it in.
    pub assembly: Option<Section>,
    pub name: String,
    pub material: String,
    pub note: String,
    /// The length, the width and the thickness.
    pub sizes: [Written; 3],
    /// The height of a profile that has a width and a wall thickness too.
    pub height: Entry,
}

impl Picked<'_> {
    fn at(&self, column: usize) -> &Entry {
        self.cells.get(column).copied().unwrap_or(&Entry::Blank)
    }

    pub fn cell(&self, meaning: Meaning) -> &Entry {
        self.list
            .column(meaning)
            .map_or(&Entry::Blank, |column| self.at(column))
    }

    pub fn text(&self, meaning: Meaning) -> String {
        self.cell(meaning).to_string()
    }

    /// The texts of all the columns of a meaning. A number is nothing without its header, as in
    /// `Ø 12` or `Box 2`.
    pub fn labelled(&self, meaning: Meaning) -> Vec<String> {
        let label = |column: usize| {
            let own = &self.list.columns[column];
            let text = self.at(column).to_string();
            let is_mark = matches!(own.named(), None | Some(Header::Mark | Header::Number));
            let needs_header = is_amount(self.at(column))
                && !is_mark
                && meaning != Meaning::Note
                && self.list.layout() != Layout::Lines;
            let is_empty = !text.contains(char::is_alphanumeric)
                || is_error(&text) && meaning != Meaning::Material;
            (!is_empty).then(|| {
                if needs_header {
                    format!("{} {text}", own.header)
                } else {
                    text
                }
            })
        };
        self.list.columns_of(meaning).filter_map(label).collect()
    }

    /// The kind that its own cells give it.
    pub fn kind(&self) -> Option<Kind> {
        self.types.iter().find_map(|row_type| match row_type {
            RowType::Of(kind) => Some(*kind),
            _ => None,
        })
    }

    /// Whether it has a length, and is wanted.
    pub fn is_part(&self) -> bool {
        let is_wanted =
            amount(self.cell(Meaning::Quantity)).is_none_or(|quantity| quantity.number > 0.0);
        self.role == Role::Parts && is_wanted && is_amount(&self.sizes[0].cell)
    }

    pub fn skipped(&self, reason: Message, is_fault: bool) -> Skipped {
        self.row.skipped(self.sheet, reason, is_fault)
    }
}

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
        self.settle_role(&mut picked);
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
        // Among typed parts with no price, a line with one says what to buy for the parts below it.
        let is_purchase = row.kind == RowKind::Cells
            && list.layout() == Layout::Lines
            && self
                .sections
                .deciding()
                .is_none_or(|section| section.role != Some(Role::Stock))
            && list.usual_role == Role::Parts
            && list.column(Meaning::Price).is_some_and(|price| {
                !row.cell(price).is_blank()
                    && list
                        .rows
                        .iter()
                        .take(100)
                        .any(|row| row.cells.len() > 1 && row.cell(price).is_blank())
            });
        if is_purchase {
            return Some(
                self.sections
                    .heed(row, false)
                    .unwrap_or(message!("skipped-priced")),
            );
        }
        if !is_lone && has_numbers || objections::is_comment(list, row) && self.names_no_unit(row) {
            return None;
        }
        self.sections.heed(row, false)
    }

    /// A comment may name the unit, but one such as `# 8ft x 4ft` names no material.
    fn names_no_unit(&self, row: &Row) -> bool {
        row.excerpt().contains(char::is_numeric)
            || crate::import::words::units::standing_alone(&row.excerpt()).is_none()
    }

    /// The user's choice comes first, then the row's own cells, then the heading above it.
    fn settle_role(&self, picked: &mut Picked) {
        let has = |row_type| picked.types.contains(&row_type);
        let said = if has(RowType::Part) || has(RowType::NotCut) {
            Some(Role::Parts)
        } else if has(RowType::Stock)
            || has(RowType::Bought)
            || is_whole_sheet(picked)
            || picked.kind().is_some() && picked.list.marks_parts
            || has(RowType::Owned) && picked.list.has_row_roles
        {
            Some(Role::Stock)
        } else {
            None
        };
        let section = self.sections.deciding();
        let decided = picked.list.chosen_role.or(said);
        // A title such as "Cut list" does not make parts of a table whose header says "Stock length".
        let headed = section.and_then(|section| section.role).filter(|_| {
            picked.list.usual_role == Role::Parts
                || picked.list.header.is_none_or(|header| header.number == 0)
        });
        let role = decided.or(headed).unwrap_or(picked.role);
        let says_owned = [Meaning::Name, Meaning::Note]
            .iter()
            .any(|&meaning| OWNED.occur_in(&picked.text(meaning)));
        let is_owned = picked.is_owned
            || has(RowType::Owned)
            || says_owned
            || section.is_some_and(|section| section.is_owned);
        picked.is_owned = yes_or_no(&picked.text(Meaning::Owned)).unwrap_or(is_owned);
        picked.role = role;
        picked.aside = section
            .filter(|_| decided.is_none())
            .and_then(|section| Some((section.aside?, section.title.clone())));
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
        picked.material = self.material(picked, &sizes.rest);
    }

    /// `rest` is the text around the row's size, which may name its material.
    fn material(&self, picked: &Picked, rest: &str) -> String {
        let own: Vec<String> = picked
            .labelled(Meaning::Material)
            .iter()
            .map(|text| without_length(text, picked))
            .collect();
        let mut own = own.join(" ");
        if let Some(number) = own.rfind(" #").filter(|_| picked.list.numbers_its_stock) {
            own.truncate(number);
        }
        let is_bar = !picked.sizes[1].has_digit();
        let is_stock = picked.role == Role::Stock;
        let has_thickness = picked.sizes[2].has_digit();
        let mentioned = if is_bar && !own.contains(char::is_numeric) {
            // `2x4 stud` and `2x6 header` must not share a bar.
            let is_about_stock = own.is_empty()
                && self.sections.material().is_none()
                && (PROFILE.occur_within(&picked.note) || names_material(&picked.note));
            let note = if is_about_stock {
                picked.note.split([';', ',']).next().unwrap_or_default()
            } else {
                ""
            };
            [rest, &picked.name, note]
                .map(material::section_in)
                .into_iter()
                .find(|section| !section.is_empty())
        } else if own.is_empty()
            && is_stock
            && picked.list.marks_parts
            && picked.list.column(Meaning::Material).is_some()
        {
            // The parts name their material as its row of stock is called.
            Some(picked.name.clone())
        } else if own.is_empty() && picked.list.names_profiles {
            let words = picked.name.split_whitespace();
            let last = words
                .clone()
                .collect::<Vec<_>>()
                .iter()
                .rposition(|word| PROFILE.occur_within(word));
            last.map(|last| Vec::from_iter(words.take(last + 1)).join(" "))
        } else if own.is_empty() && !is_stock && !has_thickness {
            let is_only_clue = self.sections.material().is_none();
            let texts = [
                (rest, true),
                (&picked.name, is_only_clue),
                (&picked.note, false),
            ];
            texts
                .into_iter()
                .find_map(|(text, is_name)| material::board_in(text, is_name))
        } else {
            None
        };
        match mentioned {
            Some(mentioned) if !mentioned.to_lowercase().contains(&own.to_lowercase()) => {
                format!("{own} {mentioned}")
            }
            Some(mentioned) => mentioned,
            None if !own.is_empty() => own,
            None if picked.list.column(Meaning::Material).is_some()
                && picked.list.layout() != Layout::Lines
                && self.sections.material().is_none() =>
            {
                own
            }
            None => self
                .sections
                .material()
                .unwrap_or(if is_stock { "" } else { self.usual_material })
                .to_owned(),
        }
    }
}

/// A list of parts may begin with the sheet that they are cut from, under a name such as "Sheet".
fn is_whole_sheet(picked: &Picked) -> bool {
    let sides = picked.sizes[0].number().zip(picked.sizes[1].number());
    sides.is_some_and(|(length, width)| sizes::is_full_sheet(length, width))
        && matches!(
            types::of(&picked.text(Meaning::Name)),
            Some(RowType::Stock | RowType::Of(Kind::Sheet))
        )
}

/// An outline such as `700 x 40 x 40` gives the section, once the row's length is taken out of it.
fn without_length(material: &str, picked: &Picked) -> String {
    let is_outline = material.starts_with(char::is_numeric) && !picked.sizes[1].has_digit();
    let Some(mut found) = is_outline
        .then(|| size::read(material, true))
        .flatten()
        .filter(|found| found.sides.len() == 3)
    else {
        return material.to_owned();
    };
    let length = size::written(&picked.sizes[0].cell);
    match found
        .sides
        .iter()
        .position(|side| size::written(side) == length)
    {
        Some(place) if found.sides.iter().all(|side| size::written(side) <= length) => {
            found.sides.remove(place);
            format!("{} × {} {}", found.sides[0], found.sides[1], found.rest)
                .trim()
                .to_owned()
        }
        _ => material.to_owned(),
    }
}
