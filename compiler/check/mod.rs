//! Finds the faults of a ruleset: what RFC 7940 forbids, and what makes variants behave badly.

mod cascade;
mod codes;
mod conditions;
pub mod conformance;
pub mod graph;
mod levels;
mod lints;
mod literals;
mod notation;
mod offers;
mod probes;
mod repair;
pub mod run_tests;
mod settings;
mod subject;
mod written;

pub use codes::{check_level, page};
pub use levels::Levels;
pub use lints::idna_context;
pub use settings::{Profile, Settings};

use crate::diagnostic::Diagnostic;
use crate::engine::Engine;
use crate::model::Ruleset;
use crate::source::Sources;
use subject::Subject;

/// Runs every lint that is not allowed. `engine` is the ruleset's, if labels can be evaluated.
pub fn lint(
    ruleset: &Ruleset,
    sources: &Sources,
    settings: &Settings,
    engine: Option<&Engine>,
) -> Vec<Diagnostic> {
    let subject = Subject::new(ruleset, sources, settings, engine);
    for (code, check) in lints::ALL {
        if !subject.levels.is_allowed(*code) {
            check(&subject);
        }
    }
    let mut findings = subject.finish();
    findings.extend(levels::refused_settings(ruleset));
    repair::postpone_for_respelling(&mut findings);
    findings
}
