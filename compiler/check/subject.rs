//! What every lint is given, and how it reports.

use std::cell::OnceCell;

use super::graph::Graph;
use super::levels::{Levels, severity};
use super::notation::Notation;
use super::repair::Repairs;
use super::summary::sum_up;
use super::{Settings, conformance};
use crate::diagnostic::{Code, Diagnostic, Fix, Severity};
use crate::model::{Level, Member, Ruleset};
use crate::source::{FileId, Sources, Span};
use crate::unicode::Version;

/// The ruleset under check. What several lints share is worked out once, when first asked for.
pub struct Subject<'a> {
    pub ruleset: &'a Ruleset,
    pub sources: &'a Sources,
    pub settings: &'a Settings,
    pub levels: Levels,
    graph: OnceCell<Graph<'a>>,
    notation: OnceCell<Notation>,
    repairs: OnceCell<Repairs>,
}

impl<'a> Subject<'a> {
    pub fn new(ruleset: &'a Ruleset, sources: &'a Sources, settings: &'a Settings) -> Self {
        Self {
            ruleset,
            sources,
            settings,
            levels: Levels::new(ruleset, settings),
            graph: OnceCell::new(),
            notation: OnceCell::new(),
            repairs: OnceCell::new(),
        }
    }

    pub fn graph(&self) -> &Graph<'a> {
        self.graph.get_or_init(|| Graph::new(self.ruleset))
    }

    pub fn notation(&self) -> &Notation {
        self.notation.get_or_init(|| Notation::of(self.sources))
    }

    pub fn repairs(&self) -> &Repairs {
        self.repairs.get_or_init(|| Repairs::new(self))
    }

    /// The members that a label may hold.
    pub fn repertoire(&self) -> impl Iterator<Item = &'a Member> + use<'a> {
        let members = self.ruleset.members.iter();
        members.filter(|member| !member.is_out_of_repertoire())
    }

    /// The version whose properties a lint goes by. Unlike a verdict, advice can do with the latest.
    pub fn unicode_version(&self) -> Version {
        (self.settings.unicode_version)
            .or_else(|| self.ruleset.meta.declared_unicode_version())
            .filter(|version| version.has_data())
            .unwrap_or(Version::LATEST)
    }

    /// Whether `span` lies in the standard library or a built-in rule, which the user cannot edit.
    pub fn is_standard(&self, span: Span) -> bool {
        span.file != FileId::default() && self.sources.file(span.file).path.is_none()
    }

    /// Whether definitions are free of cycles and within the limits. Lints run on faulty rulesets too.
    pub fn can_follow_references(&self) -> bool {
        let definitions = self.ruleset.definitions.clone();
        let faults = conformance::check(
            &Ruleset {
                definitions,
                ..Ruleset::default()
            },
            None,
        );
        let mut codes = faults.iter().map(|fault| fault.code);
        !codes.any(|code| matches!(code, Code::RecursiveDefinition | Code::LimitExceeded))
    }

    /// Where to point when an action is missing: at the first, or at the top of the file.
    pub fn start_of_actions(&self) -> Span {
        let mut spans = self.ruleset.actions.iter().map(|action| action.span);
        spans
            .find(|&span| !self.is_standard(span))
            .unwrap_or_default()
    }

    pub fn allows(&self, code: Code, span: Span) -> bool {
        self.levels.level_at(code, span) == Some(Level::Allow)
    }

    /// Turns faults, each with its main place, into findings. `describe` need not set the severity.
    pub fn report<T>(
        &self,
        code: Code,
        faults: impl IntoIterator<Item = (Span, T)>,
        describe: impl Fn(&T) -> Diagnostic,
    ) -> Vec<Diagnostic> {
        self.report_with_fix(code, faults, describe, |_| None)
    }

    /// As `report`, where `fix` gives one repair for any number of the faults.
    pub fn report_with_fix<T>(
        &self,
        code: Code,
        faults: impl IntoIterator<Item = (Span, T)>,
        describe: impl Fn(&T) -> Diagnostic,
        fix: impl Fn(&[(Span, T)]) -> Option<Fix>,
    ) -> Vec<Diagnostic> {
        let heeds_related_places = self.levels.has_allowed_statements(code);
        let (mut errors, mut warnings) = (Vec::new(), Vec::new());
        for (span, fault) in faults {
            let kept = match self.levels.level_at(code, span).and_then(severity) {
                Some(Severity::Error) => &mut errors,
                Some(Severity::Warning) => &mut warnings,
                None => continue,
            };
            if !(heeds_related_places && self.levels.allows_a_related_place(&describe(&fault))) {
                kept.push((span, fault));
            }
        }
        let mut findings = sum_up(code, Severity::Error, errors, &describe, &fix);
        findings.extend(sum_up(code, Severity::Warning, warnings, &describe, &fix));
        findings
    }
}
