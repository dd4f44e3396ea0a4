//! Counts the unfinished allocatable variants of a label's beginning, by state.
//!
//! To count variants rather than derivations, each derivation carries its alternatives, and counts only if
//! it is the first allocatable one of its variant.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::automata::{Exhausted, Interner};
use crate::engine::stream::{Choices, Cursor, Snapshot};
use crate::engine::{Disposition, Step, TriggerState};
use crate::search::{
    Abstraction, Alternative, AlternativeDerivations, AlternativeSet, Comparison, Comparisons,
    Detail, PrefixEvaluator, RuleAssumptions, Side, Stride, Subject,
};

/// Two different texts are enough to show growth.
pub const WRITINGS: usize = 2;

/// Items, each with the step that it has begun.
type Successors = Rc<[(u32, Option<Step>)]>;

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
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Support {
    label: Side,
    behind: Snapshot,
    /// Ascending.
    pub items: Vec<u32>,
}

/// The default is empty, as it is once no longer label can have an allocatable variant.
#[derive(Clone, Default)]
pub struct CountVector {
    pub support: Support,
    /// One for each item.
    pub counts: Vec<u64>,
}

impl CountVector {
    /// That of the empty label.
    pub fn start() -> Self {
        Self::default().with_only(0)
    }

    /// At the same place in the label, one derivation in that state.
    pub fn with_only(&self, item: u32) -> Self {
        let (items, counts) = (vec![item], vec![1]);
        let support = Support {
            items,
            ..self.support
        };
        Self { support, counts }
    }
}

pub struct Counter<'e> {
    /// A count that reaches it stands for any that is as large.
    pub ceiling: u64,
    pub lag: usize,
    of_label: PrefixEvaluator<'e>,
    of_variant: PrefixEvaluator<'e>,
    choices: Choices<'e, Step>,
    alternatives: AlternativeDerivations<'e>,
    comparisons: Comparisons,
    items: Interner<Item>,
    steps: FxHashMap<(u32, Snapshot, char), Successors>,
}

impl<'e> Counter<'e> {
    /// For an abstraction that follows every rule.
    pub fn new(abstraction: &Abstraction<'e>, ceiling: u64) -> Self {
        Self {
            ceiling,
            lag: abstraction.lag(),
            of_label: PrefixEvaluator::new(abstraction, 0, Detail::Validity),
            of_variant: PrefixEvaluator::new(abstraction, 0, Detail::Disposition),
            choices: Choices::of_steps(),
            alternatives: AlternativeDerivations::forking(abstraction.lag()).only(may_displace),
            comparisons: Comparisons::new(abstraction.lag()),
            items: Interner::starting_with(Item::default()),
            steps: FxHashMap::default(),
        }
    }

    /// Counts derivations, and only those whose variant is sure to be allocatable. So they need
    /// carry only the alternatives that could activate it, which are mostly none.
    pub fn of_derivations(abstraction: &Abstraction<'e>) -> Self {
        let alternatives = AlternativeDerivations::forking_without_loss(abstraction.lag());
        Self {
            alternatives: alternatives
                .only(|evaluator, other| may_give(evaluator, other, Disposition::ACTIVATED)),
            comparisons: Comparisons::new(0),
            ..Self::new(abstraction, u64::MAX)
        }
    }

    /// The states to which `text` leads a derivation in state `item`, each with a few of the texts
    /// written on the way. `at` gives the place in the label.
    pub fn writings(
        &mut self,
        at: &CountVector,
        item: u32,
        text: &[char],
    ) -> Result<Vec<(u32, Vec<char>)>, Exhausted> {
        let (engine, work) = (
            self.of_variant.engine,
            self.of_variant.recognizer.reader.work,
        );
        let (mut behind, mut writings) = (at.support.behind, vec![(item, Vec::new())]);
        for &letter in text {
            let mut moved = Vec::new();
            for (item, written) in &writings {
                let successors = self.successors(*item, behind, letter);
                work.charge(1 + 2 * successors.len())?;
                moved.extend(successors.iter().map(|&(successor, step)| {
                    let target = step.map_or(&[][..], |step| step.target(engine));
                    (successor, [written, target].concat())
                }));
            }
            moved.sort_unstable();
            moved.dedup();
            let by_item = moved.chunk_by(|left, right| left.0 == right.0);
            writings = Vec::from_iter(by_item.flat_map(|all| all.iter().take(WRITINGS).cloned()));
            behind = self
                .of_variant
                .recognizer
                .reader
                .behind
                .step(behind, letter);
        }
        Ok(writings)
    }

    pub fn step(&mut self, vector: &CountVector, letter: char) -> Result<CountVector, Exhausted> {
        let work = self.of_label.recognizer.reader.work;
        work.spend(1);
        let Some(label) = self.of_label.read_label(vector.support.label, &[letter]) else {
            return work.complete(CountVector::default());
        };
        let mut moved: SmallVec<[(u32, u64); 16]> = SmallVec::new();
        for (&item, &count) in vector.support.items.iter().zip(&vector.counts) {
            let successors = self.successors(item, vector.support.behind, letter);
            moved.extend(successors.iter().map(|&(successor, _)| (successor, count)));
            work.charge(1 + successors.len())?;
        }
        moved.sort_unstable();
        let groups = moved.chunk_by(|left, right| left.0 == right.0);
        let (items, counts): (Vec<_>, _) = groups
            .map(|group| (group[0].0, self.sum(group.iter().map(|&(_, count)| count))))
            .unzip();
        let contexts = &mut self.of_variant.recognizer.reader.behind;
        let behind = contexts.step(vector.support.behind, letter);
        let support = Support {
            label,
            behind,
            items,
        };
        work.complete(CountVector { support, counts })
    }

    pub fn charge(&self, steps: usize) -> Result<(), Exhausted> {
        self.of_label.recognizer.reader.work.charge(steps)
    }

    pub fn read(&mut self, vector: &CountVector, text: &[char]) -> Result<CountVector, Exhausted> {
        text.iter()
            .try_fold(vector.clone(), |vector, &letter| self.step(&vector, letter))
    }

    /// The allocatable variants, if the label ends here. One whose derivations drifted too far apart
    /// may count more than once.
    pub fn allocatable(&self, vector: &CountVector) -> u64 {
        let assumed = &mut RuleAssumptions::default();
        if self
            .of_label
            .disposition(vector.support.label, Subject::Label, assumed)
            .is_none()
        {
            return 0;
        }
        let items = vector
            .support
            .items
            .iter()
            .map(|&item| &self.items[item])
            .zip(&vector.counts);
        let counted = items.filter(|(item, _)| self.is_first_allocatable(item, assumed));
        self.sum(counted.map(|(_, &count)| count))
    }

    fn sum(&self, counts: impl Iterator<Item = u64>) -> u64 {
        counts.fold(0, u64::saturating_add).min(self.ceiling)
    }

    fn is_first_allocatable(&self, item: &Item, assumed: &mut RuleAssumptions) -> bool {
        let evaluator = &self.of_variant;
        let target = (item.variant, Subject::Variant);
        item.comparison.may_differ()
            && evaluator.recognizer.reader.is_complete(item.cursor)
            && evaluator.derived(target.0, item.trigger_state, target.1, assumed)
                == Some(Disposition::ALLOCATABLE)
            && !(self
                .alternatives
                .outcomes(evaluator, item.alternatives, target, assumed))
            .any(|(alternative, found)| match found {
                Disposition::ALLOCATABLE => alternative.is_earlier,
                _ => found == Disposition::ACTIVATED,
            })
    }

    fn successors(&mut self, number: u32, behind: Snapshot, letter: char) -> Successors {
        if let Some(known) = self.steps.get(&(number, behind, letter)) {
            return known.clone();
        }
        let item = self.items[number];
        let reader = &mut self.of_variant.recognizer.reader;
        reader.work.spend(4);
        let choices = self.choices.advance(reader, behind, item.cursor, letter);
        let successors = choices.into_iter().filter_map(|(cursor, step)| {
            let moved = step.map_or(Some(item), |step| self.take(item, step, behind))?;
            Some((self.items.intern(Item { cursor, ..moved }), step))
        });
        let successors: Successors = successors.collect();
        self.steps
            .insert((number, behind, letter), successors.clone());
        successors
    }

    /// Takes the whole step at its first code point; the cursor sees to it that the rest follows.
    fn take(&mut self, item: Item, step: Step, behind: Snapshot) -> Option<Item> {
        let evaluator = &mut self.of_variant;
        let stride = Stride::forking(evaluator.engine, step, behind, item.trigger_state);
        let trigger_state = evaluator.after(item.trigger_state, step);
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

fn may_give(evaluator: &PrefixEvaluator, other: &Alternative, wanted: Disposition) -> bool {
    evaluator.may_yield(Side::default(), other.trigger_state, |found| {
        found == wanted
    })
}

/// Whether it could be counted in place of the main derivation, or lift the variant out of the count.
fn may_displace(evaluator: &PrefixEvaluator, other: &Alternative) -> bool {
    other.is_earlier && may_give(evaluator, other, Disposition::ALLOCATABLE)
        || may_give(evaluator, other, Disposition::ACTIVATED)
}
