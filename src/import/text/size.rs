//! The size in a cell of text: `720 × 560 mm`, `2x4 @ 96"` or `2040 profile 500mm`.

use super::remarks::{self, Remarked};
use super::tidy;
use super::tokens::{Token, tokenise};
use crate::import::numbers::amount_or_zero;
use crate::import::words::materials::{HARDWARE, PROFILE};
use crate::import::words::units::{UnitName, split_unit};
use crate::model::Entry;

/// Amid other words, a smaller product is a section and a smaller length a thickness, in
/// millimetres.
const LEAST_PRODUCT: f64 = 100.0;
const LEAST_LENGTH: f64 = 40.0;
/// A cell with more bytes is prose.
const LONGEST_TEXT: usize = 300;

pub struct SizeInText {
    /// One to three sides, in the order in which they are written.
    pub sides: Vec<Entry>,
    /// The words around the size, without remarks in brackets.
    pub rest: String,
    pub remark: String,
    /// Whether the text has a second size of the same order, so that it may be several parts.
    pub has_another: bool,
}

/// `is_expected` says that the cell is meant to hold a size, so that any size in it will do.
pub fn read(text: &str, is_expected: bool) -> Option<SizeInText> {
    if text.len() > LONGEST_TEXT || !text.contains(char::is_numeric) {
        return None;
    }
    let text = tidy::respell(text);
    let Remarked { main, remark } = remarks::split(&text);
    let in_brackets = || {
        find(
            &text.replace(['(', ')', '（', '）'], " "),
            String::new(),
            is_expected,
        )
    };
    find(&main, remark, is_expected).or_else(in_brackets)
}

fn find(text: &str, remark: String, is_expected: bool) -> Option<SizeInText> {
    if !is_expected && HARDWARE.occur_within(text) {
        return None;
    }
    let mut tokens = tokenise(text);
    // In `260 x 140 blank, cut to profile`, the word is not about the size.
    let is_profile = PROFILE.occur_within(text) && !text.contains("to profile");
    let is_alone = tokens.len() == 1;
    let is_brief = tokens.len() <= 3;
    let is_size = |token: &Token| match token.amounts() {
        [] | [_, _, _, _, ..] => false,
        // In `jamb height + 2`, the number is not the length.
        [_] if text.contains(['+', '−']) => false,
        [length] => {
            is_expected
                && (is_brief && length.names_unit()
                    || is_alone
                    || !length.names_unit() && token.reach() >= LEAST_LENGTH)
                || length.names_unit() && token.reach() >= LEAST_LENGTH
        }
        sides if is_profile => ends_in_length(sides),
        sides => is_expected || is_alone || longest(sides) >= LEAST_PRODUCT,
    };
    let marked = (1..tokens.len())
        .find(|&at| tokens[at - 1] == Token::At && !tokens[at].amounts().is_empty());
    let candidates = (0..tokens.len()).filter(|&at| is_size(&tokens[at]));
    // In `720 x 560 (4)` and `36 x 17, 2020 model`, a bare number is not the size.
    let weight = |at: usize| match tokens[at].amounts() {
        [length]
            if !length.names_unit()
                && tokens
                    .iter()
                    .any(|other| other.reach() >= LEAST_PRODUCT && other.amounts().len() > 1) =>
        {
            0.0
        }
        _ => tokens[at].reach(),
    };
    let at = marked
        .or_else(|| candidates.max_by(|&one, &other| weight(one).total_cmp(&weight(other))))?;
    let mut sides = tokens.remove(at).amounts().to_vec();
    sides.truncate(3);
    share_units(&mut sides);
    let is_like = |token: &Token| match token.amounts() {
        [] => false,
        // In `597 × 140 / 285`, the second width is that of another piece.
        [_] if sides.len() > 1 => is_expected && token.reach() >= LEAST_PRODUCT,
        [other] => {
            marked.is_none()
                && other.names_unit()
                && token.reach() > 1.5 * LEAST_LENGTH
                && !is_profile
        }
        others => sides.len() > 1 && longest(others) >= 0.3 * longest(&sides),
    };
    let has_another = tokens.iter().any(is_like);
    // In `8 mm x 365 mm tube`, the first number is the diameter.
    if is_profile && sides.len() == 2 && marked.is_none() {
        tokens.push(Token::Word(format!(
            "Ø{}",
            sides.remove(0).to_string().replace(' ', "")
        )));
    }
    let words: Vec<&str> = tokens
        .iter()
        .map(Token::text)
        .filter(|word| !word.is_empty())
        .collect();
    Some(SizeInText {
        sides,
        rest: words.join(" "),
        has_another,
        remark,
    })
}

/// Whether a product beside a word such as "tube" has the length in it, and is not only the
/// section.
fn ends_in_length(sides: &[Entry]) -> bool {
    let mut numbers: Vec<f64> = sides.iter().map(amount_or_zero).collect();
    if let [diameter, length] = numbers[..] {
        return length > 8.0 * diameter && length >= LEAST_PRODUCT;
    }
    numbers.sort_by(f64::total_cmp);
    matches!(numbers[..], [_, middle, longest] if longest > 3.0 * middle)
}

/// The longest side of a product, in millimetres if it names a unit.
fn longest(sides: &[Entry]) -> f64 {
    let mut sides = sides.to_vec();
    share_units(&mut sides);
    sides.iter().map(amount_or_zero).fold(0.0, f64::max)
}

/// In `72 x 56 cm` the unit is that of both sides, and in `600 x 1.2 m` it is not.
pub fn share_units(sides: &mut [Entry]) {
    for at in (1..sides.len()).rev() {
        let Some(unit) = split_unit(&sides[at].to_string()).1 else {
            continue;
        };
        let credible = match unit {
            UnitName::Feet => 12.0,
            unit => 13_000.0 / unit.millimetres(),
        };
        let is_credible =
            written(&sides[at - 1]) <= credible && (unit != UnitName::Feet || sides.len() == 2);
        if !sides[at - 1].names_unit()
            && split_unit(&sides[at - 1].to_string()).1.is_none()
            && is_credible
        {
            sides[at - 1] = Entry::Text(format!("{} {}", sides[at - 1], unit.symbol()));
        }
    }
}

/// The number in a size, whatever its unit.
pub fn written(size: &Entry) -> f64 {
    amount_or_zero(&Entry::Text(split_unit(&size.to_string()).0.to_owned()))
}
