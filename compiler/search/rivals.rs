//! Follows all derivations of one text from another, while both are still being written.

use rustc_hash::FxHashMap;

use super::gap::{Gap, Hand};
use super::{Judge, Side};
use crate::automata::Interner;
use crate::engine::stream::{Choices, Cursor, Snapshot};
use crate::engine::{Engine, Standing, Step};

/// A rival holds memory and is slow to move, so it weighs more than a step.
const RIVAL_WORK: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rival {
    cursor: Cursor,
    /// Between the target (left) and what this derivation has made of the source (right).
    gap: Gap,
    pub standing: Standing,
    /// For one that forked: whether its step came before the main derivation's, in `Step` order.
    pub is_earlier: bool,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Field {
    rivals: Vec<Rival>,
    /// Whether one was given up for drifting too far.
    is_cut: bool,
}

/// A state of `Rivals`. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RivalSet(u32);

/// Starts a rival for each other step that the main derivation could take here.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fork {
    pub standing: Standing,
    pub step: Step,
}

/// What one move adds to the two texts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stride<'e> {
    /// The judge's snapshot of the source before the move.
    pub behind: Snapshot,
    pub source: &'e [char],
    pub target: &'e [char],
    pub fork: Option<Fork>,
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
}

pub struct Rivals<'e> {
    lag: usize,
    choices: Choices<'e, Step>,
    fields: Interner<Field>,
    steps: FxHashMap<(RivalSet, Stride<'e>), RivalSet>,
}

impl<'e> Rivals<'e> {
    /// Follows every derivation.
    pub fn all(lag: usize) -> Self {
        Self::starting_with(vec![Rival::default()], lag)
    }

    /// Follows the derivations that part from a main one, at a `Fork`.
    pub fn forking(lag: usize) -> Self {
        Self::starting_with(Vec::new(), lag)
    }

    fn starting_with(rivals: Vec<Rival>, lag: usize) -> Self {
        Self {
            lag,
            choices: Choices::of_steps(),
            fields: Interner::starting_with(Field {
                rivals,
                is_cut: false,
            }),
            steps: FxHashMap::default(),
        }
    }

    pub fn follow(&mut self, judge: &mut Judge<'e>, set: RivalSet, stride: Stride<'e>) -> RivalSet {
        if let Some(&next) = self.steps.get(&(set, stride)) {
            return next;
        }
        let field = self.advance(judge, set, stride);
        let next = RivalSet(self.fields.intern(field));
        self.steps.insert((set, stride), next);
        next
    }

    /// Whether some derivation was given up, so that those in the set may not be all.
    pub fn is_cut(&self, set: RivalSet) -> bool {
        self.fields[set.0].is_cut
    }

    /// Those that turn the source into the target, if both end here.
    pub fn complete(&self, judge: &Judge<'e>, set: RivalSet) -> impl Iterator<Item = &Rival> {
        let rivals = self.fields[set.0].rivals.iter();
        rivals.filter(|rival| {
            rival.gap.width() == 0 && judge.recognizer.reader.is_complete(rival.cursor)
        })
    }

    fn advance(&mut self, judge: &mut Judge<'e>, set: RivalSet, stride: Stride<'e>) -> Field {
        let Stride {
            mut behind,
            source,
            target,
            fork,
        } = stride;
        let Field { rivals, is_cut } = &self.fields[set.0];
        let is_cut = *is_cut;
        let forked = fork.map(|fork| {
            (
                Rival {
                    standing: fork.standing,
                    ..Rival::default()
                },
                Some(fork.step),
            )
        });
        let all = rivals
            .iter()
            .map(|rival| (rival.clone(), None))
            .chain(forked);
        let mut rivals: Vec<(Rival, Option<Step>)> = all
            .filter_map(|(rival, main)| {
                Some((
                    Rival {
                        gap: rival.gap.write(Hand::Left, target)?,
                        ..rival
                    },
                    main,
                ))
            })
            .collect();
        judge.recognizer.reader.work.spend(RIVAL_WORK);
        for &code_point in source {
            let mut moved = Vec::new();
            for (rival, main) in rivals {
                let choices = self.choices.advance(
                    &mut judge.recognizer.reader,
                    behind,
                    rival.cursor,
                    code_point,
                );
                let others = choices
                    .into_iter()
                    .filter(|&(_, step)| main.is_none() || step != main);
                moved.extend(others.filter_map(|(cursor, step)| {
                    let is_earlier = if main.is_some() {
                        step < main
                    } else {
                        rival.is_earlier
                    };
                    Some((
                        take(
                            judge,
                            Rival {
                                cursor,
                                is_earlier,
                                ..rival.clone()
                            },
                            step,
                        )?,
                        None,
                    ))
                }));
            }
            let work = judge.recognizer.reader.work;
            work.spend(RIVAL_WORK * moved.len());
            moved.retain(|_| !work.is_spent());
            moved.sort_unstable();
            moved.dedup();
            rivals = moved;
            behind = judge.recognizer.reader.behind.step(behind, code_point);
        }
        let count = rivals.len();
        let rivals: Vec<Rival> = rivals
            .into_iter()
            .map(|(rival, _)| rival)
            .filter(|rival| rival.gap.width() <= self.lag)
            .collect();
        Field {
            is_cut: is_cut || rivals.len() < count,
            rivals,
        }
    }
}

/// The rival after a step, if it takes one, unless that makes it wrong or invalid.
fn take(judge: &mut Judge, rival: Rival, step: Option<Step>) -> Option<Rival> {
    let Some(step) = step else { return Some(rival) };
    let gap = rival.gap.write(Hand::Right, step.target(judge.engine))?;
    let standing = judge
        .recognizer
        .standings
        .after(rival.standing, step.effect(judge.engine));
    judge
        .may_be_valid(Side::default(), standing)
        .then_some(Rival {
            gap,
            standing,
            ..rival
        })
}
