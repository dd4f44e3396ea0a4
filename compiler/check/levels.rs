//! Which findings are dropped, which are warnings and which are errors.
//!
//! From weakest to strongest: the profile, a line in the root file, a line in the module that has
//! the finding, `@allow` on a statement that the finding points at, the command line.

use rustc_hash::FxHashMap;

use super::codes::{DefaultLevel, check_level};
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
    denies_warnings: bool,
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
            denies_warnings: settings.denies_warnings,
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

    /// Drops what is allowed, sets severities and sorts by place. Applying it again changes nothing.
    pub fn apply(&self, mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
        diagnostics.retain_mut(|found| {
            let (code, span) = (found.code, found.place.span);
            let severity = match self.level_at(code, span) {
                None => self.severity_of_requirement(found),
                // A summary stands for other statements too.
                Some(_) if found.count > 1 => self.level_in(code, span.file).and_then(severity),
                Some(_) if self.allows_a_related_place(found) => None,
                Some(Level::Warn) if found.has_no_meaning && self.ceiling == Level::Warn => {
                    Some(Severity::Error)
                }
                Some(level) => severity(level),
            };
            let is_denied = self.denies_warnings && !self.command_line.contains_key(&code);
            let severity =
                severity.map(|severity| if is_denied { Severity::Error } else { severity });
            severity.map(|severity| found.severity = severity).is_some()
        });
        diagnostics.sort_by_key(|found| (found.place.span, found.code));
        diagnostics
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

    fn allows_a_related_place(&self, diagnostic: &Diagnostic) -> bool {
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
            let after = spans.partition_point(|allowed| {
                (allowed.file, allowed.start) <= (span.file, span.start)
            });
            after > 0 && spans[after - 1].contains(span) && !self.command_line.contains_key(&code)
        })
    }

    fn level_in(&self, code: Code, file: FileId) -> Option<Level> {
        let by_profile = DefaultLevel::of(code).under(self.profile)?;
        let level = self.setting(code, file).unwrap_or(by_profile);
        Some(level.min(self.ceiling))
    }

    fn setting(&self, code: Code, file: FileId) -> Option<Level> {
        let set = (self.command_line.get(&code))
            .or_else(|| self.by_file.get(&(code, file)))
            .or_else(|| self.by_file.get(&(code, FileId::default())));
        set.copied()
    }
}

/// `None` for what is not reported.
fn severity(level: Level) -> Option<Severity> {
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
