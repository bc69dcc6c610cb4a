//! The languages that Kerfwise speaks.

use super::Notation;

/// A language, with the numbers of the region where it is read. Its words are in `www/messages/`,
/// under its tag.
pub struct Language {
    pub tag: &'static str,
    /// The language's own name for itself.
    pub name: &'static str,
    pub notation: Notation,
    /// Whether a currency's sign follows the amount, where the region does not say.
    pub has_sign_last: bool,
}

/// Languages are equal whatever their regions: German is German in Switzerland too.
impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.tag == other.tag
    }
}

impl Language {
    pub const ENGLISH: &'static Self = &Self::ALL[0];

    /// Each has the numbers of its home country, which serve where no region is known.
    pub const ALL: [Self; 5] = [
        Self::new("en", "English", Notation::POINT),
        Self::new("de", "Deutsch", Notation::COMMA),
        Self::new(
            "es",
            "Español",
            Notation {
                grouped_from: 5,
                ..Notation::COMMA
            },
        ),
        Self::new(
            "fr",
            "Français",
            Notation {
                group_separator: '\u{202f}',
                ..Notation::COMMA
            },
        ),
        Self::new("ja", "日本語", Notation::POINT),
    ];

    const fn new(tag: &'static str, name: &'static str, notation: Notation) -> Self {
        Self {
            tag,
            name,
            notation,
            has_sign_last: notation.has_decimal_comma,
        }
    }

    pub fn of_tag(tag: &str) -> &'static Self {
        Self::ALL
            .iter()
            .find(|language| language.tag == tag)
            .unwrap_or(Self::ENGLISH)
    }

    /// The same language with another region's numbers. Its few bytes are never freed, as the
    /// callbacks of inputs hold on to it. A page asks once for each change of language or region.
    pub(super) fn with_notation(&'static self, notation: Notation) -> &'static Self {
        if notation == self.notation {
            return self;
        }
        Box::leak(Box::new(Self { notation, ..*self }))
    }

    /// See [`Notation::figure`].
    pub fn figure(&self, text: &str) -> String {
        self.notation.figure(text)
    }
}
