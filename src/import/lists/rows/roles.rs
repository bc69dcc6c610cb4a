//! Whether a row is a part or stock.

use super::Picked;
use super::sections::Sections;
use super::types::RowType;
use super::{sizes, types};
use crate::import::words::cells::{OWNED, yes_or_no};
use crate::import::{Meaning, Role};
use crate::model::Kind;

/// The user's choice comes first, then the row's own cells, then the heading above it.
pub fn settle(picked: &mut Picked, sections: &Sections) {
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
    let section = sections.deciding();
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

/// A list of parts may begin with the sheet that they are cut from, under a name such as "Sheet".
fn is_whole_sheet(picked: &Picked) -> bool {
    let sides = picked.sizes[0].number().zip(picked.sizes[1].number());
    sides.is_some_and(|(length, width)| sizes::is_full_sheet(length, width))
        && matches!(
            types::of(&picked.text(Meaning::Name)),
            Some(RowType::Stock | RowType::Of(Kind::Sheet))
        )
}
