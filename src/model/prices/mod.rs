//! What a shop charges beside the stock. These add to the bill, and have no say in which plan is
//! best.

mod currency;

use serde::{Deserialize, Serialize};

use super::json::{is_default, or_default};
use super::{Cost, Entry, Length, Unit};
pub use currency::{Currency, without_sign};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Prices"))]
#[serde(
    default,
    deny_unknown_fields,
    rename_all = "camelCase",
    expecting = "prices, such as {\"cut\": 0.5}"
)]
pub struct PricesFile {
    /// The price of one pass of the saw.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub cut: Entry,
    /// The supplier's product code for that.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub cut_code: String,
    /// The price of a metre or a foot of cut, on sheets.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub cut_length: Entry,
    /// The supplier's product code for that.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub cut_length_code: String,
    /// The length that prices are for. If it is left out, it goes by the job's unit.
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
