//! Why a list cannot be read any further.

use std::fmt::Display;
use std::io;

/// Why a list cannot be read any further. The labels above the fault have been given out.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct ListError {
    /// With the name of the list, and the line.
    pub message: String,
    /// The way forward.
    pub help: Option<String>,
}

impl ListError {
    pub(super) fn new(message: String) -> Self {
        let help = None;
        Self { message, help }
    }

    pub(super) fn at(name: &str, line: usize, message: impl Display) -> Self {
        Self::new(format!("{name}:{line}: {message}"))
    }

    pub(super) fn reading(name: &str, error: &io::Error) -> Self {
        Self::new(format!("cannot read {name}: {error}"))
    }

    pub(super) fn help(self, text: impl Into<String>) -> Self {
        let help = Some(text.into());
        Self { help, ..self }
    }
}
