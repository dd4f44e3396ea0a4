//! The compiler's diagnostics, as the protocol spells them.

use std::collections::BTreeMap;

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString, Range,
};

use super::buffer::Buffer;
use super::definition::is_library_copy;
use super::workspace::Workspace;
use crate::diagnostic::{Diagnostic, Place, Severity, abridge};
use crate::unicode::escape_for_terminal;

/// Of one code, in one ruleset.
const SHOWN: usize = 200;

/// By URI. Every open buffer has an entry, if only an empty one.
pub fn by_file(workspace: &Workspace<'_>) -> BTreeMap<String, Vec<lsp_types::Diagnostic>> {
    let open = workspace
        .buffers
        .iter()
        .map(|buffer| (buffer.uri.to_string(), Vec::new()));
    let mut by_file: BTreeMap<_, _> = open.collect();
    for root in workspace.roots().filter(|root| !is_library_copy(root)) {
        for diagnostic in abridge(&root.compilation.diagnostics, SHOWN) {
            let (uri, converted) = convert(workspace, root, &diagnostic);
            let of_file = by_file.entry(uri).or_default();
            // Two rulesets may find the same fault in a module that they share.
            if !of_file.contains(&converted) {
                of_file.push(converted);
            }
        }
    }
    by_file
}

/// The diagnostic, and the URI of the file that it belongs to.
pub fn convert(
    workspace: &Workspace<'_>,
    root: &Buffer,
    diagnostic: &Diagnostic,
) -> (String, lsp_types::Diagnostic) {
    let locate = |place: &Place| workspace.location(root, place.span);
    // A fault within the standard library is shown where the user's own text is involved.
    let mut places = std::iter::once(&diagnostic.place).chain(&diagnostic.related);
    let location = places
        .find_map(locate)
        .unwrap_or_else(|| Location::new(root.uri.clone(), Range::default()));

    let mut message = diagnostic.message.clone();
    if !diagnostic.place.message.is_empty() {
        message += &format!("\nhere: {}", diagnostic.place.message);
    }
    for help in &diagnostic.help {
        message += &format!("\nhelp: {help}");
    }
    let related = diagnostic.related.iter().filter_map(|place| {
        let message = escape_for_terminal(&place.message).into_owned();
        Some(DiagnosticRelatedInformation {
            location: locate(place)?,
            message,
        })
    });
    let converted = lsp_types::Diagnostic {
        range: location.range,
        severity: Some(match diagnostic.severity {
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Error => DiagnosticSeverity::ERROR,
        }),
        code: Some(NumberOrString::String(diagnostic.code.to_string())),
        source: Some("lgrc".to_owned()),
        message: escape_for_terminal(&message).into_owned(),
        related_information: Some(related.collect()),
        ..lsp_types::Diagnostic::default()
    };
    (location.uri.to_string(), converted)
}
