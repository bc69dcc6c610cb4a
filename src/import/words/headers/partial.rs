//! Matches a header of which only some words are known.

use super::super::edges::{self, EDGE, LONG, SHORT};
use super::super::header_words::{IRRELEVANT, SUM};
use super::super::materials::PROFILE;
use super::super::units::UnitName;
use super::super::{Words, compound_parts, is_unspaced};
use super::{Claim, Header, MOST_WORDS, Qualifier, header_of, is_side, qualifier_of};
use crate::import::Meaning;
use crate::model::Edge;

/// Matches a header by those of its words that are known.
pub(super) fn match_words(words: &[String]) -> Option<Claim> {
    if words.len() > MOST_WORDS {
        return None;
    }
    let terms = terms(words);
    let has = |list: &Words| terms.iter().any(|term| list.has_key(term));
    let qualifier = terms
        .iter()
        .filter_map(|term| qualifier_of(term))
        .filter(|&qualifier| qualifier != Qualifier::None)
        .min_by_key(|&qualifier| qualifier != Qualifier::Raw);
    let mut claim = Claim {
        header: Header::Irrelevant,
        qualifier: qualifier.unwrap_or(Qualifier::None),
        is_partial: true,
    };
    let named = named_headers(words, &terms);
    let names = |meaning| named.contains(&Header::Plain(meaning));
    claim.header = if let Some(edge) = edge_header(words, &terms, &named) {
        claim.is_partial = false;
        edge
    } else if has(&IRRELEVANT) {
        Header::Irrelevant
    } else if has(&SUM) {
        let counts = names(Meaning::Quantity)
            || named.contains(&Header::NameOrQuantity)
            || named.contains(&Header::Number);
        let is_measured = words.iter().any(|word| UnitName::of(word).is_some());
        if named.iter().any(|&header| is_side(header)) || names(Meaning::Price) || is_measured {
            Header::Irrelevant
        } else if counts {
            claim.qualifier = Qualifier::Raw;
            Header::Plain(Meaning::Quantity)
        } else {
            Header::Total
        }
    } else if let Some(header) = most_telling(words, &named) {
        header
    } else if words.len() <= 2 && words.iter().any(|word| PROFILE.has_key(word)) {
        // A header such as `Tube` stands above the section.
        Header::Plain(Meaning::Material)
    } else if qualifier.is_some() && words.len() == 1 && qualifier_of(&words[0]).is_some() {
        // `Cut` and `Finished` head columns of sizes, and `Stock` the material or its size.
        Header::Plain(Meaning::Size)
    } else {
        return None;
    };
    Some(claim)
}

/// The words of a header, the pairs of neighbours among them, and the parts of its compounds.
pub(super) fn terms(words: &[String]) -> Vec<String> {
    let mut terms = words.to_vec();
    terms.extend(words.windows(2).map(<[String]>::concat));
    for word in words.iter().filter(|word| header_of(word).is_none()) {
        terms.extend(compound_parts(word).map(str::to_owned));
        // The first part of `Gesamtlänge`, `Kantenlänge` or `Kaplängd` changes what it is.
        for (at, _) in word.char_indices().skip(3) {
            if header_of(&word[at..]).is_some() && word.len() - at > 3 {
                terms.extend([word[..at].to_owned(), word[at..].to_owned()]);
            }
        }
    }
    terms
}

/// What the terms name. A letter or two may be any word, so they count only in a header that has
/// nothing else but a qualifier, a unit or the word "size".
fn named_headers(words: &[String], terms: &[String]) -> Vec<Header> {
    let is_short = |term: &str| term.chars().count() <= 2 && !term.contains(is_unspaced);
    let is_terse = words.iter().all(|word| {
        is_short(word)
            || qualifier_of(word).is_some()
            || UnitName::of(word).is_some()
            || header_of(word) == Some(Header::Plain(Meaning::Size))
    });
    let is_mark = |header| matches!(header, Header::Mark | Header::Number);
    let mut named = Vec::new();
    for (index, term) in terms.iter().enumerate() {
        let is_word = index < words.len();
        let Some(header) = header_of(term) else {
            continue;
        };
        let counts = !is_short(term) || is_word && (is_terse || is_mark(header));
        let is_unit = words.len() > 1 && UnitName::of(term).is_some();
        if counts && !is_unit && !named.contains(&header) {
            named.push(header);
        }
    }
    named
}

/// Of several things that a header names, the one that it is about: `Material thickness` is a
/// thickness, and `Cabinet name` a reference.
fn most_telling(words: &[String], named: &[Header]) -> Option<Header> {
    use Meaning::*;
    let names = |meaning| named.contains(&Header::Plain(meaning));
    let sides: Vec<Header> = named
        .iter()
        .copied()
        .filter(|&header| is_side(header))
        .collect();
    let is_numbered = words.iter().any(|word| word.starts_with(char::is_numeric));
    if names(Price) {
        return Some(Header::Plain(Price));
    } else if sides.len() > 1 {
        return Some(Header::Plain(Size));
    } else if let [side] = sides[..] {
        // The width of a cabinet is not that of its parts.
        return Some(if names(Reference) {
            Header::Irrelevant
        } else {
            side
        });
    } else if named.contains(&Header::Axis) && !named.contains(&Header::Mark)
        || names(Size) && is_numbered
    {
        return Some(Header::Axis);
    }
    let counts = named.contains(&Header::Number)
        && words
            .iter()
            .any(|word| ["of", "de", "di"].contains(&word.as_str()));
    if counts && !names(Reference) {
        return Some(Header::Plain(Quantity));
    }
    let order = [
        Size, Quantity, Rotate, Grain, Note, Material, Reference, Type,
    ]
    .map(Header::Plain);
    let lesser = [
        Header::Pattern,
        Header::Mark,
        Header::Number,
        Header::Plain(Name),
        Header::Description,
        Header::NameOrQuantity,
    ];
    let found = order
        .into_iter()
        .chain(lesser)
        .find(|header| named.contains(header))?;
    Some(if found == Header::Number {
        Header::Mark
    } else {
        found
    })
}

/// Reads a header of banding: `Edge L1`, `canto_c2`, `Кромка по длине`, `Left` or `W2`.
fn edge_header(words: &[String], terms: &[String], named: &[Header]) -> Option<Header> {
    let number = words.iter().find_map(|word| word.parse::<usize>().ok());
    let has = |list: &Words| terms.iter().any(|term| list.has_key(term));
    let side = terms.iter().find_map(|term| edges::side(term));
    if !has(&EDGE) {
        return match (words, number) {
            ([word], _) => edges::side(word).map(Header::Side),
            ([letter, _], Some(number @ 1..=2)) if ["l", "д"].contains(&letter.as_str()) => {
                Some(Header::Plain(Meaning::Band(Edge::ALL[number - 1])))
            }
            ([letter, _], Some(number @ 1..=2))
                if ["w", "b", "a", "ш"].contains(&letter.as_str()) =>
            {
                Some(Header::Plain(Meaning::Band(Edge::ALL[number + 1])))
            }
            _ => None,
        };
    }
    let is_of_the_tape = [Meaning::Thickness, Meaning::Price].map(Header::Plain);
    if has(&SUM) || has(&IRRELEVANT) || named.iter().any(|header| is_of_the_tape.contains(header)) {
        return Some(Header::Irrelevant);
    }
    let front_or_back = terms.iter().find_map(|term| edges::front_or_back(term));
    let meaning = match (side, front_or_back, number) {
        (Some(side), ..) => return Some(Header::Side(side)),
        (_, Some(edge), _) => Meaning::Band(edge),
        (.., Some(number @ 1..=2)) if has(&SHORT) && !has(&LONG) => {
            Meaning::Band(Edge::ALL[number + 1])
        }
        (.., Some(number @ 1..=4)) => Meaning::Band(Edge::ALL[number - 1]),
        _ if has(&LONG) == has(&SHORT) => Meaning::Banding,
        _ if has(&LONG) => Meaning::LongEdges,
        _ => Meaning::ShortEdges,
    };
    Some(Header::Plain(meaning))
}
