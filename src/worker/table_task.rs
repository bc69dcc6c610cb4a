//! What the page asks of its clerk: the worker that reads and writes tables, and is loaded only when one is needed.
//!
//! The clerk first says `true`, once it is ready. It is then sent `[task as JSON, bytes]`, and answers with bytes.

use serde::{Deserialize, Serialize};

use crate::export::Format;
use crate::export::html::label_sheets::LabelOptions;
use crate::import::{Choices, Reading};
use crate::messages::Translation;
use crate::model::{Fault, JobFile};

#[derive(Serialize, Deserialize)]
pub enum TableTask {
    /// The bytes are the file's. The answer is an [`Imported`] as JSON.
    Import { file_name: String, choices: Choices },
    /// The bytes are a plan file. The answer is [packed](pack).
    Export {
        job: JobFile,
        export: Export,
        translation: Translation,
    },
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Export {
    File(Format),
    /// As HTML.
    Labels(LabelOptions),
}

pub type Imported = Result<Reading, Vec<Fault>>;

/// A byte that says whether it worked, and then the export or the reason.
pub fn pack(export: Result<Vec<u8>, String>) -> Vec<u8> {
    [
        vec![export.is_ok().into()],
        export.unwrap_or_else(String::into_bytes),
    ]
    .concat()
}

pub fn unpack(answer: &[u8]) -> Result<&[u8], String> {
    let rest = answer.get(1..).unwrap_or_default();
    if answer.first() == Some(&1) {
        Ok(rest)
    } else {
        Err(String::from_utf8_lossy(rest).into_owned())
    }
}
