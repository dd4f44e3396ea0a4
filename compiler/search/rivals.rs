//! Follows all derivations of one text from another, while both are still being written.

use rustc_hash::FxHashMap;

use super::gap::{Drift, Hand};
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
    drift: Drift,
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
    /// Whether a rival that drifts too far stays, as one that might still reach the target.
    keeps_strays: bool,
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

    /// As `forking`, for a search that must not miss a rival, and can bear a false one.
    pub fn forking_with_strays(lag: usize) -> Self {
        Self {
            keeps_strays: true,
            ..Self::forking(lag)
        }
    }

    fn starting_with(rivals: Vec<Rival>, lag: usize) -> Self {
        Self {
            lag,
            keeps_strays: false,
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
            rival.drift.may_be_closed() && judge.recognizer.reader.is_complete(rival.cursor)
        })
    }

    fn advance(&mut self, judge: &mut Judge<'e>, set: RivalSet, stride: Stride<'e>) -> Field {
        let Field { rivals, is_cut } = self.fields[set.0].clone();
        let work = judge.recognizer.reader.work;
        work.spend(RIVAL_WORK);
        let see_target = |rival: Rival| {
            Some(Rival {
                drift: rival.drift.write(Hand::Left, stride.target)?,
                ..rival
            })
        };
        let mut rivals: Vec<Rival> = rivals.into_iter().filter_map(see_target).collect();
        let mut fork = stride.fork.and_then(|fork| {
            Some((
                see_target(Rival {
                    standing: fork.standing,
                    ..Rival::default()
                })?,
                fork.step,
            ))
        });
        let mut behind = stride.behind;
        for &code_point in stride.source {
            let mut moved = Vec::new();
            for rival in rivals.iter().take_while(|_| !work.is_spent()) {
                moved.extend(
                    self.read(judge, rival, behind, code_point)
                        .map(|(_, rival)| rival),
                );
            }
            if let Some((twin, main)) = fork.take() {
                let others = self
                    .read(judge, &twin, behind, code_point)
                    .filter(|&(step, _)| step != Some(main));
                moved.extend(others.map(|(step, rival)| Rival {
                    is_earlier: step < Some(main),
                    ..rival
                }));
            }
            work.spend((RIVAL_WORK + self.lag / 4) * moved.len());
            rivals = distinct(moved);
            behind = judge.recognizer.reader.behind.step(behind, code_point);
        }
        let count = rivals.len();
        let bounded = rivals.into_iter().map(|rival| Rival {
            drift: rival.drift.bounded(self.lag),
            ..rival
        });
        let kept: Vec<Rival> = bounded
            .filter(|rival| self.keeps_strays || matches!(rival.drift, Drift::Known(_)))
            .collect();
        Field {
            is_cut: is_cut || kept.len() < count,
            rivals: distinct(kept),
        }
    }

    /// What a rival can become by one code point of the source, each with the step that it begins.
    fn read(
        &mut self,
        judge: &mut Judge<'e>,
        rival: &Rival,
        behind: Snapshot,
        code_point: char,
    ) -> impl Iterator<Item = (Option<Step>, Rival)> {
        let choices = self.choices.advance(
            &mut judge.recognizer.reader,
            behind,
            rival.cursor,
            code_point,
        );
        choices.into_iter().filter_map(move |(cursor, step)| {
            let moved =
                step.map_or_else(|| Some(rival.clone()), |step| take(judge, rival, step))?;
            Some((step, Rival { cursor, ..moved }))
        })
    }
}

/// The rival after a step, unless that makes it wrong or invalid.
fn take(judge: &mut Judge, rival: &Rival, step: Step) -> Option<Rival> {
    let target = step.target(judge.engine);
    judge.recognizer.reader.work.spend(target.len() / 4);
    let drift = rival.drift.write(Hand::Right, target)?;
    let standings = &mut judge.recognizer.standings;
    let standing = standings.after(rival.standing, step.effect(judge.engine));
    judge
        .may_be_valid(Side::default(), standing)
        .then_some(Rival {
            drift,
            standing,
            ..*rival
        })
}

fn distinct(mut rivals: Vec<Rival>) -> Vec<Rival> {
    rivals.sort_unstable();
    rivals.dedup();
    rivals
}
