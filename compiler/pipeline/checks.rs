//! Everything that `check`, `build` and `watch` ask of a ruleset once it has been read.

use super::Compilation;
use crate::check::{self, Levels, Settings, check_level};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::engine::Engine;
use crate::model::{Level, Ruleset};
use crate::prove;
use crate::source::Sources;

impl Compilation {
    /// Before `check`: whether the ruleset is free of the errors that no level can allow.
    pub fn has_meaning(&self) -> bool {
        has_meaning(&self.diagnostics)
    }

    /// Runs the lints and the tests, and applies every level.
    /// Gives the engine if labels can be evaluated, as they can in spite of a lint or a failed test.
    pub fn check(&mut self, settings: &Settings) -> Option<Engine> {
        let Some(ruleset) = &self.ruleset else {
            let found = std::mem::take(&mut self.diagnostics);
            self.diagnostics = Levels::new(&Ruleset::default(), settings).apply(found);
            return None;
        };
        run_checks(ruleset, &self.sources, &mut self.diagnostics, settings)
    }
}

/// As [`Compilation::check`], given what reading has `found`.
pub fn run_checks(
    ruleset: &Ruleset,
    sources: &Sources,
    found: &mut Vec<Diagnostic>,
    settings: &Settings,
) -> Option<Engine> {
    let levels = Levels::new(ruleset, settings);
    let engine = has_meaning(found)
        .then(|| compile(ruleset, settings, found))
        .flatten();
    found.extend(check::lint(ruleset, sources, settings, engine.as_ref()));
    if let Some(engine) = &engine {
        if !(levels.is_allowed(Code::ExclusiveContexts) && levels.is_allowed(Code::StableContexts))
        {
            found.extend(prove::lints(ruleset, engine));
        }
        found.extend(prove::failed_tests(ruleset, engine));
    }
    *found = levels.apply(std::mem::take(found));
    engine
}

fn has_meaning(found: &[Diagnostic]) -> bool {
    let mut errors = found.iter().filter(|found| found.is_error());
    errors.all(|error| check_level(error.code, Level::Allow).is_ok())
}

fn compile(ruleset: &Ruleset, settings: &Settings, found: &mut Vec<Diagnostic>) -> Option<Engine> {
    let mut refusal = match Engine::compile(ruleset, settings.unicode_version) {
        Ok(engine) => return Some(engine),
        Err(refusal) => *refusal,
    };
    // Converting needs no Unicode data. Only tests do.
    if refusal.code == Code::UnavailableUnicodeVersion && ruleset.authoring.tests.is_empty() {
        refusal.severity = Severity::Warning;
        refusal = refusal.help("until then, the lints that evaluate labels do not run");
    }
    found.push(refusal);
    None
}
