//! The languages that Kerfwise speaks, and how each writes numbers.

/// Its words are in `www/messages/`, under its tag.
#[derive(PartialEq)]
pub struct Language {
    pub tag: &'static str,
    /// In that language.
    pub name: &'static str,
    has_decimal_comma: bool,
    /// Whether a currency's sign follows the amount.
    pub has_sign_last: bool,
    separator: char,
    /// A number with fewer digits before its decimals has no separator.
    grouped_from: usize,
}

impl Language {
    pub const ENGLISH: &'static Self = &Self::ALL[0];
    pub const ALL: [Self; 5] = [
        Self::with_point("en", "English"),
        Self::with_comma("de", "Deutsch", '.', 4),
        Self::with_comma("es", "Español", '.', 5),
        Self::with_comma("fr", "Français", '\u{202f}', 4),
        Self::with_point("ja", "日本語"),
    ];

    const fn with_point(tag: &'static str, name: &'static str) -> Self {
        Self {
            tag,
            name,
            has_decimal_comma: false,
            has_sign_last: false,
            separator: ',',
            grouped_from: 4,
        }
    }

    const fn with_comma(
        tag: &'static str,
        name: &'static str,
        separator: char,
        grouped_from: usize,
    ) -> Self {
        Self {
            tag,
            name,
            has_decimal_comma: true,
            has_sign_last: true,
            separator,
            grouped_from,
        }
    }

    pub fn of_tag(tag: &str) -> &'static Self {
        Self::ALL
            .iter()
            .find(|language| language.tag == tag)
            .unwrap_or(Self::ENGLISH)
    }

    /// From how a job writes a size or a price to how this language does, and back. Where decimals follow a comma,
    /// points and commas change places. So a job means the same in every language, and whatever is ambiguous in one is
    /// so in all.
    pub fn figure(&self, text: &str) -> String {
        let swap = |character| match character {
            '.' if self.has_decimal_comma => ',',
            ',' if self.has_decimal_comma => '.',
            other => other,
        };
        text.chars().map(swap).collect()
    }

    pub(super) fn is_singular(&self, count: u64) -> bool {
        count == 1 || count == 0 && self.tag == "fr"
    }

    /// `1234.5` as `1,234.5` or `1.234,5`.
    pub(super) fn grouped(&self, number: &str) -> String {
        let (mut grouped, mut end) = (
            self.figure(number),
            number.find('.').unwrap_or(number.len()),
        );
        if end >= self.grouped_from {
            while end > 3 {
                end -= 3;
                grouped.insert(end, self.separator);
            }
        }
        grouped
    }
}
