//! Numbers as other programs and countries write them, respelled as a job has them.

use crate::import::Decimal;
use crate::import::words::cells::{PIECES, TIMES};
use crate::import::words::materials::TIMES_SIGNS;
use crate::import::words::units::UnitName;
use crate::model::{Entry, Unit, to_plain};

/// A cell's number, for telling what kind of cell it is.
pub struct Amount {
    /// In millimetres if it names a unit.
    pub number: f64,
    /// Whether it has neither a unit nor a fraction.
    pub is_bare: bool,
}

pub fn amount(cell: &Entry) -> Option<Amount> {
    let text = match cell {
        Entry::Blank => return None,
        Entry::Number(number) => {
            return Some(Amount {
                number: *number,
                is_bare: true,
            });
        }
        Entry::Text(text) => text,
    };
    // Most cells are no more than this.
    if let Ok(number) = text.parse::<u16>() {
        return Some(Amount {
            number: number.into(),
            is_bare: true,
        });
    }
    let may_be_number = !text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.contains(char::is_numeric);
    let entry = may_be_number.then(|| respelled(cell, Decimal::Point))?;
    let number = Unit::Millimetre.number(entry.length(Unit::Millimetre).ok()??);
    Some(Amount {
        number,
        is_bare: entry.amount(u64::MAX).is_ok(),
    })
}

pub fn amount_or_zero(cell: &Entry) -> f64 {
    amount(cell).map_or(0.0, |amount| amount.number)
}

pub fn is_amount(cell: &Entry) -> bool {
    amount(cell).is_some()
}

/// The number of a quantity that is written with a word or a sign: `4 pcs`, `x4`, `qty 4` or `4本`.
pub fn without_count_word(text: &str) -> Option<&str> {
    let start = text.find(char::is_numeric)?;
    let number = text[start..].trim_end_matches(|letter: char| !letter.is_numeric());
    let before = text[..start].trim();
    let after = text[start + number.len()..].trim();
    let is_sign = |word: &str| word.trim_start_matches(TIMES_SIGNS).is_empty();
    let is_counted =
        (is_sign(before) || TIMES.has(before)) && (is_sign(after) || PIECES.has(after));
    is_counted.then_some(number)
}

/// The whole number in a cell that could be a quantity.
pub fn count_in(cell: &Entry) -> Option<f64> {
    let found = match cell {
        Entry::Text(text) => amount(&Entry::Text(without_count_word(text)?.to_owned())),
        _ => amount(cell),
    };
    let whole = found.filter(|found| found.is_bare && found.number.fract() == 0.0);
    whole.map(|whole| whole.number)
}

/// A price without its currency. The point of `Rs.450` ends an abbreviation.
pub fn bare_price(cell: &Entry) -> Entry {
    let Entry::Text(text) = cell else {
        return cell.clone();
    };
    let Some(first_digit) = text.find(char::is_numeric) else {
        return cell.clone();
    };
    let before = text[..first_digit].trim_end_matches(['-', '.']);
    let start = if before.ends_with(char::is_alphabetic) {
        first_digit
    } else {
        before.len()
    };
    let digits = text[start..].trim_end_matches(|letter: char| !letter.is_numeric());
    // `4.50/m` is not the price of one, but `450/-` is.
    if text.trim_end_matches("/-").contains('/') {
        cell.clone()
    } else {
        Entry::Text(digits.to_owned())
    }
}

/// What a number shows of the way that its file writes decimals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    Shows(Decimal),
    /// This mark has three digits after it, as in `1,250`.
    Ambiguous(Decimal),
}

pub fn evidence(cell: &Entry) -> Option<Evidence> {
    let Entry::Text(text) = cell else { return None };
    marks(
        &text
            .contains(|letter: char| !letter.is_ascii_digit())
            .then(|| split(text))??
            .0,
    )
}

/// With a decimal point, no grouping, and its unit as a symbol. What is not understood is left for
/// the model to judge. `decimal` is only for the numbers that do not show it themselves.
pub fn respelled(cell: &Entry, decimal: Decimal) -> Entry {
    let Entry::Text(text) = cell else {
        return cell.clone();
    };
    // Most cells are no more than this.
    if let Ok(number) = text.parse::<u32>() {
        return Entry::Number(number.into());
    }
    let Some((digits, rest)) = split(text) else {
        return Entry::Text(
            unwrapped(text)
                .trim_end_matches('.')
                .replace(['‑', '–'], "-"),
        );
    };
    let (mark, grouping) = match marks(&digits) {
        Some(Evidence::Shows(Decimal::Comma)) => (',', '.'),
        Some(Evidence::Ambiguous(_)) if decimal == Decimal::Comma => (',', '.'),
        _ => ('.', ','),
    };
    let (whole, decimals) = digits.split_once(mark).unwrap_or((&digits, ""));
    let Some(whole) = ungrouped(whole, &[grouping]) else {
        return cell.clone();
    };
    let number = if decimals.is_empty() {
        whole
    } else {
        format!("{whole}.{decimals}")
    };
    match UnitName::of(&rest).filter(|_| !rest.contains(char::is_numeric)) {
        Some(unit) => Entry::Text(format!("{number} {}", unit.symbol())),
        // `1.2E+03`, from a column that was too narrow.
        None => match format!("{number}{rest}").parse::<f64>() {
            Ok(number) if number.is_finite() => Entry::Number(number),
            _ if rest.trim_start().starts_with(char::is_alphabetic)
                && !rest.contains(char::is_numeric) =>
            {
                cell.clone()
            }
            _ => Entry::Text(format!("{number}{rest}")),
        },
    }
}

/// Without what marks a size as rough, or keeps a spreadsheet from taking it for a date.
fn unwrapped(text: &str) -> &str {
    let text = text
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
        .unwrap_or(text);
    text.trim_start_matches(['~', '≈', '\'', '+']).trim()
}

/// The digits and marks at the start, and the rest. `None` if it has a fraction, or starts with no
/// number.
fn split(text: &str) -> Option<(String, String)> {
    let plain = to_plain(unwrapped(text));
    let end = plain
        .find(|letter: char| !letter.is_ascii_digit() && !".,' ".contains(letter))
        .unwrap_or(plain.len());
    let (digits, rest) = plain.split_at(plain[..end].trim_end_matches(['\'', ' ']).len());
    // `1 250` and the Swiss `1'250`.
    let (whole, decimals) = digits.split_at(digits.find(['.', ',']).unwrap_or(digits.len()));
    let whole = ungrouped(whole, &[' ', '\''])?;
    (digits.contains(char::is_numeric) && !rest.contains('/'))
        .then(|| (whole + decimals, rest.to_owned()))
}

/// `None` unless the marks stand between groups of three digits.
fn ungrouped(digits: &str, marks: &[char]) -> Option<String> {
    let groups: Vec<&str> = digits.split(marks).collect();
    let is_grouped =
        (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
    (groups.len() == 1 || is_grouped).then(|| groups.concat())
}

fn marks(digits: &str) -> Option<Evidence> {
    let at = digits.rfind(['.', ','])?;
    let (before, (mark, after)) = (&digits[..at], digits[at..].split_at(1));
    let (own, other) = if mark == "." {
        (Decimal::Point, Decimal::Comma)
    } else {
        (Decimal::Comma, Decimal::Point)
    };
    Some(if before.contains(mark) {
        Evidence::Shows(other)
    } else if after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0') {
        Evidence::Ambiguous(own)
    } else {
        Evidence::Shows(own)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_that_show_their_decimal_mark_need_no_other_evidence() {
        let cases = [
            ("563,00", 563.0),
            ("1.234,5", 1234.5),
            ("1,234.5 mm", 1234.5),
            ("1\u{202f}250,5", 1250.5),
            ("1'250", 1250.0),
            ("0,125 Meter", 125.0),
            ("~ 720 ㎜", 720.0),
            ("１２００", 1200.0),
            ("=\"720\"", 720.0),
            ("1,2E+03", 1200.0),
            ("1' 11 5/8\"", 600.075),
            ("8' 3\"", 2514.6),
            ("8'", 2438.4),
        ];
        for ((text, number), decimal) in cases
            .into_iter()
            .flat_map(|case| [(case, Decimal::Point), (case, Decimal::Comma)])
        {
            let length = respelled(&Entry::Text(text.to_owned()), decimal).side(Unit::Millimetre);
            assert_eq!(length, Ok(Unit::Millimetre.length(number)), "{text}");
        }
    }

    #[test]
    fn what_is_no_number_does_not_become_one() {
        for text in [
            "1.2.3",
            "12,34,5",
            "720 560 4",
            "2024-05-08",
            "720x560",
            "1,23.5",
            "inf",
            "720-730",
        ] {
            assert!(!is_amount(&Entry::Text(text.to_owned())), "{text}");
        }
    }
}
