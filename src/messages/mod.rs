//! Everything said to a user is a [`Message`], which a [`Locale`] turns into words.

mod language;
mod locale;
mod notation;
#[cfg(test)]
mod tests;
mod wording;

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

pub use language::Language;
pub use locale::{Locale, Translation};
pub use notation::{Notation, NumberFormats, nudge_for_rounding};

/// Makes a [`Message`]: `message!("too-many-lots", limit = 1000)`.
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::messages::Message { id: $id.into(), arguments: vec![$((stringify!($name).into(), $value.into())),*] }
    };
}

/// Words a message at once: `say!(locale, "too-many-lots", limit = 1000)`.
macro_rules! say {
    ($locale:expr, $($message:tt)+) => {
        $locale.text(&$crate::messages::message!($($message)+))
    };
}
pub(crate) use {message, say};

/// Something to say, in no language yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(Cow<'static, str>, Argument)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    /// A count chooses plural forms, and is written with thousands separators.
    Count(u64),
    /// A size or a number as a job has it. See [`Notation::figure`].
    Figure(String),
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
