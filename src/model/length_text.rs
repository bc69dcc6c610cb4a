//! Reads lengths and numbers as people type them: `2.4 m`, `23 5/8`, `8' 3"`, `2,5`.

use super::{Length, Unit};
use crate::messages::{Argument, Message, message};

const INCH: f64 = Unit::Inch.nanometres();
const FOOT: f64 = 12.0 * INCH;

/// Each spelling comes before any that it starts with.
const UNITS: [(&str, f64); 12] = [
    ("mm", Unit::Millimetre.nanometres()),
    ("cm", Unit::Centimetre.nanometres()),
    ("m", Unit::Metre.nanometres()),
    ("inches", INCH),
    ("inch", INCH),
    ("in", INCH),
    ("\"", INCH),
    ("''", INCH),
    ("feet", FOOT),
    ("foot", FOOT),
    ("ft", FOOT),
    ("'", FOOT),
];

const FRACTIONS: [(char, &str); 7] = [
    ('½', "1/2"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
];

enum Misreading {
    Unreadable,
    /// The text has two readings, as `1,250` is over a thousand in England and just over one in
    /// Germany.
    Ambiguous,
}

/// Reads a length. One that names no unit is in `unit`.
pub fn parse_length(text: &str, unit: Unit) -> Result<Length, Message> {
    let nanometres = signed(text, |plain| read_length(plain, unit));
    nanometres
        .map(Length::nearest)
        .map_err(|error| explain(error, text, message!("not-a-length", text = quote(text))))
}

pub fn parse_number(text: &str) -> Result<f64, Message> {
    signed(text, read_decimal)
        .map_err(|error| explain(error, text, message!("not-a-number", text = quote(text))))
}

/// Whether some length in the text has a unit of its own.
pub fn names_unit(text: &str) -> bool {
    let plain = to_plain(text);
    UNITS.iter().any(|(spelling, _)| plain.contains(spelling))
}

fn explain(error: Misreading, text: &str, unreadable: Message) -> Message {
    match error {
        Misreading::Unreadable => unreadable,
        Misreading::Ambiguous => message!(
            "ambiguous-comma",
            text = quote(text),
            thousands = quote(&text.replace(',', "")),
            decimal = quote(&text.replace(',', "."))
        ),
    }
}

/// Quotes enough of the text for the user to find it again.
fn quote(text: &str) -> Argument {
    Argument::Figure(text.trim().chars().take(40).collect())
}

fn signed(text: &str, read: impl Fn(&str) -> Result<f64, Misreading>) -> Result<f64, Misreading> {
    let plain = to_plain(text);
    match plain.trim().strip_prefix('-') {
        Some(magnitude) => read(magnitude).map(|value| -value),
        None => read(plain.trim()),
    }
}

/// Replaces typographic and full-width characters by the ASCII that they stand for.
pub fn to_plain(text: &str) -> String {
    let mut plain = String::new();
    for character in text.chars() {
        match character {
            '′' | '’' => plain.push('\''),
            '″' | '”' => plain.push('"'),
            '⁄' => plain.push('/'),
            '−' => plain.push('-'),
            '！'..='～' => {
                plain.extend(char::from_u32(character as u32 - '！' as u32 + '!' as u32))
            }
            _ if character.is_whitespace() => plain.push(' '),
            _ => match FRACTIONS.iter().find(|(glyph, _)| *glyph == character) {
                Some((_, fraction)) => plain.extend([" ", fraction]),
                None => plain.push(character),
            },
        }
    }
    plain.to_ascii_lowercase()
}

fn read_length(text: &str, unit: Unit) -> Result<f64, Misreading> {
    let (amount, scale, rest) = read_term(text)?;
    match (scale, rest.trim_start_matches([' ', '-'])) {
        (_, "") => Ok(amount * scale.unwrap_or(unit.nanometres())),
        (Some(FOOT), inches) => match read_term(inches)? {
            (inches, None | Some(INCH), "") => Ok(amount * FOOT + inches * INCH),
            _ => Err(Misreading::Unreadable),
        },
        _ => Err(Misreading::Unreadable),
    }
}

/// Returns an amount, the nanometres in its unit if it names one, and the text after them.
fn read_term(text: &str) -> Result<(f64, Option<f64>, &str), Misreading> {
    let end = text
        .find(|character: char| !"0123456789.,/- ".contains(character))
        .unwrap_or(text.len());
    let (amount, rest) = (read_amount(text[..end].trim())?, &text[end..]);
    let named = UNITS
        .iter()
        .find_map(|(spelling, scale)| Some((Some(*scale), rest.strip_prefix(spelling)?)));
    let (scale, rest) = named.unwrap_or((None, rest));
    Ok((amount, scale, rest))
}

/// Reads `2.5`, `5/8`, `23 5/8` or `23-5/8`.
fn read_amount(text: &str) -> Result<f64, Misreading> {
    let Some((before, denominator)) = text.split_once('/') else {
        return read_decimal(text);
    };
    let (whole, numerator) = before
        .trim()
        .rsplit_once([' ', '-'])
        .unwrap_or(("0", before));
    let [whole, numerator, denominator] =
        [whole, numerator, denominator].map(|digits| digits.trim().parse::<u32>().map(f64::from));
    match (whole, numerator, denominator) {
        // `235/8` is far more often `23 5/8` with the space missing than it is 29⅜.
        (Ok(whole), Ok(numerator), Ok(denominator)) if numerator < denominator => {
            Ok(whole + numerator / denominator)
        }
        _ => Err(Misreading::Unreadable),
    }
}

/// A point is a decimal point. So is a comma, unless it could as well group thousands.
fn read_decimal(text: &str) -> Result<f64, Misreading> {
    if !text
        .chars()
        .all(|character| character.is_ascii_digit() || ".,".contains(character))
    {
        return Err(Misreading::Unreadable);
    }
    let whole = text.split('.').next().unwrap_or(text);
    let groups: Vec<&str> = whole.split(',').collect();
    let grouped = !whole.starts_with('0') && are_thousands(&groups);
    let digits = match grouped {
        true if groups.len() == 2 && whole == text => return Err(Misreading::Ambiguous),
        true => whole.replace(',', "") + &text[whole.len()..],
        false => text.replace(',', "."),
    };
    digits.parse().map_err(|_| Misreading::Unreadable)
}

/// Whether these groups of digits are those of a large number: `1,250,000`, or in India
/// `12,50,000`.
fn are_thousands(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else {
        return false;
    };
    let go_by = |size: usize| {
        (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size)
    };
    last.len() == 3 && (go_by(3) || go_by(2))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_people_type() {
        let inches = [
            ("23 5/8", 23.625),
            ("23-5/8", 23.625),
            ("23⅝", 23.625),
            ("⅝", 0.625),
            ("1/64\"", 0.015625),
            ("8' 3\"", 99.0),
            ("8′-3″", 99.0),
            ("8ft 3", 99.0),
            ("1' 11 5/8\"", 23.625),
            ("8'", 96.0),
            ("6''", 6.0),
            ("25.4 MM", 1.0),
        ];
        let millimetres = [
            ("2.4 m", 2400.0),
            ("2,5", 2.5),
            ("0,125", 0.125),
            ("1,250.5", 1250.5),
            ("1234,567", 1234.567),
            (" 60\u{a0}cm ", 600.0),
            ("１２００", 1200.0),
            (".5", 0.5),
            ("-3", -3.0),
        ];
        for (unit, cases) in [
            (Unit::Inch, &inches[..]),
            (Unit::Millimetre, &millimetres[..]),
        ] {
            for &(text, number) in cases {
                assert_eq!(parse_length(text, unit), Ok(unit.length(number)), "{text}");
            }
        }
    }

    #[test]
    fn refuses_what_it_would_have_to_guess() {
        let cause = |text| parse_length(text, Unit::Millimetre).unwrap_err().id;
        assert_eq!(cause("1,250"), "ambiguous-comma");
        for text in [
            "", "mm", "abc", "1 2", "1/0", "235/8", "1.2.3", "2 m 40", "8' 3 mm", "1e3", "nan",
            "10-20", "3x4",
        ] {
            assert_eq!(cause(text), "not-a-length", "{text}");
        }
    }
}
