//! The `kerfwise` command.

mod arguments;
mod check;
mod destination;
mod failure;
mod files;
mod import;
mod progress;
mod search;
mod values;

use std::process::ExitCode;

use clap::Parser;

use arguments::Arguments;

/// Runs the command.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse() {
        Arguments::Solve(arguments) => search::solve(&arguments),
        Arguments::Advise(arguments) => search::advise(&arguments),
        Arguments::Import(arguments) => import::run(&arguments),
        Arguments::Check(arguments) => check::run(&arguments),
    };
    let exit = match outcome {
        Ok(exit) => exit,
        Err(failure) => {
            files::complain(&failure.text);
            failure.exit
        }
    };
    ExitCode::from(exit as u8)
}
