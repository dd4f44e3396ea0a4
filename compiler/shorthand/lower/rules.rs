//! Patterns: looks up their names, and gives each anchor its look-behind and look-ahead.

use super::Lowering;
use super::definitions::kind_of;
use super::templates::{Arguments, signature};
use crate::limits;
use crate::model::{ClassKind, Matcher, MatcherKind, Names};
use crate::shorthand::SymbolKind;
use crate::shorthand::syntax::{Annotations, Part, PartKind, Pattern, Word};
use crate::source::Span;

impl<'a> Lowering<'a> {
    /// References after a last part that cannot carry them can only be the rule's, and become spare.
    pub(super) fn rule_body(&mut self, pattern: &'a Pattern) -> Option<Vec<Matcher>> {
        self.last_annotations = pattern
            .options
            .last()
            .and_then(|parts| parts.last())
            .map(|part| part.annotations.span);
        Some(vec![self.pattern(pattern, &Arguments::default(), 0)?])
    }

    pub(super) fn pattern(
        &mut self,
        pattern: &'a Pattern,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<Matcher> {
        // Each is lowered before any failure counts, so that all unknown names are told.
        let options: Vec<_> = pattern
            .options
            .iter()
            .map(|parts| self.sequence(parts, pattern.span, arguments, depth))
            .collect();
        let options: Vec<Matcher> = options.into_iter().collect::<Option<_>>()?;
        Some(match <[Matcher; 1]>::try_from(options) {
            Ok([only]) => only,
            Err(several) => Matcher::new(MatcherKind::Choice(several), pattern.span),
        })
    }

    fn sequence(
        &mut self,
        parts: &'a [Part],
        whole: Span,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<Matcher> {
        let parts: Vec<_> = parts
            .iter()
            .map(|part| self.part(part, arguments, depth))
            .collect();
        let mut parts: Vec<Matcher> = parts.into_iter().collect::<Option<_>>()?;
        let span = extent(&parts).unwrap_or(whole);
        if let Some(anchor) = parts
            .iter()
            .position(|part| matches!(part.kind, MatcherKind::Anchor))
        {
            let (ahead, anchor) = (parts.split_off(anchor + 1), parts.pop());
            let sides = [
                look_around(parts, MatcherKind::LookBehind),
                anchor,
                look_around(ahead, MatcherKind::LookAhead),
            ];
            parts = sides.into_iter().flatten().collect();
        }
        Some(Matcher::new(MatcherKind::Group(parts), span))
    }

    fn part(&mut self, part: &'a Part, arguments: &Arguments, depth: usize) -> Option<Matcher> {
        self.spend(1, depth, part.span)?;
        let leaf = |kind| Matcher::new(kind, part.span);
        let mut inner = |pattern| self.pattern(pattern, arguments, depth + 1);
        let mut matcher = match &part.kind {
            PartKind::Any => leaf(MatcherKind::Any),
            PartKind::Start => leaf(MatcherKind::Start),
            PartKind::End => leaf(MatcherKind::End),
            PartKind::Anchor => leaf(MatcherKind::Anchor),
            PartKind::Text(literal) => leaf(MatcherKind::Text(self.text(literal)?)),
            PartKind::Class(class) => {
                let class = self.class(class, arguments, depth)?;
                Matcher {
                    notes: class.notes,
                    ..leaf(MatcherKind::Class(class.kind))
                }
            }
            PartKind::Named(word) => self.named(word, arguments, depth)?,
            PartKind::Call(word, patterns) => self.call(word, patterns, arguments, depth)?,
            PartKind::Group(pattern) => inner(pattern)?,
            PartKind::LookBehind(pattern) => leaf(MatcherKind::LookBehind(vec![inner(pattern)?])),
            PartKind::LookAhead(pattern) => leaf(MatcherKind::LookAhead(vec![inner(pattern)?])),
        };
        self.refuse_tags(&part.annotations);
        let mut notes = part.annotations.notes();
        let clashes = (part.count.is_some() && matcher.count.is_some())
            || (!notes.is_empty() && !matcher.notes.is_empty());
        // A choice cannot carry references, but a group around it can.
        if clashes || (!notes.refs.is_empty() && matches!(matcher.kind, MatcherKind::Choice(_))) {
            matcher = leaf(MatcherKind::Group(vec![matcher]));
        }
        if !matcher.can_cite() {
            self.turn_away(std::mem::take(&mut notes.refs), part.annotations.span);
        }
        if !notes.is_empty() {
            matcher.notes = notes;
        }
        Some(Matcher {
            count: part.count.or(matcher.count),
            span: part.span,
            ..matcher
        })
    }

    /// Deals with references on something that cannot carry them.
    pub(super) fn turn_away(&mut self, refs: Names, span: Span) {
        if refs.is_empty() {
        } else if self.last_annotations == Some(span) {
            self.spare_annotations = Annotations {
                refs,
                span,
                ..Annotations::default()
            };
        } else {
            let help = "put it after the name that is being defined: `rule NAME @ref(0) = …`";
            self.misplaced(span, "RFC 7940 allows no reference on this part", help);
        }
    }

    /// Counts `parts` more that are written out, `depth` brackets deep.
    pub(super) fn spend(&mut self, parts: usize, depth: usize, span: Span) -> Option<()> {
        self.expansion += parts;
        if self.expansion > limits::EXPANSION {
            let message = format!(
                "the rules have more than {} parts, once they are written out",
                limits::EXPANSION
            );
            return self.report.limit(
                span,
                message,
                "a rule with parameters is copied at each use; pass it the names of rules",
            );
        } else if depth > limits::NESTING {
            return self.too_deep(span);
        }
        Some(())
    }

    fn named(&mut self, word: &Word, arguments: &Arguments, depth: usize) -> Option<Matcher> {
        if let Some(argument) = arguments.get(&*word.name) {
            return self.argument(argument, depth, word.span);
        }
        let entry = self.look_up(word, "class or rule")?;
        let name = self.emitted_name(entry.tier, &word.name);
        let kind = match kind_of(entry.value) {
            SymbolKind::Class => MatcherKind::Class(ClassKind::Named(name)),
            SymbolKind::Rule => MatcherKind::Rule(name),
            _ => {
                let help = format!(
                    "write `{}`, with no space before `(`",
                    signature(entry.value)
                );
                return self.wrong_kind(word, entry, "it is given no arguments", &help);
            }
        };
        Some(Matcher::new(kind, word.span))
    }
}

fn extent(parts: &[Matcher]) -> Option<Span> {
    Some(parts.first()?.span.through(parts.last()?.span))
}

/// One side of an anchor, unless it is empty or spelled out already.
fn look_around(mut parts: Vec<Matcher>, side: fn(Vec<Matcher>) -> MatcherKind) -> Option<Matcher> {
    let span = extent(&parts)?;
    match &parts[..] {
        [only]
            if std::mem::discriminant(&only.kind) == std::mem::discriminant(&side(Vec::new())) =>
        {
            parts.pop()
        }
        _ => Some(Matcher::new(side(parts), span)),
    }
}
