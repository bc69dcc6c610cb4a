//! How the command ends.

use std::path::Path;

use crate::messages::{Locale, say};
use crate::model::Plan;

/// Faults past this many are only counted.
const FAULTS_SHOWN: usize = 20;

/// The exit status. Scripts go by these numbers, so they must not change.
#[derive(Clone, Copy)]
pub enum Exit {
    Done = 0,
    Failed = 1,
    BadInput = 2,
    PartsLeftOut = 3,
}

impl Exit {
    /// Returns the status for a valid plan, which tells whether it cuts every part.
    pub fn of_plan(plan: &Plan) -> Self {
        if plan.is_complete() {
            Self::Done
        } else {
            Self::PartsLeftOut
        }
    }
}

/// What to say on standard error, and with which status to end.
pub struct Failure {
    pub exit: Exit,
    pub text: String,
}

impl Failure {
    pub fn new(exit: Exit, text: String) -> Self {
        Self { exit, text }
    }

    /// Blames a file. Its name goes before each line of `cause`, as a compiler's would.
    pub fn in_file(exit: Exit, path: &Path, cause: impl ToString) -> Self {
        let cause = cause.to_string();
        let mut lines: Vec<String> = cause
            .lines()
            .take(FAULTS_SHOWN)
            .map(|line| format!("{}: {line}", path.display()))
            .collect();
        let more = cause.lines().count() - lines.len();
        if more > 0 {
            lines.push(say!(Locale::english(), "more-faults", count = more));
        }
        Self::new(exit, lines.join("\n"))
    }
}
