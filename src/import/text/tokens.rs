//! Splits text into words, and chains of amounts such as `720 x 23 5/8"`.

use super::pairs;
use crate::import::numbers::{amount, amount_or_zero};
use crate::import::words::cells::{PIECES, TIMES};
use crate::import::words::is_unspaced;
use crate::import::words::materials::{PROFILE, TIMES_SIGNS, is_extrusion_code, names_material};
use crate::import::words::units::UnitName;
use crate::model::Entry;

/// A longer text is prose. Reading ahead for each token would take quadratic time in it.
const MOST_LETTERS: usize = 600;
const FRACTIONS: &str = "½¼¾⅛⅜⅝⅞";
const DIAMETER_SIGNS: [char; 5] = ['Ø', 'ø', '⌀', 'Φ', 'φ'];

#[derive(Debug, PartialEq)]
pub enum Token {
    /// One amount, or several with times signs between them.
    Chain {
        amounts: Vec<Entry>,
        text: String,
    },
    Word(String),
    /// Says that a length follows.
    At,
    /// Stands where a token has been taken out.
    Gap,
}

impl Token {
    fn number(text: &str) -> Self {
        Self::Chain {
            amounts: vec![Entry::Text(text.to_owned())],
            text: text.to_owned(),
        }
    }

    pub fn amounts(&self) -> &[Entry] {
        match self {
            Self::Chain { amounts, .. } => amounts,
            _ => &[],
        }
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Chain { text, .. } | Self::Word(text) => text,
            Self::At | Self::Gap => "",
        }
    }

    /// The amount, if it is a lone one that could be a quantity.
    pub fn count(&self) -> Option<Entry> {
        match self.amounts() {
            [lone] if pairs::count(lone).is_some() => Some(lone.clone()),
            _ => None,
        }
    }

    /// Its largest amount, in millimetres if that names a unit.
    pub fn reach(&self) -> f64 {
        self.amounts()
            .iter()
            .map(amount_or_zero)
            .fold(0.0, f64::max)
    }
}

pub fn tokenise(line: &str) -> Vec<Token> {
    let line = line
        .char_indices()
        .nth(MOST_LETTERS)
        .map_or(line, |(end, _)| &line[..end]);
    let is_gap = |letter: char| letter.is_whitespace() || ",;:=-–—•·、，：~≈".contains(letter);
    let names_profile = line.contains(['0', '5']) && PROFILE.occur_within(line);
    let mut rest = without_bullet(line);
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        let has_section = || {
            tokens
                .iter()
                .any(|token: &Token| is_extrusion_code(token.text()))
        };
        if let Some(count) = bracketed_count(rest) {
            tokens.extend([Token::number(count), Token::Word("pcs".to_owned())]);
            length = count.len() + 2;
        } else if let Some(end) = section_length(rest, names_profile && !has_section()) {
            tokens.push(Token::Word(rest[..end].to_owned()));
            length = end + length_marker(&rest[end..], &mut tokens);
        } else if let Some((amounts, end)) = chain(rest) {
            let text = rest[..end].to_owned();
            let is_lone = amounts.len() == 1;
            tokens.push(Token::Chain { amounts, text });
            length = end;
            // What is left of `2x4 x 96` must not read as 96 pieces.
            if !is_lone {
                length += length_marker(&rest[end..], &mut tokens);
            }
        } else if "@→".contains(first)
            || "àá".contains(first) && !rest[length..].starts_with(char::is_alphabetic)
        {
            tokens.push(Token::At);
        } else if TIMES_SIGNS.contains(&first) && !rest[length..].starts_with(char::is_alphabetic) {
            tokens.push(Token::Word("x".to_owned()));
        } else if !is_gap(first) {
            length = word_length(rest);
            tokens.push(Token::Word(rest[..length].to_owned()));
        }
        rest = &rest[length..];
    }
    tokens
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit() || ('０'..='９').contains(&letter)
}

/// A word ends at a space or a mark. In a script without spaces it also ends at a number.
fn word_length(text: &str) -> usize {
    let mut previous = ' ';
    for (at, letter) in text.char_indices() {
        let is_mark = letter.is_whitespace() || ",;:=@、，：".contains(letter);
        if at > 0 && (is_mark || is_unspaced(previous) && (is_digit(letter) || letter == '×')) {
            return at;
        }
        previous = letter;
    }
    text.len()
}

/// Takes off `1.`, `2)` or `*`.
fn without_bullet(line: &str) -> &str {
    let unnumbered = line.trim_start_matches(is_digit);
    let numbered = [". ", ") "]
        .iter()
        .find_map(|end| unnumbered.strip_prefix(end));
    numbered.or(line.strip_prefix("* ")).unwrap_or(line)
}

fn bracketed_count(text: &str) -> Option<&str> {
    let (inside, _) = text.strip_prefix('(')?.split_once(')')?;
    (!inside.is_empty() && inside.chars().all(is_digit)).then_some(inside)
}

/// The bytes that `Ø12` takes at the start of a text, or an extrusion's code such as `2040`.
fn section_length(text: &str, may_be_extrusion: bool) -> Option<usize> {
    if let Some(number) = text.strip_prefix(DIAMETER_SIGNS).map(str::trim_start) {
        return Some(text.len() - number.len() + amount_length(number)?);
    }
    let end = amount_length(text).filter(|&end| is_extrusion_code(&text[..end]))?;
    // With no word such as "profile", it takes a length with a unit right after it, as in
    // `2040 530mm`.
    let after = text[end..].trim_start_matches([' ', '-', ':', ',']);
    let precedes_length =
        amount_length(after).is_some_and(|length| after[..length].ends_with(char::is_alphabetic));
    (may_be_extrusion || precedes_length).then_some(end)
}

/// After a section, a times sign says that the length follows, unless pieces are counted. Returns
/// the bytes taken.
fn length_marker(text: &str, tokens: &mut Vec<Token>) -> usize {
    let Some(after) = text.trim_start().strip_prefix(TIMES_SIGNS) else {
        return 0;
    };
    let number = after.trim_start();
    match amount_length(number) {
        Some(end) if !starts_with_pieces(&number[end..]) => {
            tokens.push(Token::At);
            text.len() - after.len()
        }
        _ => 0,
    }
}

/// Whether the text goes on with a word such as `pcs`, which makes a quantity of the number before
/// it.
fn starts_with_pieces(text: &str) -> bool {
    let word = text
        .trim_start()
        .split(|letter: char| !letter.is_alphabetic())
        .next();
    word.is_some_and(|word| {
        !word.starts_with(TIMES_SIGNS)
            && word != "each"
            && PIECES.has(word)
            && !(TIMES.has(word) && text.contains(is_digit))
    })
}

/// The amounts at the start of a text that have times signs between them, and where they end.
fn chain(text: &str) -> Option<(Vec<Entry>, usize)> {
    let mut amounts = Vec::new();
    let mut start = 0;
    let mut end = 0;
    while let Some(length) = amount_length(&text[start..]) {
        let next = Entry::Text(text[start..start + length].to_owned());
        let is_counted = !amounts.is_empty()
            && pairs::count(&next).is_some()
            && (amounts.len() > 1 || !is_opening_count(&amounts[0]))
            && starts_with_pieces(&text[start + length..]);
        if is_counted || is_length_after_section(&amounts, &text[..start], &next) {
            break;
        }
        amounts.push(next);
        end = start + length;
        let after = text[end..].trim_start();
        match after
            .strip_prefix(TIMES_SIGNS)
            .or(after.strip_prefix("by "))
        {
            Some(next) => start = text.len() - next.trim_start().len(),
            None => break,
        }
    }
    // `2nd` and `0171` are words, but `4pcs` and `4x` are not.
    let suffix = text[end..]
        .split(|letter: char| !letter.is_alphabetic())
        .next()
        .unwrap_or_default();
    let is_word = amounts.len() == 1
        && !suffix.is_empty()
        && !PIECES.has(suffix)
        && !suffix.starts_with(is_unspaced);
    let is_code = text.starts_with('0') && text[1..].starts_with(is_digit);
    (!amounts.is_empty() && !is_word && !is_code).then_some((amounts, end))
}

/// Whether the first number of a chain counts pieces, as in `2 x 720 pieces`.
fn is_opening_count(first: &Entry) -> bool {
    pairs::count(first).is_some_and(|count| count <= 12.0)
}

/// In `2x4 x 96` and `2x4x8'`, the first two numbers are a section and the third is its length.
fn is_length_after_section(sides: &[Entry], written: &str, next: &Entry) -> bool {
    let (Some(next), [_, _]) = (amount(next), sides) else {
        return false;
    };
    let is_tight = written.find(' ').is_some_and(|space| {
        written[..space].contains(TIMES_SIGNS) && written[..space].ends_with(is_digit)
    });
    let is_lumber = !next.is_bare
        && sides
            .iter()
            .all(|side| pairs::count(side).is_some_and(|side| side <= 12.0));
    (is_tight || is_lumber && !written.contains(' '))
        && sides
            .iter()
            .all(|side| next.number > 4.0 * amount_or_zero(side))
}

/// The bytes that `720`, `2,4 m`, `23 5/8"` or `8' 3"` takes at the start of a text.
fn amount_length(text: &str) -> Option<usize> {
    let end = number_length(text)?;
    let Some((unit, length)) = unit_length(&text[end..]) else {
        return Some(end);
    };
    let end = end + length;
    let inches = text[end..].trim_start_matches([' ', '-']);
    let has_inches = |length: &usize| {
        unit == UnitName::Feet
            && (unit_length(&inches[*length..]).is_some() || inches.len() == text[end..].len())
    };
    let more = number_length(inches).filter(has_inches);
    Some(more.map_or(end, |more| {
        text.len() - inches.len() + more + unit_length(&inches[more..]).map_or(0, |unit| unit.1)
    }))
}

fn number_length(text: &str) -> Option<usize> {
    let digits = |from: usize| text.len() - text[from..].trim_start_matches(is_digit).len();
    // Where the digits end that follow one of these marks.
    let after = |from: usize, marks: &[char]| {
        let rest = text[from..].strip_prefix(marks)?;
        rest.starts_with(is_digit)
            .then(|| digits(text.len() - rest.len()))
    };
    let mut end = digits(0);
    // A fraction may follow its whole number after a space that does not break.
    if let Some(mixed) =
        after(end, &['\u{a0}', '\u{202f}']).and_then(|numerator| after(numerator, &['/']))
    {
        return Some(mixed);
    }
    while let Some(further) = after(end, &['.', ',', '．', '\u{a0}', '\u{202f}'])
        .filter(|_| end > 0 || text.starts_with('.'))
    {
        end = further;
    }
    let mixed = || after(after(end, &[' ', '-'])?, &['/']);
    end = after(end, &['/'])
        .or_else(mixed)
        .filter(|_| end > 0)
        .unwrap_or(end);
    let glyph = text[end..]
        .trim_start()
        .strip_prefix(|letter| FRACTIONS.contains(letter));
    Some(glyph.map_or(end, |rest| text.len() - rest.len()))
        .filter(|&end| end > 0 && !text.starts_with(char::is_whitespace))
}

fn unit_length(text: &str) -> Option<(UnitName, usize)> {
    if let Some(mark) = ["''", "\"", "″", "”", "'", "′", "’"]
        .into_iter()
        .find(|mark| text.starts_with(mark))
    {
        return Some((UnitName::of(mark).unwrap_or(UnitName::Feet), mark.len()));
    }
    let rest = text.trim_start();
    let word = rest.split(|letter: char| !letter.is_alphabetic()).next()?;
    // `720mmx560mm`.
    let word = word
        .strip_suffix(['x', 'X'])
        .filter(|_| rest[word.len()..].starts_with(is_digit))
        .unwrap_or(word);
    // `560 in oak`.
    let after = rest[word.len()..]
        .trim_start()
        .split(' ')
        .next()
        .unwrap_or_default();
    let is_preposition = word == "in" && names_material(after);
    Some((
        UnitName::of(word).filter(|_| !is_preposition)?,
        text.len() - rest.len() + word.len(),
    ))
}
