//! Everything that `check`, `build` and `watch` ask of a ruleset once it has been read.

use super::Compilation;
use crate::check::{self, Levels, Settings, check_level, run_tests};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::engine::Engine;
use crate::model::{Level, Ruleset};
use crate::prove;

impl Compilation {
    /// Before `review`: whether the ruleset is free of the errors that no level can allow.
    pub fn has_meaning(&self) -> bool {
        !self.diagnostics.iter().any(is_beyond_allowing)
    }

    /// Runs the lints and the tests, and applies every level.
    /// Gives the engine if labels can be evaluated, as they can in spite of a lint or a failed test.
    pub fn review(&mut self, settings: &Settings) -> Option<Engine> {
        let has_meaning = self.has_meaning();
        let mut found = std::mem::take(&mut self.diagnostics);
        let Some(ruleset) = &self.ruleset else {
            self.diagnostics = Levels::new(&Ruleset::default(), settings).apply(found);
            return None;
        };
        let levels = Levels::new(ruleset, settings);
        let engine = has_meaning
            .then(|| compile(ruleset, settings, &mut found))
            .flatten();
        found.extend(check::lint(
            ruleset,
            &self.sources,
            settings,
            engine.as_ref(),
        ));
        if let Some(engine) = &engine {
            if !(levels.is_allowed(Code::ExclusiveContexts)
                && levels.is_allowed(Code::StableContexts))
            {
                found.extend(prove::lints(ruleset, engine));
            }
            found.extend(run_tests::run(ruleset, engine));
        }
        self.diagnostics = levels.apply(found);
        engine
    }
}

fn is_beyond_allowing(diagnostic: &Diagnostic) -> bool {
    diagnostic.is_error() && check_level(diagnostic.code, Level::Allow).is_err()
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
