//! One text that an author wrote.

use crate::model::Text;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Member,
    /// Matched as a whole.
    Rule,
    /// Each code point counts by itself, in the list at this place.
    Class(Span),
    Test,
    /// An end of a mapping or of a range, or the value of a placeholder.
    Other,
}

pub struct Literal {
    pub text: Text,
    /// In a class, the end of the range that `text` starts, if it is one.
    pub last: Option<char>,
    pub role: Role,
    pub span: Span,
    /// Whether it stands there as its characters: not by number, and not through a placeholder.
    pub is_typed: bool,
}
