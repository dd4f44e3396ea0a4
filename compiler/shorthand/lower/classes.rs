//! Class expressions.

use super::Lowering;
use super::definitions::kind_of;
use super::hyphens::{range_in_string, range_with_hyphen};
use super::templates::Arguments;
use crate::model::{Class, ClassItem, ClassKind, MatcherKind, Notes, Text};
use crate::shorthand::SymbolKind;
use crate::shorthand::parse::syntax;
use crate::shorthand::syntax::{self, Item, Operator, Spelling, Word};
use crate::source::Span;
use crate::unicode::CodePointSet;

impl Lowering<'_> {
    /// The annotations of the whole expression are the definition's, and go to `spare_annotations`.
    pub(super) fn class_body(&mut self, class: &syntax::Class) -> Option<ClassKind> {
        self.last_annotations = match &class.kind {
            syntax::ClassKind::Operation(_, operands) => {
                operands.last().map(|last| last.annotations.span)
            }
            _ => None,
        };
        let kind = self.class_kind(class, &Arguments::default(), 0);
        self.spare_annotations = class.annotations.within(&self.spare_annotations);
        Some(match kind? {
            // XML has no second name for a class, but it has the union of a class with itself.
            kind @ ClassKind::Named(_) => ClassKind::Union(vec![plain(kind, class.span); 2]),
            kind => kind,
        })
    }

    pub(super) fn class(
        &mut self,
        class: &syntax::Class,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<Class> {
        let kind = self.class_kind(class, arguments, depth)?;
        self.refuse_tags(&class.annotations);
        let mut notes = class.annotations.notes();
        if !kind.can_cite() {
            self.turn_away(std::mem::take(&mut notes.refs), class.annotations.span);
        }
        Some(Class {
            kind,
            notes,
            span: class.span,
        })
    }

    fn class_kind(
        &mut self,
        class: &syntax::Class,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<ClassKind> {
        self.spend(1, depth, class.span)?;
        Some(match &class.kind {
            syntax::ClassKind::Named(word) => self.named_class(word, arguments, depth)?,
            syntax::ClassKind::Tag(tag) => ClassKind::Tag(tag.clone()),
            syntax::ClassKind::Property(property) => ClassKind::Property(property.clone()),
            syntax::ClassKind::Listed(items) => {
                // A long list in a template is copied at each use.
                self.spend(
                    if self.open.is_empty() { 0 } else { items.len() },
                    depth,
                    class.span,
                )?;
                ClassKind::Listed(self.listed(items, class.span)?)
            }
            syntax::ClassKind::Complement(operand) => {
                ClassKind::Complement(Box::new(self.class(operand, arguments, depth + 1)?))
            }
            syntax::ClassKind::Operation(operator, operands) => {
                // Only a union takes any number of operands; the others nest in pairs.
                let levels = if *operator == Operator::Union {
                    1
                } else {
                    operands.len() - 1
                };
                let lowered: Vec<_> = operands
                    .iter()
                    .map(|operand| self.class(operand, arguments, depth + levels))
                    .collect();
                let lowered: Vec<_> = lowered.into_iter().collect::<Option<_>>()?;
                if *operator == Operator::Difference
                    && let Some(fault) = range_with_hyphen(operands, &lowered)
                {
                    self.report.push(fault);
                    return None;
                }
                combine(*operator, lowered)?
            }
        })
    }

    fn named_class(
        &mut self,
        word: &Word,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<ClassKind> {
        let Some(argument) = arguments.get(&*word.name) else {
            let entry = self.look_up(word, "class")?;
            return match kind_of(entry.value) {
                SymbolKind::Class => {
                    Some(ClassKind::Named(self.emitted_name(entry.tier, &word.name)))
                }
                _ => {
                    let help = "name a rule outside square brackets, or define it with `class`";
                    self.wrong_kind(word, entry, "a class is needed here", help)
                }
            };
        };
        match (
            self.argument(argument, depth, word.span)?.kind,
            argument.count,
        ) {
            (MatcherKind::Class(kind), None) => return Some(kind),
            (MatcherKind::Text(text), None) if text.len() == 1 => {
                return Some(ClassKind::Listed(text.into_iter().collect()));
            }
            _ => {}
        }
        let message = "this argument must be a class or one code point";
        let fault = syntax(argument.span, message).also(word.span, "it is used in a class here");
        self.report
            .refuse(fault, "write a class in square brackets: `[\"a\", \"b\"]`")
    }

    fn listed(&mut self, items: &[Item], class: Span) -> Option<CodePointSet> {
        let mut ranges = Vec::new();
        for item in items {
            let span = item.span();
            let record = |text, last| ClassItem {
                text,
                last,
                span,
                class,
            };
            if let Some(last) = &item.last {
                let (first, last) = self.range(item, last)?.into_inner();
                ranges.push((first, last));
                (self.class_items).push(record(Text::from_slice(&[first]), Some(last)));
                continue;
            }
            let text = self.text(&item.first)?;
            if text.len() > 1 && matches!(item.first.spelling, Spelling::Sequence(_)) {
                let fault = syntax(item.first.span, "a class holds code points, not sequences");
                let help = "for a choice of sequences, write a rule: `\"a\" | {U+0061 U+0331}`";
                return self.report.refuse(fault, help);
            }
            if let Some(fault) = range_in_string(&text, item.first.span) {
                self.report.push(fault);
                return None;
            }
            ranges.extend(text.iter().map(|&code_point| (code_point, code_point)));
            self.class_items.push(record(text, None));
        }
        Some(CodePointSet::from_ranges(ranges))
    }
}

fn plain(kind: ClassKind, span: Span) -> Class {
    Class {
        kind,
        notes: Notes::default(),
        span,
    }
}

fn combine(operator: Operator, operands: Vec<Class>) -> Option<ClassKind> {
    let pair = match operator {
        Operator::Union => return Some(ClassKind::Union(operands)),
        Operator::Intersection => ClassKind::Intersection,
        Operator::Difference => ClassKind::Difference,
        Operator::SymmetricDifference => ClassKind::SymmetricDifference,
    };
    let combined = operands.into_iter().reduce(|left, right| {
        let span = left.span.through(right.span);
        plain(pair(Box::new([left, right])), span)
    });
    combined.map(|class| class.kind)
}
