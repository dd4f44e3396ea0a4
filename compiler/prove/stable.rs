//! `stable-contexts`: a conditional mapping's context also holds at its place in the variant.

use super::{Prover, Witness};
use crate::automata::Work;
use crate::engine::stream::{Debts, Demand};
use crate::engine::{Disposition, Step};
use crate::search::{
    Abstraction, Comparison, Comparisons, Detail, Finding, Judge, Oracle, Pair, Pairs, Search,
    Suspect, Watcher,
};
use crate::unicode::spell;

impl Prover<'_> {
    /// Looks only at the mappings that `wanted` accepts.
    pub(super) fn unstable_context(
        &self,
        wanted: impl Fn(Step) -> bool + Copy,
        work: &Work,
    ) -> Finding<Witness> {
        let is_conditional = |step: Step| {
            step.arrow(self.engine)
                .is_some_and(|arrow| arrow.context.is_some())
        };
        if !self
            .steps
            .iter()
            .any(|&step| is_conditional(step) && wanted(step))
        {
            return Finding::Nothing;
        }
        Search::new(&[self.engine], work).run(
            |abstraction| {
                let watcher = Instability {
                    wanted,
                    comparisons: Comparisons::new(Abstraction::lag(abstraction)),
                };
                Pairs::new(
                    Judge::new(abstraction, 0, Detail::Validity),
                    &self.steps,
                    watcher,
                )
            },
            |suspect| self.confirm_unstable(suspect, wanted),
        )
    }

    fn confirm_unstable(
        &self,
        suspect: &Suspect,
        wanted: impl Fn(Step) -> bool,
    ) -> Option<Witness> {
        let engine = self.engine;
        let derivations = self.replay(suspect)?;
        let symbols = engine.symbols(&suspect.variant);
        let context = |step: Step| step.arrow(engine)?.context;
        let step = derivations.find_step(|step, at| {
            let place = at..at + step.target(engine).len();
            wanted(Step { start: 0, ..step })
                && context(step).is_some_and(|check| !engine.holds(check, &symbols, place))
        })?;
        let check = context(step)?;
        let best = derivations.iter().next()?;
        let mut witness = Witness {
            message: format!(
                "the context `{}{}` lets {} become {} in {}, but no longer holds there in the variant {}",
                if check.negated { "!" } else { "" },
                engine.rule_name(check),
                spell(step.source(engine)),
                spell(step.target(engine)),
                spell(&suspect.label),
                spell(&suspect.variant),
            ),
            advice:
                "make the rule treat the code points around the mapping and their variants alike"
                    .into(),
            culprit: Some(step),
            ..self.pair_witness(&suspect.label, &suspect.variant, &best)
        };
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
    /// The label against the variant, and once a mapping is accused, the claim that its context fails.
    type State = (Comparison, Option<Debts>);

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        judge: &mut Judge<'e>,
        before: &Pair,
        (comparison, accused): Self::State,
        step: Step,
        mut next: impl FnMut(Self::State),
    ) {
        let (engine, behind) = (judge.engine, judge.behind(before.variant));
        let target = step.target(engine);
        let comparison = self
            .comparisons
            .write(comparison, step.source(engine), target);
        let reader = &mut judge.recognizer.reader;
        let accused = accused.or_else(|| {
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
        if let Some(debts) = accused.and_then(|debts| reader.claims.read(debts, target)) {
            next((comparison, Some(debts)));
        }
    }

    fn is_suspect(
        &self,
        judge: &Judge<'e>,
        _: &Pair,
        (comparison, accused): Self::State,
        _: Disposition,
        _: &mut Oracle,
    ) -> bool {
        comparison.may_differ()
            && accused.is_some_and(|debts| judge.recognizer.reader.claims.are_met(debts))
    }
}
