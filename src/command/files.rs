//! The command's input and output. `-` is standard input.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use super::{Exit, Failure};
use crate::draw::one_line;

/// A plan lists every piece and cut, so it may be far larger than its job.
pub const MOST_PLAN_BYTES: u64 = 1_000_000_000;

pub fn read(path: &Path, most: u64) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let outcome = match path.to_str() {
        Some("-") => io::stdin().take(most).read_to_end(&mut bytes),
        _ => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
    };
    outcome
        .map(|_| bytes)
        .map_err(|error| Failure::in_file(Exit::BadInput, path, error))
}

pub fn write(path: Option<&Path>, bytes: &[u8]) -> Result<(), Failure> {
    let outcome = match path {
        Some(path) => fs::write(path, bytes),
        None => io::stdout().write_all(bytes),
    };
    match outcome {
        // A reader such as `head` has had all that it wants.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::in_file(
            Exit::Failed,
            path.unwrap_or(Path::new("-")),
            error,
        )),
        _ => Ok(()),
    }
}

pub fn complain(text: &str) {
    let lines: String = text
        .lines()
        .map(|line| format!("kerfwise: {}\n", one_line(line)))
        .collect();
    // If standard error is closed, there is nobody left to tell.
    let _ = io::stderr().write_all(lines.as_bytes());
}
