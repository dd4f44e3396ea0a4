//! Standard output and standard error. Unlike `println!`, nothing here panics when a write fails.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::outcome::{CommandResult, Failure, Outcome};
use super::render::printable;

/// Prints a whole result. A closed pipe is passed over, so that the exit status still tells it.
pub fn print(text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    let written = stdout
        .write_all(text.as_ref())
        .and_then(|()| stdout.flush());
    match written.map_err(Failure::printing) {
        Err(Failure::Quiet(_)) => Ok(()),
        other => other,
    }
}

/// Prints one line of a result, escaped.
pub fn print_line(line: impl AsRef<str>) -> Result<(), Failure> {
    print(printable(line.as_ref()) + "\n")
}

/// Standard output for results that stream: `writeln!(out, …)?`, then `out.finish()?`.
/// A closed pipe ends the command, quietly and with status 0.
pub struct Stream(BufWriter<io::Stdout>);

impl Stream {
    pub fn open() -> Self {
        Self(BufWriter::with_capacity(1 << 16, io::stdout()))
    }

    pub fn write(&mut self, text: impl AsRef<[u8]>) -> Result<(), Failure> {
        self.0.write_all(text.as_ref()).map_err(Failure::printing)
    }

    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Failure> {
        self.0.write_fmt(text).map_err(Failure::printing)
    }

    /// Sends on what has been written so far.
    pub fn flush(&mut self) -> Result<(), Failure> {
        self.0.flush().map_err(Failure::printing)
    }

    /// Without this, a full disk could go unnoticed.
    pub fn finish(mut self) -> Result<(), Failure> {
        self.flush()
    }
}

/// A line of progress on standard error, escaped.
pub fn note(line: impl AsRef<str>) {
    print_to_stderr(&format!("{}\n", printable(line.as_ref())));
}

/// If standard error is broken, there is nowhere left to say so.
pub fn print_to_stderr(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Prints what `failure` has to say, and gives the status that goes with it.
pub fn settle(failure: Failure) -> Outcome {
    match failure {
        Failure::Quiet(outcome) => outcome,
        Failure::Refusal { message, help } => {
            note(format!("error: {message}"));
            if let Some(help) = help {
                note(format!("  = help: {help}"));
            }
            Outcome::Refused
        }
    }
}

/// Runs `job` on every file, whatever became of those before it, and gives the worst outcome.
pub fn for_each_file(paths: &[PathBuf], job: impl Fn(&Path) -> CommandResult) -> Outcome {
    let outcomes = paths.iter().map(|path| job(path).unwrap_or_else(settle));
    outcomes.max().unwrap_or(Outcome::Done)
}
