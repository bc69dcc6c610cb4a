//! What the page asks of its clerk: the worker that reads and writes tables, and is loaded only when one is needed.
//!
//! The clerk first says `true`, once it is ready. It is then sent `[errand as JSON, bytes]`, and answers with bytes.

use serde::{Deserialize, Serialize};

use crate::export::Format;
use crate::export::html::label_sheets::LabelOptions;
use crate::import::{Choices, Reading};
use crate::messages::Translation;
use crate::model::{Fault, JobFile};

#[derive(Serialize, Deserialize)]
pub enum Errand {
    /// The bytes are the file's. The answer is an [`Imported`] as JSON.
    Import { file_name: String, choices: Choices },
    /// The bytes are a plan file. The answer is a byte that says whether it worked, then the export or the reason.
    Export { job: JobFile, export: Export, translation: Translation },
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Export {
    File(Format),
    /// As HTML.
    Labels(LabelOptions),
}

pub type Imported = Result<Reading, Vec<Fault>>;
