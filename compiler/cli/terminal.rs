//! Standard output and standard error. Unlike `println!`, nothing here panics when a write fails.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};
use miette::{GraphicalReportHandler, GraphicalTheme, MietteDiagnostic};

use super::outcome::{CommandResult, Failure, Outcome};
use crate::api::Finding;
use crate::api::internal::text::{Style, printable, render};

/// Prints a whole result. A closed pipe is passed over, so that the exit status still tells it.
pub fn print(text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    let written = stdout
        .write_all(text.as_ref())
        .and_then(|()| stdout.flush());
    unless_closed(written.map_err(Failure::printing))
}

/// A closed pipe must not turn a difference or a collision into a success.
pub fn unless_closed(written: Result<(), Failure>) -> Result<(), Failure> {
    match written {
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

/// Whether what goes to standard output may have colours.
pub fn colors_stdout() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

fn colors_stderr() -> bool {
    AutoStream::choice(&io::stderr()) != ColorChoice::Never
}

/// Prints `findings` on standard error, and gives the status that goes with them.
pub fn report(findings: &[Finding], style: Style) -> Outcome {
    print_to_stderr(&render(findings, style, colors_stderr()));
    Outcome::of(findings)
}

/// Prints what `failure` has to say, and gives the status that goes with it.
pub fn settle(failure: Failure) -> Outcome {
    match failure {
        Failure::Quiet(outcome) => outcome,
        Failure::Findings(findings) => report(&findings, Style::Human).max(Outcome::Faulty),
        Failure::Refusal(refusal) => {
            print_to_stderr(&draw(&refusal));
            Outcome::Refused
        }
    }
}

fn draw(refusal: &MietteDiagnostic) -> String {
    let mut theme = if colors_stderr() {
        GraphicalTheme::ascii()
    } else {
        GraphicalTheme::none()
    };
    theme.characters.error = "error:".to_owned();
    let handler = GraphicalReportHandler::new_themed(theme).with_wrap_lines(false);
    let mut text = String::new();
    let _ = handler.render_report(&mut text, refusal);
    text.trim_start().to_owned()
}

/// Runs `job` on every file, whatever became of those before it, and gives the worst outcome.
pub fn for_each_file(paths: &[PathBuf], job: impl Fn(&Path) -> CommandResult) -> Outcome {
    let outcomes = paths.iter().map(|path| job(path).unwrap_or_else(settle));
    outcomes.max().unwrap_or(Outcome::Done)
}
