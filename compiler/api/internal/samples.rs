//! Labels that exercise all of a ruleset.

use super::text::{count, json_line};
use crate::api::{Budget, Error, Ruleset};
use crate::diagnostic::first_few;
use crate::samples::{Samples, table_request, test_lines};

/// Parts that a note names, before it only counts them.
const NAMED: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SampleFormat {
    Tests,
    Json,
    Rst,
}

pub struct SampleText {
    pub text: String,
    /// Lines for people, on what the samples cover and what they leave out.
    pub notes: Vec<String>,
}

pub fn samples(
    ruleset: &Ruleset,
    format: SampleFormat,
    budget: &Budget,
) -> Result<SampleText, Error> {
    let engine = ruleset.engine()?;
    let samples = Samples::of(ruleset.model(), engine.tables(), budget)?;
    let (text, mut notes) = match format {
        SampleFormat::Tests => (test_lines(&samples), Vec::new()),
        SampleFormat::Json => (
            samples.rows().map(|row| json_line(&row)).collect(),
            Vec::new(),
        ),
        SampleFormat::Rst => {
            let (request, notes) = table_request(&samples);
            (json_line(&request), notes)
        }
    };
    for (parts, news) in [
        (&samples.idle, "no label depends on any one of"),
        (
            &samples.undecided,
            "the search was cut short, and there is no sample, for",
        ),
    ] {
        let last_first = parts.iter().rev();
        let named = first_few(last_first, NAMED, |&part| samples.describe(part), "and ");
        notes.extend((!parts.is_empty()).then(|| format!("{news} {}", named.join(", "))));
    }
    notes.insert(0, count(samples.len(), "sample"));
    Ok(SampleText { text, notes })
}
