//! Follows a label through one ruleset, as far as its disposition goes.

use rustc_hash::FxHashMap;

use super::Abstraction;
use super::rule_assumptions::{RuleAssumptions, RuleOf, Subject};
use crate::engine::stream::{Progress, Reader, Recognizer, RuleStates, Snapshot};
use crate::engine::{Disposition, Engine, Step, TriggerState, TriggerStates};

/// Which dispositions a search has to tell apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Validity,
    Disposition,
}

/// All that matters of the beginning of a label. The default is the empty one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Side {
    progress: Progress,
    rules: Snapshot,
}

/// A `Side`, or nothing once the ruleset has refused the label. The default is the empty label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Survivor(pub Option<Side>);

impl Default for Survivor {
    fn default() -> Self {
        Self(Some(Side::default()))
    }
}

pub struct PrefixEvaluator<'e> {
    pub engine: &'e Engine,
    pub recognizer: Recognizer<'e>,
    rules: RuleStates<'e>,
    /// By rule.
    questions: Vec<RuleOf>,
    steps: FxHashMap<(Side, char), Option<Side>>,
}

impl<'e> PrefixEvaluator<'e> {
    /// An evaluator for the abstraction's engine of that number.
    pub fn new(abstraction: &Abstraction<'e>, number: usize, detail: Detail) -> Self {
        let (engine, work) = (abstraction.engines[number], abstraction.work);
        let trigger_states = match detail {
            Detail::Validity => TriggerStates::for_validity(&engine.cascade),
            Detail::Disposition => TriggerStates::new(&engine.cascade),
        };
        let questions: Vec<_> = (0..engine.rules.len() as u32)
            .map(|rule| abstraction.question(number, rule))
            .collect();
        let mut followed = trigger_states.rules();
        followed.retain(|&rule| abstraction.follows(questions[rule as usize]));
        work.spend(engine.entries.len() / 4 + engine.rules.len());
        Self {
            engine,
            recognizer: Recognizer::new(
                Reader::new(engine, 0..engine.entries.len() as u32, work),
                trigger_states,
            ),
            rules: RuleStates::new(engine, followed, work),
            questions,
            steps: FxHashMap::default(),
        }
    }

    /// Reads on in a label whose own disposition matters; `None` once it is sure to be invalid.
    pub fn read_label(&mut self, side: Side, text: &[char]) -> Option<Side> {
        text.iter().try_fold(side, |side, &code_point| {
            if let Some(&next) = self.steps.get(&(side, code_point)) {
                return next;
            }
            self.recognizer.reader.work.spend(4);
            let next = self.step(side, code_point, true).filter(|&next| {
                self.recognizer
                    .trigger_states_so_far(next.progress)
                    .any(|trigger_state| self.may_be_valid(next, trigger_state))
            });
            self.steps.insert((side, code_point), next);
            next
        })
    }

    /// Reads on in a variant, whose types come from its derivation; `None` once it is ineligible.
    pub fn read_variant(&mut self, side: Side, text: &[char]) -> Option<Side> {
        text.iter()
            .try_fold(side, |side, &next| self.step(side, next, false))
    }

    fn step(&mut self, side: Side, code_point: char, with_types: bool) -> Option<Side> {
        let progress = self
            .recognizer
            .step(side.progress, code_point, with_types)?;
        Some(Side {
            progress,
            rules: self.rules.step(side.rules, code_point),
        })
    }

    pub fn behind(&self, side: Side) -> Snapshot {
        self.recognizer.behind(side.progress)
    }

    /// The trigger state of a derivation, one step on.
    pub fn after(&mut self, before: TriggerState, step: Step) -> TriggerState {
        let effect = step.effect(self.engine);
        self.recognizer.trigger_states.after(before, effect)
    }

    pub fn may_yield(
        &self,
        side: Side,
        trigger_state: TriggerState,
        wanted: impl Fn(Disposition) -> bool,
    ) -> bool {
        self.recognizer.trigger_states.may_yield(
            trigger_state,
            |rule| self.rules.outcome(side.rules, rule),
            wanted,
        )
    }

    pub fn may_be_valid(&self, side: Side, trigger_state: TriggerState) -> bool {
        self.may_yield(side, trigger_state, |found| {
            found != self.engine.cascade.invalid()
        })
    }

    pub fn is_eligible(&self, side: Side) -> bool {
        self.recognizer.finish(side.progress).is_some()
    }

    /// The label's own disposition if it ends here; `None` for `invalid`.
    pub fn disposition(
        &self,
        side: Side,
        subject: Subject,
        assumed: &mut RuleAssumptions,
    ) -> Option<Disposition> {
        let of_label = self.recognizer.finish(side.progress)?;
        self.derived(side, of_label, subject, assumed)
    }

    /// The disposition of a label that ends here and was derived with `trigger_state`; `None` for `invalid`.
    pub fn derived(
        &self,
        side: Side,
        trigger_state: TriggerState,
        subject: Subject,
        assumed: &mut RuleAssumptions,
    ) -> Option<Disposition> {
        self.recognizer.finish(side.progress)?;
        let matches = |rule| {
            let followed = self.rules.matches(side.rules, rule);
            followed.unwrap_or_else(|| assumed.matches(subject, self.questions[rule as usize]))
        };
        let trigger_states = &self.recognizer.trigger_states;
        let found = trigger_states.disposition(trigger_state, matches);
        (found != self.engine.cascade.invalid()).then_some(found)
    }
}
