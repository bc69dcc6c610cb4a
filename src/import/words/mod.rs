//! The words that cut lists use, in the 22 languages that `docs/importing.md` lists.
//!
//! Words are compared by their [`key`], so case, accents, spaces and punctuation do not matter.

pub mod cells;
pub mod edges;
mod header_words;
pub mod headers;
pub mod materials;
pub mod titles;
pub mod units;

use std::collections::HashSet;
use std::sync::OnceLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// No word has more letters, so the rest of a longer text need not be looked at.
const LONGEST: usize = 200;
/// A shorter word would be found by chance inside other words.
const SHORTEST_IN_COMPOUND: usize = 5;

/// A set of words with one meaning.
pub struct Words {
    /// The words, with commas between them.
    list: &'static str,
    keys: OnceLock<HashSet<String>>,
}

impl Words {
    const fn new(list: &'static str) -> Self {
        Self {
            list,
            keys: OnceLock::new(),
        }
    }

    fn keys(&self) -> &HashSet<String> {
        self.keys
            .get_or_init(|| self.list.split(',').map(key).collect())
    }

    /// Whether the whole text is one of the words.
    pub fn has(&self, text: &str) -> bool {
        self.has_key(&key(text))
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.keys().contains(key)
    }

    /// Whether one of the words, or a phrase of two, stands on its own in the text.
    pub fn occur_in(&self, text: &str) -> bool {
        let keys: Vec<String> = tokens(text).map(key).collect();
        keys.iter().any(|key| self.has_key(key))
            || keys.windows(2).any(|pair| self.has_key(&pair.concat()))
    }

    /// Like [`Self::occur_in`], but also finds plurals, and words inside compounds such as
    /// `Birkensperrholz`, `MDF18` or `松木板`.
    pub fn occur_within(&self, text: &str) -> bool {
        let letters = text.split(|letter: char| !letter.is_alphabetic());
        letters.filter(|word| !word.is_empty()).any(|word| {
            let key = key(word);
            let singular = key.strip_suffix('s').filter(|stem| stem.len() > 2);
            self.has_key(&key)
                || singular.is_some_and(|stem| self.has_key(stem))
                || compound_parts(&key).any(|part| self.has_key(part))
        })
    }
}

/// What is left of a text for comparing: its letters and digits, in lower case, without accents.
pub fn key(text: &str) -> String {
    let letters = text.chars().take(LONGEST);
    if text.is_ascii() {
        return letters
            .filter(char::is_ascii_alphanumeric)
            .map(|letter| letter.to_ascii_lowercase())
            .collect();
    }
    let plain: String = letters
        .nfkd()
        .filter(|&letter| letter.is_alphanumeric() && !is_combining_mark(letter))
        .flat_map(char::to_lowercase)
        .nfc()
        .collect();
    plain.replace('ł', "l").replace('ı', "i").replace('ß', "ss")
}

/// The runs of letters and digits in a text.
pub fn tokens(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric())
        .filter(|token| !token.is_empty())
}

/// Whether a letter is Chinese, Japanese or Korean, whose words have no spaces between them.
pub fn is_unspaced(letter: char) -> bool {
    letter >= '\u{3040}' && letter.is_alphabetic()
}

/// The parts of a key that could be words of their own.
///
/// A compound ends in its head word, as `Stablänge` does, and a Russian word begins with its stem.
/// In text without spaces, any few letters may be a word.
fn compound_parts(key: &str) -> impl Iterator<Item = &str> {
    const LONGEST_UNSPACED_WORD: usize = 6;
    let mut bounds: Vec<usize> = key.char_indices().map(|(at, _)| at).collect();
    bounds.push(key.len());
    let letters = bounds.len() - 1;
    let mut parts = Vec::new();
    if key.contains(is_unspaced) {
        for start in 0..letters {
            let ends = start + 1..=letters.min(start + LONGEST_UNSPACED_WORD);
            parts.extend(ends.map(|end| &key[bounds[start]..bounds[end]]));
        }
    } else {
        let is_cyrillic = key.starts_with(|letter| ('а'..='я').contains(&letter));
        for length in SHORTEST_IN_COMPOUND..letters {
            parts.push(&key[bounds[letters - length]..]);
            if is_cyrillic {
                parts.push(&key[..bounds[length]]);
            }
        }
    }
    parts.into_iter()
}
