//! Changes the names, tags and annotations of a ruleset, or inside one rule or class.

use super::{Body, ClassKind, Condition, Matcher, MatcherKind, Name, Notes, Ruleset};
use crate::source::Span;

pub struct Rewrite<'a> {
    /// For references to rules and classes.
    pub name: &'a dyn Fn(&Name) -> Name,
    pub tag: &'a dyn Fn(&Name) -> Name,
    pub annotations: &'a dyn Fn(&mut Notes, &mut Span),
}

impl Rewrite<'_> {
    /// `inner` is for what stands inside the definitions.
    pub fn ruleset(&self, ruleset: &mut Ruleset, inner: &Rewrite) {
        let rename = |condition: &mut Condition| condition.rule = (self.name)(&condition.rule);
        for member in &mut ruleset.members {
            (self.annotations)(&mut member.notes, &mut member.span);
            member.contexts.iter_mut().for_each(rename);
            member.tags = member.tags.iter().map(self.tag).collect();
            for mapping in &mut member.mappings {
                (self.annotations)(&mut mapping.notes, &mut mapping.span);
                mapping.context.iter_mut().for_each(rename);
            }
        }
        for definition in &mut ruleset.definitions {
            (self.annotations)(&mut definition.notes, &mut definition.span);
            definition.name = (self.name)(&definition.name);
            inner.body(&mut definition.body);
        }
        for action in &mut ruleset.actions {
            (self.annotations)(&mut action.notes, &mut action.span);
            action.condition.iter_mut().for_each(rename);
        }
    }

    pub fn body(&self, body: &mut Body) {
        match body {
            Body::Class(kind) => self.class(kind),
            Body::Rule(parts) => parts.iter_mut().for_each(|part| self.matcher(part)),
        }
    }

    fn matcher(&self, matcher: &mut Matcher) {
        (self.annotations)(&mut matcher.notes, &mut matcher.span);
        match &mut matcher.kind {
            MatcherKind::Rule(name) => *name = (self.name)(name),
            MatcherKind::Class(kind) => self.class(kind),
            _ => {}
        }
        for part in matcher.children_mut() {
            self.matcher(part);
        }
    }

    fn class(&self, kind: &mut ClassKind) {
        match kind {
            ClassKind::Named(name) => *name = (self.name)(name),
            ClassKind::Tag(tag) => *tag = (self.tag)(tag),
            _ => {}
        }
        for operand in kind.operands_mut() {
            (self.annotations)(&mut operand.notes, &mut operand.span);
            self.class(&mut operand.kind);
        }
    }
}
