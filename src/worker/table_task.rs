//! What the page asks of the worker that reads and writes tables. Its program is named `clerk`, and
//! is loaded only when it is needed.
//!
//! The worker first says `true`, once it is ready. It is then sent `[task as JSON, bytes]`, and
//! answers with bytes.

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
    /// Labels are written as HTML, to be printed.
    Labels(LabelOptions),
}

pub type Imported = Result<Reading, Vec<Fault>>;

/// Encodes the outcome of an export. The first byte is 1 if it worked, and the rest is the file or
/// the reason why there is none.
pub fn pack(export: Result<Vec<u8>, String>) -> Vec<u8> {
    let mut answer = vec![u8::from(export.is_ok())];
    answer.extend(export.unwrap_or_else(String::into_bytes));
    answer
}

pub fn unpack(answer: &[u8]) -> Result<&[u8], String> {
    let rest = answer.get(1..).unwrap_or_default();
    if answer.first() == Some(&1) {
        Ok(rest)
    } else {
        Err(String::from_utf8_lossy(rest).into_owned())
    }
}
