//! RFC 7940 XML to the model, and the model to canonical XML.

use crate::diagnostic::Diagnostic;
use crate::model::Ruleset;
use crate::source::FileId;

/// There is a ruleset only if there are no errors.
pub fn read(_text: &str, _file: FileId) -> (Option<Ruleset>, Vec<Diagnostic>) {
    unimplemented!("reading XML")
}

/// The canonical XML of a ruleset that conforms.
pub fn write(_ruleset: &Ruleset) -> String {
    unimplemented!("writing XML")
}
