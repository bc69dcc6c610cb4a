//! Puts messages and numbers into the words of one language.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::fluent::{Wording, patterns};
use super::{Language, Message, say};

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

/// Only English is built in. The page fetches any other language, and hands it to its clerk.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Translation {
    pub tag: String,
    /// In Fluent. Empty for English.
    pub messages: String,
}

pub struct Locale {
    pub language: &'static Language,
    pub translation: Translation,
    patterns: BTreeMap<String, String>,
}

impl PartialEq for Locale {
    fn eq(&self, other: &Self) -> bool {
        self.language == other.language
    }
}

impl Locale {
    pub fn english() -> Self {
        Self::new(Translation::default())
    }

    pub fn new(translation: Translation) -> Self {
        let language = Language::of_tag(&translation.tag);
        let source = if translation.messages.is_empty() {
            ENGLISH
        } else {
            &translation.messages
        };
        Self {
            language,
            patterns: patterns(source),
            translation,
        }
    }

    pub fn text(&self, message: &Message) -> String {
        let rest = self
            .patterns
            .get(&*message.id)
            .map_or(&*message.id, String::as_str);
        Wording {
            rest,
            message,
            language: self.language,
        }
        .text()
    }

    /// An amount with a fixed number of decimals: `1,234.50`.
    pub fn number(&self, amount: f64, decimals: usize) -> String {
        // The float for 3.335 is a hair below it, and must still round up.
        self.language.grouped(&format!(
            "{:.decimals$}",
            amount * (1.0 + 2.0 * f64::EPSILON)
        ))
    }

    /// See [`Language::figure`].
    pub fn figure(&self, text: &str) -> String {
        self.language.figure(text)
    }

    /// `a, b and c`.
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
