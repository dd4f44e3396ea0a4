//! What every lint is given, and how it reports.

use std::cell::{Cell, OnceCell, RefCell};

use super::graph::Graph;
use super::levels::Levels;
use super::notation::Notation;
use super::offers::Repairs;
use super::written::Literal;
use super::{Settings, conformance};
use crate::diagnostic::{Code, Diagnostic, Findings, closest};
use crate::engine::Engine;
use crate::limits;
use crate::model::{Level, Member, Ruleset};
use crate::source::{FileId, Sources, Span, is_xml};
use crate::unicode::{CodePointSet, Version};

/// The ruleset under check. What several lints share is worked out once, when first asked for.
pub struct Subject<'a> {
    pub ruleset: &'a Ruleset,
    pub sources: &'a Sources,
    pub settings: &'a Settings,
    pub levels: Levels,
    /// `None` for a ruleset that cannot judge labels, which is an error of its own.
    pub engine: Option<&'a Engine>,
    graph: OnceCell<Graph<'a>>,
    notation: OnceCell<Notation>,
    pub(super) repairs: OnceCell<Repairs>,
    pub(super) literals: OnceCell<Vec<Literal>>,
    code_points: OnceCell<CodePointSet>,
    suggestions: Cell<usize>,
    findings: RefCell<Findings>,
}

impl<'a> Subject<'a> {
    pub fn new(
        ruleset: &'a Ruleset,
        sources: &'a Sources,
        settings: &'a Settings,
        engine: Option<&'a Engine>,
    ) -> Self {
        Self {
            ruleset,
            sources,
            settings,
            levels: Levels::new(ruleset, settings),
            engine,
            graph: OnceCell::new(),
            notation: OnceCell::new(),
            repairs: OnceCell::new(),
            literals: OnceCell::new(),
            code_points: OnceCell::new(),
            suggestions: Cell::new(0),
            findings: RefCell::default(),
        }
    }

    pub fn graph(&self) -> &Graph<'a> {
        self.graph.get_or_init(|| Graph::new(self.ruleset))
    }

    pub fn notation(&self) -> &Notation {
        self.notation
            .get_or_init(|| Notation::of(self.ruleset, self.sources))
    }

    /// What rules can meet: the code points of members, and of the variants that mappings make.
    pub fn code_points(&self) -> &CodePointSet {
        self.code_points.get_or_init(|| {
            let members = self.ruleset.members.iter().map(|member| &member.text);
            let targets = self.ruleset.mappings().map(|(_, mapping)| &mapping.target);
            members.chain(targets).flatten().copied().collect()
        })
    }

    pub fn can_occur(&self, code_point: char) -> bool {
        self.code_points().contains(code_point)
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

    pub fn is_xml(&self, span: Span) -> bool {
        is_xml(&self.sources.file(span.file).text)
    }

    /// Whether `span` lies in the user's text: not in the library, nor in a published table that it uses.
    pub fn is_authored(&self, span: Span) -> bool {
        span.file == FileId::default() || !(self.is_standard(span) || self.is_xml(span))
    }

    /// Whether definitions are free of cycles and within the limits. Lints run on faulty rulesets too.
    pub fn can_follow_references(&self) -> bool {
        if self.engine.is_some() {
            return true;
        }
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

    /// As `closest`, for the first findings only: each search goes through all the candidates.
    pub fn suggest<'n>(
        &self,
        name: &str,
        candidates: impl Iterator<Item = &'n str>,
    ) -> Option<&'n str> {
        let earlier = self.suggestions.replace(self.suggestions.get() + 1);
        (earlier < limits::SUGGESTIONS).then(|| closest(name, candidates))?
    }

    /// Takes a finding, unless it is allowed. `Levels::apply` gives it its severity.
    pub fn report(&self, finding: Diagnostic) {
        if !self.allows(finding.code, finding.place.span) {
            self.findings.borrow_mut().push(finding);
        }
    }

    pub fn finish(self) -> Vec<Diagnostic> {
        self.findings.into_inner().finish()
    }
}
