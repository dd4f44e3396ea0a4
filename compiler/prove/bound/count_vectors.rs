//! Counts the unfinished allocatable variants of a label's beginning, by state.
//!
//! To count variants rather than derivations, each derivation carries its alternatives, and counts only if
//! it is the first allocatable one of its variant.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::automata::Interner;
use crate::engine::stream::{Choices, Cursor, Snapshot};
use crate::engine::{Disposition, Step, TriggerState};
use crate::search::{
    Abstraction, AlternativeDerivations, AlternativeSet, Comparison, Comparisons, Detail, Fork,
    PrefixEvaluator, RuleAssumptions, Side, Stride, Subject,
};

/// The state of a derivation under way.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Item {
    cursor: Cursor,
    variant: Side,
    trigger_state: TriggerState,
    alternatives: AlternativeSet,
    /// The label against the variant.
    comparison: Comparison,
}

/// A count vector without its counts.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Support {
    label: Side,
    behind: Snapshot,
    /// Ascending.
    pub items: Vec<u32>,
}

#[derive(Clone)]
pub struct CountVector {
    pub support: Support,
    /// One for each item.
    pub counts: Vec<u64>,
}

impl Default for CountVector {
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

impl CountVector {
    /// One derivation of this count vector, on its own.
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
    of_label: PrefixEvaluator<'e>,
    of_variant: PrefixEvaluator<'e>,
    choices: Choices<'e, Step>,
    alternatives: AlternativeDerivations<'e>,
    comparisons: Comparisons,
    items: Interner<Item>,
    steps: FxHashMap<(u32, Snapshot, char), Rc<[u32]>>,
}

impl<'e> Counter<'e> {
    /// For an abstraction that follows every rule.
    pub fn new(abstraction: &Abstraction<'e>, ceiling: u64) -> Self {
        Self {
            ceiling,
            of_label: PrefixEvaluator::new(abstraction, 0, Detail::Validity),
            of_variant: PrefixEvaluator::new(abstraction, 0, Detail::Disposition),
            choices: Choices::of_steps(),
            alternatives: AlternativeDerivations::forking(abstraction.lag()),
            comparisons: Comparisons::new(abstraction.lag()),
            items: Interner::starting_with(Item::default()),
            steps: FxHashMap::default(),
        }
    }

    /// `None` if no longer label can have an allocatable variant.
    pub fn step(&mut self, count_vector: &CountVector, letter: char) -> Option<CountVector> {
        let work = self.of_label.recognizer.reader.work;
        work.spend(1);
        let label = self
            .of_label
            .read_label(count_vector.support.label, &[letter])?;
        let mut moved: SmallVec<[(u32, u64); 16]> = SmallVec::new();
        for (&item, &count) in count_vector.support.items.iter().zip(&count_vector.counts) {
            let successors = self.successors(item, count_vector.support.behind, letter);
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
            .step(count_vector.support.behind, letter);
        (!items.is_empty()).then_some(CountVector {
            support: Support {
                label,
                behind,
                items,
            },
            counts,
        })
    }

    pub fn read(&mut self, count_vector: &CountVector, text: &[char]) -> Option<CountVector> {
        text.iter()
            .try_fold(count_vector.clone(), |count_vector, &letter| {
                self.step(&count_vector, letter)
            })
    }

    /// The allocatable variants, if the label ends here. Those that cannot be vouched for, since
    /// an alternative drifted too far, count only `with_doubtful`.
    pub fn allocatable(&self, count_vector: &CountVector, with_doubtful: bool) -> u64 {
        let assumed = &mut RuleAssumptions::default();
        if self
            .of_label
            .disposition(count_vector.support.label, Subject::Label, assumed)
            .is_none()
        {
            return 0;
        }
        let items = count_vector
            .support
            .items
            .iter()
            .map(|&item| &self.items[item])
            .zip(&count_vector.counts);
        let counted = items.filter(|(item, _)| {
            // A lost comparison leaves one variant in doubt at most, the label itself: no matter for growth.
            let is_doubtful = self.alternatives.is_cut(item.alternatives);
            (with_doubtful || !is_doubtful) && self.is_first_allocatable(item, assumed)
        });
        self.sum(counted.map(|(_, &count)| count))
    }

    fn sum(&self, counts: impl Iterator<Item = u64>) -> u64 {
        counts.fold(0, u64::saturating_add).min(self.ceiling)
    }

    fn is_first_allocatable(&self, item: &Item, assumed: &mut RuleAssumptions) -> bool {
        let evaluator = &self.of_variant;
        let mut disposition = |trigger_state| {
            evaluator.derived(item.variant, trigger_state, Subject::Variant, assumed)
        };
        item.comparison.may_differ()
            && evaluator.recognizer.reader.is_complete(item.cursor)
            && disposition(item.trigger_state) == Some(Disposition::ALLOCATABLE)
            && !self
                .alternatives
                .complete(evaluator, item.alternatives)
                .any(|alternative| match disposition(alternative.trigger_state) {
                    Some(Disposition::ACTIVATED) => true,
                    Some(Disposition::ALLOCATABLE) => alternative.is_earlier,
                    _ => false,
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
        let evaluator = &mut self.of_variant;
        let stride = Stride {
            fork: Some(Fork {
                trigger_state: item.trigger_state,
                step,
            }),
            ..Stride::forward(evaluator.engine, step, behind)
        };
        let trigger_state = evaluator
            .recognizer
            .trigger_states
            .after(item.trigger_state, step.effect(evaluator.engine));
        let variant = evaluator.read_variant(item.variant, stride.target)?;
        evaluator
            .may_yield(variant, trigger_state, |found| {
                found == Disposition::ALLOCATABLE
            })
            .then(|| Item {
                variant,
                trigger_state,
                alternatives: self
                    .alternatives
                    .follow(evaluator, item.alternatives, stride),
                comparison: self
                    .comparisons
                    .write(item.comparison, stride.source, stride.target),
                ..item
            })
    }
}
