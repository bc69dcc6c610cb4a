//! Gives out the meanings that are no sizes: name, material, reference, grain, banding and the rest.

use super::profile::Profile;
use crate::import::lists::items::banding;
use crate::import::lists::list::List;
use crate::import::lists::rows::types::{self, RowType};
use crate::import::numbers::amount_or_zero;
use crate::import::text::{material, size};
use crate::import::words::cells::yes_or_no;
use crate::import::words::headers::{Header, Qualifier, mentions_material};
use crate::import::words::materials::{PART_NAMES, is_extrusion_code, is_section, names_material};
use crate::import::words::units::UnitName;
use crate::import::words::{is_unspaced, tokens};
use crate::import::{Choice, Meaning, Question};
use crate::messages::message;
use crate::model::Edge;

/// More would crowd a label. Programs export many numbers of their own.
const MOST_REFERENCES: usize = 3;

pub fn settle(list: &mut List, profiles: &[Profile]) {
    settle_named(list, profiles);
    settle_sides(list);
    settle_types(list);
    settle_materials(list, profiles);
    settle_name(list, profiles);
    settle_unknown(list, profiles);
    settle_references(list);
}

/// Gives a free column a meaning, unless another has it and only one may.
fn offer(list: &mut List, column: usize, meaning: Meaning) -> bool {
    let is_taken =
        list.columns[column].is_free() && (meaning.may_repeat() || list.column(meaning).is_none());
    if is_taken {
        list.columns[column].meaning = meaning;
    }
    is_taken
}

fn guess(list: &mut List, column: usize, meaning: Meaning) {
    if offer(list, column, meaning) {
        list.columns[column].is_guessed = true;
    }
}

/// The free columns that have text in them.
fn free_texts(list: &List, profiles: &[Profile]) -> Vec<usize> {
    let is_text = |column: usize| {
        !profiles[column].is_numeric()
            && list.mostly(column, |text| {
                text.contains(char::is_alphanumeric) && text != "x"
            })
    };
    (0..list.columns.len())
        .filter(|&column| list.columns[column].is_free() && is_text(column))
        .collect()
}

/// The meanings that follow from a header alone, where the cells do not gainsay it.
fn settle_named(list: &mut List, profiles: &[Profile]) {
    use Meaning::*;
    let edges = Edge::ALL.map(Band);
    let others = [
        Inches, Rotate, Grain, LongEdges, ShortEdges, Banding, Price, Owned, Enabled, Unit, Note,
    ];
    for meaning in edges.into_iter().chain(others) {
        for column in list.named(Header::Plain(meaning)) {
            let suits = match meaning {
                Unit => list.mostly(column, |text| UnitName::of(text).is_some()),
                Price => list.mostly(column, |text| text.contains(char::is_numeric)),
                // Larger numbers are angles, or lengths of tape.
                Rotate | LongEdges | ShortEdges => profiles[column].largest() <= 2.0,
                Banding | Band(_) => {
                    profiles[column].median() <= 50.0 || !profiles[column].is_numeric()
                }
                _ => true,
            };
            if suits {
                offer(list, column, meaning);
            }
        }
    }
}

/// The length of a part that stands is its height, so its left and right edges run along that.
fn settle_sides(list: &mut List) {
    let stands = list
        .column(Meaning::Length)
        .is_some_and(|length| list.columns[length].named() == Some(Header::Height));
    for edge in Edge::ALL {
        for column in list.named(Header::Side(edge)) {
            // Under `Left` and `Right`, a list of bars has its angles.
            if !list.mostly(column, |text| {
                text.parse::<f64>().is_ok_and(|number| number > 10.0)
            }) {
                offer(list, column, Meaning::Band(edge.turned_if(stands)));
            }
        }
    }
}

fn settle_types(list: &mut List) {
    for column in list.named(Header::Plain(Meaning::Type)) {
        if list.share(column, |text| types::of(text).is_some()) > 0.0 {
            offer(list, column, Meaning::Type);
        }
    }
    // Kerfwise's own shopping list has its types under `Item`, and other lists have them under any word.
    let is_of_stock = |text: &str| {
        matches!(
            types::of(text),
            Some(RowType::Bought | RowType::Owned | RowType::NotCut)
        )
    };
    for column in 0..list.columns.len() {
        let is_open = matches!(
            list.columns[column].named(),
            None | Some(Header::Mark | Header::Plain(Meaning::Type))
        );
        if is_open && list.variety(column) <= 6 && list.share(column, is_of_stock) > 0.0 {
            guess(list, column, Meaning::Type);
        }
    }
}

fn settle_materials(list: &mut List, profiles: &[Profile]) {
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

/// Whether a text is a code such as `A`, `B2` or `РМ.01-600`, and not a word.
fn is_code(text: &str) -> bool {
    let words = text.split(|letter: char| !letter.is_alphabetic());
    let longest = words.map(|word| word.chars().count()).max().unwrap_or(0);
    let is_word = text.contains(is_unspaced)
        || longest > 3
        || longest == 3 && !text.contains(char::is_numeric);
    !is_word
}

/// A name is preferred to a code, whatever their headers are.
fn settle_name(list: &mut List, profiles: &[Profile]) {
    let texts = free_texts(list, profiles);
    let headers = [
        Header::Plain(Meaning::Name),
        Header::NameOrQuantity,
        Header::Description,
        Header::Mark,
    ];
    let mut candidates: Vec<usize> = headers
        .into_iter()
        .flat_map(|header| list.named(header))
        .collect();
    // Of columns with no known header, that with the names of parts comes first, and then the most varied.
    let mut unknown: Vec<usize> = texts
        .into_iter()
        .filter(|&column| {
            matches!(
                list.columns[column].named(),
                None | Some(Header::Plain(Meaning::Type))
            )
        })
        .collect();
    unknown.retain(|&column| {
        !is_switch_or_edges(list, column)
            && (list.variety(column) > 1 || list.texts(column).len() < 2 || list.header.is_none())
    });
    unknown.sort_by_cached_key(|&column| {
        let names_parts = list.share(column, |text| PART_NAMES.occur_within(text)) > 0.3;
        (!names_parts, std::cmp::Reverse(list.variety(column)))
    });
    candidates.extend(unknown);
    candidates.extend(list.named(Header::Number));
    candidates.retain(|&column| list.columns[column].is_free());
    let is_wordy = |&&column: &&usize| {
        // With no header that says so, words that repeat are a state or a place, and no name.
        let is_varied = 10 * list.variety(column) >= 7 * list.texts(column).len();
        let is_like_name = list.columns[column].claim.is_some()
            || is_varied
            || list.share(column, |text| PART_NAMES.occur_within(text)) > 0.3;
        is_like_name && !list.mostly(column, is_code) && profiles[column].filled >= 0.5
    };
    let Some(&name) = candidates.iter().find(is_wordy).or(candidates.first()) else {
        return;
    };
    match list.columns[name].named() {
        None | Some(Header::Plain(Meaning::Type)) => guess(list, name, Meaning::Name),
        Some(_) => _ = offer(list, name, Meaning::Name),
    }
}

fn is_switch_or_edges(list: &List, column: usize) -> bool {
    list.mostly(column, |text| {
        text.len() > 1 && (yes_or_no(text).is_some() || banding::is_code(text))
    })
}

/// In a list whose header tells nothing, a second column of words that repeat is the material.
///
/// It could as well name the cabinets. So where a header is there but unknown, the user is asked.
fn settle_unknown(list: &mut List, profiles: &[Profile]) {
    let headed = list
        .columns
        .iter()
        .filter(|column| !column.header.is_empty());
    let (known, unknown): (Vec<_>, Vec<_>) = headed.partition(|column| column.claim.is_some());
    if known.len() > unknown.len() {
        return;
    }
    for column in free_texts(list, profiles) {
        if list.columns[column].claim.is_some() || is_switch_or_edges(list, column) {
            continue;
        }
        let count = list.texts(column).len();
        let repeats = list.variety(column) < count || count < 3;
        if list.column(Meaning::Material).is_some()
            || !repeats
            || list.mostly(column, is_code) && list.variety(column) * 2 > count
        {
            guess(list, column, Meaning::Reference);
            continue;
        }
        guess(list, column, Meaning::Material);
        if list.header.is_some() && list.variety(column) > 1 && list.doubt.is_none() {
            let examples: Vec<String> = list.texts(column).into_iter().take(3).collect();
            let text = message!(
                "question-column",
                number = column + 1,
                examples = examples.join("; ")
            );
            let choice = |meaning| Choice::Columns {
                list: list.index,
                columns: vec![(column, meaning)],
            };
            list.doubt = Some(Question::new(
                text,
                [Meaning::Material, Meaning::Reference].map(choice),
            ));
        }
    }
}

/// What is left of the headers that identify a piece goes into its reference and its note.
fn settle_references(list: &mut List) {
    for column in list.named(Header::Description) {
        if list.columns[column]
            .claim
            .is_some_and(|claim| !claim.is_partial)
        {
            offer(list, column, Meaning::Note);
        }
    }
    let headers = [
        Header::Plain(Meaning::Reference),
        Header::Mark,
        Header::Number,
        Header::Plain(Meaning::Name),
    ];
    for header in headers {
        for column in list.named(header) {
            // `Import ID` and `Library item name` are a program's own affair.
            let is_partial = list.columns[column]
                .claim
                .is_some_and(|claim| claim.is_partial);
            let is_wanted = header == Header::Plain(Meaning::Reference) || !is_partial;
            if is_wanted && list.columns_of(Meaning::Reference).count() < MOST_REFERENCES {
                offer(list, column, Meaning::Reference);
            }
        }
    }
}
