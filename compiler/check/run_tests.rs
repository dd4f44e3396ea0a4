//! Runs the `test` statements of a ruleset.

use std::collections::BTreeSet;

use crate::diagnostic::{Code, Diagnostic};
use crate::engine::{
    Cause, Derivations, Disposition, Engine, Evaluation, Scratch, Selection, TooMuchWork,
};
use crate::model::{Name, Ruleset, Test, TestKind, Text, standard};
use crate::unicode::spell;

/// How many labels or type lists one message shows.
const SHOWN: usize = 5;

/// One diagnostic for each test that fails, up to the first that passes the work limit.
pub fn run(ruleset: &Ruleset, engine: &Engine) -> Vec<Diagnostic> {
    let mut failures = Vec::new();
    for test in &ruleset.authoring.tests {
        let case = Case {
            ruleset,
            engine,
            test,
        };
        match case.run() {
            Ok(failure) => failures.extend(failure),
            Err(refusal) => {
                let refusal =
                    Diagnostic::error(Code::LimitExceeded, test.span, refusal.to_string());
                failures.push(refusal.help("test a shorter label; the later tests were not run"));
                break;
            }
        }
    }
    failures
}

type Outcome = Result<Option<Diagnostic>, TooMuchWork>;

struct Case<'a> {
    ruleset: &'a Ruleset,
    engine: &'a Engine,
    test: &'a Test,
}

impl Case<'_> {
    fn run(&self) -> Outcome {
        let label = &self.test.label;
        let verdict = self.engine.verdict(label);
        match &self.test.kind {
            TestKind::Disposition(expected) => Ok((self.name(verdict.disposition) != &**expected)
                .then(|| {
                    let message = format!(
                        "{} is `{}`, not `{expected}`",
                        spell(label),
                        self.name(verdict.disposition)
                    );
                    self.blame(self.failure(message), label, verdict)
                })),
            // It needs a search, so `prove::failed_tests` runs it.
            TestKind::Satisfies(_) => Ok(None),
            TestKind::Collides { other, expected } => Ok(self.collides(other, *expected)),
            TestKind::Allocates(expected) if self.engine.is_valid(verdict) => {
                self.allocates(expected)
            }
            TestKind::Variant {
                variant,
                types,
                disposition,
            } if self.engine.is_valid(verdict) => {
                let derivations = self.engine.derivations(label, variant)?;
                Ok(self.variant(
                    variant,
                    &derivations,
                    types.as_deref(),
                    disposition.as_deref(),
                ))
            }
            _ => Ok(Some(self.blame(
                self.failure(format!(
                    "{} is invalid, so it has no variants",
                    spell(label)
                )),
                label,
                verdict,
            ))),
        }
    }

    fn variant(
        &self,
        variant: &[char],
        derivations: &Derivations,
        types: Option<&[Option<Name>]>,
        expected: Option<&str>,
    ) -> Option<Diagnostic> {
        let pair = format!("{} --> {}", spell(&self.test.label), spell(variant));
        let Some(best) = derivations.iter().next() else {
            // What no mapping leads to is as good as dropped.
            return (types.is_some() || expected != Some(standard::INVALID)).then(|| {
                self.failure(format!("{} is not a variant of {}", spell(variant), spell(&self.test.label)))
                    .help("no mappings lead from the one to the other; check their direction and their contexts")
            });
        };
        let found = match types {
            Some(types) => derivations.with_type_list(self.engine, types),
            None => vec![best.verdict.disposition],
        };
        let Some(&first) = found.first() else {
            let lists = derivations.iter().take(SHOWN).map(|derivation| {
                let types = derivation
                    .type_list(self.engine)
                    .into_iter()
                    .map(|kind| kind.map_or("-", |kind| kind));
                format!("`{}`", types.collect::<Vec<_>>().join(" "))
            });
            let failure = self.failure(format!("no derivation of {pair} has this type list"));
            return Some(failure.help(format!("it has {}", lists.collect::<Vec<_>>().join(", "))));
        };
        let message = match expected {
            Some(expected) if found.iter().all(|&found| self.name(found) != expected) => {
                format!("{pair} is `{}`, not `{expected}`", self.name(first))
            }
            None if types.is_none() && !self.engine.is_valid(best.verdict) => {
                format!("{pair} is invalid, so it is dropped")
            }
            _ => return None,
        };
        let failure = self.failure(message);
        Some(if first == best.verdict.disposition {
            self.blame(failure, variant, best.verdict)
        } else {
            failure
        })
    }

    fn allocates(&self, expected: &[Text]) -> Outcome {
        let label = &self.test.label;
        let expected: BTreeSet<&[char]> = expected.iter().map(|text| &text[..]).collect();
        let mut faults = Vec::new();
        for &variant in &expected {
            match self
                .engine
                .candidate(label, variant)?
                .and_then(|derivations| derivations.disposition())
            {
                Some(Disposition::ALLOCATABLE) => {}
                Some(other) => faults.push(format!("{} is `{}`", spell(variant), self.name(other))),
                None => faults.push(format!("{} is not a variant", spell(variant))),
            }
        }
        let variants = self
            .engine
            .variants(label, Selection::Only(Disposition::ALLOCATABLE))?;
        let unlisted = variants
            .iter()
            .filter(|(variant, _)| !expected.contains(&variant[..]))
            .take(SHOWN);
        faults.extend(
            unlisted
                .map(|(variant, _)| format!("{} is allocatable, and not listed", spell(&variant))),
        );
        let failure = || {
            let total = variants.total();
            let noun = if total == 1u8.into() {
                "variant"
            } else {
                "variants"
            };
            self.failure(format!(
                "{} has {total} allocatable {noun}, and this list differs",
                spell(label)
            ))
        };
        Ok((!faults.is_empty()).then(|| faults.into_iter().fold(failure(), Diagnostic::help)))
    }

    fn collides(&self, other: &[char], expected: bool) -> Option<Diagnostic> {
        let labels = [&self.test.label[..], other];
        let index_of = |label| {
            self.engine
                .index_label(label, &mut Scratch::default())
                .map(<[char]>::to_vec)
        };
        let indexes = labels.map(index_of);
        // Without an index label, `!~` would hold for any slip of the keyboard.
        let are_known = indexes.iter().all(Option::is_some);
        if are_known && (indexes[0] == indexes[1]) == expected {
            return None;
        }
        let verb = match (are_known, expected) {
            (false, _) => "cannot be compared",
            (true, true) => "do not collide",
            (true, false) => "collide",
        };
        let failure = self.failure(format!(
            "{} and {} {verb}",
            spell(labels[0]),
            spell(labels[1])
        ));
        let details = labels
            .into_iter()
            .zip(indexes)
            .map(|(label, index)| match index {
                Some(index) => format!("the index label of {} is {}", spell(label), spell(&index)),
                None => format!(
                    "{} has no index label: {}",
                    spell(label),
                    self.engine.reason(label, self.engine.verdict(label))
                ),
            });
        Some(details.fold(failure, Diagnostic::help))
    }

    fn failure(&self, message: String) -> Diagnostic {
        Diagnostic::error(Code::TestFailed, self.test.span, message).here("this test fails")
    }

    /// Points at the line that decided the verdict.
    fn blame(&self, failure: Diagnostic, label: &[char], verdict: Evaluation) -> Diagnostic {
        let place = match verdict.cause {
            Cause::Action(action) => self
                .ruleset
                .actions
                .get(action)
                .map(|action| (action.span, "this action applies")),
            Cause::Context { member, .. } => Some((
                self.ruleset.members[member as usize].span,
                "this context is not met",
            )),
            _ => None,
        };
        let failure = failure.help(self.engine.reason(label, verdict));
        place.into_iter().fold(failure, |failure, (span, message)| {
            failure.also(span, message)
        })
    }

    fn name(&self, disposition: Disposition) -> &str {
        self.engine.cascade.name(disposition)
    }
}
