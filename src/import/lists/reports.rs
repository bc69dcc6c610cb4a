//! Which lists of a file count, and as what.
//!
//! A report may give its parts twice, as a summary and piece by piece, and then the boards that
//! were used. Adding all that up would order everything twice.

use std::collections::{BTreeMap, BTreeSet};

use super::items::Item;
use super::list::List;
use super::rows::Picked;
use super::rows::sections::{Aside, Section};
use super::rows::sizes::is_full_sheet;
use super::rows::types::{self, RowType};
use crate::import::tables::Table;
use crate::import::words::Words;
use crate::import::words::cells::{LEFTOVER, OWNED};
use crate::import::words::headers::{Header, Qualifier};
use crate::import::words::materials::{PART_NAMES, names_material};
use crate::import::words::titles::{PARTS, STOCK};
use crate::import::{Choice, Choices, Meaning, Question, Reading, Role, Severity};
use crate::messages::message;
use crate::model::Unit;
use crate::model::{Length, simplified};

/// A list that shares this much of its sizes with the lists before it may only repeat them.
const SUSPECT_OVERLAP: f64 = 0.7;

/// Gives each list its usual role, by its header, its cells and the name of its sheet or file.
pub fn assign_roles(file_name: &str, tables: &[Table], lists: &mut [List], choices: &Choices) {
    let stem = file_name
        .rsplit_once('.')
        .map_or(file_name, |(stem, _)| stem);
    let mut is_aside = vec![false; lists.len()];
    for list in lists.iter_mut() {
        let sheet = Section::of_title(&list.table.name);
        let names = [
            list.table.name.as_str(),
            if tables.len() == 1 { stem } else { "" },
        ];
        let is_named = |words: &Words| {
            names
                .iter()
                .any(|name| words.occur_in(name) && !PARTS.occur_in(name))
        };
        let has_type = |wanted: &[RowType]| {
            let is_wanted = |text: &str| types::of(text).is_some_and(|own| wanted.contains(&own));
            list.columns_of(Meaning::Type)
                .any(|column| list.share(column, is_wanted) > 0.0)
        };
        let has_row_roles = has_type(&[
            RowType::Part,
            RowType::Stock,
            RowType::Bought,
            RowType::NotCut,
        ]);
        let marks_parts = list.columns_of(Meaning::Type).any(|column| {
            let types: Vec<RowType> = list
                .texts(column)
                .iter()
                .filter_map(|text| types::of(text))
                .collect();
            types.contains(&RowType::Part) && types.iter().any(|own| matches!(own, RowType::Of(_)))
        });
        let says_owned = has_type(&[RowType::Owned]) && !has_row_roles;
        let is_in_stock = list
            .column(Meaning::Quantity)
            .is_some_and(|column| OWNED.has(&list.columns[column].header));
        let claim = list
            .size_column()
            .and_then(|column| list.columns[column].claim);
        let is_stock_size =
            claim.is_some_and(|claim| claim.qualifier == Qualifier::Stock) && !names_parts(list);
        list.is_owned = is_in_stock
            || names
                .iter()
                .any(|name| Section::of_title(&name.replace(['-', '_'], " ")).is_owned);
        list.has_row_roles = has_row_roles;
        list.marks_parts = marks_parts;
        if is_named(&STOCK) || list.is_owned || is_stock_size || says_owned && !names_parts(list) {
            list.usual_role = Role::Stock;
        } else if says_owned && list.doubt.is_none() && chosen_role(list, choices).is_none() {
            list.doubt = Some(role_question(list));
        }
        is_aside[list.index] =
            sheet.aside.is_some() && !has_row_roles && list.usual_role == Role::Parts;
    }
    // Beside a list whose header names its sizes, one with no such header is notes, hardware or
    // sums.
    let is_sure = |list: &List| {
        list.has_named_sizes() && list.usual_role == Role::Parts && !is_aside[list.index]
    };
    let has_sure = lists
        .iter()
        .any(|list| is_sure(list) && Section::of_title(&list.title).aside.is_none());
    let has_any = lists
        .iter()
        .any(|list| list.size_column().is_some() && !is_aside[list.index]);
    for list in lists {
        let is_steps = list.is_plan()
            && !list.names(Header::Plain(Meaning::Length))
            && !list.names(Header::Height);
        let has_leftovers = list
            .columns
            .iter()
            .any(|column| LEFTOVER.occur_in(&column.header));
        let has_sums =
            (0..list.columns.len()).any(|column| list.mostly(column, |text| text.contains(" + ")));
        // A table of bars, each with the sum of its cuts and its leftover, is a plan for the same
        // parts.
        let is_steps = is_steps || (has_leftovers || has_sums) && !list.has_named_sizes();
        let is_weak = !list.has_named_sizes() && list.usual_role == Role::Parts || is_steps;
        let is_set_aside = is_aside[list.index] || list.size_column().is_none();
        // A table that has sizes after all, and no title that explains them, may be more parts.
        let may_be_parts =
            list.header.is_some() && !is_steps && Section::of_title(&list.title).aside.is_none();
        if has_any && is_set_aside || has_sure && is_weak && !may_be_parts {
            list.usual_role = Role::LeftOut;
        } else if has_sure && is_weak && chosen_role(list, choices).is_none() {
            let row = list.rows.first().map_or(1, |row| row.number).to_string();
            let answers = [Role::Parts, Role::LeftOut].map(|role| Choice::Role {
                list: list.index,
                role,
            });
            list.doubt = Some(Question::new(
                message!("question-table", row = row),
                answers,
            ));
        }
        list.chosen_role = chosen_role(list, choices);
        list.usual_role = list.chosen_role.unwrap_or(list.usual_role);
    }
}

/// A role for the whole file does not bring back a list that is left out.
fn chosen_role(list: &List, choices: &Choices) -> Option<Role> {
    let own = choices
        .lists
        .get(&list.index)
        .and_then(|chosen| chosen.role);
    own.or(choices.role.filter(|_| list.usual_role != Role::LeftOut))
}

/// Whether its rows have the names of parts, and not those of materials.
fn names_parts(list: &List) -> bool {
    list.column(Meaning::Name).is_some_and(|name| {
        let is_part = |text: &str| PART_NAMES.occur_within(text) && !names_material(text);
        list.share(name, is_part) >= 0.25
    })
}

fn role_question(list: &List) -> Question {
    let row = list.rows.first().map_or(1, |row| row.number);
    let choice = |role| Choice::Role {
        list: list.index,
        role,
    };
    Question::new(
        message!("question-stock", row = row.to_string()),
        [Role::Parts, Role::Stock].map(choice),
    )
}

/// Drops the rows under a heading such as "Hardware" or "Shopping list", and the offcuts of a plan.
pub fn drop_asides(picked: &mut Vec<Picked>, reading: &mut Reading) {
    let has_parts = picked
        .iter()
        .any(|row| row.is_part() && row.aside.is_none());
    let mut touched = BTreeSet::new();
    picked.retain(|row| {
        let reason = match &row.aside {
            Some((aside, title)) if has_parts || *aside == Aside::Hardware => {
                message!("skipped-aside", heading = title.clone())
            }
            // What a plan leaves over is not there to cut that plan from.
            _ if has_parts
                && row.list.is_plan()
                && row.is_owned
                && !row.row.cell(pattern_column(row.list)).is_blank() =>
            {
                message!("skipped-leftover")
            }
            _ => return true,
        };
        reading.skipped.push(row.skipped(reason, false));
        touched.insert(row.list.index);
        false
    });
    let in_use: BTreeSet<usize> = picked.iter().map(|row| row.list.index).collect();
    for &list in touched.difference(&in_use) {
        reading.lists[list].role = Role::LeftOut;
    }
}

fn pattern_column(list: &List) -> usize {
    list.columns
        .iter()
        .position(|column| column.named() == Some(Header::Pattern))
        .unwrap_or(0)
}

/// The parts of one list.
#[derive(Default)]
struct Tally {
    /// The pieces of each size, whose longer side comes first.
    pieces: BTreeMap<[Length; 2], u64>,
    materials: BTreeSet<String>,
    first_row: usize,
    is_chosen: bool,
}

/// Drops a list that has the same pieces as those before it, and asks about one that has most of
/// their sizes.
pub fn drop_repeats(items: &mut Vec<Item>, reading: &mut Reading) {
    let mut tallies: BTreeMap<usize, Tally> = BTreeMap::new();
    for item in items.iter().filter(|item| item.source.role == Role::Parts) {
        let tally = tallies
            .entry(item.source.list.index)
            .or_insert_with(|| Tally {
                first_row: item.source.row.number,
                is_chosen: item.source.list.chosen_role.is_some(),
                ..Tally::default()
            });
        *tally.pieces.entry(item.sides()).or_default() += item.quantity.unwrap_or(1);
        tally.materials.insert(simplified(&item.source.material));
    }
    let mut earlier = Tally::default();
    for (list, tally) in tallies {
        let is_named = |tally: &Tally| !tally.materials.contains("");
        let is_other_material = is_named(&tally)
            && is_named(&earlier)
            && tally.materials.is_disjoint(&earlier.materials);
        let shared = tally
            .pieces
            .keys()
            .filter(|&size| earlier.pieces.contains_key(size))
            .count();
        if !tally.is_chosen
            && !is_other_material
            && shared as f64 >= SUSPECT_OVERLAP * tally.pieces.len() as f64
        {
            let row = tally.first_row.to_string();
            if tally.pieces == earlier.pieces {
                items.retain(|item| {
                    item.source.list.index != list || item.source.role != Role::Parts
                });
                reading.lists[list].role = Role::LeftOut;
                reading.notify(Severity::Guess, message!("note-repeated", row = row));
                continue;
            }
            let choices = [Role::LeftOut, Role::Parts].map(|role| Choice::Role { list, role });
            reading.ask(Question::new(
                message!("question-repeat", row = row),
                choices,
            ));
        }
        for (size, pieces) in tally.pieces {
            *earlier.pieces.entry(size).or_default() += pieces;
        }
        earlier.materials.extend(tally.materials);
    }
}

/// Asks about a list of parts that are mostly whole sheets, remnants or prices, as it is more
/// likely stock.
pub fn question_stock(items: &[Item], reading: &mut Reading) {
    let is_like_stock = |item: &&Item| {
        let [long, short] = item.sides().map(|side| Unit::Millimetre.number(side));
        let is_full = is_full_sheet(long, short);
        let is_larger = long >= 3000.0 && short >= 1800.0;
        // Nobody prices parts that they do not count, or that have no name but their material's.
        let list = item.source.list;
        let is_price_list = (list.column(Meaning::Quantity).is_none()
            || names_material(&item.source.name))
            && !item.source.cell(Meaning::Price).is_blank();
        is_full
            || is_larger
            || is_price_list
            || OWNED.occur_in(&item.source.name)
                && !item.source.name.to_lowercase().contains("rest")
    };
    for list in items.chunk_by(|one, next| one.source.list.index == next.source.list.index) {
        let source = list[0].source;
        let is_open = source.list.chosen_role.is_none()
            && list.iter().all(|item| item.source.role == Role::Parts);
        if is_open
            && !names_parts(source.list)
            && 3 * list.iter().filter(is_like_stock).count() >= 2 * list.len()
        {
            reading.ask(role_question(source.list));
        }
    }
}
