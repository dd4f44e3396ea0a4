//! The one error type of the library.

use std::fmt::Display;

use super::Finding;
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
    findings: Vec<Finding>,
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
}

impl Error {
    pub(super) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self {
            kind,
            message: escape_for_terminal(&message.to_string()).into_owned(),
            findings: Vec::new(),
        }
    }

    pub(super) fn in_ruleset(diagnostics: &[Diagnostic], sources: &Sources) -> Self {
        let errors: Vec<_> = diagnostics
            .iter()
            .filter(|own| own.is_error())
            .cloned()
            .collect();
        let findings = Finding::all(&errors, sources);
        let kind = match errors.first().map(|first| first.code) {
            Some(Code::LimitExceeded) => ErrorKind::Limit,
            Some(Code::UnavailableUnicodeVersion) => ErrorKind::UnicodeVersion,
            _ => ErrorKind::Ruleset,
        };
        let message = match &findings[..] {
            [] => "the ruleset cannot be read".to_owned(),
            [only] => only.to_string(),
            [first, others @ ..] => format!("{first} (and {} more)", others.len()),
        };
        Self {
            kind,
            message,
            findings,
        }
    }

    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The errors in the ruleset, if that is where the fault lies.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }
}

impl miette::Diagnostic for Error {
    fn code(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(self.findings.first()?.code()))
    }

    fn help(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(escape_for_terminal(
            self.findings.first()?.help()?,
        )))
    }
}
