//! Compile, check and evaluate Label Generation Rulesets (RFC 7940).
//!
//! Read a [`Ruleset`] from shorthand or XML, compile it to an [`Engine`] once, and ask that about
//! any number of [`Label`]s, from any number of threads.
//!
//! ```
//! use lgrc::{Disposition, Label, Ruleset};
//!
//! let engine = Ruleset::from_text("char a..z, ß, ss\nß ~ ss\nß a--> ss")?.engine()?;
//! let (label, other): (Label, Label) = ("maße".parse()?, "masse".parse()?);
//!
//! assert_eq!(engine.evaluate(&label).disposition(), Disposition::Valid);
//! assert_eq!(engine.index_label(&label), engine.index_label(&other));
//! assert_eq!(engine.candidate(&label, &other)?, Some(Disposition::Allocatable));
//! assert_eq!(engine.candidate(&other, &label)?, Some(Disposition::Blocked));
//! # Ok::<(), lgrc::Error>(())
//! ```
//!
//! The default feature `cli` holds the command line's dependencies. A library user turns it off.

// No file, thread, clock or terminal outside the front ends and `internal::disk`.
#![deny(
    clippy::disallowed_macros,
    clippy::disallowed_methods,
    clippy::disallowed_types
)]
// The stages' plain data is public only through `internal`, so only `api` must be documented.
#![allow(missing_docs)]

#[warn(missing_docs)]
mod api;
mod automata;
mod check;
#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
mod cli;
mod compare;
mod diagnostic;
mod editor;
mod engine;
mod harmonize;
mod label;
mod labels;
mod legacy;
mod limits;
#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
mod lsp;
mod merge;
mod model;
mod pipeline;
mod prove;
mod render;
mod report;
mod review;
mod samples;
mod search;
mod shorthand;
mod source;
mod starter;
mod unicode;
mod xml;

pub use api::*;

/// The entry points of the `lgrc` command. Not part of the library's promise.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{run as run_command_line, run_with as run_command_line_with};
