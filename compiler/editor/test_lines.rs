//! A ruleset's `test` lines, each with how it fared.

use serde::Serialize;

use crate::diagnostic::Diagnostic;
use crate::model::Ruleset;
use crate::source::Sources;

#[derive(Serialize)]
pub struct TestLine {
    pub file: String,
    pub line: usize,
    pub text: String,
    /// `None` if it passed.
    pub failure: Option<String>,
}

/// `failures` are what running all the tests of `ruleset` gave.
pub fn test_lines(ruleset: &Ruleset, sources: &Sources, failures: &[&Diagnostic]) -> Vec<TestLine> {
    let by_span = (failures.iter()).map(|failure| (failure.place.span, &failure.message));
    let by_span: std::collections::BTreeMap<_, _> = by_span.collect();
    let lines = ruleset.authoring.tests.iter().map(|test| TestLine {
        file: sources.file(test.span.file).name.clone(),
        line: sources.position(test.span).line,
        text: sources.excerpt(test.span).trim().to_owned(),
        failure: by_span.get(&test.span).map(ToString::to_string),
    });
    lines.collect()
}
