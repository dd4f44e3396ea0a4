//! The files a ruleset was read from, and places in them.

mod files;
mod sources;
mod span;

pub use files::Files;
pub use sources::{Position, SourceFile, Sources};
pub use span::{FileId, Span};
