//! `no-duplicates` and `no-conflicts`: RFC 7940 section 8.4.

use super::exclusive::EXCLUDE_EACH_OTHER;
use super::{ProofResult, Property, Prover, Witness};
use crate::automata::{Budget, Work};
use crate::engine::{Derivation, Disposition, Step, TriggerState};
use crate::search::{
    Abstraction, Alternative, AlternativeDerivations, AlternativeSet, CandidateWitness, Detail,
    Pair, PrefixEvaluator, RuleAssumptions, SearchResult, Side, Stride, Subject, Watcher,
};
use crate::unicode::spell;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fault {
    /// Two derivations of one label.
    Duplicate,
    /// Two that differ in disposition.
    Conflict,
}

impl Prover<'_> {
    pub(super) fn duplicate(&self, fault: Fault, work: &Work) -> SearchResult<Witness> {
        let detail = match fault {
            Fault::Duplicate => Detail::Validity,
            Fault::Conflict => Detail::Disposition,
        };
        let watcher = |abstraction: &Abstraction| SecondDerivation {
            fault,
            alternatives: AlternativeDerivations::forking_without_loss(abstraction.lag()),
        };
        self.search(work)
            .run_on_pairs(&self.steps, detail, watcher, |candidate| {
                self.confirm_duplicate(candidate, fault)
            })
    }

    fn confirm_duplicate(&self, candidate: &CandidateWitness, fault: Fault) -> Option<Witness> {
        let derivations = self
            .engine
            .derivations(&candidate.label, &candidate.variant)
            .ok()?;
        let found: Vec<Derivation> = match fault {
            Fault::Duplicate => derivations
                .iter()
                .take(2)
                .filter(|found| self.engine.is_valid(found.verdict))
                .collect(),
            Fault::Conflict => derivations.one_of_each_disposition(),
        };
        let [first, second] = found
            .first_chunk()
            .filter(|_| self.engine.accepts(&candidate.label))?;
        let describe = |derivation: &Derivation| {
            format!(
                "as {} it is `{}`",
                self.engine.in_braces(&derivation.steps),
                self.disposition_of(derivation)
            )
        };
        let reached = if candidate.label == candidate.variant {
            "itself".into()
        } else {
            spell(&candidate.variant)
        };
        let CandidateWitness { label, variant, .. } = candidate;
        let message = format!(
            "{} reaches {reached} in two ways: {}, and {}",
            spell(label),
            describe(first),
            describe(second)
        );
        let property = match fault {
            Fault::Duplicate => Property::NoDuplicates,
            Fault::Conflict => Property::NoConflicts,
        };
        let mut witness = self.witness(property, label, Some(variant), message);
        self.weigh_duplicate(
            &mut witness,
            [label, variant],
            &derivations.one_of_each_disposition(),
        );
        for (derivation, role) in [(second, "the second way"), (first, "the first way")] {
            self.point_at_derivation(&mut witness, derivation, role);
            if fault == Fault::Conflict {
                self.point_at_action(&mut witness, derivation, role);
            }
        }
        self.advise_on_duplicate(&mut witness, [&first.steps, &second.steps]);
        Some(witness)
    }

    /// Says what harm the duplicate does, if any. `ways` has one derivation for each disposition.
    fn weigh_duplicate(&self, witness: &mut Witness, labels: [&[char]; 2], ways: &[Derivation]) {
        let [first, second] = labels.map(|label| self.indexing().index_of(label));
        let is_missed = self.engine.accepts(labels[1]) && first != second;
        witness.is_harmless = Some(ways.len() == 1 && !is_missed);
        if let [most_permissive, _, ..] = ways {
            witness.advise(format!(
            "this does harm: the ways disagree, and the more permissive stands, `{}`. Give them types that lead to one disposition, or close one",
            self.disposition_of(most_permissive)
        ));
        }
        if is_missed {
            witness.advise("this does harm: the two labels have different index labels, so a collision is missed; see `one-index`");
            self.show_partitions(witness, labels);
        }
        if witness.is_harmless == Some(true) {
            witness.advise("this duplicate is harmless: the ways agree, and no collision is missed. Only a program that refuses every duplicate, as RFC 7940 section 8.4 asks, needs it mended");
        }
    }

    /// The shortest duplicate is mostly a harmless one, so this adds whether longer ones are too.
    pub(super) fn weigh_all_duplicates(&self, mut witness: Witness, budget: &Budget) -> Witness {
        if witness.is_harmless == Some(false) || self.only.is_some() {
            return witness;
        }
        let mut doubts = Vec::new();
        for (property, harm) in [
            (Property::NoConflicts, "the ways disagree"),
            (Property::OneIndex, "a collision is missed"),
        ] {
            let (result, name) = (self.prove(property, budget), property.as_str());
            doubts.extend(match &result {
                ProofResult::Refuted(other) => Some(format!(
                    "but for {} {harm}: see `{name}`",
                    spell(&other.label)
                )),
                ProofResult::Unknown { .. } => Some(format!(
                    "but `{name}` is unknown, so there may be labels for which {harm}"
                )),
                _ => None,
            });
            self.foreseen.borrow_mut().insert(property, result);
        }
        if doubts.is_empty() {
            doubts
                .push("so are all others, since `no-conflicts` and `one-index` are proved".into());
        }
        witness.help.splice(1..1, doubts);
        witness
    }

    /// Goes by the first place at which the two ways part.
    fn advise_on_duplicate(&self, witness: &mut Witness, ways: [&[Step]; 2]) {
        let engine = self.engine;
        let Some((&one, &other)) = ways[0]
            .iter()
            .zip(ways[1])
            .find(|(one, other)| one != other)
        else {
            return;
        };
        if one.member != other.member {
            // A member comes before its extensions.
            return self.advise_closing(witness, one.min(other), one.max(other));
        }
        witness.advise(match [one, other].map(|step| step.target(engine)) {
        [first, second] if first == second => EXCLUDE_EACH_OTHER.to_owned(),
        [first, second] => format!(
            "{} can become {} or {}, and what follows makes up the difference: give one of the mappings a context that fails here",
            spell(one.source(engine)),
            spell(first),
            spell(second),
        ),
    });
    }
}

/// Guesses where a second derivation parts from the pair's, and follows that one alone: the sets of
/// all that have parted are exponentially many. Of any two, the pair's can be the later in `Step` order.
struct SecondDerivation<'e> {
    fault: Fault,
    alternatives: AlternativeDerivations<'e>,
}

impl<'e> Watcher<'e> for SecondDerivation<'e> {
    type State = AlternativeSet;

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        before: &Pair,
        set: AlternativeSet,
        step: Step,
        mut next: impl FnMut(AlternativeSet),
    ) {
        let (engine, behind) = (evaluator.engine, evaluator.behind(before.label));
        let mut stride = Stride::forward(engine, step, behind);
        if set == AlternativeSet::default() {
            next(set);
            stride.fork = Some((before.trigger_state, step));
        }
        let moved = self.alternatives.follow(evaluator, set, stride);
        let main = evaluator.after(before.trigger_state, step);
        let is_worth_following = |other: &Alternative| {
            // Where the two have met again, any conflict to come is also that of a later fork.
            let has_rejoined = other.is_level() && other.trigger_state == main;
            other.is_earlier
                && (self.fault == Fault::Duplicate
                    || !has_rejoined && may_conflict(evaluator, [main, other.trigger_state]))
        };
        (self
            .alternatives
            .singletons(moved, is_worth_following)
            .into_iter())
        .for_each(next);
    }

    fn may_be_witness(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        pair: &Pair,
        set: AlternativeSet,
        main: Disposition,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        let target = (pair.variant, Subject::Variant);
        let mut others = self.alternatives.outcomes(evaluator, set, target, assumed);
        others.any(|(_, other)| self.fault == Fault::Duplicate || other != main)
    }
}

/// False only if no further steps can lead the two to different dispositions, neither `invalid`.
fn may_conflict(evaluator: &PrefixEvaluator, [one, other]: [TriggerState; 2]) -> bool {
    let invalid = evaluator.engine.cascade.invalid();
    evaluator.may_yield(Side::default(), one, |first| {
        first != invalid
            && evaluator.may_yield(Side::default(), other, |second| {
                ![invalid, first].contains(&second)
            })
    })
}
