//! Classes and rules: RFC 7940 section 6.

use std::rc::Rc;

use super::{Name, Notes, Text};
use crate::source::Span;
use crate::unicode::CodePointSet;

/// A named class or rule. The two share one set of names, as XML ids do.
#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Name,
    pub body: Body,
    pub notes: Notes,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Body {
    /// Never a bare `ClassKind::Named`, which XML cannot say.
    Class(ClassKind),
    Rule(Vec<Matcher>),
}

/// An operand of a set operator.
#[derive(Clone, Debug)]
pub struct Class {
    pub kind: ClassKind,
    pub notes: Notes,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ClassKind {
    Named(Name),
    Tag(Name),
    /// In its short form, `gc:Mn`, or as written if it is unknown.
    Property(Name),
    Listed(CodePointSet),
    Complement(Box<Class>),
    Union(Vec<Class>),
    Intersection(Box<[Class; 2]>),
    Difference(Box<[Class; 2]>),
    SymmetricDifference(Box<[Class; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Count {
    pub min: u32,
    /// `None` for no bound.
    pub max: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Matcher {
    pub kind: MatcherKind,
    pub count: Option<Count>,
    pub notes: Notes,
    pub span: Span,
}

/// Shaped as the XML is: a sequence with an `Anchor` is `LookBehind? Anchor LookAhead?` and no more.
#[derive(Clone, Debug)]
pub enum MatcherKind {
    Any,
    Start,
    End,
    Anchor,
    Text(Text),
    Class(ClassKind),
    /// A reference to a named rule.
    Rule(Name),
    /// An anonymous rule.
    Group(Vec<Matcher>),
    Choice(Vec<Matcher>),
    LookBehind(Vec<Matcher>),
    LookAhead(Vec<Matcher>),
}

impl Count {
    pub const ONCE: Self = Self {
        min: 1,
        max: Some(1),
    };
}

impl ClassKind {
    /// RFC 7940 allows no `ref` on the use of a named class.
    pub fn can_cite(&self) -> bool {
        !matches!(self, Self::Named(_))
    }

    pub fn operands(&self) -> &[Class] {
        match self {
            Self::Named(_) | Self::Tag(_) | Self::Property(_) | Self::Listed(_) => &[],
            Self::Complement(operand) => std::slice::from_ref(operand),
            Self::Union(operands) => operands,
            Self::Intersection(pair) | Self::Difference(pair) | Self::SymmetricDifference(pair) => {
                &pair[..]
            }
        }
    }

    pub fn operands_mut(&mut self) -> &mut [Class] {
        match self {
            Self::Named(_) | Self::Tag(_) | Self::Property(_) | Self::Listed(_) => &mut [],
            Self::Complement(operand) => std::slice::from_mut(operand),
            Self::Union(operands) => operands,
            Self::Intersection(pair) | Self::Difference(pair) | Self::SymmetricDifference(pair) => {
                &mut pair[..]
            }
        }
    }

    /// Its code points, given those of its operands. A name, tag or property must be looked up instead.
    pub fn apply(&self, operands: &[Rc<CodePointSet>]) -> CodePointSet {
        match (self, operands) {
            (Self::Listed(set), _) => set.clone(),
            (Self::Complement(_), [operand]) => operand.complement(),
            (Self::Intersection(_), [left, right]) => left.intersection(right),
            (Self::Difference(_), [left, right]) => left.difference(right),
            (Self::SymmetricDifference(_), [left, right]) => left.symmetric_difference(right),
            _ => CodePointSet::from_ranges(operands.iter().flat_map(|set| set.ranges()).copied()),
        }
    }

    fn gather<'a>(&'a self, span: Span, found: &mut Vec<(&'a ClassKind, Span)>) {
        found.push((self, span));
        for operand in self.operands() {
            operand.kind.gather(operand.span, found);
        }
    }
}

impl Matcher {
    pub fn new(kind: MatcherKind, span: Span) -> Self {
        Self {
            kind,
            count: None,
            notes: Notes::default(),
            span,
        }
    }

    /// Whether it has neither a count nor annotations.
    pub fn is_bare(&self) -> bool {
        self.count.is_none() && self.notes.is_empty()
    }

    /// Whether RFC 7940 allows a `ref` on it.
    pub fn can_cite(&self) -> bool {
        match &self.kind {
            MatcherKind::Class(class) => class.can_cite(),
            kind => matches!(kind, MatcherKind::Text(_) | MatcherKind::Group(_)),
        }
    }

    pub fn children(&self) -> &[Matcher] {
        use MatcherKind::{Choice, Group, LookAhead, LookBehind};
        match &self.kind {
            Group(parts) | Choice(parts) | LookBehind(parts) | LookAhead(parts) => parts,
            _ => &[],
        }
    }

    pub fn children_mut(&mut self) -> &mut [Matcher] {
        use MatcherKind::{Choice, Group, LookAhead, LookBehind};
        match &mut self.kind {
            Group(parts) | Choice(parts) | LookBehind(parts) | LookAhead(parts) => parts,
            _ => &mut [],
        }
    }
}

impl Definition {
    /// `class` or `rule`, as both XML and the shorthand call it.
    pub fn keyword(&self) -> &'static str {
        match self.body {
            Body::Class(_) => "class",
            Body::Rule(_) => "rule",
        }
    }

    /// Every matcher, outermost first. References are not followed.
    pub fn matchers(&self) -> impl Iterator<Item = &Matcher> {
        let mut pending: Vec<&Matcher> = match &self.body {
            Body::Rule(parts) => parts.iter().rev().collect(),
            Body::Class(_) => Vec::new(),
        };
        std::iter::from_fn(move || {
            let matcher = pending.pop()?;
            pending.extend(matcher.children().iter().rev());
            Some(matcher)
        })
    }

    /// Every class and operand, outermost first. References are not followed.
    pub fn classes(&self) -> Vec<(&ClassKind, Span)> {
        let mut found = Vec::new();

        if let Body::Class(kind) = &self.body {
            kind.gather(self.span, &mut found);
        }
        for matcher in self.matchers() {
            if let MatcherKind::Class(kind) = &matcher.kind {
                kind.gather(matcher.span, &mut found);
            }
        }
        found
    }

    /// The classes, then the rules, that it names.
    pub fn references(&self) -> Vec<(&Name, Span)> {
        let classes = self
            .classes()
            .into_iter()
            .filter_map(|(kind, span)| match kind {
                ClassKind::Named(name) => Some((name, span)),
                _ => None,
            });
        let rules = self.matchers().filter_map(|matcher| match &matcher.kind {
            MatcherKind::Rule(name) => Some((name, matcher.span)),
            _ => None,
        });
        classes.chain(rules).collect()
    }
}
