//! Reads a job file within the limits on its size and on its number of rows.
//!
//! The rows of a large file are counted before they are read, because a row takes fifty times the
//! memory of its shortest JSON.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{InputError, JobFile, LotFile, decode_unicode, limits};
use crate::messages::message;

/// A file up to this size cannot take much memory, so it is read without being counted first.
const SMALL_FILE_BYTES: usize = 1_000_000;

/// The shape of a job file, with only the number of rows in each list.
#[derive(Default, Deserialize)]
#[serde(default)]
struct JobCounts {
    lots: Vec<LotCounts>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct LotCounts {
    parts: RowCount,
    stock: RowCount,
    bands: RowCount,
}

/// `IgnoredAny` has no size, so a list of it is counted without taking any memory. The count has
/// only 32 bits because a file may hold millions of empty lots.
#[derive(Default, Deserialize)]
#[serde(from = "Option<Vec<IgnoredAny>>")]
struct RowCount(u32);

impl From<Option<Vec<IgnoredAny>>> for RowCount {
    fn from(rows: Option<Vec<IgnoredAny>>) -> Self {
        Self(rows.map_or(0, |rows| rows.len() as u32))
    }
}

impl JobFile {
    pub fn from_json(bytes: &[u8]) -> Result<Self, InputError> {
        Self::refuse_large_file(bytes.len() as u64)?;
        // A file that cannot be counted is left to the reader, which says what is wrong with it.
        if bytes.len() > SMALL_FILE_BYTES
            && let Some(counts) = JobCounts::of_json(bytes)
        {
            counts.refuse_past_limits()?;
        }
        let job = Self::from_json_of_any_size(bytes)?;
        job.refuse_past_limits()?;
        Ok(job)
    }

    pub fn refuse_large_file(bytes: u64) -> Result<(), InputError> {
        if bytes > limits::FILE_BYTES {
            let cause = message!("file-too-large", limit = limits::FILE_BYTES / 1_000_000);
            return Err(InputError::new("", cause));
        }
        Ok(())
    }

    /// Refuses a job with more rows than the limits allow. Such a job is not even opened.
    pub fn refuse_past_limits(&self) -> Result<(), InputError> {
        let count = |lot: &LotFile| LotCounts {
            parts: RowCount(lot.parts.len() as u32),
            stock: RowCount(lot.stock.len() as u32),
            bands: RowCount(lot.bands.len() as u32),
        };
        let lots = self.lots.iter().map(count).collect();
        JobCounts { lots }.refuse_past_limits()
    }
}

impl JobCounts {
    fn of_json(bytes: &[u8]) -> Option<Self> {
        serde_json::from_str(&decode_unicode(bytes)?).ok()
    }

    fn refuse_past_limits(&self) -> Result<(), InputError> {
        let lots = &self.lots;
        if lots.len() > limits::LOTS {
            let cause = message!("too-many-lots", limit = limits::LOTS);
            return Err(InputError::new("lots", cause));
        }
        let part_rows: usize = lots.iter().map(|lot| lot.parts.0 as usize).sum();
        if part_rows > limits::PART_ROWS {
            let cause = message!("too-many-part-rows", limit = limits::PART_ROWS);
            return Err(InputError::new("lots", cause));
        }
        if let Some(index) = lots
            .iter()
            .position(|lot| lot.bands.0 as usize > limits::BANDS)
        {
            let cause = message!("too-many-bands", limit = limits::BANDS);
            return Err(InputError::new(format!("lots[{index}].bands"), cause));
        }
        if let Some(index) = lots
            .iter()
            .position(|lot| lot.stock.0 as usize > limits::STOCK_ROWS)
        {
            let cause = message!("too-many-stock-rows", limit = limits::STOCK_ROWS);
            return Err(InputError::new(format!("lots[{index}].stock"), cause));
        }
        Ok(())
    }
}
