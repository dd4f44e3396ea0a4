//! Compile, check and evaluate Label Generation Rulesets.

// Without the command line, the parts of a stage that only a command calls lie unused.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod api;
mod automata;
mod check;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod compare;
mod diagnostic;
mod engine;
mod label;
mod legacy;
mod limits;
#[cfg(feature = "cli")]
mod lsp;
#[cfg(feature = "cli")]
mod merge;
mod model;
mod pipeline;
mod prove;
#[cfg(feature = "cli")]
mod report;
mod search;
mod shorthand;
mod source;
mod unicode;
mod xml;

/// The entry point of the `lgrc` binary. Not part of the library's promise.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
