//! From a cut list as somebody saved it to a job: bytes → tables → lists with columns → rows → lots.
//!
//! Nothing is dropped or guessed in silence. A [`Reading`] has every row that was skipped and every assumption, and
//! [`Choices`] overrule them. The readers are heavy, so the page has only these types and leaves the rest to a worker.

mod choices;
#[cfg(feature = "tables")]
mod lists;
mod merge;
#[cfg(feature = "tables")]
mod numbers;
mod reading;
#[cfg(feature = "tables")]
mod tables;
#[cfg(feature = "tables")]
mod words;

pub use choices::{Choices, Decimal, ListChoices, Meaning, Role};
pub use merge::merge;
pub use reading::{ColumnReading, Group, ListReading, Question, Reading, Skipped};

use crate::model::decode_unicode;

/// Whether it is meant as a job file, which needs no reader of tables.
pub fn is_job(bytes: &[u8]) -> bool {
    decode_unicode(bytes).map_or(bytes.starts_with(b"{"), |text| {
        text.trim_start().starts_with('{')
    })
}

/// `file_name` may say that the list is one of stock.
#[cfg(feature = "tables")]
pub fn read(
    file_name: &str,
    bytes: &[u8],
    choices: &Choices,
) -> Result<Reading, crate::model::InputError> {
    crate::model::JobFile::refuse_large_file(bytes.len() as u64)?;
    let mut reading = Reading::default();
    tables::read(bytes, choices, &mut reading)
        .and_then(|tables| lists::read(file_name, &tables, choices, &mut reading))
        .map_err(|cause| crate::model::InputError::new("", cause))?;
    reading.job.refuse_past_limits()?;
    Ok(reading)
}
