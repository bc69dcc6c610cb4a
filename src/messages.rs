//! Everything said to a user is a [`Message`], which a [`Catalogue`] turns into words.

use std::borrow::Cow;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use serde::{Deserialize, Serialize};

const ENGLISH: &str = include_str!("../www/messages/en.ftl");

/// Makes a [`Message`]: `message!("too-many-lots", limit = 1000)`.
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::messages::Message { id: $id.into(), arguments: vec![$((stringify!($name).into(), $value.into())),*] }
    };
}

/// Words a message at once: `say!(catalogue, "too-many-lots", limit = 1000)`.
macro_rules! say {
    ($catalogue:expr, $($message:tt)+) => {
        $catalogue.text(&$crate::messages::message!($($message)+))
    };
}
pub(crate) use {message, say};

/// Something to say, in no language yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(Cow<'static, str>, Argument)>,
}

/// A count chooses plural forms and is written with thousands separators; text is shown as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    Count(u64),
    Text(String),
}

impl From<u64> for Argument {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

/// The messages and the number style of one language.
pub struct Catalogue {
    bundle: FluentBundle<FluentResource>,
}

impl Catalogue {
    pub fn english() -> Self {
        let resource = FluentResource::try_new(ENGLISH.to_owned()).unwrap_or_else(|(readable, _)| readable);
        let mut bundle = FluentBundle::new("en".parse().into_iter().collect());
        // Isolation marks would end up in exported files.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(count) => Some(group_thousands(&count.value.to_string())),
            _ => None,
        }));
        bundle.add_resource_overriding(resource);
        Self { bundle }
    }

    pub fn text(&self, message: &Message) -> String {
        let Some(pattern) = self.bundle.get_message(&message.id).and_then(|entry| entry.value()) else {
            return message.id.to_string();
        };
        let mut arguments = FluentArgs::new();
        for (name, argument) in &message.arguments {
            match argument {
                Argument::Count(count) => arguments.set(name.as_ref(), *count),
                Argument::Text(text) => arguments.set(name.as_ref(), text.as_str()),
            }
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "{}: {errors:?}", message.id);
        text
    }

    /// An amount with a fixed number of decimals: `1,234.50`.
    pub fn number(&self, amount: f64, decimals: usize) -> String {
        // The float for 3.335 is a hair below it, and must still round up.
        group_thousands(&format!("{:.decimals$}", amount * (1.0 + 2.0 * f64::EPSILON)))
    }

    /// `a, b and c`.
    pub fn list(&self, items: &[String]) -> String {
        match items {
            [others @ .., last] if !others.is_empty() => {
                say!(self, "list", others = others.join(", "), last = last.clone())
            }
            _ => items.concat(),
        }
    }
}

fn group_thousands(number: &str) -> String {
    let mut grouped = number.to_owned();
    let mut end = number.find('.').unwrap_or(number.len());
    while end > 3 {
        end -= 3;
        grouped.insert(end, ',');
    }
    grouped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_catalogue_has_no_syntax_error() {
        assert_eq!(FluentResource::try_new(ENGLISH.to_owned()).err().map(|(_, errors)| errors), None);
    }

    #[test]
    fn counts_choose_plurals_and_are_grouped() {
        let catalogue = Catalogue::english();
        assert_eq!(say!(catalogue, "bars", count = 1_u64), "1 bar");
        assert_eq!(say!(catalogue, "bars", count = 1_234_567_u64), "1,234,567 bars");
        assert_eq!(catalogue.number(1234.5, 2), "1,234.50");
        assert_eq!(catalogue.number(3.335, 2), "3.34");
    }
}
