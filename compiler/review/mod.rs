//! Decides, for all labels, what a review of an IDN table asks.

mod allocatable;
mod causes;
mod collisions;
mod findings;
mod header;
mod labels;
mod names;
mod protocol;
mod reference;
mod refusals;
mod relation;
mod remark;
mod shared_index;

pub use findings::{Review, SourceLine, kinds};
pub use reference::{NoReference, choose_reference};
pub use remark::{Remark, ReviewVerdict};

use crate::automata::Budget;
use crate::compare;
use crate::engine::Engine;
use crate::model::Ruleset;
use crate::unicode::Version;

/// A ruleset with its engine.
#[derive(Clone, Copy)]
pub struct Compiled<'a> {
    pub ruleset: &'a Ruleset,
    pub engine: &'a Engine,
    /// What stood in for the declared version when it was compiled.
    pub version: Option<Version>,
}

/// Each check by name, with what it found: one remark or more.
pub fn checks(
    table: Compiled,
    reference: Option<Compiled>,
    budget: &Budget,
) -> Vec<(&'static str, Vec<Remark>)> {
    let mut checks = protocol::checks(table, budget);
    if let Some(reference) = reference {
        let is_restatement = table.version == reference.version
            && compare::is_restatement(reference.ruleset, table.ruleset);
        let decide = |holds: &str, check: fn(Compiled, Compiled, &Budget) -> Vec<Remark>| {
            match is_restatement {
                true => vec![Remark::pass(holds)],
                false => check(table, reference, budget),
            }
        };
        checks.extend([
            ("labels", decide(labels::HOLDS, labels::check)),
            ("collisions", decide(collisions::HOLDS, collisions::check)),
            (
                "allocatable",
                decide(allocatable::HOLDS, allocatable::check),
            ),
            ("names", names::check(table.ruleset, reference.ruleset)),
        ]);
    }
    checks.push(("header", header::check(table.ruleset)));
    checks
}
