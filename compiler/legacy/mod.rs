//! The tables that registries kept before RFC 7940: RFC 3743, RFC 4290 and plain lists.

use crate::diagnostic::Diagnostic;
use crate::model::Ruleset;
use crate::source::FileId;

/// Whether `text` is such a table, perhaps a damaged one.
pub fn detect(_text: &str) -> bool {
    false
}

pub fn read(_text: &str, _file: FileId) -> (Option<Ruleset>, Vec<Diagnostic>) {
    (None, Vec::new())
}
