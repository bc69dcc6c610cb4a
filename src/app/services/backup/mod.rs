//! One file with all that this browser keeps: the records and the settings. This is a saved format.

mod merge;
pub mod settings;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::store::{Record, RecordKind};
use crate::messages::message;
use crate::model::{InputError, decode_unicode};
pub use merge::Merge;

const MARK: &str = "kerfwise";
const VERSION: u64 = 1;
/// A backup holds every job, so it may be far larger than any other file.
pub const MOST_BYTES: u64 = 500_000_000;
/// This much of a file is enough for [`is_backup`].
pub const HEAD_BYTES: usize = 200;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Backup {
    /// This comes first in the file, and tells it from a job.
    backup: String,
    version: u64,
    pub records: Vec<Record>,
    #[serde(default)]
    pub settings: BTreeMap<String, String>,
}

/// It goes by the start alone, so that a backup which was cut short is still refused as one.
pub fn is_backup(bytes: &[u8]) -> bool {
    // Leaving out all but visible ASCII allows for any layout, a byte-order mark and UTF-16.
    let head = bytes.iter().take(HEAD_BYTES).copied();
    let head: Vec<u8> = head.filter(u8::is_ascii_graphic).collect();
    head.starts_with(format!(r#"{{"backup":"{MARK}""#).as_bytes())
}

impl Backup {
    /// The attachments of a deleted job are left out.
    pub fn new(mut records: Vec<Record>, settings: BTreeMap<String, String>) -> Self {
        let mut ids = BTreeSet::new();
        ids.extend(records.iter().map(|record| record.id.clone()));
        records.retain(|record| {
            record.kind != RecordKind::Attachment
                || record.job_id().is_some_and(|id| ids.contains(id))
        });
        Self {
            backup: MARK.to_owned(),
            version: VERSION,
            records,
            settings,
        }
    }

    /// The texts of the records are not looked into. One that cannot be opened is restored as it
    /// was stored.
    pub fn read(bytes: &[u8]) -> Result<Self, InputError> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }

        let damaged =
            |detail: String| InputError::new("", message!("damaged-backup", detail = detail));
        let text = decode_unicode(bytes)
            .ok_or_else(|| InputError::new("", message!("unknown-encoding")))?;
        if let Ok(Versioned { version }) = serde_json::from_str(&text)
            && version != VERSION
        {
            let cause = message!("unknown-version", version = version, known = VERSION);
            return Err(InputError::new("", cause));
        }
        let backup: Self =
            serde_json::from_str(&text).map_err(|error| damaged(error.to_string()))?;
        let mut ids = BTreeSet::new();
        for (index, record) in backup.records.iter().enumerate() {
            if record.id.is_empty() || !ids.insert(&record.id) {
                return Err(damaged(format!("records[{index}].id")));
            }
        }
        Ok(backup)
    }

    pub fn to_file(&self) -> String {
        serde_json::to_string(self).expect("records hold nothing that JSON cannot") + "\n"
    }
}
