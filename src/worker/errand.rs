//! What the page asks of its clerk: the worker that reads and writes tables, and is loaded only when one is needed.
//!
//! The clerk first says its build. It is then sent `[errand as JSON, bytes]`, and answers with bytes.

use serde::{Deserialize, Serialize};

use crate::import::{Choices, Reading};
use crate::model::Fault;

#[derive(Serialize, Deserialize)]
pub enum Errand {
    /// The bytes are the file's. The answer is an [`Imported`] as JSON.
    Import { file_name: String, choices: Choices },
}

pub type Imported = Result<Reading, Vec<Fault>>;
