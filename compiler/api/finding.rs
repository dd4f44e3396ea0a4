//! A diagnostic, with the sources that it points into.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use crate::diagnostic::Diagnostic;
use crate::render::one_line;
use crate::source::{Position, Sources, Span};

/// An error or warning about a ruleset. It is displayed as one line, with its place.
#[derive(Clone)]
pub struct Finding {
    pub(super) diagnostic: Diagnostic,
    pub(super) sources: Arc<Sources>,
    help: String,
}

/// A stretch of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place<'a> {
    /// The name of the file or module.
    pub file: &'a str,
    /// From one line and column up to another. Both count from 1, and columns count code points.
    pub range: Range<(usize, usize)>,
}

/// A repair that can be made without asking.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix<'a> {
    /// What it does, for people.
    pub title: &'a str,
    /// Each place, and the text to stand there instead. An empty place is an insertion.
    pub edits: Vec<(Place<'a>, &'a str)>,
}

impl Finding {
    pub(super) fn all(diagnostics: &[Diagnostic], sources: &Sources) -> Vec<Self> {
        let sources = Arc::new(sources.clone());
        let finding = |diagnostic: &Diagnostic| Self {
            diagnostic: diagnostic.clone(),
            sources: sources.clone(),
            help: diagnostic.help.join("\n"),
        };
        diagnostics.iter().map(finding).collect()
    }

    /// The code that `lgrc explain` takes, such as `not-transitive`. Codes never change.
    pub fn code(&self) -> &str {
        self.diagnostic.code.as_str()
    }

    /// Whether it is an error, and not just a warning.
    pub fn is_error(&self) -> bool {
        self.diagnostic.is_error()
    }

    /// What is wrong, for people. The wording may change.
    pub fn message(&self) -> &str {
        &self.diagnostic.message
    }

    /// How to mend it.
    pub fn help(&self) -> Option<&str> {
        Some(self.help.as_str()).filter(|help| !help.is_empty())
    }

    /// The name of the file or module that it is in.
    pub fn file(&self) -> &str {
        self.place().file
    }

    /// Counted from 1.
    pub fn line(&self) -> usize {
        self.place().range.start.0
    }

    /// Counted from 1, in code points.
    pub fn column(&self) -> usize {
        self.place().range.start.1
    }

    /// Where the fault starts and ends.
    pub fn place(&self) -> Place<'_> {
        self.place_of(self.diagnostic.place.span)
    }

    /// The other places involved, each with what there is to say about it.
    pub fn related(&self) -> Vec<(Place<'_>, &str)> {
        let places = self.diagnostic.related.iter();
        places
            .map(|place| (self.place_of(place.span), place.message.as_str()))
            .collect()
    }

    /// The repair that `lgrc check --fix` would make.
    pub fn fix(&self) -> Option<Fix<'_>> {
        let fix = crate::pipeline::applicable_fix(&self.diagnostic, &self.sources)?;
        let edits = fix.edits.iter();
        Some(Fix {
            title: &fix.title,
            edits: edits
                .map(|edit| (self.place_of(edit.span), edit.text.as_str()))
                .collect(),
        })
    }

    fn place_of(&self, span: Span) -> Place<'_> {
        let file = self.sources.file(span.file);
        let pair = |offset| {
            let Position { line, column } = file.position(offset as usize);
            (line, column)
        };
        Place {
            file: &file.name,
            range: pair(span.start)..pair(span.end),
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(one_line(&self.diagnostic, &self.sources).trim_end())
    }
}

impl fmt::Debug for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tuple = formatter.debug_tuple("Finding");
        tuple.field(&self.to_string()).finish()
    }
}
