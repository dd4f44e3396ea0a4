//! Follows all derivations of one text from another, while both are still being written.

use rustc_hash::FxHashMap;

use super::drift::Drift;
use super::gap::Hand;
use super::{PrefixEvaluator, RuleAssumptions, Side, Subject};
use crate::automata::Interner;
use crate::engine::stream::{Choices, Cursor, Snapshot};
use crate::engine::{Disposition, Engine, Step, TriggerState};

/// An alternative holds memory and is slow to move, so it weighs more than a step.
const ALTERNATIVE_WORK: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Alternative {
    cursor: Cursor,
    /// Between the target (left) and what this derivation has made of the source (right).
    drift: Drift,
    pub trigger_state: TriggerState,
    /// For one that forked: whether its step came before the main derivation's, in `Step` order.
    pub is_earlier: bool,
}

impl Alternative {
    /// Whether it stands between two members, and has written just the target so far.
    pub fn is_level(&self) -> bool {
        self.cursor.unread == 0 && self.drift == Drift::default()
    }
}

/// A state of `AlternativeDerivations`. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AlternativeSet(u32);

/// What one move adds to the two texts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stride<'e> {
    /// The evaluator's snapshot of the source before the move.
    pub behind: Snapshot,
    pub source: &'e [char],
    pub target: &'e [char],
    /// Starts an alternative for each other step that the main derivation, in this state, could take.
    pub fork: Option<(TriggerState, Step)>,
}

impl<'e> Stride<'e> {
    /// From the source of a step of `engine` to its target.
    pub fn forward(engine: &'e Engine, step: Step, behind: Snapshot) -> Self {
        Self {
            behind,
            source: step.source(engine),
            target: step.target(engine),
            fork: None,
        }
    }

    /// As `forward`, for a step of the main derivation, which stands at `before`.
    pub fn forking(engine: &'e Engine, step: Step, behind: Snapshot, before: TriggerState) -> Self {
        Self {
            fork: Some((before, step)),
            ..Self::forward(engine, step, behind)
        }
    }
}

pub struct AlternativeDerivations<'e> {
    lag: usize,
    /// Whether an alternative that drifts too far stays, as one that might still reach the target.
    keeps_drifted: bool,
    /// The others are dropped.
    matters: fn(&PrefixEvaluator, &Alternative) -> bool,
    choices: Choices<'e, Step>,
    sets: Interner<Vec<Alternative>>,
    steps: FxHashMap<(AlternativeSet, Stride<'e>), AlternativeSet>,
}

impl<'e> AlternativeDerivations<'e> {
    /// Follows every derivation.
    pub fn all(lag: usize) -> Self {
        Self::starting_with(vec![Alternative::default()], lag)
    }

    /// Follows the derivations that part from a main one, where a `Stride` forks.
    pub fn forking(lag: usize) -> Self {
        Self::starting_with(Vec::new(), lag)
    }

    /// As `forking`, for a search that must not miss an alternative, and can bear a false one.
    pub fn forking_without_loss(lag: usize) -> Self {
        Self {
            keeps_drifted: true,
            ..Self::forking(lag)
        }
    }

    /// Drops each alternative as soon as `matters` no longer holds of it.
    pub fn only(self, matters: fn(&PrefixEvaluator, &Alternative) -> bool) -> Self {
        Self { matters, ..self }
    }

    fn starting_with(alternatives: Vec<Alternative>, lag: usize) -> Self {
        Self {
            lag,
            keeps_drifted: false,
            matters: |_, _| true,
            choices: Choices::of_steps(),
            sets: Interner::starting_with(alternatives),
            steps: FxHashMap::default(),
        }
    }

    pub fn follow(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        set: AlternativeSet,
        stride: Stride<'e>,
    ) -> AlternativeSet {
        if let Some(&next) = self.steps.get(&(set, stride)) {
            return next;
        }
        let alternatives = self.advance(evaluator, set, stride);
        let next = AlternativeSet(self.sets.intern(alternatives));
        self.steps.insert((set, stride), next);
        next
    }

    /// Each alternative that `keep` accepts, as a set of its own.
    pub fn singletons(
        &mut self,
        set: AlternativeSet,
        keep: impl Fn(&Alternative) -> bool,
    ) -> Vec<AlternativeSet> {
        let mut kept = self.sets[set.0].clone();
        kept.retain(keep);
        let singleton = |alternative| AlternativeSet(self.sets.intern(vec![alternative]));
        kept.into_iter().map(singleton).collect()
    }

    /// Those that turn the source into the target, if both end here.
    pub fn complete(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        set: AlternativeSet,
    ) -> impl Iterator<Item = &Alternative> {
        let alternatives = self.sets[set.0].iter();
        alternatives.filter(|alternative| {
            alternative.drift.may_be_closed()
                && evaluator.recognizer.reader.is_complete(alternative.cursor)
        })
    }

    /// The `complete` ones that do not make the target, read to `side`, invalid; each with what it does make it.
    pub fn outcomes(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        set: AlternativeSet,
        (side, subject): (Side, Subject),
        assumed: &mut RuleAssumptions,
    ) -> impl Iterator<Item = (&Alternative, Disposition)> {
        self.complete(evaluator, set)
            .filter_map(move |alternative| {
                let found = evaluator.derived(side, alternative.trigger_state, subject, assumed)?;
                Some((alternative, found))
            })
    }

    fn advance(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        set: AlternativeSet,
        stride: Stride<'e>,
    ) -> Vec<Alternative> {
        let alternatives = self.sets[set.0].clone();
        let work = evaluator.recognizer.reader.work;
        work.spend(ALTERNATIVE_WORK);
        let see_target = |alternative: Alternative| {
            Some(Alternative {
                drift: alternative.drift.write(Hand::Left, stride.target)?,
                ..alternative
            })
        };
        let mut alternatives: Vec<Alternative> =
            alternatives.into_iter().filter_map(see_target).collect();
        let mut fork = stride.fork.and_then(|(trigger_state, main)| {
            let twin = Alternative {
                trigger_state,
                ..Alternative::default()
            };
            Some((see_target(twin)?, main))
        });
        let mut behind = stride.behind;
        for &code_point in stride.source {
            let mut moved = Vec::new();
            for alternative in alternatives.iter().take_while(|_| !work.is_spent()) {
                moved.extend(
                    self.read(evaluator, alternative, behind, code_point)
                        .map(|(_, alternative)| alternative),
                );
            }
            if let Some((twin, main)) = fork.take() {
                let others = self
                    .read(evaluator, &twin, behind, code_point)
                    .filter(|&(step, _)| step != Some(main));
                moved.extend(others.map(|(step, alternative)| Alternative {
                    is_earlier: step < Some(main),
                    ..alternative
                }));
            }
            work.spend((ALTERNATIVE_WORK + self.lag / 4) * moved.len());
            moved.retain(|alternative| (self.matters)(evaluator, alternative));
            alternatives = distinct(moved);
            behind = evaluator.recognizer.reader.behind.step(behind, code_point);
        }
        let bounded = alternatives.into_iter().map(|alternative| Alternative {
            drift: alternative.drift.bounded(self.lag),
            ..alternative
        });
        let kept: Vec<Alternative> = bounded
            .filter(|alternative| {
                self.keeps_drifted || matches!(alternative.drift, Drift::Known(_))
            })
            .collect();
        distinct(kept)
    }

    /// What an alternative can become by one code point of the source, each with the step that it begins.
    fn read(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        alternative: &Alternative,
        behind: Snapshot,
        code_point: char,
    ) -> impl Iterator<Item = (Option<Step>, Alternative)> {
        let choices = self.choices.advance(
            &mut evaluator.recognizer.reader,
            behind,
            alternative.cursor,
            code_point,
        );
        choices.into_iter().filter_map(move |(cursor, step)| {
            let moved = step.map_or_else(
                || Some(alternative.clone()),
                |step| take(evaluator, alternative, step),
            )?;
            Some((step, Alternative { cursor, ..moved }))
        })
    }
}

/// The alternative after a step, unless that makes it wrong or invalid.
fn take(
    evaluator: &mut PrefixEvaluator,
    alternative: &Alternative,
    step: Step,
) -> Option<Alternative> {
    let target = step.target(evaluator.engine);
    evaluator.recognizer.reader.work.spend(target.len() / 4);
    let drift = alternative.drift.write(Hand::Right, target)?;
    let trigger_state = evaluator.after(alternative.trigger_state, step);
    evaluator
        .may_be_valid(Side::default(), trigger_state)
        .then_some(Alternative {
            drift,
            trigger_state,
            ..*alternative
        })
}

fn distinct(mut alternatives: Vec<Alternative>) -> Vec<Alternative> {
    alternatives.sort_unstable();
    alternatives.dedup();
    alternatives
}
