//! What a header says of its column.

use super::cells;
use super::header_words::{HEADERS, QUALIFIERS};
use super::key;
use crate::import::Meaning;
use crate::model::Edge;

/// In bytes, with any remark in brackets.
const LONGEST_HEADER: usize = 80;

/// Some headers mean different things beside different others, or above different cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Header {
    Plain(Meaning),
    /// The length, the width or the thickness: whichever is missing.
    Height,
    Depth,
    /// A name, or in a weldment's list the profile.
    Description,
    /// A name if there is no better.
    Mark,
    /// Such as `Nombre`, which is a name in Spanish and a quantity in French.
    NameOrQuantity,
    /// An edge as it is seen on the standing part.
    Side(Edge),
}

/// Of two sizes, the one to cut is the one that comes first here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Qualifier {
    Raw,
    None,
    Finished,
    Stock,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Match {
    pub header: Header,
    pub qualifier: Qualifier,
}

impl Match {
    pub fn is_size(self) -> bool {
        matches!(
            self.header,
            Header::Plain(Meaning::Length | Meaning::Width | Meaning::Size) | Header::Height
        )
    }
}

pub fn recognise(text: &str) -> Option<Match> {
    let sign = |header| {
        Some(Match {
            header,
            qualifier: Qualifier::None,
        })
    };
    if text.len() > LONGEST_HEADER {
        return None;
    } else if text.trim_end().ends_with('#') {
        return sign(Header::Mark);
    } else if text.starts_with(['Ø', '⌀']) {
        return sign(Header::Plain(Meaning::Material));
    }
    let unbracketed = text
        .split(['(', '[', '（', '［', '【'])
        .next()
        .unwrap_or(text);
    let named =
        |text: &str| qualified(&key(text)).map(|(header, qualifier)| Match { header, qualifier });
    // `Length (total)` is no length, but `Thickness(T)` and `Can rotate (0 = no)` are what they say.
    let remarked =
        || named(unbracketed).filter(|_| !cells::TOTAL.occur_in(&text[unbracketed.len()..]));
    named(text)
        .or_else(|| named(cells::split_unit(text).0))
        .or_else(remarked)
}

fn qualified(key: &str) -> Option<(Header, Qualifier)> {
    let header = |key: &str| {
        HEADERS
            .iter()
            .find(|(_, words)| words.has_key(key))
            .map(|&(header, _)| header)
    };
    let with_qualifier = |(at, _)| {
        let (first, second) = key.split_at(at);
        let read = |(word, rest)| {
            Some((
                QUALIFIERS.iter().find(|(_, words)| words.has_key(word))?.0,
                header(rest)?,
            ))
        };
        [(first, second), (second, first)]
            .into_iter()
            .find_map(read)
            .map(|(qualifier, header)| (header, qualifier))
    };
    header(key)
        .map(|header| (header, Qualifier::None))
        .or_else(|| key.char_indices().skip(1).find_map(with_qualifier))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_has_two_meanings() {
        for (header, words) in &HEADERS {
            for key in words.keys() {
                assert_eq!(qualified(key), Some((*header, Qualifier::None)), "{key}");
            }
        }
    }

    #[test]
    fn headers_are_matched_whole() {
        let length = |text| {
            let found =
                recognise(text).filter(|found| found.header == Header::Plain(Meaning::Length))?;
            Some((
                found.qualifier,
                cells::split_unit(text).1.map(cells::UnitName::symbol),
            ))
        };
        for text in [
            "Holes Length 1",
            "Edgelength1",
            "Total length",
            "Length (total)",
            "Gesamtlänge",
            "Lengthwise",
        ] {
            assert_eq!(length(text), None, "{text}");
        }
        assert_eq!(length(" LÄNGE "), Some((Qualifier::None, None)));
        assert_eq!(length("Length(L)"), Some((Qualifier::None, None)));
        assert_eq!(
            length("Zuschnittlänge in cm"),
            Some((Qualifier::Raw, Some("cm")))
        );
        assert_eq!(
            length("Longueur capable [mm]"),
            Some((Qualifier::Finished, Some("mm")))
        );
        assert_eq!(length("length_in"), Some((Qualifier::None, Some("in"))));
        assert_eq!(length("Length (\")"), Some((Qualifier::None, Some("in"))));
        assert_eq!(length("LengthMM"), Some((Qualifier::None, Some("mm"))));
        assert_eq!(length("長さ（ｍｍ）"), Some((Qualifier::None, Some("mm"))));
    }
}
