//! The command's input and output. `-` is standard input.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use super::failure::{Exit, Failure};
use crate::draw::one_line;
use crate::model::{InputError, limits};

/// A plan lists every piece and cut, so it may be far larger than its job.
pub const MOST_PLAN_BYTES: u64 = 1_000_000_000;

/// Reads no more than `most` bytes, so that an endless input cannot fill the memory.
pub fn read(path: &Path, most: u64) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let outcome = if path.to_str() == Some("-") {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    outcome.map_err(|error| Failure::in_file(Exit::BadInput, path, error))?;
    Ok(bytes)
}

/// Reads a job or a catalogue.
pub fn read_input<T>(path: &Path, parse: fn(&[u8]) -> Result<T, InputError>) -> Result<T, Failure> {
    // One byte past the limit is enough to refuse the file.
    let bytes = read(path, limits::FILE_BYTES + 1)?;
    parse(&bytes).map_err(|error| Failure::in_file(Exit::BadInput, path, error))
}

/// Writes to a file or, with no path, to standard output.
pub fn write(path: Option<&Path>, bytes: &[u8]) -> Result<(), Failure> {
    let outcome = match path {
        Some(path) => fs::write(path, bytes),
        None => io::stdout().write_all(bytes),
    };
    match outcome {
        Ok(()) => Ok(()),
        // A reader such as `head` has had all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        Err(error) => {
            let path = path.unwrap_or(Path::new("-"));
            Err(Failure::in_file(Exit::Failed, path, error))
        }
    }
}

/// Writes to standard error, with the command's name before each line.
pub fn complain(text: &str) {
    let lines: String = text
        .lines()
        .map(|line| format!("kerfwise: {}\n", one_line(line)))
        .collect();
    // If standard error is closed, there is nobody left to tell.
    let _ = io::stderr().write_all(lines.as_bytes());
}
