//! The shorthand: text to model, model to text, and text to tidy text.

pub mod format;
mod outline;
pub mod print;
pub mod stdlib;

use std::path::PathBuf;

pub use outline::{Literal, Mention, Outline, Symbol, SymbolKind};

use crate::diagnostic::{Code, Diagnostic};
use crate::model::Ruleset;
use crate::source::{FileId, Files, Sources, Span};

#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// Whether to fill in `Reading::outline`.
    pub outline: bool,
}

#[derive(Debug, Default)]
pub struct Reading {
    /// `None` after a fault that leaves the meaning in doubt.
    pub ruleset: Option<Ruleset>,
    pub diagnostics: Vec<Diagnostic>,
    /// The path of every module that a `use` line names, whether or not it could be read.
    pub wanted_paths: Vec<PathBuf>,
    pub outline: Outline,
}

/// Reads `file` and the modules that it uses, which are added to `sources`.
pub fn read(_: &mut Sources, file: FileId, _: &dyn Files, _: &ReadOptions) -> Reading {
    let span = Span::new(file, 0..0);
    Reading {
        diagnostics: vec![Diagnostic::error(Code::Syntax, span, "the shorthand cannot be read yet")],
        ..Reading::default()
    }
}
