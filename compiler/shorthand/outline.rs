//! Where names are defined and used, and where text is written: what an editor asks about.

use crate::model::{Name, Text};
use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Outline {
    /// Every definition in reach, unused ones of the standard library included.
    pub symbols: Vec<Symbol>,
    pub mentions: Vec<Mention>,
    pub literals: Vec<Literal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Class,
    Rule,
    /// A rule with parameters.
    Template,
    /// Bound by `let`. A long name includes its `$`.
    Placeholder,
    /// Bound by `type`.
    TypeAlias,
    /// Named by a `use` line. Both of its spans are the start of its file.
    Module,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: Name,
    pub kind: SymbolKind,
    /// The name in its definition.
    pub span: Span,
    /// The whole defining statement.
    pub statement: Span,
}

/// A use of a name.
#[derive(Clone, Debug)]
pub struct Mention {
    pub span: Span,
    /// An index into `Outline::symbols`.
    pub symbol: usize,
}

/// Text however it is spelled, with placeholders replaced. Each end of a range is one.
#[derive(Clone, Debug)]
pub struct Literal {
    pub text: Text,
    pub span: Span,
}
