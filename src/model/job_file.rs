//! A job as it was written, mistakes included. The page edits this, so a half-typed value is never
//! lost.

use serde::{Deserialize, Serialize};

use super::json::{self, is_default, or_default};
use super::{Banding, Entry, FirstCut, InputError, Kind, PricesFile, Unit};

/// The parts that are needed, and the stock to be had.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Job", extend("required" = ["lots"])))]
#[serde(deny_unknown_fields, expecting = "a job")]
pub struct JobFile {
    pub version: Option<u64>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub name: String,
    #[serde(default, deserialize_with = "or_default")]
    pub unit: Unit,
    /// A code of three letters, such as `EUR`.
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub currency: String,
    /// There is one lot for each material.
    #[serde(default, deserialize_with = "or_default")]
    pub lots: Vec<LotFile>,
}

impl JobFile {
    /// Reads what the page itself has stored, with no limits. An order that was typed past a limit
    /// must still open, to be mended.
    pub fn from_json_of_any_size(bytes: &[u8]) -> Result<Self, InputError> {
        json::read(bytes)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a job holds nothing that JSON cannot")
    }

    /// Writes the JSON with indentation, for a file that people may read.
    pub fn to_file(&self) -> String {
        serde_json::to_string_pretty(self).expect("a job holds nothing that JSON cannot") + "\n"
    }
}

/// One material. Lots never share stock.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Lot"))]
#[serde(deny_unknown_fields, rename_all = "camelCase", expecting = "a lot")]
pub struct LotFile {
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub name: String,
    pub kind: Kind,
    /// The thickness of the material, for labels and tables. It changes no plan.
    #[serde(default, skip_serializing_if = "Entry::is_blank")]
    pub thickness: Entry,
    /// The width of the blade.
    #[serde(default, skip_serializing_if = "Entry::is_blank")]
    pub kerf: Entry,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub trim: TrimFile,
    /// A remainder shorter or narrower than this is scrap.
    #[serde(default, skip_serializing_if = "Entry::is_blank")]
    pub min_offcut: Entry,
    /// The most stages of parallel cuts on a sheet. If it is left out, there is no limit.
    #[serde(default, skip_serializing_if = "Entry::is_blank")]
    pub max_stages: Entry,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub first_cut: FirstCut,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub bands: Vec<BandFile>,
    /// Whether parts have their finished sizes, and are cut smaller by their bands.
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub subtract_banding: bool,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub prices: PricesFile,
    #[serde(default, deserialize_with = "or_default")]
    pub stock: Vec<StockFile>,
    #[serde(default, deserialize_with = "or_default")]
    pub parts: Vec<PartFile>,
}

impl LotFile {
    pub fn has_no_rows(&self) -> bool {
        self.parts.is_empty() && self.stock.is_empty()
    }
}

/// Bars have `start` and `end`, sheets the other four.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Trim"))]
#[serde(
    default,
    deny_unknown_fields,
    expecting = "a trim for each edge, such as {\"start\": 10, \"end\": 10}"
)]
pub struct TrimFile {
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub start: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub end: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub left: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub right: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub top: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub bottom: Entry,
}

/// A bar or sheet to cut from.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Stock"))]
#[serde(default, deny_unknown_fields, expecting = "a stock row")]
pub struct StockFile {
    /// The supplier's product code.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub code: String,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub name: String,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub length: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub width: Entry,
    /// How many there are. If it is left out, there is no limit.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub quantity: Entry,
    /// The price of one. In a lot, all bought stock has one or none has.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub cost: Entry,
    /// Whether the shop has it already, in which case it costs nothing.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub owned: bool,
    /// With `false`, the row is not read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub enabled: Option<bool>,
}

/// Something to be cut.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Part"))]
#[serde(default, deny_unknown_fields, expecting = "a part row")]
pub struct PartFile {
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub name: String,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub length: Entry,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub width: Entry,
    /// How many are needed. If it is left out, one is.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub quantity: Entry,
    /// Whether it may lie across the grain. If this is left out, it may.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotate: Option<bool>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub banding: Banding,
    /// What identifies the piece, such as the customer's order, the cabinet or the position.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub reference: String,
    /// A remark that follows the piece to labels and files.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub note: String,
    /// With `false`, the row is not read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub enabled: Option<bool>,
}

impl StockFile {
    pub fn is_enabled(&self) -> bool {
        self.enabled != Some(false)
    }
}

impl PartFile {
    pub fn is_enabled(&self) -> bool {
        self.enabled != Some(false)
    }
}

/// A tape for the edges of parts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Band"))]
#[serde(default, deny_unknown_fields, expecting = "a band")]
pub struct BandFile {
    /// The supplier's product code.
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub code: String,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub name: String,
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub thickness: Entry,
    /// The price of a metre or a foot.
    #[serde(skip_serializing_if = "Entry::is_blank")]
    pub cost: Entry,
}

/// Drops case and spaces from a name, so that names of materials can be compared.
pub fn simplified(name: &str) -> String {
    name.to_lowercase().split_whitespace().collect()
}

// No entry is NaN. With this, an `Rc` that is compared with itself looks no further.
impl Eq for JobFile {}
