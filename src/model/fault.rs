//! What is wrong with some input, and where.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::messages::{Locale, Message};

/// One bad value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    /// A path into the JSON, such as `lots[0].parts[2].length`. It is empty when the whole file is
    /// at fault.
    pub field: String,
    pub cause: Message,
}

/// Why a job, a plan file or an option was refused. It displays a line for each fault: the field,
/// then the cause.
#[derive(Clone, Debug, PartialEq)]
pub struct InputError {
    pub(crate) faults: Vec<Fault>,
}

impl InputError {
    pub(crate) fn new(field: impl Into<String>, cause: Message) -> Self {
        Self {
            faults: vec![Fault {
                field: field.into(),
                cause,
            }],
        }
    }

    pub(crate) fn unless_empty(faults: Vec<Fault>) -> Result<(), Self> {
        if faults.is_empty() {
            Ok(())
        } else {
            Err(Self { faults })
        }
    }

    /// Lists the fields at fault, as paths such as `lots[0].parts[2].length`.
    pub fn fields(&self) -> impl Iterator<Item = &str> {
        self.faults.iter().map(|fault| fault.field.as_str())
    }

    pub(crate) fn describe(&self, locale: &Locale) -> String {
        let line = |fault: &Fault| match fault.field.as_str() {
            "" => locale.text(&fault.cause),
            field => format!("{field}: {}", locale.text(&fault.cause)),
        };
        self.faults.iter().map(line).collect::<Vec<_>>().join("\n")
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.describe(&Locale::english()))
    }
}

impl std::error::Error for InputError {}
