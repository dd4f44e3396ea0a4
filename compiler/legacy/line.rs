//! A table as lines, each parted into its data and its comment.

use std::ops::Range;

use crate::diagnostic::{Code, Diagnostic};
use crate::source::{FileId, Span};

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    /// All of it, trimmed.
    pub text: &'a str,
    /// What stands before any `#`, trimmed.
    pub data: &'a str,
    /// What follows the `#` and one space.
    pub comment: Option<&'a str>,
    /// All of it, untrimmed.
    pub span: Span,
    data_start: usize,
}

/// Spreadsheets quote cells, and old editors leave byte order marks and an end-of-file mark.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '"' | '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}

/// What a spreadsheet writes for an empty row, and after the last cell of a short one.
pub fn is_padding(character: char) -> bool {
    is_blank(character) || matches!(character, ',' | ';' | '|')
}

pub fn split(text: &str, file: FileId) -> impl Iterator<Item = Line<'_>> + Clone {
    let mut start = 0;
    text.split('\n').zip(1..).map(move |(whole, number)| {
        let (data, comment) = match whole.split_once('#') {
            Some((data, comment)) => (data, Some(comment.strip_prefix(' ').unwrap_or(comment))),
            None => (whole, None),
        };
        let data = if data.chars().all(is_padding) {
            ""
        } else {
            data
        };
        let line = Line {
            number,
            text: whole.trim(),
            data: data.trim_matches(is_blank),
            comment: comment.map(str::trim_end),
            span: Span::new(file, start..start + whole.len()),
            data_start: start + data.len() - data.trim_start_matches(is_blank).len(),
        };
        start += whole.len() + 1;
        line
    })
}

impl<'a> Line<'a> {
    /// `text` as if it were all of `row`. Its errors need to be given their place.
    pub fn of_cell(row: Line<'a>, text: &'a str) -> Self {
        Self {
            text,
            data: text,
            comment: None,
            ..row
        }
    }

    /// Says why the line cannot be read, pointing at `place` within `data`.
    pub fn unreadable(&self, place: Range<usize>, why: &str, help: &str) -> Box<Diagnostic> {
        let place = self.data_start + place.start..self.data_start + place.end;
        let message = format!("line {} cannot be read: {why}", self.number);
        let span = Span::new(self.span.file, place);
        Box::new(Diagnostic::error(Code::UnreadableLine, span, message).help(help))
    }
}

pub fn note(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::warning(Code::TableNote, span, message)
}
