//! Keeps a fault that is repeated over a big table from burying everything else.

use std::collections::BTreeMap;

use super::{Code, Diagnostic, Severity};
use crate::source::Span;

/// How many findings of one code and severity a checker gives ahead of a summary.
pub const SHOWN: usize = 10;

pub const MEND_FIRST: &str = "mend those above, and check again to see the next";

/// The other places, and the lines of help, that one diagnostic may show.
const DETAILS: usize = 40;

/// Stands for the findings of one kind beyond those `shown`; `span` is the place of one of them.
pub fn summary(
    code: Code,
    severity: Severity,
    span: Span,
    total: usize,
    shown: usize,
) -> Diagnostic {
    let message = format!(
        "{} more findings of this kind, {total} in all",
        total - shown
    );
    Diagnostic {
        severity,
        ..Diagnostic::error(code, span, message).here("one of them")
    }
}

/// The first `limit` diagnostics of each code and severity, and one more that counts the rest.
pub fn abridge(diagnostics: &[Diagnostic], limit: usize) -> Vec<Diagnostic> {
    let mut totals = BTreeMap::new();
    for diagnostic in diagnostics {
        *totals
            .entry((diagnostic.code, diagnostic.severity))
            .or_insert(0) += 1;
    }
    let mut seen = BTreeMap::new();
    let mut kept = Vec::new();
    for diagnostic in diagnostics {
        let kind = (diagnostic.code, diagnostic.severity);
        let count = seen.entry(kind).or_insert(0);
        *count += 1;
        if *count <= limit || totals[&kind] == limit + 1 {
            kept.push(with_few_details(diagnostic.clone()));
        } else if *count == limit + 1 {
            kept.push(summary(
                kind.0,
                kind.1,
                diagnostic.place.span,
                totals[&kind],
                limit,
            ));
        }
    }
    kept
}

fn with_few_details(mut diagnostic: Diagnostic) -> Diagnostic {
    let places = diagnostic.related.len().saturating_sub(DETAILS);
    let hints = diagnostic.help.len().saturating_sub(DETAILS);
    diagnostic.related.truncate(DETAILS);
    diagnostic.help.truncate(DETAILS);
    for (count, what) in [(places, "places"), (hints, "hints")] {
        if count > 0 {
            diagnostic
                .help
                .push(format!("further {what} not shown: {count}"));
        }
    }
    diagnostic
}
