//! Why bytes could not be read as text.

use crate::limits;

/// `Display` gives the cause alone; callers add the file, `line` and `help`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct DecodeError {
    /// Counted from 1.
    pub line: usize,
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Cause {
    #[error("the file is larger than the limit of {} MB", limits::FILE_BYTES >> 20)]
    TooLarge,
    /// What the file is instead.
    #[error("the file is not plain text, but {0}")]
    NotText(&'static str),
    #[error("the file has a zero byte, so it is binary or in UTF-16")]
    ZeroByte,
    #[error("the file is in UTF-32, which lgrc does not read")]
    Utf32,
    #[error("the file declares the encoding `{}`, which lgrc does not know", .0.escape_debug())]
    UnknownEncoding(String),
    /// The first byte that UTF-8 does not allow.
    #[error("the file is not UTF-8 (byte 0x{0:02X}); it may be in a legacy code page")]
    NotUtf8(u8),
    /// The bytes break the rules of the encoding of this name.
    #[error("the file is not valid {0}")]
    Malformed(&'static str),
    /// The file declares the encoding of this name, and looks like UTF-8.
    #[error("the file declares a legacy encoding ({0}), but looks like UTF-8")]
    DoubtfulDeclaration(&'static str),
    /// The last character is incomplete.
    #[error("the file is cut off in the middle of a character")]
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
