//! Findings, verdicts and failures, as the page takes them.

use std::fmt::Display;

use lgrc::internal::lists::ListError;
use lgrc::internal::text::printable;
use lgrc::{Error, Finding, Place, Proof, ReviewResult};
use serde::Serialize;
use serde_json::{Value, json};

/// The errors that one refusal lists.
const MOST_FINDINGS: usize = 20;

pub type Answer = Result<Value, Refusal>;

#[derive(Serialize)]
pub struct Refusal {
    message: String,
    help: Option<String>,
    findings: Vec<Value>,
}

impl Refusal {
    pub fn new(message: impl Display) -> Self {
        Self {
            message: message.to_string(),
            help: None,
            findings: Vec::new(),
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self {
            help: error.help().map(str::to_owned),
            findings: error
                .findings()
                .iter()
                .take(MOST_FINDINGS)
                .map(finding)
                .collect(),
            ..Self::new(&error)
        }
    }
}

impl From<ListError> for Refusal {
    fn from(error: ListError) -> Self {
        Self {
            help: Some(error.help),
            ..Self::new(error.message)
        }
    }
}

pub fn finding(finding: &Finding) -> Value {
    let place = |(place, message): (Place, &str)| json!({ "file": place.file, "line": place.range.start.0, "text": printable(message) });
    let places = std::iter::once((finding.place(), "")).chain(finding.related());
    json!({
        "code": finding.code(),
        "isError": finding.is_error(),
        "message": printable(finding.message()),
        "help": finding.help(),
        "places": places.map(place).collect::<Value>(),
    })
}

pub fn proof_row(proof: &Proof) -> Value {
    let finding = json!(proof.finding.as_ref().map(finding));
    json!({
        "name": proof.property,
        "verdict": proof.verdict,
        "message": proof.message,
        "witness": proof.witness,
        "places": finding["places"],
        "help": finding["help"],
    })
}

pub fn review_row(result: &ReviewResult) -> Value {
    let lines = [&result.in_table, &result.in_reference]
        .into_iter()
        .flatten();
    let places = lines.map(|at| json!({ "file": at.file, "line": at.line, "text": at.text }));
    json!({
        "name": result.check,
        "verdict": result.verdict,
        "message": result.message,
        "witness": result.witness,
        "places": places.collect::<Value>(),
        "help": result.help,
    })
}
