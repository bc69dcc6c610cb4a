//! One value of a job file, and the ways to read it.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, de};

use super::length_text::{names_unit, parse_length, parse_number};
use super::prices::without_sign;
use super::{Cost, Length, Unit, limits};
use crate::messages::{Message, message};

/// A length, a quantity or a price: a number, or text such as `2.4 m` or `23 5/8`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged)]
pub enum Entry {
    #[default]
    Blank,
    Number(#[serde(serialize_with = "super::json::plain_number")] f64),
    Text(String),
}

impl Entry {
    /// Keeps text as it was typed. It becomes a number only if it would be shown the same.
    pub fn typed(text: String) -> Self {
        match text.parse::<f64>() {
            _ if text.is_empty() => Self::Blank,
            Ok(number) if number.is_finite() && number.to_string() == text => Self::Number(number),
            _ => Self::Text(text),
        }
    }

    pub fn is_blank(&self) -> bool {
        match self {
            Self::Blank => true,
            Self::Number(_) => false,
            Self::Text(text) => text.trim().is_empty(),
        }
    }

    /// Whether it is a length with a unit of its own.
    pub fn names_unit(&self) -> bool {
        matches!(self, Self::Text(text) if names_unit(text))
    }

    /// Reads a length that may be zero or left out.
    pub fn length(&self, unit: Unit) -> Result<Option<Length>, Message> {
        let length = match self {
            Self::Number(number) => unit.length(*number),
            Self::Text(text) if !self.is_blank() => parse_length(text, unit)?,
            _ => return Ok(None),
        };
        match length {
            _ if length < Length::ZERO => Err(message!("negative")),
            _ if length > limits::LENGTH => Err(message!("too-long")),
            _ => Ok(Some(length)),
        }
    }

    /// Writes a length that nobody typed as a workshop would write it if that is exact.
    pub fn of_length(length: Length, unit: Unit) -> Self {
        let readable = Self::typed(unit.format(length));
        if readable.length(unit) == Ok(Some(length)) {
            readable
        } else {
            Self::Number(unit.number(length))
        }
    }

    /// Writes the same length for a job in another unit. One that the new unit cannot show exactly
    /// keeps the old one: 720 mm does not become 28.346 in.
    pub fn converted(&self, from: Unit, to: Unit) -> Self {
        let Ok(Some(length)) = self.length(from) else {
            return self.clone();
        };
        let decimals = format!("{:.6}", to.number(length))
            .trim_end_matches('0')
            .to_owned();
        let spellings = [
            to.format(length),
            decimals,
            self.to_string(),
            format!("{self} {}", from.symbol()),
        ];
        let mut entries = spellings.into_iter().map(Self::typed);
        entries
            .find(|entry| entry.length(to) == Ok(Some(length)))
            .unwrap_or_else(|| self.clone())
    }

    /// Reads the length or width of a part or of stock, which must be given and may not be zero.
    pub fn side(&self, unit: Unit) -> Result<Length, Message> {
        match self.length(unit)? {
            None => Err(message!("size-missing")),
            Some(Length::ZERO) => Err(message!("zero")),
            Some(length) => Ok(length),
        }
    }

    /// Reads a number from 0 to `limit`.
    pub fn amount(&self, limit: u64) -> Result<Option<f64>, Message> {
        let number = match self {
            Self::Number(number) => *number,
            Self::Text(text) if !self.is_blank() => parse_number(text)?,
            _ => return Ok(None),
        };
        match number {
            _ if number < 0.0 => Err(message!("negative")),
            _ if number > limit as f64 => Err(message!("too-large", limit = limit)),
            _ => Ok(Some(number)),
        }
    }

    pub fn whole(&self, limit: u64) -> Result<Option<u64>, Message> {
        match self.amount(limit)? {
            Some(number) if number.fract() != 0.0 => Err(message!("not-whole")),
            number => Ok(number.map(|number| number as u64)),
        }
    }

    pub fn count(&self) -> Result<Option<u64>, Message> {
        match self.whole(limits::QUANTITY)? {
            Some(0) => Err(message!("zero")),
            count => Ok(count),
        }
    }

    /// Reads a price, which may have the sign or the code of any currency.
    pub fn price(&self) -> Result<Option<Cost>, Message> {
        let entry = match self {
            Self::Text(text) => &Self::Text(without_sign(text).to_owned()),
            _ => self,
        };
        Ok(entry.amount(limits::PRICE)?.map(Cost::of_price))
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => Ok(()),
            Self::Number(number) => number.fmt(formatter),
            Self::Text(text) => text.fmt(formatter),
        }
    }
}

// This is written by hand, because the derived error for a wrong type would not say what is
// expected.
impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(EntryVisitor)
    }
}

struct EntryVisitor;

impl de::Visitor<'_> for EntryVisitor {
    type Value = Entry;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a number or text")
    }

    fn visit_unit<E>(self) -> Result<Entry, E> {
        Ok(Entry::Blank)
    }

    fn visit_f64<E>(self, number: f64) -> Result<Entry, E> {
        Ok(Entry::Number(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Entry, E> {
        Ok(Entry::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Entry, E> {
        Ok(Entry::Number(number as f64))
    }

    fn visit_str<E>(self, text: &str) -> Result<Entry, E> {
        Ok(Entry::Text(text.to_owned()))
    }
}
