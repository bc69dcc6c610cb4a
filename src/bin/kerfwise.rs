//! The command.

fn main() -> std::process::ExitCode {
    kerfwise::programs::command()
}
