//! Patterns: expands templates, and gives each anchor its look-behind and look-ahead.

use std::mem::replace;

use rustc_hash::FxHashMap;

use super::definitions::kind_of;
use super::{Lowering, misplaced};
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::{ClassKind, Matcher, MatcherKind, Names};
use crate::shorthand::SymbolKind;
use crate::shorthand::syntax::{
    Annotations, Body, Definition, Part, PartKind, Pattern, Word, through,
};
use crate::source::Span;

/// What the parameters of the template at hand stand for.
pub type Arguments<'a> = FxHashMap<&'a str, Matcher>;

impl<'a> Lowering<'a> {
    /// References after a last part that cannot carry them can only be the rule's, and go to `spare`.
    pub(super) fn rule_body(
        &mut self,
        pattern: &'a Pattern,
        spare: &mut Annotations,
    ) -> Option<Vec<Matcher>> {
        self.last_annotations = pattern
            .options
            .last()
            .and_then(|parts| parts.last())
            .map(|part| part.annotations.span);
        let body = self.pattern(pattern, &Arguments::default(), 0);
        *spare = std::mem::take(&mut self.spare_annotations);
        Some(vec![body?])
    }

    fn pattern(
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
            PartKind::Group(pattern) => self.pattern(pattern, arguments, depth + 1)?,
            PartKind::LookBehind(pattern) => leaf(MatcherKind::LookBehind(vec![self.pattern(
                pattern,
                arguments,
                depth + 1,
            )?])),
            PartKind::LookAhead(pattern) => leaf(MatcherKind::LookAhead(vec![self.pattern(
                pattern,
                arguments,
                depth + 1,
            )?])),
        };
        self.refuse_tags(&part.annotations);
        let mut notes = part.annotations.notes();
        let clashes = (part.count.is_some() && matcher.count.is_some())
            || (!notes.is_empty() && !matcher.notes.is_empty());
        // A choice cannot carry references, but a group around it can.
        if clashes || (!notes.refs.is_empty() && matches!(matcher.kind, MatcherKind::Choice(_))) {
            matcher = leaf(MatcherKind::Group(vec![matcher]));
        }
        if !can_carry_references(&matcher.kind) {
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
            let fault = misplaced(span, "RFC 7940 allows no reference on this part");
            self.report.push(
                fault.help("put it after the name that is being defined: `rule NAME @ref(0) = …`"),
            );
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

    /// A copy of what a parameter stands for.
    pub(super) fn argument(
        &mut self,
        argument: &Matcher,
        depth: usize,
        span: Span,
    ) -> Option<Matcher> {
        self.spend(0, depth, span)?;
        let (parts, height) = measure(argument);
        // A bracket gives up to three levels: choice, group and look-around.
        self.spend(parts, depth + height / 3, span)?;
        Some(argument.clone())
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
                return self.wrong_kind(
                    word,
                    entry,
                    "it is given no arguments",
                    format!(
                        "write `{}`, with no space before `(`",
                        signature(entry.value)
                    ),
                );
            }
        };
        Some(Matcher::new(kind, word.span))
    }

    fn call(
        &mut self,
        word: &Word,
        patterns: &'a [Pattern],
        outer: &Arguments,
        depth: usize,
    ) -> Option<Matcher> {
        let values: Vec<_> = patterns
            .iter()
            .map(|pattern| self.pattern(pattern, outer, depth + 1))
            .collect();
        let help = format!("for a group after it, leave a space: `{} (…)`", word.name);
        if outer.contains_key(&*word.name) {
            self.report.push(
                Diagnostic::error(Code::Syntax, word.span, "a parameter takes no arguments")
                    .help(help),
            );
            return None;
        }
        let entry = self.look_up(word, "rule")?;
        let template = entry.value;
        if template.parameters.is_empty() {
            return self.wrong_kind(word, entry, "it is given arguments", help);
        } else if template.parameters.len() != values.len() {
            let wanted = format!(
                "it is given {} for its {}",
                values.len(),
                template.parameters.len()
            );
            return self.wrong_kind(
                word,
                entry,
                &wanted,
                format!("write `{}`", signature(template)),
            );
        } else if self.open.contains(&entry.span) {
            let fault = Diagnostic::error(
                Code::RecursiveDefinition,
                word.span,
                format!("`{}` is expanded inside itself", word.name),
            );
            self.report.push(
                fault
                    .also(entry.span, "defined here")
                    .help("to repeat something, use a count such as `*` or `+`"),
            );
            return None;
        }
        let names = template.parameters.iter().map(|word| &*word.name);
        let arguments = names
            .zip(values)
            .map(|(name, value)| Some((name, unwrap(value?))))
            .collect::<Option<_>>()?;
        let caller = replace(&mut self.tier, entry.tier);
        let expanded = self.expand(template, &arguments, depth + 1);
        self.tier = caller;
        expanded
    }

    pub(super) fn expand(
        &mut self,
        template: &'a Definition,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<Matcher> {
        let Body::Rule(pattern) = &template.body else {
            return None;
        };
        self.expanded_templates.insert(template.name.span);
        if arguments.len() < template.parameters.len() {
            let fault = Diagnostic::error(
                Code::DuplicateDefinition,
                template.name.span,
                "two parameters of this rule have one name",
            );
            self.report.push(fault.help("rename one of them"));
        }
        self.inside(template.name.span, |this| {
            this.pattern(pattern, arguments, depth)
        })
    }
}

fn signature(template: &Definition) -> String {
    let parameters: Vec<&str> = template.parameters.iter().map(|word| &*word.name).collect();
    format!("{}({})", template.name.name, parameters.join(", "))
}

fn extent(parts: &[Matcher]) -> Option<Span> {
    Some(through(parts.first()?.span, parts.last()?.span))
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

/// An argument of one part is that part, so that it can stand in a class or carry a count.
fn unwrap(mut argument: Matcher) -> Matcher {
    match &mut argument.kind {
        MatcherKind::Group(parts)
            if parts.len() == 1
                && !matches!(
                    parts[0].kind,
                    MatcherKind::Anchor | MatcherKind::Start | MatcherKind::End
                ) =>
        {
            parts.remove(0)
        }
        _ => argument,
    }
}

fn can_carry_references(kind: &MatcherKind) -> bool {
    match kind {
        MatcherKind::Class(class) => !matches!(class, ClassKind::Named(_)),
        _ => matches!(
            kind,
            MatcherKind::Text(_) | MatcherKind::Rule(_) | MatcherKind::Group(_)
        ),
    }
}

/// How many parts it has, and how many levels.
fn measure(matcher: &Matcher) -> (usize, usize) {
    fn sum(sizes: impl Iterator<Item = (usize, usize)>, step: usize) -> (usize, usize) {
        sizes.fold((1, 0), |(parts, height), child| {
            (parts + child.0, height.max(child.1 + step))
        })
    }
    fn class(kind: &ClassKind) -> (usize, usize) {
        match kind {
            ClassKind::Listed(set) => (1 + set.ranges().len() / 8, 0),
            _ => sum(
                kind.operands().iter().map(|operand| class(&operand.kind)),
                3,
            ),
        }
    }
    match &matcher.kind {
        MatcherKind::Class(kind) => class(kind),
        _ => sum(matcher.children().iter().map(measure), 1),
    }
}
