//! Which findings are dropped, which are warnings and which are errors.
//!
//! From weakest to strongest: the profile, a line in the root file, a line in the module that has
//! the finding, `@allow` on a statement that the finding points at, the command line.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::standing::{Standing, check_level};
use super::summary::sum_up;
use super::{Profile, Settings};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::model::{Level, Ruleset};
use crate::source::{FileId, Span};

pub struct Levels {
    profile: Profile,
    by_file: FxHashMap<(Code, FileId), Level>,
    /// Sorted, and none inside another.
    allowed_statements: FxHashMap<Code, Vec<Span>>,
    command_line: FxHashMap<Code, Level>,
    /// The most severe level that any lint may have.
    ceiling: Level,
}

impl Levels {
    pub fn new(ruleset: &Ruleset, settings: &Settings) -> Self {
        let mut by_file = FxHashMap::default();
        let mut allowed_statements: FxHashMap<Code, Vec<Span>> = FxHashMap::default();
        for setting in &ruleset.authoring.levels {
            match setting.statement {
                Some(span) => allowed_statements
                    .entry(setting.code)
                    .or_default()
                    .push(span),
                None => {
                    by_file.insert((setting.code, setting.span.file), setting.level);
                }
            }
        }
        for spans in allowed_statements.values_mut() {
            spans.sort_by_key(|span| (span.file, span.start, std::cmp::Reverse(span.end)));
            spans.dedup_by(|inner, outer| outer.contains(*inner));
        }
        Self {
            profile: settings.profile,
            by_file,
            allowed_statements,
            command_line: settings.levels.iter().copied().collect(),
            ceiling: Level::Deny,
        }
    }

    /// For a command that only reads a ruleset: what could be allowed is at most a warning.
    pub fn for_reading(ruleset: &Ruleset) -> Self {
        Self {
            ceiling: Level::Warn,
            ..Self::new(ruleset, &Settings::default())
        }
    }

    /// Whether nothing with this code would be reported, so that the work can be skipped.
    pub fn is_allowed(&self, code: Code) -> bool {
        let modules = self.by_file.keys().map(|&(_, file)| file);
        modules
            .chain([FileId::default()])
            .all(|file| self.level_in(code, file) == Some(Level::Allow))
    }

    /// Drops what is allowed, sets severities, sums up repeated faults and sorts by place.
    /// Applying it again changes nothing.
    pub fn apply(&self, diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
        let mut kinds: BTreeMap<(Code, Severity), Vec<(Span, Diagnostic)>> = BTreeMap::new();
        for diagnostic in diagnostics {
            let (code, span) = (diagnostic.code, diagnostic.place.span);
            let severity = match self.level_at(code, span) {
                None => self.severity_of_requirement(&diagnostic),
                Some(_) if self.allows_a_related_place(&diagnostic) => None,
                Some(level) => severity(level),
            };
            if let Some(severity) = severity {
                kinds
                    .entry((code, severity))
                    .or_default()
                    .push((span, diagnostic));
            }
        }
        let mut kept = Vec::new();
        for ((code, severity), faults) in kinds {
            kept.extend(sum_up(code, severity, faults, Diagnostic::clone, |some| {
                let mut fixes = some.iter().filter_map(|(_, fault)| fault.fix.clone());
                let mut whole = fixes.next()?;
                whole.edits.extend(fixes.flat_map(|fix| fix.edits));
                Some(whole)
            }));
        }
        kept.sort_by_key(|diagnostic| diagnostic.place.span);
        kept
    }

    /// `None` for a requirement, which has no level.
    pub(super) fn level_at(&self, code: Code, span: Span) -> Option<Level> {
        let level = self.level_in(code, span.file)?;
        Some(if self.allows_statement(code, span) {
            Level::Allow
        } else {
            level
        })
    }

    pub(super) fn has_allowed_statements(&self, code: Code) -> bool {
        self.allowed_statements.contains_key(&code)
    }

    pub(super) fn allows_a_related_place(&self, diagnostic: &Diagnostic) -> bool {
        let mut related = diagnostic.related.iter();
        related.any(|place| self.allows_statement(diagnostic.code, place.span))
    }

    /// Some requirements are raised as warnings where the meaning is still clear.
    fn severity_of_requirement(&self, diagnostic: &Diagnostic) -> Option<Severity> {
        let code = diagnostic.code;
        if diagnostic.is_error()
            || (self.ceiling == Level::Deny
                && self.setting(code, diagnostic.place.span.file) == Some(Level::Deny))
        {
            Some(Severity::Error)
        } else {
            (self.profile != Profile::Rfc7940).then_some(Severity::Warning)
        }
    }

    fn allows_statement(&self, code: Code, span: Span) -> bool {
        self.allowed_statements.get(&code).is_some_and(|spans| {
            let after =
                spans.partition_point(|own| (own.file, own.start) <= (span.file, span.start));
            after > 0 && spans[after - 1].contains(span) && !self.command_line.contains_key(&code)
        })
    }

    fn level_in(&self, code: Code, file: FileId) -> Option<Level> {
        let Standing::Lint { level, profile } = Standing::of(code) else {
            return None;
        };
        let by_profile = if self.profile >= profile {
            level
        } else {
            Level::Allow
        };
        Some(
            self.setting(code, file)
                .unwrap_or(by_profile)
                .min(self.ceiling),
        )
    }

    fn setting(&self, code: Code, file: FileId) -> Option<Level> {
        let set = (self.command_line.get(&code))
            .or_else(|| self.by_file.get(&(code, file)))
            .or_else(|| self.by_file.get(&(code, FileId::default())));
        set.copied()
    }
}

/// `None` for what is not reported.
pub(super) fn severity(level: Level) -> Option<Severity> {
    match level {
        Level::Allow => None,
        Level::Warn => Some(Severity::Warning),
        Level::Deny => Some(Severity::Error),
    }
}

/// An error for each line or `@allow` that tries to lift a requirement.
pub(super) fn refused_settings(ruleset: &Ruleset) -> Vec<Diagnostic> {
    let settings = ruleset.authoring.levels.iter();
    settings
        .filter_map(|setting| {
            let reason = check_level(setting.code, setting.level).err()?;
            let help = format!(
                "remove this; `lgrc explain {}` shows how to mend the fault",
                setting.code
            );
            Some(Diagnostic::error(Code::UnknownLint, setting.span, reason).help(help))
        })
        .collect()
}
