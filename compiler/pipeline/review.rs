//! Everything that `check`, `build` and `watch` ask of a ruleset once it has been read.

use super::Compilation;
use crate::check::{self, Levels, Settings};
use crate::model::Ruleset;

impl Compilation {
    /// Runs the lints and applies every level.
    pub fn review(&mut self, settings: &Settings) {
        let mut found = std::mem::take(&mut self.diagnostics);
        let Some(ruleset) = &self.ruleset else {
            self.diagnostics = Levels::new(&Ruleset::default(), settings).apply(found);
            return;
        };
        found.extend(check::lint(ruleset, &self.sources, settings));
        self.diagnostics = Levels::new(ruleset, settings).apply(found);
    }
}
