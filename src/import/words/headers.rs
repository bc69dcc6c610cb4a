//! What a header says of its column.
//!
//! A header is first matched whole. Failing that it is matched by its words, so that
//! `Rebar Length(mm)` is a length while `Total length` and `Hole depth` are known to be none.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::edges::{self, EDGE, LONG, SHORT};
use super::header_words::{HEADERS, IRRELEVANT, QUALIFIERS, SUM};
use super::materials::PROFILE;
use super::units::{UnitName, split_unit};
use super::{Words, compound_parts, is_unspaced, key, tokens};
use crate::import::Meaning;
use crate::model::Edge;

/// A cell with more bytes, or more words, is a sentence.
const LONGEST_HEADER: usize = 120;
const MOST_WORDS: usize = 7;

/// What a header names. Some name different things beside other headers, or above other cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Header {
    Plain(Meaning),
    /// The length, the width or the thickness: whichever is missing.
    Height,
    Depth,
    /// One side of a bounding box, such as `X` or `Dim 2`.
    Axis,
    /// A name, or in a weldment's list the profile.
    Description,
    /// A code or a position, which serves as the name if there is no better.
    Mark,
    /// `No.`, which numbers the rows in some lists and counts the pieces in others.
    Number,
    /// Such as `Nombre`, which is a name in Spanish and a quantity in French.
    NameOrQuantity,
    /// A sum that does not say of what.
    Total,
    /// The banding of an edge as it is seen on the standing part.
    Side(Edge),
    /// The cutting pattern that a piece lies in, which only a plan has.
    Pattern,
    /// A weight, an area or anything else that is known to be of no use.
    Irrelevant,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Qualifier {
    /// The size to cut, or the quantity for the whole job.
    Raw,
    None,
    /// The size after planing and banding, or the quantity for one assembly.
    Finished,
    Stock,
}

/// What a header claims that its column is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claim {
    pub header: Header,
    pub qualifier: Qualifier,
    /// Whether only some of the header's words are known.
    pub is_partial: bool,
}

impl Claim {
    pub fn whole(header: Header) -> Self {
        Self {
            header,
            qualifier: Qualifier::None,
            is_partial: false,
        }
    }

    pub fn is_size(self) -> bool {
        use Meaning::{Length, Size, Width};
        matches!(
            self.header,
            Header::Plain(Length | Width | Size) | Header::Height
        )
    }

    /// Of two columns that claim the same meaning, the one of lower rank is the one to cut by.
    pub fn rank(self) -> u8 {
        match (self.qualifier, self.is_partial) {
            (Qualifier::Raw, false) => 0,
            (Qualifier::Raw, true) => 1,
            (Qualifier::None, false) => 2,
            (Qualifier::Finished, false) => 3,
            (Qualifier::None, true) => 4,
            (Qualifier::Finished, true) => 5,
            (Qualifier::Stock, _) => 6,
        }
    }
}

pub fn recognise(text: &str) -> Option<Claim> {
    let text = text.trim();
    // A header may number an edge, but has no sizes in it. Most cells that are tried end here.
    let numbers = text.split(|letter: char| !letter.is_ascii_digit());
    if text.len() > LONGEST_HEADER || numbers.filter(|digits| digits.len() > 1).count() > 1 {
        return None;
    }
    if ["#", "№"].contains(&text) {
        return Some(Claim::whole(Header::Number));
    } else if text.ends_with('#') {
        return Some(Claim::whole(Header::Mark));
    } else if text.starts_with(['Ø', '⌀', 'Φ', 'φ']) {
        return Some(Claim::whole(Header::Plain(Meaning::Material)));
    } else if text.contains(['%', '°']) {
        return Some(Claim::whole(Header::Irrelevant));
    }
    let (main, remark) = text.split_at(
        text.find(['(', '[', '（', '［', '【'])
            .unwrap_or(text.len()),
    );
    // `Length (total)` and `Length (raw)` are changed by their remarks, but `Thickness(T)` and
    // `Can rotate (0 = no)` are what they say.
    let is_mere_remark = words(remark)
        .iter()
        .all(|word| !SUM.has_key(word) && qualifier_of(word).is_none());
    let main = if is_mere_remark {
        main
    } else {
        split_unit(text).0
    };
    match_whole(text)
        .or_else(|| match_whole(split_unit(text).0))
        .or_else(|| match_whole(main))
        .or_else(|| match_abbreviation(main.trim()))
        .or_else(|| match_words(&words(main)))
        .or_else(|| match_words(&words(text)))
}

/// The sides that a header such as `Size (W × H)` or `T x W x L` names, in its order.
pub fn axes(text: &str) -> Vec<Header> {
    let headers = words(text).into_iter().filter_map(|word| header_of(&word));
    headers.filter(|&header| is_side(header)).collect()
}

/// Whether a header has the word "material" in it, in any language.
pub fn mentions_material(text: &str) -> bool {
    let terms = terms(&words(text));
    terms
        .iter()
        .any(|term| header_of(term) == Some(Header::Plain(Meaning::Material)))
}

fn is_side(header: Header) -> bool {
    use Meaning::{Length, Thickness, Width};
    matches!(
        header,
        Header::Plain(Length | Width | Thickness) | Header::Height | Header::Depth
    )
}

fn header_of(key: &str) -> Option<Header> {
    static BY_KEY: LazyLock<HashMap<&str, Header>> = LazyLock::new(|| {
        let keys = |(header, words): &'static (Header, Words)| {
            words.keys().iter().map(|key| (key.as_str(), *header))
        };
        HEADERS.iter().flat_map(keys).collect()
    });
    BY_KEY.get(key).copied()
}

fn qualifier_of(key: &str) -> Option<Qualifier> {
    let found = QUALIFIERS.iter().find(|(_, words)| words.has_key(key));
    found.map(|&(qualifier, _)| qualifier)
}

/// Matches a known word, alone or with a qualifier before or after it.
fn match_whole(text: &str) -> Option<Claim> {
    let key = key(text);
    if let Some(header) = header_of(&key) {
        return Some(Claim::whole(header));
    }
    let qualified = |qualifier: &str, word: &str| {
        let qualifier = qualifier_of(qualifier)?;
        // A letter or two inside a word, as in `neth` or `parted`, are no abbreviation.
        let is_joined_letter = word.len() <= 2 && words(text).len() == 1;
        Some(Claim {
            qualifier,
            ..Claim::whole(header_of(word).filter(|_| !is_joined_letter)?)
        })
    };
    key.char_indices().skip(1).find_map(|(at, _)| {
        let (first, second) = key.split_at(at);
        qualified(first, second).or_else(|| qualified(second, first))
    })
}

/// Matches a word that is cut short by a point, as `Gros.` is, if it can stand for only one meaning.
fn match_abbreviation(text: &str) -> Option<Claim> {
    let start = key(text.strip_suffix('.')?);
    let mut found = HEADERS
        .iter()
        .filter(|(_, words)| words.keys().iter().any(|key| key.starts_with(&start)));
    let (header, _) = found
        .next()
        .filter(|_| found.next().is_none() && start.chars().count() >= 3)?;
    Some(Claim {
        is_partial: true,
        ..Claim::whole(*header)
    })
}

/// The keys of a header's words. `cutLength`, `EdgeL1` and `LxW` have several each.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let letters: Vec<char> = text.chars().collect();
    for (at, &letter) in letters.iter().enumerate() {
        let previous = at.checked_sub(1).map_or(' ', |before| letters[before]);
        let precedes_capital = letters.get(at + 1).is_some_and(|next| next.is_uppercase());
        let starts_word = previous.is_lowercase() && letter.is_uppercase()
            || previous.is_alphabetic() && letter.is_ascii_digit() && !"mMмМ".contains(previous)
            || previous.is_uppercase() && "xх".contains(letter) && precedes_capital
            || is_unspaced(previous) != is_unspaced(letter);
        if starts_word {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    tokens(&spaced).map(key).collect()
}

/// Matches a header by those of its words that are known.
fn match_words(words: &[String]) -> Option<Claim> {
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
fn terms(words: &[String]) -> Vec<String> {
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

#[cfg(test)]
mod tests {
    use super::super::units;
    use super::*;

    #[track_caller]
    fn assert_all(texts: &str, header: Header) {
        for text in texts.split('|') {
            assert_eq!(
                recognise(text).map(|claim| claim.header),
                Some(header),
                "{text}"
            );
        }
    }

    #[test]
    fn no_word_has_two_meanings() {
        for (header, words) in &HEADERS {
            for key in words.keys() {
                assert_eq!(header_of(key), Some(*header), "{key}");
                assert!(!IRRELEVANT.has_key(key) && !SUM.has_key(key), "{key}");
            }
        }
    }

    #[test]
    fn a_header_is_known_by_its_most_telling_word() {
        use Meaning::*;
        let cases = [
            (
                "Rebar Length(mm)|grain_length_in|Stablänge|Длина детали, мм|切断長(mm)|Dim L",
                Length,
            ),
            ("Over Width|cross_width_in|成品宽度|partWidth", Width),
            ("Material thickness (mm)|Plattenstärke", Thickness),
            (
                "Total Quantity|No. of bars|Gesamtmenge|Кол-во, шт.",
                Quantity,
            ),
            ("W x H|LxB|Size (W × D)|Рез", Size),
            ("CabinetName|JobNumber|Номер заказа", Reference),
            ("canto_l1|Edgelength1|Кромка Д1|Front edge", Band(Edge::Top)),
            ("canto_c2|EdgeWidth2|Kante B2|W2", Band(Edge::Right)),
            ("edge_l|Кромка по длине|封边长", LongEdges),
            ("Kanten mit Umleimer|Edge banding", Banding),
        ];
        for (texts, meaning) in cases {
            assert_all(texts, Header::Plain(meaning));
        }
        assert_all(
            "Holes Length 1|Total length|Length (total)|Gesamtlänge|总长|Cabinet width|kg_each|Area (m²)",
            Header::Irrelevant,
        );
        assert_eq!(recognise("Lengthwise"), None);
    }

    #[test]
    fn a_length_keeps_its_qualifier_and_its_unit() {
        let cases = [
            (" LÄNGE ", Qualifier::None, None),
            ("Length(L)", Qualifier::None, None),
            ("Zuschnittlänge in cm", Qualifier::Raw, Some("cm")),
            ("Länge [mm] roh", Qualifier::Raw, Some("mm")),
            ("Longueur capable [mm]", Qualifier::Finished, Some("mm")),
            ("length_in", Qualifier::None, Some("in")),
            ("Length (\")", Qualifier::None, Some("in")),
            ("LengthMM", Qualifier::None, Some("mm")),
            ("長さ（ｍｍ）", Qualifier::None, Some("mm")),
        ];
        for (text, qualifier, unit) in cases {
            let claim = recognise(text).unwrap();
            assert_eq!(claim.header, Header::Plain(Meaning::Length), "{text}");
            assert_eq!(claim.qualifier, qualifier, "{text}");
            assert_eq!(units::in_header(text).map(UnitName::symbol), unit, "{text}");
        }
    }
}
