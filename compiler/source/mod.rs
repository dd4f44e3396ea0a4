//! The files a ruleset was read from, and places in them.

mod decode;
mod decode_error;
mod files;
mod sniff;
mod sources;
mod span;
pub mod workbook;

pub use decode::{Form, decode, with_lf};
pub use decode_error::{Cause, DecodeError};
pub use encoding_rs::Encoding;
pub use files::{Files, NoFiles};
pub use sniff::{SNIFF_BYTES, encoding_named, is_xml, sniff};
pub use sources::{Position, SourceFile, Sources};
pub use span::{FileId, Span};
