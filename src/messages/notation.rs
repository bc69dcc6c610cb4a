//! How numbers are written in a region, and the way between that and how a job writes them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// A region's ways with numbers, as `www/scripts/numbers.js` gets them from the browser's `Intl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NumberFormats {
    pub notation: Notation,
    /// By currency code: the text around an amount, which stands as `#`. For example `R$ #`.
    pub currencies: BTreeMap<String, String>,
}

/// The marks between a number's digits.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Notation {
    pub has_decimal_comma: bool,
    pub group_separator: char,
    /// The digits in each group before the last, which always has three. In India this is two.
    pub group_size: usize,
    /// A number with fewer digits than this before its decimals is not grouped.
    pub grouped_from: usize,
}

impl Notation {
    /// This writes `1,234.5`.
    pub(super) const POINT: Self = Self {
        has_decimal_comma: false,
        group_separator: ',',
        group_size: 3,
        grouped_from: 4,
    };

    /// This writes `1.234,5`.
    pub(super) const COMMA: Self = Self {
        has_decimal_comma: true,
        group_separator: '.',
        ..Self::POINT
    };

    /// Writes an amount with a fixed number of decimals: `1,234.50`.
    pub fn number(self, amount: f64, decimals: usize) -> String {
        let nudged = nudge_for_rounding(amount);
        let digits = format!("{nudged:.decimals$}");
        let start = usize::from(digits.starts_with('-'));
        let mut end = digits.find('.').unwrap_or(digits.len());

        let mut text = self.swap_marks(&digits);
        if end - start >= self.grouped_from {
            let mut size = 3;
            while end - start > size {
                end -= size;
                text.insert(end, self.group_separator);
                size = self.group_size.max(1);
            }
        }
        text
    }

    /// Shows a size or a price of a job. Typing what is shown gives the same value again.
    pub fn figure(self, stored: &str) -> String {
        let mut shown = String::new();
        for (place, character) in stored.char_indices() {
            shown.push(character);
            // In a job `1'200` is a foot and 200 inches, and it must not look like twelve hundred.
            if is_apostrophe(character) && separates_thousands(stored, place, character) {
                shown.push(' ');
            }
        }
        self.swap_marks(&shown)
    }

    /// Turns a size or a price that was typed here into how a job writes it.
    ///
    /// A job knows no apostrophes or spaces between thousands, so they are dropped. Apostrophes
    /// count in every region, as the Swiss type them whatever their browser's language, and nobody
    /// follows feet by three digits of inches.
    pub fn stored(self, typed: &str) -> String {
        let text = self.swap_marks(typed);
        let groups_by_spaces = self.group_separator.is_whitespace();
        let is_dropped = |place: usize, character: char| {
            let is_separator =
                is_apostrophe(character) || groups_by_spaces && character.is_whitespace();
            is_separator && separates_thousands(&text, place, character)
        };
        text.char_indices()
            .filter(|&(place, character)| !is_dropped(place, character))
            .map(|(_, character)| character)
            .collect()
    }

    /// Where decimals follow a comma, points and commas change places. So a job means the same in
    /// every region, and what is ambiguous in one (`1,250`) is so in all (`1.250`).
    fn swap_marks(self, text: &str) -> String {
        let swap = |character| match character {
            '.' if self.has_decimal_comma => ',',
            ',' if self.has_decimal_comma => '.',
            other => other,
        };
        text.chars().map(swap).collect()
    }
}

/// Moves an amount a hair away from zero. The float for 3.335 is just below 3.335, and must still
/// round up, both where it is shown and where it is added to a total.
pub fn nudge_for_rounding(amount: f64) -> f64 {
    amount * (1.0 + 2.0 * f64::EPSILON)
}

fn is_apostrophe(character: char) -> bool {
    matches!(character, '\'' | '’')
}

/// Whether `mark`, at the byte `place` of `text`, stands between a whole number and three more
/// digits. The digits of a fraction, as in `1 100/128`, are not thousands.
fn separates_thousands(text: &str, place: usize, mark: char) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let before = &text[..place];
    let after = &text[place + mark.len_utf8()..];
    let before_digits = before.trim_end_matches(is_digit);
    let after_digits = after.trim_start_matches(is_digit);

    let follows_whole_number = before.ends_with(is_digit)
        && !before_digits.ends_with('/')
        && !before_digits
            .strip_suffix(['.', ','])
            .is_some_and(|whole| whole.is_empty() || whole.ends_with(is_digit));
    follows_whole_number && after.len() - after_digits.len() == 3 && !after_digits.starts_with('/')
}
