//! `stable-contexts`: a conditional mapping's context also holds at its place in the variant.

use super::{Property, Prover, Witness};
use crate::automata::Work;
use crate::engine::stream::{Demand, Obligations};
use crate::engine::{Disposition, Step};
use crate::search::{
    Abstraction, CandidateWitness, Comparison, Comparisons, Detail, Pair, PrefixEvaluator,
    RuleAssumptions, SearchResult, Watcher,
};
use crate::unicode::spell;

impl Prover<'_> {
    /// Looks only at the mappings that `wanted` accepts.
    pub(super) fn unstable_context(
        &self,
        wanted: impl Fn(Step) -> bool + Copy,
        work: &Work,
    ) -> SearchResult<Witness> {
        let is_checked = |&step: &Step| step.context(self.engine).is_some() && wanted(step);
        if !self.steps.iter().any(is_checked) {
            return SearchResult::Nothing;
        }
        let watcher = |abstraction: &Abstraction| Instability {
            wanted,
            comparisons: Comparisons::new(abstraction.lag()),
        };
        self.search(work)
            .run_on_pairs(&self.steps, Detail::Validity, watcher, |candidate| {
                self.confirm_unstable(candidate, wanted)
            })
    }

    fn confirm_unstable(
        &self,
        candidate: &CandidateWitness,
        wanted: impl Fn(Step) -> bool,
    ) -> Option<Witness> {
        let engine = self.engine;
        let derivations = self.replay(candidate)?;
        let symbols = engine.symbols(&candidate.variant);

        let step = derivations.find_step(|step, at| {
            let place = at..at + step.target(engine).len();
            wanted(Step { start: 0, ..step })
                && step
                    .context(engine)
                    .is_some_and(|check| !engine.holds(check, &symbols, place))
        })?;

        let best = derivations.iter().next()?;
        let (CandidateWitness { label, variant, .. }, check) = (candidate, step.context(engine)?);
        let message = format!(
            "the context `{}` lets {} become {} in {}, but no longer holds there in the variant {}",
            engine.context_name(check),
            spell(step.source(engine)),
            spell(step.target(engine)),
            spell(label),
            spell(variant),
        );
        let mut witness = self.witness(Property::StableContexts, label, Some(variant), message);
        witness.culprit = Some(step);
        let is_neighbour = |other: &&Step| {
            other.start != step.start && other.source(engine) != other.target(engine)
        };
        let nearest = best
            .steps
            .iter()
            .filter(is_neighbour)
            .min_by_key(|other| other.start.abs_diff(step.start));
        let changed = nearest.unwrap_or(&step);
        witness.advise(format!(
            "make the rule `{}` treat {} and its variant {} alike",
            engine.rule_name(check),
            spell(changed.source(engine)),
            spell(changed.target(engine)),
        ));
        self.point_at_step(&mut witness, step, "the variant");
        self.point_at_derivation(&mut witness, &best, "the variant");
        Some(witness)
    }
}

struct Instability<F> {
    wanted: F,
    comparisons: Comparisons,
}

impl<'e, F: Fn(Step) -> bool> Watcher<'e> for Instability<F> {
    /// The label against the variant, and once a mapping is picked, the obligation that its context fail.
    type State = (Comparison, Option<Obligations>);

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        before: &Pair,
        (comparison, picked): Self::State,
        step: Step,
        mut next: impl FnMut(Self::State),
    ) {
        let (engine, behind) = (evaluator.engine, evaluator.behind(before.variant));
        let target = step.target(engine);
        let comparison = self
            .comparisons
            .write(comparison, step.source(engine), target);
        let reader = &mut evaluator.recognizer.reader;
        let picked = picked.or_else(|| {
            next((comparison, None));
            let contexts = step
                .arrow(engine)
                .filter(|arrow| arrow.context.is_some() && (self.wanted)(step))?
                .context
                .as_slice();
            reader.owe(
                behind,
                Demand {
                    text: target,
                    contexts,
                    expected: false,
                },
            )
        });
        if let Some(obligations) =
            picked.and_then(|obligations| reader.pending_contexts.read(obligations, target))
        {
            next((comparison, Some(obligations)));
        }
    }

    fn may_be_witness(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        _: &Pair,
        (comparison, picked): Self::State,
        _: Disposition,
        _: &mut RuleAssumptions,
    ) -> bool {
        let pending = &evaluator.recognizer.reader.pending_contexts;
        comparison.may_differ() && picked.is_some_and(|obligations| pending.are_met(obligations))
    }
}
