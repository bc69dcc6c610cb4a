//! Gives out the meanings that are no sizes: name, material, reference, grain, banding and the
//! rest.

use super::materials;
use super::offers::{free_texts, guess, offer};
use super::profile::Profile;
use crate::import::lists::items::banding;
use crate::import::lists::list::List;
use crate::import::lists::rows::types::{self, RowType};
use crate::import::words::cells::yes_or_no;
use crate::import::words::headers::Header;
use crate::import::words::is_unspaced;
use crate::import::words::materials::PART_NAMES;
use crate::import::words::units::UnitName;
use crate::import::{Choice, Meaning, Question};
use crate::messages::message;
use crate::model::Edge;

/// More would crowd a label. Programs export many numbers of their own.
const MOST_REFERENCES: usize = 3;

pub fn settle(list: &mut List, profiles: &[Profile]) {
    settle_named(list, profiles);
    settle_sides(list);
    settle_types(list);
    materials::settle(list, profiles);
    settle_name(list, profiles);
    settle_unknown(list, profiles);
    settle_references(list);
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
    // Kerfwise's own shopping list has its types under `Item`, and other lists have them under any
    // word.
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
    // Of columns with no known header, that with the names of parts comes first, and then the most
    // varied.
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
