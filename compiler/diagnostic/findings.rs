//! Collects diagnostics, and sums up a fault that a big table repeats.

use std::collections::BTreeMap;

use super::flood::{MEND_FIRST, SHOWN, summary};
use super::{Code, Diagnostic, Severity};
use crate::source::Span;

#[derive(Default)]
pub struct Findings {
    shown: Vec<Diagnostic>,
    counts: BTreeMap<(Code, Severity), usize>,
    never_summed: Vec<Code>,
}

impl Findings {
    /// Gives every finding of these codes in full.
    pub fn never_summing(codes: Vec<Code>) -> Self {
        Self {
            never_summed: codes,
            ..Self::default()
        }
    }

    /// `explain` gives the message and the help, and runs only if they will be shown.
    pub fn error<M: Into<String>, H: Into<String>>(
        &mut self,
        code: Code,
        span: Span,
        explain: impl FnOnce() -> (M, H),
    ) {
        self.add(code, Severity::Error, || {
            let (message, help) = explain();
            Diagnostic::error(code, span, message).help(help)
        });
    }

    /// `build` runs only if its result will be shown.
    pub fn add(&mut self, code: Code, severity: Severity, build: impl FnOnce() -> Diagnostic) {
        let count = self.counts.entry((code, severity)).or_default();
        if self.never_summed.contains(&code) {
            return self.shown.push(build());
        }
        *count += 1;
        if *count <= SHOWN + 1 {
            self.shown.push(build());
        }
    }

    /// In the order of their places.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.shown.sort_by_key(|diagnostic| diagnostic.place.span);
        for diagnostic in self.shown.iter_mut().rev() {
            let count = self.counts.remove(&(diagnostic.code, diagnostic.severity));
            if let Some(total) = count.filter(|&total| total > SHOWN + 1) {
                *diagnostic = summary(
                    diagnostic.code,
                    diagnostic.severity,
                    diagnostic.place.span,
                    total,
                    SHOWN,
                )
                .help(MEND_FIRST);
            }
        }
        self.shown
    }
}

/// The user's text for a message: in backquotes, on one line, and cut short if long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown = String::from("`");
    for (index, character) in text.chars().enumerate() {
        if index == LONGEST {
            shown.push('…');
            break;
        } else if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown + "`"
}
