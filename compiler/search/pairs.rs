//! The machine that follows a valid label, a variant that is not invalid, and one derivation between them.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Judge, Machine, Move, Oracle, Side, Subject};
use crate::engine::stream::{Debts, Snapshot};
use crate::engine::{Disposition, Standing, Step};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pair {
    pub label: Side,
    pub variant: Side,
    /// Of the derivation.
    pub standing: Standing,
    /// What the derivation's contexts still need from the label.
    debts: Debts,
}

/// Looks for one kind of fault in the pairs.
pub trait Watcher<'e> {
    type State: Copy + Default + Eq + Hash;

    /// Whether the variant has to be a valid label in its own right.
    const VARIANT_IS_LABEL: bool;

    /// Gives each state that follows as the pair, which stands at `before`, takes `step`.
    fn follow(
        &mut self,
        judge: &mut Judge<'e>,
        before: &Pair,
        state: Self::State,
        step: Step,
        next: impl FnMut(Self::State),
    );

    /// Whether a complete pair, whose derivation gives `disposition`, may show the fault.
    fn is_suspect(
        &self,
        judge: &Judge<'e>,
        pair: &Pair,
        state: Self::State,
        disposition: Disposition,
        oracle: &mut Oracle,
    ) -> bool;
}

pub struct Pairs<'e, W> {
    judge: Judge<'e>,
    steps: &'e [Step],
    watcher: W,
    /// What a step still needs once its member is read.
    debts: FxHashMap<(Snapshot, u32), Option<Debts>>,
}

impl<'e, W: Watcher<'e>> Pairs<'e, W> {
    pub fn new(judge: Judge<'e>, steps: &'e [Step], watcher: W) -> Self {
        Self {
            judge,
            steps,
            watcher,
            debts: FxHashMap::default(),
        }
    }

    fn advance(&mut self, pair: &Pair, number: usize) -> Option<Pair> {
        let (judge, step) = (&mut self.judge, self.steps[number]);
        let engine = judge.engine;
        let (source, target) = (step.source(engine), step.target(engine));
        let label = judge.read_label(pair.label, source)?;
        let variant = match W::VARIANT_IS_LABEL {
            true => judge.read_label(pair.variant, target)?,
            false => judge.read_variant(pair.variant, target)?,
        };
        let behind = judge.behind(pair.label);
        let reader = &mut judge.recognizer.reader;
        let added = (*self
            .debts
            .entry((behind, number as u32))
            .or_insert_with(|| {
                let debts = reader.open(behind, step.member, reader.step(step))?;
                reader.claims.read(debts, source)
            }))?;
        let earlier = reader.claims.read(pair.debts, source)?;
        let debts = reader.claims.join(earlier, added)?;
        let standing = judge
            .recognizer
            .standings
            .after(pair.standing, step.effect(engine));
        judge.may_be_valid(variant, standing).then_some(Pair {
            label,
            variant,
            standing,
            debts,
        })
    }

    fn disposition(&self, pair: &Pair, oracle: &mut Oracle) -> Option<Disposition> {
        let judge = &self.judge;
        if !judge.recognizer.reader.claims.are_met(pair.debts) || !judge.is_eligible(pair.variant) {
            return None;
        }
        judge.own(pair.label, Subject::Label, oracle)?;
        if W::VARIANT_IS_LABEL {
            judge.own(pair.variant, Subject::Variant, oracle)?;
        }
        judge.derived(pair.variant, pair.standing, Subject::Variant, oracle)
    }
}

impl<'e, W: Watcher<'e>> Machine for Pairs<'e, W> {
    type State = (Pair, W::State);

    fn moves(&self) -> Vec<Move> {
        let engine = self.judge.engine;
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
                &mut self.judge,
                &before,
                watched,
                self.steps[number],
                |watched| next.push((pair, watched)),
            );
        }
    }

    fn is_suspect(&self, (pair, watched): Self::State, oracle: &mut Oracle) -> bool {
        let disposition = self.disposition(&pair, oracle);
        disposition.is_some_and(|disposition| {
            self.watcher
                .is_suspect(&self.judge, &pair, watched, disposition, oracle)
        })
    }
}
