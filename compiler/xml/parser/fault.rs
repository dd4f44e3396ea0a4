//! Ways in which a file is not well-formed XML.

use std::ops::Range;

use quick_xml::errors::{Error, IllFormedError, SyntaxError};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::{FileId, Span};

pub const ESCAPE_AMPERSAND: &str = "write `&` as `&amp;`";
pub const CUT_OFF: &str = "if the file was cut off, copy or download it again";

/// A file's text, which gives the span of any slice of it.
#[derive(Clone, Copy)]
pub struct Document<'a> {
    pub text: &'a str,
    pub file: FileId,
}

impl<'a> Document<'a> {
    pub fn range_of(self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    pub fn span_of(self, part: &str) -> Span {
        Span::new(self.file, self.range_of(part))
    }

    /// The same slice, with the lifetime of the whole text.
    pub fn lasting(self, part: &str) -> &'a str {
        &self.text[self.range_of(part)]
    }

    /// The one character at `offset`, or nothing at the end.
    pub fn character_at(self, offset: usize) -> &'a str {
        let start = self.text.floor_char_boundary(offset);
        &self.text[start..self.text.ceil_char_boundary(start + 1)]
    }

    pub fn diagnose(self, fault: Fault<'_>) -> Diagnostic {
        Diagnostic::error(Code::MalformedXml, self.span_of(fault.at), fault.message)
            .help(fault.help)
    }
}

pub struct Fault<'a> {
    /// A slice of the document.
    at: &'a str,
    message: String,
    help: &'static str,
}

impl<'a> Fault<'a> {
    pub fn new(at: &'a str, message: impl Into<String>, help: &'static str) -> Self {
        Self {
            at,
            message: message.into(),
            help,
        }
    }

    pub fn from_tokenizer(at: &'a str, error: &Error) -> Self {
        use SyntaxError::{UnclosedDoubleQuotedAttributeValue, UnclosedSingleQuotedAttributeValue};
        let (message, help) = match error {
            Error::Syntax(SyntaxError::UnclosedComment) => {
                ("this comment is never closed by `-->`", CUT_OFF)
            }
            Error::Syntax(SyntaxError::UnclosedCData) => {
                ("this CDATA section is never closed by `]]>`", CUT_OFF)
            }
            Error::Syntax(SyntaxError::InvalidBangMarkup) => (
                "`<!` starts neither a comment nor a CDATA section",
                "write a comment as `<!-- text -->`",
            ),
            Error::Syntax(
                UnclosedDoubleQuotedAttributeValue | UnclosedSingleQuotedAttributeValue,
            ) => (
                "a quotation mark in this tag is never closed",
                "add the closing mark; or if the file was cut off, copy or download it again",
            ),
            Error::Syntax(_) => ("the file ends before this tag is closed", CUT_OFF),
            Error::IllFormed(IllFormedError::DoubleHyphenInComment) => (
                "a comment cannot hold `--`",
                "put a space between the hyphens",
            ),
            Error::IllFormed(IllFormedError::UnclosedReference) => {
                ("this `&` starts no reference", ESCAPE_AMPERSAND)
            }
            _ => ("this is not well-formed XML", "mend or remove this markup"),
        };
        Self::new(at, message, help)
    }
}
