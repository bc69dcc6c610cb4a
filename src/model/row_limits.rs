//! Counts a job's rows against the limits. In a large file they are counted before they are read, as a row takes fifty
//! times the memory of its shortest JSON.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{InputError, JobFile, decode_unicode, limits};
use crate::messages::message;

/// A smaller file can do no harm.
const COUNTED_BYTES: usize = 1_000_000;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Census {
    lots: Vec<Rows>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Rows {
    parts: Count,
    stock: Count,
    bands: Count,
}

#[derive(Default, Deserialize)]
#[serde(from = "Option<Vec<IgnoredAny>>")]
struct Count(u32);

impl From<Option<Vec<IgnoredAny>>> for Count {
    fn from(rows: Option<Vec<IgnoredAny>>) -> Self {
        Self(rows.map_or(0, |rows| rows.len() as u32))
    }
}

/// What cannot be counted is left for the reader, which says why.
pub fn refuse_past_limits(json: &[u8]) -> Result<(), InputError> {
    let text = (json.len() > COUNTED_BYTES)
        .then(|| decode_unicode(json))
        .flatten();
    text.and_then(|text| serde_json::from_str::<Census>(&text).ok())
        .unwrap_or_default()
        .judge()
}

impl JobFile {
    pub fn refuse_large_file(bytes: u64) -> Result<(), InputError> {
        if bytes > limits::FILE_BYTES {
            return Err(InputError::new(
                "",
                message!("file-too-large", limit = limits::FILE_BYTES / 1_000_000),
            ));
        }
        Ok(())
    }

    /// The limits on the number of rows, past which a job is not even opened.
    pub fn refuse_past_limits(&self) -> Result<(), InputError> {
        let rows = self.lots.iter().map(|lot| {
            [lot.parts.len(), lot.stock.len(), lot.bands.len()].map(|rows| Count(rows as u32))
        });
        Census {
            lots: rows
                .map(|[parts, stock, bands]| Rows {
                    parts,
                    stock,
                    bands,
                })
                .collect(),
        }
        .judge()
    }
}

impl Census {
    fn judge(&self) -> Result<(), InputError> {
        let past = |rows: fn(&Rows) -> u32, limit| {
            self.lots.iter().position(|lot| rows(lot) as usize > limit)
        };
        let (field, cause) = if self.lots.len() > limits::LOTS {
            (
                "lots".to_owned(),
                message!("too-many-lots", limit = limits::LOTS),
            )
        } else if self
            .lots
            .iter()
            .map(|lot| lot.parts.0 as usize)
            .sum::<usize>()
            > limits::PART_ROWS
        {
            (
                "lots".to_owned(),
                message!("too-many-part-rows", limit = limits::PART_ROWS),
            )
        } else if let Some(index) = past(|lot| lot.bands.0, limits::BANDS) {
            (
                format!("lots[{index}].bands"),
                message!("too-many-bands", limit = limits::BANDS),
            )
        } else if let Some(index) = past(|lot| lot.stock.0, limits::STOCK_ROWS) {
            (
                format!("lots[{index}].stock"),
                message!("too-many-stock-rows", limit = limits::STOCK_ROWS),
            )
        } else {
            return Ok(());
        };
        Err(InputError::new(field, cause))
    }
}
