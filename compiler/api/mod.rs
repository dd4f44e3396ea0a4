//! The public library: what a registry's program needs, and no more.

pub mod disk;
mod engine;
mod error;
mod finding;
mod label;
mod ruleset;
mod verdict;

pub use engine::{Engine, Variants};
pub use error::{Error, ErrorKind};
pub use finding::Finding;
pub use label::Label;
pub use ruleset::Ruleset;
pub use verdict::{Count, Disposition, Verdict};

#[cfg(doctest)]
#[doc = include_str!("../../book/src/library.md")]
struct BookExamples;
