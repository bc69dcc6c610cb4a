//! The words that cut lists use, in English, German, French, Spanish, Italian, Portuguese, Dutch, Polish and Japanese.
//! They are matched whole, whatever their case, accents, spaces and punctuation.

pub mod cells;
mod header_words;
pub mod headers;

use std::collections::BTreeSet;
use std::sync::OnceLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// No word is longer, so longer texts need not be looked at.
const LONGEST: usize = 200;

pub struct Words {
    /// With commas between.
    list: &'static str,
    keys: OnceLock<BTreeSet<String>>,
}

impl Words {
    const fn new(list: &'static str) -> Self {
        Self {
            list,
            keys: OnceLock::new(),
        }
    }

    fn keys(&self) -> &BTreeSet<String> {
        self.keys
            .get_or_init(|| self.list.split(',').map(key).collect())
    }

    pub fn has(&self, text: &str) -> bool {
        self.has_key(&key(text))
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.keys().contains(key)
    }

    /// Whether one of them is a word of the text.
    pub fn occur_in(&self, text: &str) -> bool {
        tokens(text).any(|token| self.has(token))
    }
}

/// What is left of a text for comparing.
pub fn key(text: &str) -> String {
    if text.is_ascii() {
        return text
            .chars()
            .take(LONGEST)
            .filter(char::is_ascii_alphanumeric)
            .map(|letter| letter.to_ascii_lowercase())
            .collect();
    }
    let letters = text
        .chars()
        .take(LONGEST)
        .nfkd()
        .filter(|&letter| letter.is_alphanumeric() && !is_combining_mark(letter));
    letters
        .flat_map(char::to_lowercase)
        .collect::<String>()
        .replace('ł', "l")
        .replace('ß', "ss")
}

pub fn tokens(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric())
        .filter(|token| !token.is_empty())
}
