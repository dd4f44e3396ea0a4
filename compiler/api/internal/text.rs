//! Findings and users' text, made fit to print.

use std::sync::Arc;

use crate::api::{Error, Finding};
use crate::render;

pub use crate::render::{Style, count, escape, json_line, printable};
pub use crate::unicode::escape_for_terminal;

/// `findings` as lines of text. Only the human style has colours.
pub fn render(findings: &[Finding], style: Style, color: bool) -> String {
    let of_one_ruleset =
        findings.chunk_by(|left, right| Arc::ptr_eq(&left.sources, &right.sources));
    let text = |findings: &[Finding]| {
        let diagnostics = findings.iter().map(|finding| finding.diagnostic.clone());
        let diagnostics: Vec<_> = diagnostics.collect();
        render::render(&diagnostics, &findings[0].sources, style, color)
    };
    of_one_ruleset.map(text).collect()
}

/// `2 errors` and `1 warning`, leaving out either if there are none.
pub fn tally(findings: &[Finding]) -> Vec<String> {
    let diagnostics = findings.iter().map(|finding| finding.diagnostic.clone());
    render::tally(&diagnostics.collect::<Vec<_>>())
}

/// [`Error::findings`], and the warnings that were found with them.
pub fn errors_and_warnings(error: &Error) -> &[Finding] {
    &error.errors_and_warnings
}
