//! What a header says of its column.
//!
//! A header is first matched whole. Failing that it is matched by its words, so that
//! `Rebar Length(mm)` is a length while `Total length` and `Hole depth` are known to be none.

mod partial;

use std::collections::HashMap;
use std::sync::LazyLock;

use super::header_words::{HEADERS, QUALIFIERS, SUM};
use super::units::split_unit;
use super::{Words, is_unspaced, key, tokens};
use crate::import::Meaning;
use crate::model::Edge;
use partial::{match_words, terms};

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

/// Matches a word that is cut short by a point, as `Gros.` is, if it can stand for only one
/// meaning.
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

#[cfg(test)]
mod tests;
