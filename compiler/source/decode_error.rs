//! Why bytes could not be read as text.

use std::fmt;

use crate::limits;

/// `Display` gives the cause alone; callers add the file, `line` and `help`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    /// Counted from 1.
    pub line: usize,
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    TooLarge,
    /// What the file is instead.
    NotText(&'static str),
    ZeroByte,
    Utf32,
    UnknownEncoding(String),
    /// The first byte that UTF-8 does not allow.
    NotUtf8(u8),
    /// The bytes break the rules of the encoding of this name.
    Malformed(&'static str),
    /// The file declares the encoding of this name, and looks like UTF-8.
    DoubtfulDeclaration(&'static str),
    /// The last character is incomplete.
    CutOff,
}

impl DecodeError {
    /// The way forward.
    pub fn help(&self) -> &'static str {
        match self.cause {
            Cause::TooLarge => "check that this is the file you meant",
            Cause::NotText(_) => "unpack it, or save its content as plain text or CSV, in UTF-8",
            Cause::ZeroByte => {
                "if it is UTF-16, give `--encoding utf-16le` or `--encoding utf-16be`; \
                 otherwise save it as plain text, in UTF-8"
            }
            Cause::Utf32 => "save it as UTF-8",
            Cause::Malformed(_) => {
                "save it as UTF-8, or correct the encoding that it is said to have"
            }
            Cause::UnknownEncoding(_) => {
                "save it as UTF-8, or name its true encoding with `--encoding`"
            }
            Cause::NotUtf8(_) => {
                "save it as UTF-8, or name its encoding, as in `--encoding windows-1252`"
            }
            Cause::DoubtfulDeclaration(_) => {
                "if its text looks right in an editor set to UTF-8, declare encoding=\"utf-8\""
            }
            Cause::CutOff => "copy or download the file again",
        }
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let message = match &self.cause {
            Cause::TooLarge => format!(
                "the file is larger than the limit of {} MB",
                limits::FILE_BYTES >> 20
            ),
            Cause::NotText(kind) => format!("the file is not plain text, but {kind}"),
            Cause::ZeroByte => "the file has a zero byte, so it is binary or in UTF-16".to_owned(),
            Cause::Utf32 => "the file is in UTF-32, which lgrc does not read".to_owned(),
            Cause::UnknownEncoding(name) => format!(
                "the file declares the encoding `{}`, which lgrc does not know",
                name.escape_debug()
            ),
            Cause::NotUtf8(byte) => format!(
                "the file is not UTF-8 (byte 0x{byte:02X}); it may be in a legacy code page"
            ),
            Cause::Malformed(name) => format!("the file is not valid {name}"),
            Cause::DoubtfulDeclaration(name) => {
                format!("the file declares a legacy encoding ({name}), but looks like UTF-8")
            }
            Cause::CutOff => "the file is cut off in the middle of a character".to_owned(),
        };
        formatter.write_str(&message)
    }
}

impl std::error::Error for DecodeError {}
