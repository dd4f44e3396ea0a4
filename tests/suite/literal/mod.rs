//! The plainest evaluator that follows the book's "Evaluation" page, as a check on the real one.
//!
//! It shares no code with lgrc: it has its own model, backtracks, and lists every derivation.

mod evaluate;
mod matching;
mod model;
mod random;
mod xml;

pub use evaluate::Derivation;
pub use model::{Label, Lgr};
pub use random::{mutate, no_mix_lgr, overlapping_lgr, random_lgr, seeds};

/// Keeps the hopeless searches short, and puts their `unknown` verdicts to the test as well.
pub const SMALL_WORK_LIMIT: &str = "200000";

pub fn text(label: &[char]) -> String {
    label.iter().collect()
}

pub fn label(json: &serde_json::Value) -> Label {
    json.as_str().expect("a label").chars().collect()
}
