//! One input as bytes, then as text of a known kind.

use std::path::{Path, PathBuf};

use super::Compilation;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::{Cause, DecodeError, Encoding, FileId, Form, Span, decode, is_xml};
use crate::{legacy, shorthand};

#[derive(Clone)]
pub struct Input {
    /// What messages call it.
    pub name: String,
    /// Modules are looked for beside it.
    pub path: Option<PathBuf>,
    pub bytes: Vec<u8>,
}

impl Input {
    pub fn at(path: &Path, bytes: Vec<u8>) -> Self {
        let (name, path) = (path.display().to_string(), Some(path.to_owned()));
        Self { name, path, bytes }
    }

    pub fn of_text(text: &str) -> Self {
        Self {
            name: "<text>".to_owned(),
            path: None,
            // The mark outranks an encoding that is asked for, or that XML still declares.
            bytes: format!("\u{FEFF}{}", text.trim_start_matches('\u{FEFF}')).into_bytes(),
        }
    }
}

#[derive(Clone)]
pub struct Document {
    pub name: String,
    pub path: Option<PathBuf>,
    /// Without a byte order mark, and with LF line ends.
    pub text: String,
    pub form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Shorthand,
    Xml,
    /// Known as such only once `import` has read it.
    DraftXml,
    /// A format older than RFC 7940, or a spreadsheet; perhaps on a web page.
    Table,
}

impl Kind {
    pub fn of(text: &str) -> Self {
        let is_table = |text: &str| {
            let is_shorthand = || shorthand::format::format(text, FileId::default()).is_ok();
            legacy::detect(text, shorthand::KEYWORDS)
                || legacy::surrounds_a_table(text, shorthand::KEYWORDS, is_shorthand)
        };
        if legacy::is_page(text) && is_table(&legacy::text_of_page(text)) {
            Self::Table
        } else if is_xml(text) {
            Self::Xml
        } else if is_table(text) {
            Self::Table
        } else {
            Self::Shorthand
        }
    }
}

impl Document {
    /// Fails with a compilation that holds only the reason.
    pub fn decode(
        input: Input,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Box<Compilation>> {
        let Input { name, path, bytes } = input;
        match decode(bytes, encoding) {
            Ok((text, form)) => Ok(Self {
                name,
                path,
                text,
                form,
            }),
            Err(error) => Err(Compilation::undecodable(name, path, &error).into()),
        }
    }
}

impl Compilation {
    pub(super) fn undecodable(name: String, path: Option<PathBuf>, error: &DecodeError) -> Self {
        // There is no text to point into, so blank lines stand in for it, up to the fault.
        let offset = error.line - 1;
        let mut failed = Self::default();
        let file = failed.sources.add(name, path, "\n".repeat(offset) + "…");
        let code = match error.cause {
            Cause::TooLarge => Code::LimitExceeded,
            _ => Code::Encoding,
        };
        let span = Span::new(file, offset..offset);
        failed
            .diagnostics
            .push(Diagnostic::error(code, span, error.to_string()).help(error.help()));
        failed
    }
}
