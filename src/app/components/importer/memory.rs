//! Remembers what the user chose for a file, for the next one with the same headers.

use serde::{Deserialize, Serialize};

use crate::app::services::web_storage;
use crate::import::{Choices, Reading};

const KEY: &str = "kerfwise-imports";
/// A shop gets its lists from a few programs. The choices that were used longest ago give way.
const MOST_REMEMBERED: usize = 30;

#[derive(Serialize, Deserialize)]
struct Remembered {
    /// See [`Reading::signature`].
    headers: String,
    choices: Choices,
}

/// The entries are kept as JSON, so that one that this version cannot read is not lost.
fn stored() -> Vec<serde_json::Value> {
    let text = web_storage::local().and_then(|storage| storage.get_item(KEY).ok()?);
    text.and_then(|text| serde_json::from_str(&text).ok())
        .unwrap_or_default()
}

/// The choices that were made for these headers, on top of those that the dialog began with.
pub fn recall(reading: &Reading, first: &Choices) -> Option<Choices> {
    let headers = reading.signature()?;
    let entry = stored()
        .into_iter()
        .find(|entry| entry["headers"] == headers.as_str())?;
    let Remembered { choices, .. } = serde_json::from_value(entry).ok()?;
    Some(Choices {
        usual_unit: first.usual_unit,
        role: first.role,
        ..choices
    })
}

/// Keeps the choices for a reading's headers. With nothing chosen, it forgets the earlier ones.
pub fn remember(signature: Option<String>, choices: &Choices) {
    let (Some(headers), Some(storage)) = (signature, web_storage::local()) else {
        return;
    };
    let mut choices = Choices {
        // These belong to the open job and to the table that was pasted into.
        usual_unit: Choices::default().usual_unit,
        role: None,
        // These may differ from file to file, and a wrong one would spoil every size or quantity
        // unseen.
        encoding: None,
        decimal: None,
        ..choices.clone()
    };
    choices
        .groups
        .retain(|_, chosen| *chosen != Default::default());
    let mut entries = stored();
    let count = entries.len();
    entries.retain(|entry| entry["headers"] != headers.as_str());
    if choices != Choices::default() {
        entries.splice(0..0, serde_json::to_value(Remembered { headers, choices }));
        entries.truncate(MOST_REMEMBERED);
    } else if entries.len() == count {
        return;
    }
    // Where storage is full or blocked, the import itself still goes through.
    _ = storage.set_item(KEY, &serde_json::Value::from(entries).to_string());
}
