//! `lgrc prove`, and the two proofs that run as lints.

mod against_brute_force;
mod cases;

mod mending;
mod root_zone;

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::Scratch;

const PROPERTIES: [&str; 8] = [
    "exclusive-contexts",
    "stable-contexts",
    "no-duplicates",
    "no-conflicts",
    "symmetric-labels",
    "one-index",
    "longest-match",
    "allocatable-bound",
];

/// The rows of `prove`, by property.
fn prove(scratch: &Scratch, arguments: &[&str]) -> BTreeMap<String, Value> {
    let run = scratch.run(&[&["prove", "--format", "json"], arguments].concat());
    let rows = run.json();
    run.exits(rows.iter().any(|row| row["verdict"] == "refuted").into());
    rows.into_iter()
        .map(|row| (row["property"].as_str().unwrap().to_owned(), row))
        .collect()
}
