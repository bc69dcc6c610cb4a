//! Puts messages and numbers into the words of one language and the figures of one region.

use serde::{Deserialize, Serialize};

use super::wording::Wording;
use super::{Language, Message, NumberFormats, say};

pub(super) const ENGLISH: &str = concat!(
    include_str!("../../www/messages/en/advice.ftl"),
    include_str!("../../www/messages/en/command.ftl"),
    include_str!("../../www/messages/en/faults.ftl"),
    include_str!("../../www/messages/en/import.ftl"),
    include_str!("../../www/messages/en/loading.ftl"),
    include_str!("../../www/messages/en/order.ftl"),
    include_str!("../../www/messages/en/page.ftl"),
    include_str!("../../www/messages/en/plan.ftl"),
    include_str!("../../www/messages/en/storage.ftl"),
    include_str!("../../www/messages/en/workshop.ftl"),
);

/// All that a [`Locale`] is made from. Only English is built in. The page fetches any other
/// language, asks the browser for the region's numbers, and hands both to its clerk.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Translation {
    pub tag: String,
    /// The messages in Fluent syntax. This is empty for English.
    pub messages: String,
    /// If there are none, numbers are written as in the language's home country.
    pub numbers: Option<NumberFormats>,
}

pub struct Locale {
    pub language: &'static Language,
    pub translation: Translation,
    wording: Wording,
}

impl PartialEq for Locale {
    fn eq(&self, other: &Self) -> bool {
        self.language == other.language && self.translation.numbers == other.translation.numbers
    }
}

impl Locale {
    pub fn english() -> Self {
        Self::new(Translation::default())
    }

    pub fn new(translation: Translation) -> Self {
        let mut language = Language::of_tag(&translation.tag);
        if let Some(numbers) = &translation.numbers {
            language = language.with_notation(numbers.notation);
        }
        let source = if translation.messages.is_empty() {
            ENGLISH
        } else {
            &translation.messages
        };
        Self {
            language,
            wording: Wording::new(language.tag, source),
            translation,
        }
    }

    pub fn text(&self, message: &Message) -> String {
        self.wording.text(message, self.language.notation)
    }

    /// Writes an amount with a fixed number of decimals: `1,234.50`.
    pub fn number(&self, amount: f64, decimals: usize) -> String {
        self.language.notation.number(amount, decimals)
    }

    /// Shows a size or a price of a job. See [`Notation::figure`](super::Notation::figure).
    pub fn figure(&self, text: &str) -> String {
        self.language.figure(text)
    }

    /// Joins items as in `a, b and c`.
    pub fn list(&self, items: &[String]) -> String {
        match items {
            [others @ .., last] if !others.is_empty() => {
                say!(
                    self,
                    "list",
                    others = others.join(", "),
                    last = last.clone()
                )
            }
            _ => items.concat(),
        }
    }
}
