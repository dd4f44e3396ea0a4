//! Counts the unfinished allocatable variants of a label's beginning, by state.
//!
//! To count variants rather than derivations, each derivation carries its rivals, and counts only if
//! it is the first allocatable one of its variant.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::automata::Interner;
use crate::engine::stream::{Choices, Cursor, Snapshot};
use crate::engine::{Disposition, Standing, Step};
use crate::search::{
    Abstraction, Comparison, Comparisons, Detail, Fork, Judge, Oracle, RivalSet, Rivals, Side,
    Stride, Subject,
};

/// The state of a derivation under way.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Item {
    cursor: Cursor,
    variant: Side,
    standing: Standing,
    rivals: RivalSet,
    /// The label against the variant.
    comparison: Comparison,
}

/// A census without its counts.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Support {
    label: Side,
    behind: Snapshot,
    /// Ascending.
    pub items: Vec<u32>,
}

#[derive(Clone)]
pub struct Census {
    pub support: Support,
    /// One for each item.
    pub counts: Vec<u64>,
}

impl Default for Census {
    fn default() -> Self {
        Self {
            support: Support {
                label: Side::default(),
                behind: Snapshot::default(),
                items: vec![0],
            },
            counts: vec![1],
        }
    }
}

impl Census {
    /// One derivation of this census, on its own.
    pub fn single(&self, position: usize) -> Self {
        let Support {
            label,
            behind,
            ref items,
        } = self.support;
        Self {
            support: Support {
                label,
                behind,
                items: vec![items[position]],
            },
            counts: vec![1],
        }
    }
}

pub struct Counter<'e> {
    /// A count that reaches it stands for any that is as large.
    pub ceiling: u64,
    of_label: Judge<'e>,
    of_variant: Judge<'e>,
    choices: Choices<'e, Step>,
    rivals: Rivals<'e>,
    comparisons: Comparisons,
    items: Interner<Item>,
    steps: FxHashMap<(u32, Snapshot, char), Rc<[u32]>>,
}

impl<'e> Counter<'e> {
    /// For an abstraction that follows every rule.
    pub fn new(abstraction: &Abstraction<'e>, ceiling: u64) -> Self {
        Self {
            ceiling,
            of_label: Judge::new(abstraction, 0, Detail::Validity),
            of_variant: Judge::new(abstraction, 0, Detail::Disposition),
            choices: Choices::of_steps(),
            rivals: Rivals::forking(abstraction.lag()),
            comparisons: Comparisons::new(abstraction.lag()),
            items: Interner::starting_with(Item::default()),
            steps: FxHashMap::default(),
        }
    }

    /// `None` if no longer label can have an allocatable variant.
    pub fn step(&mut self, census: &Census, letter: char) -> Option<Census> {
        let work = self.of_label.recognizer.reader.work;
        work.spend(1);
        let label = self.of_label.read_label(census.support.label, &[letter])?;
        let mut moved: SmallVec<[(u32, u64); 16]> = SmallVec::new();
        for (&item, &count) in census.support.items.iter().zip(&census.counts) {
            let successors = self.successors(item, census.support.behind, letter);
            moved.extend(successors.iter().map(|&successor| (successor, count)));
            work.spend(1 + successors.len());
            if work.is_spent() {
                return None;
            }
        }
        moved.sort_unstable();
        let groups = moved.chunk_by(|left, right| left.0 == right.0);
        let (items, counts): (Vec<_>, _) = groups
            .map(|group| (group[0].0, self.sum(group.iter().map(|&(_, count)| count))))
            .unzip();
        let behind = self
            .of_variant
            .recognizer
            .reader
            .behind
            .step(census.support.behind, letter);
        (!items.is_empty()).then_some(Census {
            support: Support {
                label,
                behind,
                items,
            },
            counts,
        })
    }

    pub fn read(&mut self, census: &Census, text: &[char]) -> Option<Census> {
        text.iter()
            .try_fold(census.clone(), |census, &letter| self.step(&census, letter))
    }

    /// The allocatable variants, if the label ends here. Those that cannot be vouched for, since
    /// a rival drifted too far, count only `with_doubtful`.
    pub fn allocatable(&self, census: &Census, with_doubtful: bool) -> u64 {
        let oracle = &mut Oracle::default();
        if self
            .of_label
            .own(census.support.label, Subject::Label, oracle)
            .is_none()
        {
            return 0;
        }
        let items = census
            .support
            .items
            .iter()
            .map(|&item| &self.items[item])
            .zip(&census.counts);
        let counted = items.filter(|(item, _)| {
            // A lost comparison leaves one variant in doubt at most, the label itself: no matter for growth.
            let is_doubtful = self.rivals.is_cut(item.rivals);
            (with_doubtful || !is_doubtful) && self.is_first_allocatable(item, oracle)
        });
        self.sum(counted.map(|(_, &count)| count))
    }

    fn sum(&self, counts: impl Iterator<Item = u64>) -> u64 {
        counts.fold(0, u64::saturating_add).min(self.ceiling)
    }

    fn is_first_allocatable(&self, item: &Item, oracle: &mut Oracle) -> bool {
        let judge = &self.of_variant;
        let mut disposition =
            |standing| judge.derived(item.variant, standing, Subject::Variant, oracle);
        item.comparison.may_differ()
            && judge.recognizer.reader.is_complete(item.cursor)
            && disposition(item.standing) == Some(Disposition::ALLOCATABLE)
            && !self.rivals.complete(judge, item.rivals).any(|rival| {
                match disposition(rival.standing) {
                    Some(Disposition::ACTIVATED) => true,
                    Some(Disposition::ALLOCATABLE) => rival.is_earlier,
                    _ => false,
                }
            })
    }

    fn successors(&mut self, number: u32, behind: Snapshot, letter: char) -> Rc<[u32]> {
        if let Some(known) = self.steps.get(&(number, behind, letter)) {
            return known.clone();
        }
        let item = self.items[number];
        let reader = &mut self.of_variant.recognizer.reader;
        reader.work.spend(4);
        let choices = self.choices.advance(reader, behind, item.cursor, letter);
        let successors = choices.into_iter().filter_map(|(cursor, step)| {
            let moved = step.map_or(Some(item), |step| self.take(item, step, behind))?;
            Some(self.items.intern(Item { cursor, ..moved }))
        });
        let successors: Rc<[u32]> = successors.collect();
        self.steps
            .insert((number, behind, letter), successors.clone());
        successors
    }

    /// Takes the whole step at its first code point; the cursor sees to it that the rest follows.
    fn take(&mut self, item: Item, step: Step, behind: Snapshot) -> Option<Item> {
        let judge = &mut self.of_variant;
        let stride = Stride {
            fork: Some(Fork {
                standing: item.standing,
                step,
            }),
            ..Stride::forward(judge.engine, step, behind)
        };
        let standing = judge
            .recognizer
            .standings
            .after(item.standing, step.effect(judge.engine));
        let variant = judge.read_variant(item.variant, stride.target)?;
        judge
            .may_yield(variant, standing, |found| found == Disposition::ALLOCATABLE)
            .then(|| Item {
                variant,
                standing,
                rivals: self.rivals.follow(judge, item.rivals, stride),
                comparison: self
                    .comparisons
                    .write(item.comparison, stride.source, stride.target),
                ..item
            })
    }
}
