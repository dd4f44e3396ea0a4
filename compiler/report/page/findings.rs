//! Findings and proof verdicts, with the lines of the source that they point at.

use std::path::Path;

use minijinja::{Value, context};

use super::Contents;
use crate::diagnostic::{Code, Diagnostic, Place, Severity, abridge, total};
use crate::prove::{ProofResult, Property};
use crate::source::{FileId, Sources};

/// Findings of one code that are shown before the rest are counted.
const MOST_OF_A_KIND: usize = 100;
/// Characters quoted from the source at one place.
const EXCERPT_LENGTH: usize = 160;

/// By code, errors first, so that a fault that a table repeats takes one line until it is opened.
pub fn all(contents: &Contents) -> Value {
    let mut shown = abridge(contents.findings, MOST_OF_A_KIND);
    let kind = |found: &Diagnostic| (!found.is_error(), found.code.as_str());
    shown.sort_by_key(kind);
    let of_a_kind = |findings: &[Diagnostic]| {
        context! {
            count => total(findings, findings[0].severity),
            items => findings.iter().map(|found| finding(found, contents.sources)).collect::<Value>(),
        }
    };
    let kinds = shown.chunk_by(|left, right| kind(left) == kind(right));
    context! {
        errors => total(contents.findings, Severity::Error),
        warnings => total(contents.findings, Severity::Warning),
        kinds => kinds.map(of_a_kind).collect::<Value>(),
    }
}

pub fn proofs(contents: &Contents) -> Value {
    let proof = |(property, result): &(Property, ProofResult)| {
        let witness = match result {
            ProofResult::Refuted(witness) => Some(witness.diagnostic(Code::Refuted)),
            _ => None,
        };
        context! {
            property => property.as_str(),
            verdict => result.as_str(),
            statement => property.statement(),
            summary => result.summary(*property),
            witness => witness.map(|found| finding(&found, contents.sources)),
        }
    };
    context! {
        items => contents.proofs.iter().flatten().map(proof).collect::<Value>(),
        obstacle => contents.proofs.as_ref().err().map(String::as_str),
        common => contents.common.map(|name| within_folder_of(name, name)),
    }
}

/// The page is sent to others, who have no use for the folders of its author.
pub fn file_name(sources: &Sources, file: FileId) -> String {
    within_folder_of(
        &sources.file(FileId::default()).name,
        &sources.file(file).name,
    )
}

fn within_folder_of(neighbour: &str, name: &str) -> String {
    let (folder, path) = (Path::new(neighbour).parent(), Path::new(name));
    let relative = folder.and_then(|folder| path.strip_prefix(folder).ok());
    relative.unwrap_or(path).display().to_string()
}

fn finding(diagnostic: &Diagnostic, sources: &Sources) -> Value {
    let places = std::iter::once(&diagnostic.place).chain(&diagnostic.related);
    context! {
        severity => diagnostic.severity.as_str(),
        code => diagnostic.code.as_str(),
        message => diagnostic.message.as_str(),
        places => places.map(|at| place(at, sources)).collect::<Value>(),
        help => diagnostic.help.clone(),
    }
}

fn place(place: &Place, sources: &Sources) -> Value {
    let whole = sources.excerpt(place.span).trim();
    let mut excerpt: String = (whole.chars().take(EXCERPT_LENGTH))
        .take_while(|&character| character != '\n')
        .collect();
    if excerpt.len() < whole.len() {
        excerpt.push('…');
    }
    context! {
        file => file_name(sources, place.span.file),
        line => sources.position(place.span).line,
        excerpt => excerpt,
        message => place.message.as_str(),
    }
}
