//! The syntax tree: what one file says, before any name in it is looked up.

use std::rc::Rc;
use std::sync::Arc;

use crate::model::{self, Count, Name, Names, Notes, Quantifier, Text};
use crate::source::Span;

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    /// From the `with` blocks around it.
    pub inherited: Rc<Annotations>,
    /// Its `##` comment.
    pub note: Option<Word>,
    pub nesting: Nesting,
    pub span: Span,
}

/// Where a statement stands with regard to the block of a variant set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nesting {
    Outside,
    Opens,
    Inside,
}

impl Statement {
    /// One with no annotations, outside any block.
    pub fn plain(kind: StatementKind, span: Span) -> Self {
        Self {
            kind,
            inherited: Rc::default(),
            note: None,
            nesting: Nesting::Outside,
            span,
        }
    }
}

#[derive(Debug)]
pub enum StatementKind {
    Meta(MetaLine),
    Use(Module, Span, Vec<Selection>),
    /// A `use` line that turned out to name XML.
    Published(Vec<Selection>),
    Let(Word, Literal),
    Alias(Word, Word),
    Members(Vec<Context>, Vec<Run<ListItem>>),
    /// `reflexive TYPE for …`, or without a type, `outside …`.
    Reflexive(Vec<Context>, Option<Word>, Vec<Run<ListItem>>),
    DefaultReflexive(Word, Annotations),
    Mappings(Vec<Context>, Vec<Run<Arrow>>, Vec<Claim>),
    /// Each run is one variant set, or with ranges, one for each place in them.
    Sets(Vec<Context>, Vec<Run<Item>>, Vec<Claim>),
    Action(Box<Action>),
    Definition(Box<Definition>),
    Test(Box<Test>),
    /// Could not be read. Holds the name that it was to define, so that its uses are not faulted.
    Broken(Option<Name>),
}

/// A name or a string, without its quotes.
#[derive(Clone, Debug)]
pub struct Word {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Annotations {
    pub comment: Option<Arc<str>>,
    pub refs: Names,
    pub tags: Names,
    pub span: Span,
}

/// Items of a list, and the annotations that follow the last of them.
#[derive(Debug)]
pub struct Run<T> {
    pub items: Vec<T>,
    pub annotations: Annotations,
}

#[derive(Clone, Debug)]
pub struct Literal {
    pub spelling: Spelling,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Spelling {
    Exact(Text),
    /// A bare word, in which a letter may be a placeholder.
    Word(Text),
    /// With its `$`.
    Placeholder(Name),
    Sequence(Vec<Literal>),
}

/// Text, or a range of code points.
#[derive(Clone, Debug)]
pub struct Item {
    pub first: Literal,
    pub last: Option<Box<Literal>>,
}

#[derive(Debug)]
pub struct ListItem {
    pub texts: Texts,
    /// `(reflexive TYPE)` or `(outside)`, which only `char` allows.
    pub reflexive: Option<Box<Reflexive>>,
}

#[derive(Debug)]
pub enum Texts {
    Written(Item),
    /// With the span of its brackets.
    Class(Box<Class>, Span),
    /// `members of "PATH"`, which only a `Selection` allows.
    MembersOf(Word),
}

#[derive(Debug)]
pub struct Reflexive {
    /// `None` for `outside`.
    pub kind: Option<Word>,
    pub annotations: Annotations,
    pub span: Span,
}

/// `only …` or `without …`
#[derive(Debug)]
pub struct Selection {
    pub is_only: bool,
    pub items: Vec<ListItem>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Context {
    pub rule: Word,
    pub negated: bool,
}

#[derive(Debug)]
pub struct Arrow {
    /// `None` where the source carries over.
    pub source: Option<Item>,
    pub kind: Option<Word>,
    pub target: Item,
    pub span: Span,
}

#[derive(Debug)]
pub enum Claim {
    /// `X = elementOf(R)`, or its denial.
    Element {
        text: Literal,
        is_element: bool,
        span: Span,
    },
    /// One direction of what follows `=>` after a set.
    Maps(Arrow),
}

#[derive(Debug)]
pub enum Module {
    Standard(Name),
    Path(Name),
}

#[derive(Debug)]
pub struct MetaLine {
    pub key: Word,
    pub values: Vec<Word>,
    pub annotations: Annotations,
}

#[derive(Debug)]
pub struct Action {
    pub condition: Option<Context>,
    pub trigger: Option<(Quantifier, Vec<Word>)>,
    pub disposition: Word,
    pub annotations: Annotations,
}

#[derive(Debug)]
pub struct Test {
    pub label: Literal,
    pub expectation: Expectation,
}

#[derive(Debug)]
pub enum Expectation {
    Disposition(Word),
    Variant {
        variant: Literal,
        types: Option<Vec<Option<Word>>>,
        disposition: Option<Word>,
    },
    Allocates(Vec<Literal>),
    Satisfies(Word),
    Collides(Literal, bool),
}

#[derive(Debug)]
pub struct Definition {
    pub name: Word,
    pub parameters: Vec<Word>,
    pub annotations: Annotations,
    pub body: Body,
}

#[derive(Debug)]
pub enum Body {
    Class(Class),
    Rule(Pattern),
    /// From XML, and so lowered already.
    Published(model::Definition),
}

/// One sequence, or a choice of several.
#[derive(Debug)]
pub struct Pattern {
    pub options: Vec<Vec<Part>>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Part {
    pub kind: PartKind,
    pub count: Option<Count>,
    pub annotations: Annotations,
    pub span: Span,
}

#[derive(Debug)]
pub enum PartKind {
    Any,
    Start,
    End,
    Anchor,
    Text(Literal),
    Class(Class),
    Named(Word),
    Call(Word, Vec<Pattern>),
    Group(Pattern),
    LookBehind(Pattern),
    LookAhead(Pattern),
}

#[derive(Debug)]
pub struct Class {
    pub kind: ClassKind,
    pub annotations: Annotations,
    pub span: Span,
}

#[derive(Debug)]
pub enum ClassKind {
    Named(Word),
    Tag(Name),
    Property(Name),
    Listed(Vec<Item>),
    Complement(Box<Class>),
    /// Two or more operands, taken from the left.
    Operation(Operator, Vec<Class>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Union,
    Intersection,
    Difference,
    SymmetricDifference,
}

impl Annotations {
    pub fn is_empty(&self) -> bool {
        self.comment.is_none() && self.refs.is_empty() && self.tags.is_empty()
    }

    pub fn notes(&self) -> Notes {
        Notes {
            comment: self.comment.clone(),
            refs: self.refs.clone(),
        }
    }

    /// Tags and references add to those of `outer`; a comment takes the place of its comment.
    pub fn within(&self, outer: &Annotations) -> Annotations {
        Annotations {
            comment: self.comment.clone().or_else(|| outer.comment.clone()),
            refs: join(&self.refs, &outer.refs),
            tags: join(&self.tags, &outer.tags),
            span: self.span,
        }
    }
}

fn join(inner: &Names, outer: &Names) -> Names {
    match (inner.is_empty(), outer.is_empty()) {
        (true, _) => outer.clone(),
        (_, true) => inner.clone(),
        _ => {
            let known: rustc_hash::FxHashSet<&Name> = inner.iter().collect();
            let added = outer.iter().filter(|name| !known.contains(name));
            inner.iter().chain(added).cloned().collect()
        }
    }
}

impl From<Literal> for Item {
    fn from(first: Literal) -> Self {
        Self { first, last: None }
    }
}

impl Texts {
    pub fn span(&self) -> Span {
        match self {
            Self::Written(item) => item.span(),
            Self::Class(_, span) => *span,
            Self::MembersOf(path) => path.span,
        }
    }
}

impl Item {
    pub fn span(&self) -> Span {
        let last = self.last.as_deref().unwrap_or(&self.first);
        self.first.span.through(last.span)
    }
}
