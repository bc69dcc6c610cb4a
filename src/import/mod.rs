//! From a cut list as somebody saved it to a job: bytes → tables → lists with columns → rows →
//! lots.
//!
//! Nothing is dropped or guessed in silence. A [`Reading`] has every row that was skipped and every
//! assumption, or a [`Question`] where two readings are about as likely. [`Choices`] overrule them.
//! The readers are heavy, so the page has only these types and leaves the rest to a worker.

mod choices;
#[cfg(feature = "tables")]
mod lists;
mod merge;
#[cfg(feature = "tables")]
mod numbers;
mod question;
mod reading;
#[cfg(feature = "tables")]
mod tables;
#[cfg(all(test, feature = "command"))]
mod tests;
#[cfg(feature = "tables")]
mod text;
#[cfg(feature = "tables")]
mod words;

pub use choices::{Choices, Decimal, GroupChoices, Meaning, Quantities, Role, Side};
pub use merge::merge;
pub use question::{Answer, Choice, Question};
pub use reading::{ColumnReading, Group, ListReading, Notice, Reading, Severity, Shape, Skipped};

use crate::model::decode_unicode;
#[cfg(feature = "tables")]
use crate::model::{InputError, JobFile};

/// Whether it is meant as a job file, which needs no reader of tables.
pub fn is_job(bytes: &[u8]) -> bool {
    decode_unicode(bytes).map_or(bytes.starts_with(b"{"), |text| {
        text.trim_start().starts_with('{')
    })
}

/// Reads a cut list. The file's name may say that the list is one of stock.
///
/// If there is a question, the list is read once more for each answer, to show what it would give.
/// A question whose answers all give the same job is not asked.
#[cfg(feature = "tables")]
pub fn read(file_name: &str, bytes: &[u8], choices: &Choices) -> Result<Reading, InputError> {
    JobFile::refuse_large_file(bytes.len() as u64)?;
    let mut reading = read_once(file_name, bytes, choices)?;
    let Some(question) = &mut reading.question else {
        return Ok(reading);
    };
    let mut outcomes = Vec::new();
    for answer in &mut question.answers {
        let mut answered = choices.clone();
        answer.choice.apply(&mut answered);
        if let Ok(outcome) = read_once(file_name, bytes, &answered) {
            answer.groups.clone_from(&outcome.groups);
            outcomes.push(outcome);
        }
    }
    let is_settled =
        |outcome: &Reading| outcome.question.is_none() && outcome.job == outcomes[0].job;
    let is_idle = outcomes.len() == question.answers.len() && outcomes.iter().all(is_settled);
    Ok(if is_idle {
        outcomes.swap_remove(0)
    } else {
        reading
    })
}

#[cfg(feature = "tables")]
fn read_once(file_name: &str, bytes: &[u8], choices: &Choices) -> Result<Reading, InputError> {
    let mut reading = Reading::default();
    tables::read(bytes, choices, &mut reading)
        .and_then(|tables| lists::read(file_name, &tables, choices, &mut reading))
        .map_err(|cause| InputError::new("", cause))?;
    if reading.question.is_none() {
        reading.job.refuse_past_limits()?;
    }
    Ok(reading)
}
