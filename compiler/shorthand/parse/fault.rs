//! What each way of explaining a syntax error is given.

use super::builder::syntax;
use super::grammar::Rule;

use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// A statement that the grammar refused, cut at the place where it did.
pub struct Fault<'a> {
    pub source: &'a str,
    /// Without the space at its end.
    pub before: &'a str,
    pub after: &'a str,
    /// The word or sign that `after` starts with; empty at the end of a line.
    pub found: &'a str,
    /// The word that says what kind of statement it is.
    pub keyword: &'a str,
    pub expected: &'a [Rule],
    pub statement: Span,
}

impl Fault<'_> {
    pub fn span(&self, start: usize, length: usize) -> Span {
        let start = self.statement.start as usize + start;
        Span::new(self.statement.file, start..start + length)
    }

    fn offset(&self) -> usize {
        self.source.len() - self.after.len()
    }

    /// A syntax error at what was found.
    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        syntax(self.span(self.offset(), self.found.len()), message)
    }

    pub fn is_in_definition(&self) -> bool {
        matches!(self.keyword, "rule" | "class")
    }

    /// Whether no space comes before what was found.
    pub fn is_glued(&self) -> bool {
        !self.before.is_empty() && self.before.len() == self.offset()
    }

    /// The run of characters without space or comma that `before` ends with.
    pub fn previous(&self) -> &str {
        let is_break = |character: char| character.is_whitespace() || ",[>~".contains(character);
        self.before.rsplit(is_break).next().unwrap_or_default()
    }
}
