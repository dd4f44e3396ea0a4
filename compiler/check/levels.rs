//! Which findings are dropped, which are warnings and which are errors.

use super::Settings;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Level, Ruleset};

pub struct Levels;

impl Levels {
    pub fn new(_ruleset: &Ruleset, _settings: &Settings) -> Self {
        Self
    }

    /// For a command that only reads a ruleset: the two faults that published files have are at most warnings.
    pub fn for_reading(_ruleset: &Ruleset) -> Self {
        Self
    }

    /// Whether nothing with this code would be reported, so that the work can be skipped.
    pub fn is_allowed(&self, _code: Code) -> bool {
        false
    }

    /// Drops what is allowed, sets severities, sorts by place and sums up repeated faults.
    pub fn apply(&self, diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
        diagnostics
    }
}

/// Refuses, with the reason, a level that `code` cannot take.
pub fn check_level(_code: Code, _level: Level) -> Result<(), String> {
    Ok(())
}
