//! Why a list cannot be read any further.

use std::fmt::Display;

/// The labels above the fault have been given out.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct ListError {
    pub message: String,
    /// The way forward.
    pub help: String,
}

impl ListError {
    /// `line` is `None` for a fault of the whole list.
    pub(super) fn new(name: &str, line: Option<usize>, cause: impl Display, help: &str) -> Self {
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let (message, help) = (format!("{name}{line}: {cause}"), help.to_owned());
        Self { message, help }
    }
}
