//! A diagnostic, cut loose from its sources.

use std::fmt;

use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::source::{Position, Sources};
use crate::unicode::escape_for_terminal;

/// An error or warning about a ruleset. It is displayed as one line, with its place.
#[derive(Clone, Debug)]
pub struct Finding {
    code: Code,
    severity: Severity,
    message: String,
    help: Option<String>,
    file: String,
    position: Position,
}

impl Finding {
    pub(super) fn all(diagnostics: &[Diagnostic], sources: &Sources) -> Vec<Self> {
        let finding = |own: &Diagnostic| Self {
            code: own.code,
            severity: own.severity,
            message: own.message.clone(),
            help: (!own.help.is_empty()).then(|| own.help.join("\n")),
            file: sources.file(own.place.span.file).name.clone(),
            position: sources.position(own.place.span),
        };
        diagnostics.iter().map(finding).collect()
    }

    /// The code that `lgrc explain` takes, such as `not-transitive`. Codes never change.
    pub fn code(&self) -> &str {
        self.code.as_str()
    }

    /// Whether it is an error, and not just a warning.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// What is wrong, for people. The wording may change.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// How to mend it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The name of the file or module that it is in.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// Counted from 1.
    pub fn line(&self) -> usize {
        self.position.line
    }

    /// Counted from 1, in code points.
    pub fn column(&self) -> usize {
        self.position.column
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            code,
            message,
            file,
            ..
        } = self;
        let (Position { line, column }, severity) = (self.position, self.severity.as_str());
        let text = format!("{file}:{line}:{column}: {severity}[{code}]: {message}");
        formatter.write_str(&escape_for_terminal(&text))
    }
}
