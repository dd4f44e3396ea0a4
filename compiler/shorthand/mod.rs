//! The shorthand: text to model, model to text, and text to tidy text.

pub mod format;
mod lower;
mod modules;
mod outline;
mod parse;
pub mod print;
pub mod stdlib;
mod syntax;
pub mod vocabulary;
mod words;

use std::path::PathBuf;

pub use outline::{Literal, Mention, Outline, Symbol, SymbolKind};
pub use vocabulary::KEYWORDS;

use crate::diagnostic::Diagnostic;
use crate::model::Ruleset;
use crate::source::{Encoding, FileId, Files, Sources};

#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// Whether to fill in `Reading::outline`.
    pub outline: bool,
    /// The encoding of modules that do not show their own.
    pub encoding: Option<&'static Encoding>,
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
pub fn read(
    sources: &mut Sources,
    file: FileId,
    files: &dyn Files,
    options: &ReadOptions,
) -> Reading {
    let program = modules::gather(sources, file, files, options.encoding);
    lower::lower(program, file, options.outline)
}
