//! What is proved of the tables once they are harmonized.

use std::fmt::Display;

use super::Table;
use crate::automata::Budget;
use crate::compare::Comparer;
use crate::engine::Engine;
use crate::model::Ruleset;
use crate::prove::{ProofResult, Property, Prover, differing_index};
use crate::search::SearchResult;
use crate::unicode::spell;

pub struct Harmonized<'a> {
    pub old: &'a Table<'a>,
    pub ruleset: &'a Ruleset,
    pub engine: &'a Engine,
}

/// One claim, and whether it holds.
pub struct Guarantee {
    /// A line for people, with the verdict.
    pub text: String,
    pub is_refuted: bool,
    /// Whether a table that fails it must not be used.
    pub is_vital: bool,
}

impl Guarantee {
    fn new(subject: &str, claim: &str, result: SearchResult<impl Display>, is_vital: bool) -> Self {
        let text = match &result {
            SearchResult::Nothing => format!("{subject}: proved: {claim}"),
            SearchResult::Witness(witness) => format!("{subject}: refuted: {witness}"),
            SearchResult::Unknown { complete_to, cut } => {
                format!(
                    "{subject}: unknown whether {claim}: {}",
                    cut.explanation(*complete_to)
                )
            }
        };
        Self {
            text,
            is_refuted: matches!(result, SearchResult::Witness(_)),
            is_vital,
        }
    }
}

pub fn checks(tables: &[Harmonized], budget: &Budget) -> Vec<Guarantee> {
    let mut checks = Vec::new();
    for table in tables {
        let (name, comparer) = (
            table.old.name,
            Comparer::new(table.old.engine, table.engine, budget),
        );
        let change = comparer
            .changed_label()
            .or_else(|| comparer.changed_grant());
        checks.push(Guarantee::new(
            name,
            "the valid labels and allocatable variants are as they were",
            change,
            true,
        ));

        let one_index =
            |ruleset, engine| Prover::new(ruleset, engine, None).prove(Property::OneIndex, budget);
        if let ProofResult::Refuted(witness) = one_index(table.ruleset, table.engine)
            && let ProofResult::Proved = one_index(table.old.ruleset, table.old.engine)
        {
            let lost =
                SearchResult::Witness(format!("`one-index` no longer holds: {}", witness.message));
            checks.push(Guarantee::new(name, "", lost, false));
        }
    }

    let before = checks.len();
    let claim = "a label that is valid in two tables has one index label in both";
    for (number, first) in tables.iter().enumerate() {
        for second in &tables[number + 1..] {
            let found =
                differing_index([first.engine, second.engine], budget).map(|(label, indexes)| {
                    let [here, there] = indexes.map(|index| spell(&index));
                    format!(
                        "{} is valid in both, and has the index labels {here} and {there}",
                        spell(&label)
                    )
                });
            if !matches!(found, SearchResult::Nothing) {
                let subject = format!("{} and {}", first.old.name, second.old.name);
                checks.push(Guarantee::new(&subject, claim, found, false));
            }
        }
    }
    if checks.len() == before {
        checks.push(Guarantee::new(
            "index labels",
            claim,
            SearchResult::<String>::Nothing,
            false,
        ));
    }
    checks
}
