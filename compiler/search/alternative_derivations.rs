//! Follows all derivations of one text from another, while both are still being written.

use rustc_hash::FxHashMap;

use super::gap::{Drift, Hand};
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

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Alternatives {
    alternatives: Vec<Alternative>,
    /// Whether one was given up for drifting too far.
    is_cut: bool,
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
    choices: Choices<'e, Step>,
    sets: Interner<Alternatives>,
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

    fn starting_with(alternatives: Vec<Alternative>, lag: usize) -> Self {
        Self {
            lag,
            keeps_drifted: false,
            choices: Choices::of_steps(),
            sets: Interner::starting_with(Alternatives {
                alternatives,
                is_cut: false,
            }),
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

    /// Whether some derivation was given up, so that those in the set may not be all.
    pub fn is_cut(&self, set: AlternativeSet) -> bool {
        self.sets[set.0].is_cut
    }

    /// Those that turn the source into the target, if both end here.
    pub fn complete(
        &self,
        evaluator: &PrefixEvaluator<'e>,
        set: AlternativeSet,
    ) -> impl Iterator<Item = &Alternative> {
        let alternatives = self.sets[set.0].alternatives.iter();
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
    ) -> Alternatives {
        let Alternatives {
            alternatives,
            is_cut,
        } = self.sets[set.0].clone();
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
            alternatives = distinct(moved);
            behind = evaluator.recognizer.reader.behind.step(behind, code_point);
        }
        let count = alternatives.len();
        let bounded = alternatives.into_iter().map(|alternative| Alternative {
            drift: alternative.drift.bounded(self.lag),
            ..alternative
        });
        let kept: Vec<Alternative> = bounded
            .filter(|alternative| {
                self.keeps_drifted || matches!(alternative.drift, Drift::Known(_))
            })
            .collect();
        Alternatives {
            is_cut: is_cut || kept.len() < count,
            alternatives: distinct(kept),
        }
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
