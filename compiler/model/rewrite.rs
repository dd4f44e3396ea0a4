//! Changes the names, tags and annotations inside rules and classes.

use super::{Body, ClassKind, Matcher, MatcherKind, Name, Notes};
use crate::source::Span;

pub struct Rewrite<'a> {
    /// For references to rules and classes.
    pub name: &'a dyn Fn(&Name) -> Name,
    pub tag: &'a dyn Fn(&Name) -> Name,
    pub annotations: &'a dyn Fn(&mut Notes, &mut Span),
}

impl Rewrite<'_> {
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
