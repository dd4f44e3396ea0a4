//! Finds the faults of a ruleset: what RFC 7940 forbids, and what makes variants behave badly.

mod cascade;
pub mod conformance;
mod contexts;
pub mod graph;
pub mod groups;
mod implication;
mod levels;
mod lints;
mod notation;
mod page;
mod probes;
mod repair;
pub mod run_tests;
mod settings;
mod standing;
mod subject;
mod summary;

pub use levels::Levels;
pub use page::page;
pub use settings::{Profile, Settings};
pub use standing::check_level;

use crate::diagnostic::Diagnostic;
use crate::model::Ruleset;
use crate::source::Sources;
use subject::Subject;

/// Runs every lint that is not allowed. The findings have their levels, and repeats are summed up.
pub fn lint(ruleset: &Ruleset, sources: &Sources, settings: &Settings) -> Vec<Diagnostic> {
    let subject = Subject::new(ruleset, sources, settings);
    let mut findings = levels::refused_settings(ruleset);
    for (code, check) in lints::ALL {
        if !subject.levels.is_allowed(*code) {
            findings.extend(check(&subject));
        }
    }
    findings
}
