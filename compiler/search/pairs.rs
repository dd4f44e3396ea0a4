//! The machine that follows a valid label, a variant that is not invalid, and one derivation between them.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Machine, Move, PrefixEvaluator, RuleAssumptions, Side, Subject};
use crate::engine::stream::{Obligations, Snapshot};
use crate::engine::{Disposition, Step, TriggerState};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pair {
    pub label: Side,
    pub variant: Side,
    /// Of the derivation.
    pub trigger_state: TriggerState,
    /// What the derivation's contexts still need from the label.
    obligations: Obligations,
}

/// Looks for one kind of fault in the pairs.
pub trait Watcher<'e> {
    type State: Copy + Default + Eq + Hash;

    /// Whether the variant has to be a valid label in its own right.
    const VARIANT_IS_LABEL: bool;

    /// Gives each state that follows as the pair, which stands at `before`, takes `step`.
    fn follow(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        before: &Pair,
        state: Self::State,
        step: Step,
        next: impl FnMut(Self::State),
    );

    /// Whether a complete pair, whose derivation gives `disposition`, may show the fault.
    fn may_be_witness(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        pair: &Pair,
        state: Self::State,
        disposition: Disposition,
        assumed: &mut RuleAssumptions,
    ) -> bool;
}

pub struct Pairs<'e, W> {
    evaluator: PrefixEvaluator<'e>,
    steps: &'e [Step],
    watcher: W,
    /// What a step still needs once its member is read.
    obligations: FxHashMap<(Snapshot, u32), Option<Obligations>>,
}

impl<'e, W: Watcher<'e>> Pairs<'e, W> {
    pub fn new(evaluator: PrefixEvaluator<'e>, steps: &'e [Step], watcher: W) -> Self {
        Self {
            evaluator,
            steps,
            watcher,
            obligations: FxHashMap::default(),
        }
    }

    fn advance(&mut self, pair: &Pair, number: usize) -> Option<Pair> {
        let (evaluator, step) = (&mut self.evaluator, self.steps[number]);
        let engine = evaluator.engine;
        let (source, target) = (step.source(engine), step.target(engine));
        let label = evaluator.read_label(pair.label, source)?;
        let variant = match W::VARIANT_IS_LABEL {
            true => evaluator.read_label(pair.variant, target)?,
            false => evaluator.read_variant(pair.variant, target)?,
        };
        let behind = evaluator.behind(pair.label);
        let reader = &mut evaluator.recognizer.reader;
        let added = (*self
            .obligations
            .entry((behind, number as u32))
            .or_insert_with(|| {
                let obligations = reader.open(behind, step.member, reader.step(step))?;
                reader.pending_contexts.read(obligations, source)
            }))?;
        let earlier = reader.pending_contexts.read(pair.obligations, source)?;
        let obligations = reader.pending_contexts.join(earlier, added)?;
        let trigger_state = evaluator.after(pair.trigger_state, step);
        evaluator
            .may_be_valid(variant, trigger_state)
            .then_some(Pair {
                label,
                variant,
                trigger_state,
                obligations,
            })
    }

    fn disposition(&self, pair: &Pair, assumed: &mut RuleAssumptions) -> Option<Disposition> {
        let evaluator = &self.evaluator;
        let pending = &evaluator.recognizer.reader.pending_contexts;
        if !pending.are_met(pair.obligations) || !evaluator.is_eligible(pair.variant) {
            return None;
        }
        evaluator.disposition(pair.label, Subject::Label, assumed)?;
        if W::VARIANT_IS_LABEL {
            evaluator.disposition(pair.variant, Subject::Variant, assumed)?;
        }
        evaluator.derived(pair.variant, pair.trigger_state, Subject::Variant, assumed)
    }
}

impl<'e, W: Watcher<'e>> Machine for Pairs<'e, W> {
    type State = (Pair, W::State);

    fn moves(&self) -> Vec<Move> {
        let engine = self.evaluator.engine;
        self.steps
            .iter()
            .map(|step| Move {
                source: step.source(engine).into(),
                target: step.target(engine).into(),
            })
            .collect()
    }

    fn follow(
        &mut self,
        (before, watched): Self::State,
        number: usize,
        next: &mut Vec<Self::State>,
    ) {
        if let Some(pair) = self.advance(&before, number) {
            self.watcher.follow(
                &mut self.evaluator,
                &before,
                watched,
                self.steps[number],
                |watched| next.push((pair, watched)),
            );
        }
    }

    fn may_be_witness(&self, (pair, watched): Self::State, assumed: &mut RuleAssumptions) -> bool {
        let disposition = self.disposition(&pair, assumed);
        disposition.is_some_and(|disposition| {
            self.watcher
                .may_be_witness(&self.evaluator, &pair, watched, disposition, assumed)
        })
    }
}
