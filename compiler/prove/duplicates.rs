//! `no-duplicates` and `no-conflicts`: RFC 7940 section 8.4.

use super::{Prover, Witness};
use crate::automata::Work;
use crate::engine::{Derivation, Disposition, Step};
use crate::search::{
    Abstraction, AlternativeDerivations, AlternativeSet, CandidateWitness, Detail, Pair,
    PrefixEvaluator, RuleAssumptions, Search, SearchResult, Stride, Subject, Watcher,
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
        Search::new(&[self.engine], work).run_on_pairs(&self.steps, detail, watcher, |candidate| {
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
        let describe = |derivation| {
            format!(
                "as {} it is `{}`",
                self.partition(derivation),
                self.disposition_of(derivation)
            )
        };
        let reached = if candidate.label == candidate.variant {
            "itself".into()
        } else {
            spell(&candidate.variant)
        };
        let mut witness = Witness {
            message: format!("{} reaches {reached} in two ways: {}, and {}", spell(&candidate.label), describe(first), describe(second)),
            advice: "leave one way open: give a context to the sequence, to its parts or to their mappings".into(),
            ..self.pair_witness(&candidate.label, &candidate.variant, second)
        };
        for (derivation, role) in [(second, "the second way"), (first, "the first way")] {
            self.point_at_derivation(&mut witness, derivation, role);
            if fault == Fault::Conflict {
                self.point_at_action(&mut witness, derivation, role);
            }
        }
        Some(witness)
    }
}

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
        let behind = evaluator.behind(before.label);
        let stride = Stride::forking(evaluator.engine, step, behind, before.trigger_state);
        next(self.alternatives.follow(evaluator, set, stride));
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
