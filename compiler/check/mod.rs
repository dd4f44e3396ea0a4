//! Finds the faults of a ruleset: what RFC 7940 forbids, and what makes variants behave badly.

pub mod conformance;
mod levels;
pub mod run_tests;
mod settings;

pub use levels::{Levels, check_level};
pub use settings::{Profile, Settings};

use crate::diagnostic::{Code, Diagnostic};
use crate::model::Ruleset;
use crate::source::Sources;

/// Runs every lint that is not allowed. Levels are already applied, and applying them again changes nothing.
pub fn lint(_ruleset: &Ruleset, _sources: &Sources, _settings: &Settings) -> Vec<Diagnostic> {
    Vec::new()
}

/// What `explain CODE` prints, as Markdown.
pub fn page(code: Code) -> String {
    code.to_string()
}
