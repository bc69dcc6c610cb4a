//! Finds the columns that make the material, whether their headers say so or not.

use super::offers::{free_texts, guess, offer};
use super::profile::Profile;
use crate::import::Meaning;
use crate::import::lists::list::List;
use crate::import::numbers::amount_or_zero;
use crate::import::text::{material, size};
use crate::import::words::cells::yes_or_no;
use crate::import::words::headers::{Header, Qualifier, mentions_material};
use crate::import::words::materials::{PART_NAMES, is_extrusion_code, is_section, names_material};
use crate::import::words::tokens;

pub fn settle(list: &mut List, profiles: &[Profile]) {
    // `Material description` and `Material code` only repeat `Material`.
    for column in list.named(Header::Plain(Meaning::Material)) {
        let is_partial = list.columns[column]
            .claim
            .is_some_and(|claim| claim.is_partial);
        let is_yes_or_no = list.mostly(column, |text| text.len() > 1 && yes_or_no(text).is_some());
        let is_length =
            is_partial && profiles[column].is_numeric() && profiles[column].median() > 100.0;
        let is_vague = is_partial && tokens(&list.columns[column].header).count() > 3;
        if !is_yes_or_no
            && !is_length
            && !is_vague
            && (!is_partial || list.column(Meaning::Material).is_none())
        {
            offer(list, column, Meaning::Material);
        }
    }
    // `Material type` is the material itself, unless its cells say "sheet" or "hardware".
    for column in list.named(Header::Plain(Meaning::Type)) {
        if list.column(Meaning::Material).is_none()
            && mentions_material(&list.columns[column].header)
        {
            offer(list, column, Meaning::Material);
        }
    }
    let has_width = list.column(Meaning::Width).is_some()
        || list
            .column(Meaning::Size)
            .is_some_and(|size| profiles[size].sizes.products >= 0.5);
    // A column that is the same throughout tells no materials apart, so it comes last.
    let mut texts = free_texts(list, profiles);
    texts.sort_by_cached_key(|&column| list.variety(column) == 1);
    for column in texts {
        let named = list.columns[column].named();
        let is_vague = matches!(
            named,
            None | Some(Header::Plain(Meaning::Size | Meaning::Type))
        );
        let is_name = matches!(
            named,
            Some(Header::Plain(Meaning::Name) | Header::Description | Header::Mark)
        );
        let has_section = list
            .columns_of(Meaning::Material)
            .any(|own| list.mostly(own, is_section));
        let has_numbered_material = list
            .columns_of(Meaning::Material)
            .any(|own| list.mostly(own, |text| text.contains(char::is_numeric)));
        let lacks_material = list.column(Meaning::Material).is_none();
        // Whatever it is called, a column of sections tells apart bars that must not share stock.
        let is_sections = !has_width
            && (is_vague
                || is_name
                    && list.columns[column].named() != Some(Header::Plain(Meaning::Name))
                    && !has_section)
            && list.mostly(column, |text| {
                is_section(text) && text.contains(char::is_numeric) || is_vague && is_bar_size(text)
            })
            && !(has_numbered_material && holds_length(list, column));
        // `stock_id` is a code, but its cells may be the materials themselves.
        let is_materials = (is_vague
            || named == Some(Header::Mark) && list.names(Header::Plain(Meaning::Name)))
            && lacks_material
            && list.mostly(column, |text| {
                (names_material(text) || material::has_section(text))
                    && !PART_NAMES.occur_within(text)
            })
            && !holds_length(list, column);
        let is_called_size = list.columns[column].claim.is_some_and(|claim| {
            claim.header == Header::Plain(Meaning::Size)
                && matches!(claim.qualifier, Qualifier::None | Qualifier::Stock)
        });
        let is_bar_size = !has_width
            && is_called_size
            && !holds_length(list, column)
            && list.column(Meaning::Length).is_some();
        if is_bar_size {
            offer(list, column, Meaning::Material);
        } else if is_sections || is_materials {
            guess(list, column, Meaning::Material);
        }
    }
}

/// Whether it is like `T12`, `DB16`, `#4` or `2040`, as reinforcing bars and extrusions are called.
fn is_bar_size(text: &str) -> bool {
    let number = text.trim_start_matches(|letter: char| letter.is_alphabetic() || letter == '#');
    let prefix = text[..text.len() - number.len()].to_uppercase();
    let is_rebar = ["T", "H", "R", "Y", "N", "D", "DB", "RB", "HD", "SD", "#"]
        .contains(&prefix.as_str())
        && [
            "6", "8", "10", "12", "13", "14", "16", "19", "20", "22", "25", "28", "32", "40",
        ]
        .contains(&number);
    is_rebar || prefix == "#" && number.len() == 1 || tokens(text).any(is_extrusion_code)
}

/// Whether a column of sizes only repeats the length, with the section.
fn holds_length(list: &List, column: usize) -> bool {
    let Some(length) = list.column(Meaning::Length) else {
        return false;
    };
    let rows = || {
        list.rows
            .iter()
            .take(20)
            .filter(|row| !row.cell(column).is_blank())
    };
    let holding = rows().filter(|row| {
        let sides =
            size::read(&row.cell(column).to_string(), true).map_or(Vec::new(), |size| size.sides);
        sides.iter().any(|side| {
            size::written(side) == size::written(row.cell(length)) && amount_or_zero(side) > 0.0
        })
    });
    2 * holding.count() > rows().count()
}
