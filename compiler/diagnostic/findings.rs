//! Keeps a fault that a big table repeats from burying everything else.
//!
//! Checkers describe all that they find, up to `limits::FINDINGS` of a kind, and each way of showing
//! findings calls `abridge` with what suits it. What is left out is counted, so totals stay true.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::{Code, Diagnostic, Severity};
use crate::limits;
use crate::source::Span;

/// The other places, and the lines of help, that one abridged diagnostic may show.
const DETAILS: usize = 40;
/// Failed tests, and unread lines of a table, that are listed under any limit.
const WEIGHTY: usize = 20;

/// Collects the first findings of each code and severity, and one more that stands for the rest.
pub struct Findings {
    limit: usize,
    kept: Vec<Diagnostic>,
    /// For each kind, how many are in `kept`, and where the last is.
    kinds: BTreeMap<(Code, Severity), (usize, usize)>,
}

impl Default for Findings {
    fn default() -> Self {
        Self::at_most(limits::FINDINGS)
    }
}

impl Findings {
    fn at_most(limit: usize) -> Self {
        Self {
            limit,
            kept: Vec::new(),
            kinds: BTreeMap::new(),
        }
    }

    /// `message` and `help` are written out only if the finding is kept.
    pub fn error(&mut self, code: Code, span: Span, message: impl Display, help: impl Display) {
        self.add(code, Severity::Error, || {
            Diagnostic::error(code, span, message.to_string()).help(help.to_string())
        });
    }

    /// `describe` runs only if its result is kept, and need not set the severity.
    pub fn add(&mut self, code: Code, severity: Severity, describe: impl FnOnce() -> Diagnostic) {
        self.add_many((code, severity), 1, describe);
    }

    pub fn push(&mut self, finding: Diagnostic) {
        self.add(finding.code, finding.severity, || finding);
    }

    fn add_many(
        &mut self,
        kind @ (code, severity): (Code, Severity),
        count: usize,
        describe: impl FnOnce() -> Diagnostic,
    ) {
        let (kept, last) = self.kinds.entry(kind).or_default();
        // Each of these names something lost or broken that no other finding does.
        let is_weighty = matches!(code, Code::TestFailed | Code::UnreadableLine);
        if *kept > self.limit && (!is_weighty || *kept > WEIGHTY) {
            self.kept[*last].count += count;
        } else {
            (*kept, *last) = (*kept + 1, self.kept.len());
            self.kept.push(Diagnostic {
                severity,
                ..describe()
            });
        }
    }

    /// Whether there are still so few that a search for what was meant is worth its time.
    pub fn are_few(&self) -> bool {
        self.kept.len() < limits::SUGGESTIONS
    }

    /// In the order of their places.
    pub fn finish(self) -> Vec<Diagnostic> {
        let mut findings = self.summed_up();
        findings.sort_by_key(|diagnostic| diagnostic.place.span);
        findings
    }

    fn summed_up(mut self) -> Vec<Diagnostic> {
        for (kept, last) in self.kinds.into_values() {
            let summary = &mut self.kept[last];
            if summary.count > 1 {
                let (rest, total) = (summary.count, summary.count + kept - 1);
                summary.message = format!("{rest} more findings of this kind, {total} in all");
                summary.place.message = "one of them".to_owned();
                summary.related.clear();
                summary.help = vec![match summary.fix {
                    Some(_) => {
                        "`lgrc check --fix` makes the safe repairs, for those not shown too".into()
                    }
                    None => "mend those above, and check again to see the next".into(),
                }];
            }
        }
        self.kept
    }
}

/// The first `limit` diagnostics of each code and severity, and one more that counts the rest.
pub fn abridge(diagnostics: &[Diagnostic], limit: usize) -> Vec<Diagnostic> {
    let mut findings = Findings::at_most(limit);
    for found in diagnostics {
        findings.add_many((found.code, found.severity), found.count, || {
            with_few_details(found.clone())
        });
    }
    findings.summed_up()
}

/// How many findings have that severity, with those that a summary stands for.
pub fn total(diagnostics: &[Diagnostic], severity: Severity) -> usize {
    let counted = diagnostics
        .iter()
        .filter(|found| found.severity == severity);
    counted.map(|found| found.count).sum()
}

fn with_few_details(mut diagnostic: Diagnostic) -> Diagnostic {
    let places = diagnostic.related.len().saturating_sub(DETAILS);
    let hints = diagnostic.help.len().saturating_sub(DETAILS);
    diagnostic.related.truncate(DETAILS);
    diagnostic.help.truncate(DETAILS);
    for (count, what) in [(places, "places"), (hints, "hints")] {
        if count > 0 {
            diagnostic = diagnostic.help(format!("further {what} not shown: {count}"));
        }
    }
    diagnostic
}
