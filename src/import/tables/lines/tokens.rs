//! Splits a typed line into words, and chains of amounts such as `720 x 23 5/8"`.

use crate::import::numbers::amount;
use crate::import::numbers::amount_or_zero;
use crate::import::tables::pairs;
use crate::import::words::cells::UnitName;
use crate::model::Entry;

const FRACTIONS: &str = "½¼¾⅛⅜⅝⅞";
const TIMES: [&str; 6] = ["x", "X", "×", "*", "ｘ", "by "];

#[derive(Debug, PartialEq)]
pub enum Token {
    /// With its text.
    Chain(Vec<Entry>, String),
    Word(String),
    At,
    /// Where a token has been taken.
    Gap,
}

impl Token {
    /// The amount, if it is a lone one that could be a quantity.
    pub fn count(&self) -> Option<Entry> {
        let Self::Chain(amounts, _) = self else {
            return None;
        };
        (amounts.len() == 1 && pairs::count(&amounts[0]).is_some()).then(|| amounts[0].clone())
    }

    /// Its largest amount, roughly.
    pub fn reach(&self) -> u64 {
        let Self::Chain(amounts, _) = self else {
            return 0;
        };
        amounts
            .iter()
            .filter_map(amount)
            .map(|amount| amount.number as u64)
            .max()
            .unwrap_or(0)
    }
}

pub fn tokenise(line: &str) -> Vec<Token> {
    let is_gap = |letter: char| letter.is_whitespace() || ",;:=-–•·、".contains(letter);
    let (mut rest, mut tokens) = (without_bullet(line), Vec::new());
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        if let Some(count) = bracketed_count(rest) {
            tokens.extend([
                Token::Chain(vec![Entry::Text(count.to_owned())], count.to_owned()),
                Token::Word("x".to_owned()),
            ]);
            length = count.len() + 2;
        } else if let Some((amounts, end)) = chain(rest) {
            tokens.push(Token::Chain(amounts, rest[..end].to_owned()));
            length = end;
            // What is left of `2x4 x 96` must not read as 96 pieces.
            if let Some(after) = rest[end..].trim_start().strip_prefix(['x', 'X', '×'])
                && after.trim_start().starts_with(is_digit)
            {
                tokens.push(Token::At);
                length = rest.len() - after.len();
            }
        } else if first == '@' || first == 'à' && !rest[length..].starts_with(char::is_alphabetic)
        {
            tokens.push(Token::At);
        } else if "xX×".contains(first) && rest[length..].starts_with(is_digit) {
            tokens.push(Token::Word("x".to_owned()));
        } else if !is_gap(first) {
            length = rest
                .find(|letter: char| letter.is_whitespace() || ",;:=@、".contains(letter))
                .unwrap_or(rest.len());
            tokens.push(Token::Word(rest[..length].to_owned()));
        }
        rest = &rest[length..];
    }
    tokens
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit() || ('０'..='９').contains(&letter)
}

/// `1.`, `2)` or `*`.
fn without_bullet(line: &str) -> &str {
    let unnumbered = line.trim_start_matches(is_digit);
    [". ", ") "]
        .iter()
        .find_map(|end| unnumbered.strip_prefix(end))
        .or(line.strip_prefix("* "))
        .unwrap_or(line)
}

fn bracketed_count(text: &str) -> Option<&str> {
    let (inside, _) = text.strip_prefix('(')?.split_once(')')?;
    (!inside.is_empty() && inside.chars().all(is_digit)).then_some(inside)
}

/// The amounts at the start of a text that have `x` between them, and where they end.
fn chain(text: &str) -> Option<(Vec<Entry>, usize)> {
    let (mut amounts, mut start, mut end) = (Vec::new(), 0, 0);
    while let Some(length) = amount_length(&text[start..]) {
        end = start + length;
        amounts.push(Entry::Text(text[start..end].to_owned()));
        let Some(next) = TIMES
            .iter()
            .find_map(|times| text[end..].trim_start().strip_prefix(times))
        else {
            break;
        };
        start = text.len() - next.trim_start().len();
        // `2x4 x 8'` is a section, and then its length.
        let following = amount_length(&text[start..])
            .map(|length| amount_or_zero(&Entry::Text(text[start..][..length].to_owned())));
        let is_tight =
            amounts.len() == 2 && !text[..end].contains(' ') && text[end..].starts_with(' ');
        if is_tight
            && amounts
                .iter()
                .all(|side| following.is_some_and(|length| length > 4.0 * amount_or_zero(side)))
        {
            return Some((amounts, end));
        }
    }
    // `2nd` and `0171` are words, but `4pcs` and `4x` are not.
    let suffix = text[end..]
        .split(|letter: char| !letter.is_alphabetic())
        .next()
        .unwrap_or_default();
    let is_word = amounts.len() == 1
        && !suffix.is_empty()
        && !crate::import::words::cells::PIECES.has(suffix);
    let is_code = text.starts_with('0') && text[1..].starts_with(is_digit);
    (!amounts.is_empty() && !is_word && !is_code).then_some((amounts, end))
}

/// Of `720`, `2,4 m`, `23 5/8"` or `8' 3"` at the start of a text.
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
    let is_preposition = word == "in" && crate::import::words::cells::MATERIAL.has(after);
    Some((
        UnitName::of(word).filter(|_| !is_preposition)?,
        text.len() - rest.len() + word.len(),
    ))
}
