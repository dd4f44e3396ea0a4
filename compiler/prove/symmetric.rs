//! `symmetric-labels`: if a valid label is a variant of another, that other is a variant of it.

use super::{Property, Prover, Witness};
use crate::automata::Work;
use crate::engine::{Disposition, Step};
use crate::search::{
    AlternativeDerivations, AlternativeSet, CandidateWitness, Detail, Pair, PrefixEvaluator,
    RuleAssumptions, SearchResult, Stride, Subject, Watcher,
};

use crate::unicode::spell;

impl Prover<'_> {
    pub(super) fn one_way_variant(&self, work: &Work) -> SearchResult<Witness> {
        self.search(work).run_on_pairs(
            &self.steps,
            Detail::Validity,
            |abstraction| WayBack(AlternativeDerivations::all(abstraction.lag())),
            |candidate| self.confirm_one_way(candidate),
        )
    }

    fn confirm_one_way(&self, candidate: &CandidateWitness) -> Option<Witness> {
        let CandidateWitness { label, variant, .. } = candidate;
        let forth = self.replay(candidate)?.iter().next()?;
        let back = self.engine.derivations(variant, label).ok()?;
        if !self.engine.accepts(variant) || back.disposition().is_some() {
            return None;
        }
        let message = format!(
            "{} has the valid variant {}, which does not have it as a variant in turn",
            spell(label),
            spell(variant)
        );
        let mut witness = Witness {
            test: self.test_of_pair([variant, label], "-->"),
            ..self.witness(Property::SymmetricLabels, label, Some(variant), message)
        };
        self.point_at_derivation(&mut witness, &forth, "the way there");
        if let Some(invalid) = back.iter().next() {
            witness.advise("the mappings back are there, but an action makes what they give invalid: give them another type");
            self.point_at_derivation(&mut witness, &invalid, "the way back");
            self.point_at_action(&mut witness, &invalid, "the way back");
            return Some(witness);
        }
        for (step, [source, target]) in self.pieces([label, variant], &forth) {
            if source.text != target.text && witness.help.is_empty() {
                let context = self.condition(self.engine, step.context(self.engine));
                self.advise_linking(&mut witness, self.engine, target, source.text, context);
            }
        }
        if witness.help.is_empty() {
            witness.advise("the mappings back are there, but the variant cannot be cut so that they apply: map the sequence that the longest match takes in it");
        }
        Some(witness)
    }
}

struct WayBack<'e>(AlternativeDerivations<'e>);

impl<'e> Watcher<'e> for WayBack<'e> {
    type State = AlternativeSet;

    const VARIANT_IS_LABEL: bool = true;

    fn follow(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        before: &Pair,
        set: AlternativeSet,
        step: Step,
        mut next: impl FnMut(AlternativeSet),
    ) {
        let forward = Stride::forward(evaluator.engine, step, evaluator.behind(before.variant));
        next(self.0.follow(
            evaluator,
            set,
            Stride {
                source: forward.target,
                target: forward.source,
                ..forward
            },
        ));
    }

    fn may_be_witness(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        pair: &Pair,
        set: AlternativeSet,
        _: Disposition,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        let target = (pair.label, Subject::Label);
        let mut ways_back = self.0.outcomes(evaluator, set, target, assumed);
        ways_back.next().is_none()
    }
}
