//! Recognises the XML of the Internet-Drafts that led to RFC 7940.

use crate::diagnostic::{Code, Diagnostic};
use crate::xml::parser::Element;

pub fn root(root: Element<'_>, namespace: &str) -> Option<Diagnostic> {
    let is_draft = matches!(root.name, "idntable" | "idn-table")
        || namespace.contains("iana.org/lgr/")
        || namespace.contains("iana.org/idn-tables/")
        || namespace.starts_with("urn:ietf:params:xml:ns:lgr-0.");
    is_draft.then(|| {
        Diagnostic::error(
            Code::DraftXml,
            root.span,
            "this file is in the format of a draft that came before RFC 7940",
        )
        .help("convert it with `lgrc import`; `lgrc build` then writes RFC 7940")
    })
}

/// What RFC 7940 has in place of an element of the drafts.
pub fn element(parent: &str, name: &str) -> Option<&'static str> {
    match (parent, name) {
        ("meta", "domain") => Some("`<scope type=\"domain\">`"),
        (_, "not") => Some("`<complement>`"),
        _ => None,
    }
}

/// What RFC 7940 has in place of an attribute of the drafts.
pub fn attribute(element: &str, name: &str) -> Option<&'static str> {
    match (element, name) {
        ("var", "disp" | "disposition") => Some("type"),
        ("action", "disposition") => Some("disp"),
        ("class" | "rule", "byref") => Some("by-ref"),
        _ => None,
    }
}
