//! Collects what lowering has to say: faults, and the outline for an editor.

use rustc_hash::FxHashSet;

use crate::diagnostic::{Code, Diagnostic, Findings, Severity, closest};
use crate::model::{Name, Text};
use crate::shorthand::parse::hidden_in_name;
use crate::shorthand::{Literal, Mention, Outline, Symbol, SymbolKind};
use crate::source::Span;

#[derive(Default)]
pub struct Report {
    findings: Findings,
    /// A template is lowered once for each use, and its faults are told once.
    seen: FxHashSet<(Code, Span)>,
    pub has_passed_limit: bool,
    /// Names whose definitions could not be read. `None` stands for any name.
    excused: FxHashSet<Option<Name>>,
    /// Whether the model is what the source means, so that checking it can find only real faults.
    pub is_meaning_clear: bool,
    outline: Option<Outline>,
}

impl Report {
    pub fn new(diagnostics: Vec<Diagnostic>, wants_outline: bool) -> Self {
        let mut report = Self {
            is_meaning_clear: diagnostics
                .iter()
                .all(|fault| fault.code == Code::UnknownLint),
            outline: wants_outline.then(Outline::default),
            ..Self::default()
        };
        diagnostics
            .into_iter()
            .for_each(|diagnostic| report.push(diagnostic));
        report
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        self.push_with(diagnostic.code, diagnostic.place.span, || diagnostic);
    }

    /// Reports `fault`, for a caller that gives up.
    pub fn refuse<T>(&mut self, fault: Diagnostic, help: impl Into<String>) -> Option<T> {
        self.push(fault.help(help));
        None
    }

    /// For what leaves the meaning clear.
    pub fn warn(&mut self, warning: Diagnostic) {
        self.findings.push(warning);
    }

    /// For a message that is costly to make, and may come by the thousand.
    pub fn push_with(&mut self, code: Code, span: Span, diagnostic: impl FnOnce() -> Diagnostic) {
        self.is_meaning_clear &= matches!(
            code,
            Code::UndeclaredSource
                | Code::FalseClaim
                | Code::UnknownLint
                | Code::MisplacedAnnotation
                | Code::DuplicateAnnotation
                | Code::InvalidMeta
        );
        self.has_passed_limit |= code == Code::LimitExceeded;
        if self.seen.insert((code, span)) {
            self.findings.add(code, Severity::Error, diagnostic);
        }
    }

    /// Reports a limit, unless another was passed before: one tends to bring on the rest.
    pub fn limit<T>(&mut self, span: Span, message: String, help: &str) -> Option<T> {
        if !self.has_passed_limit {
            self.push(Diagnostic::error(Code::LimitExceeded, span, message).help(help));
        }
        None
    }

    pub fn excuse(&mut self, name: Option<Name>) {
        self.excused.insert(name);
    }

    pub fn unknown_name<'a>(
        &mut self,
        (what, name, span): (&str, &str, Span),
        known: impl Iterator<Item = &'a str>,
        advice: impl FnOnce() -> String,
    ) {
        if self.excused.contains(&None) || self.excused.contains(&Some(name.into())) {
            return;
        }
        let may_search = self.findings.are_few() && name.chars().nth(1).is_some();
        self.push_with(Code::UnknownName, span, || {
            let message = format!("there is no {what} `{name}`");
            let meant = || may_search.then(|| closest(name, known)).flatten();
            let help =
                hidden_in_name(name).or_else(|| Some(format!("did you mean `{}`?", meant()?)));
            Diagnostic::error(Code::UnknownName, span, message).help(help.unwrap_or_else(advice))
        });
    }

    /// Returns the number by which to `mention` the symbol.
    pub fn define(&mut self, name: &Name, kind: SymbolKind, span: Span, statement: Span) -> usize {
        self.outline.as_mut().map_or(0, |outline| {
            outline.symbols.push(Symbol {
                name: name.clone(),
                kind,
                span,
                statement,
            });
            outline.symbols.len() - 1
        })
    }

    pub fn mention(&mut self, span: Span, symbol: usize) {
        if let Some(outline) = &mut self.outline {
            outline.mentions.push(Mention { span, symbol });
        }
    }

    pub fn literal(&mut self, text: &Text, span: Span) {
        if let Some(outline) = &mut self.outline {
            outline.literals.push(Literal {
                text: text.clone(),
                span,
            });
        }
    }

    pub fn finish(self) -> (Vec<Diagnostic>, Outline) {
        let mut outline = self.outline.unwrap_or_default();
        outline.mentions.sort_by_key(|mention| mention.span);
        outline.mentions.dedup_by_key(|mention| mention.span);
        outline.literals.sort_by_key(|literal| literal.span);
        outline.literals.dedup_by_key(|literal| literal.span);
        (self.findings.finish(), outline)
    }
}
