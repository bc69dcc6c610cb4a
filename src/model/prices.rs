//! What a shop charges beside the stock. These add to the bill, and have no say in which plan is best.

use serde::{Deserialize, Serialize};

use super::json::{is_default, or_default};
use super::{Cost, Entry, Length, Unit};
use crate::messages::Locale;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Prices"))]
#[serde(
    default,
    deny_unknown_fields,
    rename_all = "camelCase",
    expecting = "prices, such as {\"cut\": 0.5}"
)]
pub struct PricesFile {
    /// Of one pass of the saw.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub cut: Entry,
    /// The supplier's product code for that.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub cut_code: String,
    /// Of a metre or a foot of cut, on sheets.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub cut_length: Entry,
    /// The supplier's product code for that.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub cut_length_code: String,
    /// Left out, it goes by the job's unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per: Option<Per>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Prices {
    pub cut: Option<Cost>,
    pub cut_length: Option<Cost>,
    pub per: Per,
}

/// The length that cutting and banding are priced by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub enum Per {
    #[default]
    #[serde(rename = "m")]
    Metre,
    #[serde(rename = "ft")]
    Foot,
}

impl PricesFile {
    pub fn per(&self, unit: Unit) -> Per {
        self.per.unwrap_or(Per::usual(unit))
    }
}

impl Per {
    pub fn usual(unit: Unit) -> Self {
        if unit == Unit::Inch {
            Self::Foot
        } else {
            Self::Metre
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Metre => "m",
            Self::Foot => "ft",
        }
    }

    pub fn length(self) -> Length {
        match self {
            Self::Metre => Unit::Metre.length(1.0),
            Self::Foot => Unit::Inch.length(12.0),
        }
    }
}

/// A code of ISO 4217, or none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Currency(Option<[u8; 3]>);

impl Currency {
    /// `None` unless it is empty or three letters.
    pub fn parse(code: &str) -> Option<Self> {
        let letters = code.to_ascii_uppercase().as_bytes().try_into().ok();
        let letters =
            letters.filter(|letters: &[u8; 3]| letters.iter().all(u8::is_ascii_alphabetic));
        (code.is_empty() || letters.is_some()).then_some(Self(letters))
    }

    pub fn code(&self) -> &str {
        self.0
            .as_ref()
            .and_then(|letters| str::from_utf8(letters).ok())
            .unwrap_or_default()
    }

    fn decimals(self) -> usize {
        if ["JPY", "KRW", "CLP", "ISK", "VND"].contains(&self.code()) {
            0
        } else {
            2
        }
    }

    /// `€12.50`, or `12,50 €`.
    pub fn text(self, amount: f64, locale: &Locale) -> String {
        let number = locale.number(amount, self.decimals());
        let sign = match self.code() {
            "" => return number,
            "EUR" => "€",
            "GBP" => "£",
            "USD" => "$",
            "JPY" => "¥",
            code => code,
        };
        match sign == self.code() {
            _ if locale.language.has_sign_last => format!("{number}\u{a0}{sign}"),
            true => format!("{sign}\u{a0}{number}"),
            false => format!("{sign}{number}"),
        }
    }

    /// To whole cents, as [`text`](Self::text) shows it.
    pub fn rounded(self, amount: f64) -> f64 {
        let cents = if self.decimals() == 0 { 1.0 } else { 100.0 };
        (amount * (1.0 + 2.0 * f64::EPSILON) * cents).round() / cents
    }
}
