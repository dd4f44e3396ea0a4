//! Proofs of a ruleset's properties.

use super::text::{Style, printable, render};
use crate::api::Proof;

pub use crate::limits::PROOF_WORK;

/// A line with the verdict and, for a refutation, the finding below it.
pub fn in_words(proof: &Proof, color: bool) -> String {
    let heading = format!("{}: {}", proof.property.as_str(), proof.verdict);
    match proof.finding.as_slice() {
        [] => format!("{heading}: {}\n", printable(&proof.message)),
        finding => format!("{heading}\n{}", render(finding, Style::Human, color)),
    }
}
