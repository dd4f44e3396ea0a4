//! The one error type of the library.

use std::fmt::Display;

use super::Finding;
use crate::automata::Exhausted;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Sources;
use crate::unicode::escape_for_terminal;

/// Why a ruleset or label could not be read, or a question could not be answered.
///
/// ```
/// let error = lgrc::Ruleset::from_text("char a\nnowhere: char b").unwrap_err();
/// assert_eq!(error.kind(), lgrc::ErrorKind::Ruleset);
/// assert_eq!((error.findings()[0].code(), error.findings()[0].line()), ("unknown-name", 2));
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
    help: Option<String>,
    findings: Vec<Finding>,
    pub(super) errors_and_warnings: Vec<Finding>,
}

/// What an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file cannot be read.
    Io,
    /// The ruleset has errors.
    Ruleset,
    /// There is no data for the Unicode version that is needed.
    UnicodeVersion,
    /// The text spells no label, or IDNA2008 forbids the label.
    Label,
    /// A limit on size or work was passed.
    Limit,
    /// The work was cancelled.
    Cancelled,
    /// An argument names nothing known, or does not suit the operation.
    Argument,
}

impl Error {
    pub(super) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self {
            kind,
            message: escape_for_terminal(&message.to_string()).into_owned(),
            help: None,
            findings: Vec::new(),
            errors_and_warnings: Vec::new(),
        }
    }

    pub(super) fn with_help(mut self, help: impl Display) -> Self {
        self.help = Some(escape_for_terminal(&help.to_string()).into_owned());
        self
    }

    pub(super) fn in_ruleset(diagnostics: &[Diagnostic], sources: &Sources) -> Self {
        let errors_and_warnings = Finding::all(diagnostics, sources);
        let mut findings = errors_and_warnings.clone();
        findings.retain(Finding::is_error);
        let first = findings.first();
        let message = match &findings[..] {
            [] => "the ruleset cannot be read".to_owned(),
            [only] => only.to_string(),
            [first, others @ ..] => format!("{first} (and {} more)", others.len()),
        };
        Self {
            kind: match first.map(|first| first.diagnostic.code) {
                Some(Code::LimitExceeded) => ErrorKind::Limit,
                Some(Code::UnavailableUnicodeVersion) => ErrorKind::UnicodeVersion,
                _ => ErrorKind::Ruleset,
            },
            message,
            help: first
                .and_then(Finding::help)
                .map(|help| escape_for_terminal(help).into_owned()),
            findings,
            errors_and_warnings,
        }
    }

    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// A way forward, for people.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The errors in the ruleset, if that is where the fault lies.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }
}

impl From<Exhausted> for Error {
    fn from(exhausted: Exhausted) -> Self {
        match exhausted {
            Exhausted::Limit(_) => Self::new(ErrorKind::Limit, exhausted),
            Exhausted::Cancelled => Self::new(ErrorKind::Cancelled, exhausted),
        }
    }
}

impl miette::Diagnostic for Error {
    fn code(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(self.findings.first()?.code()))
    }

    fn help(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(self.help.as_ref()?))
    }
}
