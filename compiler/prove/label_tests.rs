//! `test LABEL satisfies PROPERTY`: a proof, narrowed to one label.

use super::{ProofResult, Property, Prover};
use crate::automata::Budget;
use crate::check::run_tests;
use crate::diagnostic::{Code, Diagnostic, closest};
use crate::engine::{Engine, Step};
use crate::model::{Ruleset, Test, TestKind};

/// One diagnostic for each `test` line that fails, of whatever kind.
pub fn failed_tests(ruleset: &Ruleset, engine: &Engine) -> Vec<Diagnostic> {
    let mut failures = run_tests::run(ruleset, engine);
    let mut prover = None;
    for test in &ruleset.authoring.tests {
        let TestKind::Satisfies(name) = &test.kind else {
            continue;
        };
        let prover = prover.get_or_insert_with(|| Prover::new(ruleset, engine, None));
        failures.extend(prover.failure_of(test, name));
        if failures
            .last()
            .is_some_and(|failure| failure.code == Code::LimitExceeded)
        {
            break;
        }
    }
    failures
}

impl<'e> Prover<'e> {
    fn failure_of(&mut self, test: &'e Test, name: &str) -> Option<Diagnostic> {
        let Some(property) = Property::named(name) else {
            let names = || Property::ALL.iter().map(|property| property.as_str());
            let unknown = Diagnostic::error(
                Code::TestFailed,
                test.span,
                format!("there is no property `{name}`"),
            );
            return Some(unknown.help(match closest(name, names()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!("the properties are {}", Vec::from_iter(names()).join(", ")),
            }));
        };
        self.narrow_to(&test.label);
        match self.prove(property, &Budget::default()) {
            ProofResult::Proved | ProofResult::Bounded { .. } => None,
            ProofResult::Refuted(witness) => {
                let mut failure = Diagnostic::error(Code::TestFailed, test.span, witness.message);
                (failure.related, failure.help) = (witness.places, witness.help);
                Some(failure.here("this test fails"))
            }
            ProofResult::Unknown { .. } => {
                let message =
                    format!("`{name}` cannot be decided for this label within the limits");
                Some(
                    Diagnostic::error(Code::LimitExceeded, test.span, message)
                        .help("test a shorter label"),
                )
            }
        }
    }

    fn narrow_to(&mut self, label: &'e [char]) {
        self.only = Some(label);
        self.letters = label.to_vec();
        self.letters.sort_unstable();
        self.letters.dedup();
        let steps = self.engine.possible_steps(label).into_iter();
        self.steps = steps.map(|step| Step { start: 0, ..step }).collect();
        self.steps.sort_unstable();
        self.steps.dedup();
    }
}
