//! The variants of a label as a product of choices that bear on different rules.
//!
//! A node of the variant graph holds the state of every whole-label rule. Sixteen rules that each
//! remember something to the end of the label multiply to millions of nodes, even where each looks
//! at letters that no other does. So the label is cut into slots, and each rule is narrowed to what
//! the slots can write. Rules that depend on a common slot form a group. The choices of different
//! groups meet only in the type set, whose join is commutative, so each group is counted on its own.
//!
//! Take `a ~ b` and `x ~ y`, with one rule against mixing `a` and `b` and one against `x` and `y`.
//! In `axax`, the first and third slots have two ways past the first rule, and the others two past
//! the second: four labels, from two automata of three states in place of one of nine.

mod counting;
mod layers;
mod listing;
mod slots;
mod spelling;

use smallvec::SmallVec;

use super::lattice::Lattice;
use super::stream::{Progress, Reader, Recognizer};
use super::{Disposition, Engine, Selection, TriggerState, TriggerStates};
use crate::automata::{Exhausted, Work};
use crate::model::DisjointSets;
pub use counting::Counts;
use layers::Layers;
use slots::{Choice, Slot};

/// With no more than these, a label's variant graph is small whatever the rules.
const FEW_DERIVATIONS: u64 = 30;

/// The trigger states of the derivations of one text, ascending.
type Triggers = SmallVec<[TriggerState; 2]>;

struct Factor {
    /// `None` for one that every selected variant must pass, as eligibility is.
    rule: Option<u32>,
    layers: Layers,
}

/// Factors, and the slots on which they alone depend.
struct Group {
    factors: Vec<usize>,
    slots: Vec<usize>,
}

pub(super) struct Product<'e> {
    engine: &'e Engine,
    selection: Selection,
    slots: Vec<Slot>,
    factors: Vec<Factor>,
    trigger_states: TriggerStates<'e>,
    /// The label itself is among them.
    pub counts: Counts,
}

impl<'e> Product<'e> {
    /// `None` where the variant graph does as well, or the label cannot be cut into slots.
    /// It always can if it `may_spell`, which is slower.
    pub fn new(
        engine: &'e Engine,
        lattice: &Lattice,
        selection: Selection,
        may_spell: bool,
        work: &Work,
    ) -> Result<Option<Self>, Exhausted> {
        if lattice.derivation_count() <= FEW_DERIVATIONS {
            return Ok(None);
        }
        let mut trigger_states = TriggerStates::new(&engine.cascade);
        let mut rules = trigger_states.rules();
        rules.sort_unstable();
        rules.dedup();
        if rules.len() < 2 {
            return Ok(None);
        }
        let Some(slots) = slots::cut(lattice, &mut trigger_states, may_spell.then_some(work))
        else {
            return Ok(None);
        };
        let mut choices = slots.iter().flatten();
        if selection == Selection::Duplicates && choices.any(|one| one.may_have_several_derivations)
        {
            return Ok(None);
        }
        let mut factors = Vec::new();
        for rule in rules {
            let dfa = engine.dfa(rule);
            let step = |state, code_point| Some(dfa.step(state, engine.symbol(code_point)));
            let layers =
                Layers::narrow(&slots, dfa.start(), step, work)?.finish(|state| dfa.accepts(state));
            factors.push(Factor {
                rule: Some(rule),
                layers,
            });
        }
        let reader = Reader::new(engine, lattice.written_members(engine), work);
        let mut recognizer = Recognizer::new(reader, trigger_states.clone());
        let step = |progress, code_point| recognizer.step(progress, code_point, false);
        let layers = Layers::narrow(&slots, Progress::default(), step, work)?
            .finish(|progress| recognizer.finish(progress).is_some());
        factors.push(Factor { rule: None, layers });

        let counts = Counts::new();
        let mut product = Self {
            engine,
            selection,
            slots,
            factors,
            trigger_states,
            counts,
        };
        product.counts = product.count(&[], &mut product.trigger_states.clone(), work)?;
        Ok(Some(product))
    }

    /// Keeps the variants that a deterministic automaton can read to their end.
    pub fn retain<State: Copy + Eq + std::hash::Hash>(
        &mut self,
        start: State,
        step: impl Fn(State, char) -> Option<State>,
        work: &Work,
    ) -> Result<(), Exhausted> {
        let layers = Layers::narrow(&self.slots, start, step, work)?.finish(|_| true);
        self.factors.push(Factor { rule: None, layers });
        self.counts = self.count(&[], &mut self.trigger_states.clone(), work)?;
        Ok(())
    }

    /// Of a text that the slots write, if it is selected.
    pub fn disposition_of(&self, mut text: &[char]) -> Option<Disposition> {
        let (mut choices, mut node) = (Vec::new(), 0);
        for slot in &self.slots {
            let fits = |choice: &Choice| choice.from == node && text.starts_with(&choice.text);
            let choice = slot.iter().rposition(fits)?;
            (text, node) = (&text[slot[choice].text.len()..], slot[choice].to);
            choices.push(choice);
        }
        self.count_part(&choices, &mut self.trigger_states.clone())
            .into_keys()
            .next()
    }

    /// Every factor and every slot is in just one.
    fn groups(&self) -> Vec<Group> {
        let factors = self.factors.len();
        let mut sets = DisjointSets::new(factors + self.slots.len() + 1);
        // The slots on which nothing depends may as well be one group.
        let (free, mut is_free) = (factors + self.slots.len(), true);
        for slot in 0..self.slots.len() {
            for factor in (0..factors).filter(|&at| self.factors[at].layers.depends_on(slot)) {
                sets.join(factors + slot, factor);
                is_free = false;
            }
            if self.slots[slot].iter().any(|choice| choice.to != 0) {
                sets.join(factors + slot, factors + slot + 1);
            } else if std::mem::replace(&mut is_free, true) {
                sets.join(factors + slot, free);
            }
        }
        let group = |numbers: Vec<usize>| Group {
            factors: numbers
                .iter()
                .copied()
                .filter(|&number| number < factors)
                .collect(),
            slots: (numbers.iter().filter(|&&number| number < free))
                .filter_map(|number| number.checked_sub(factors))
                .collect(),
        };
        sets.lists()
            .into_iter()
            .filter(|numbers| !numbers.is_empty())
            .map(group)
            .collect()
    }

    /// The derivations so far, each followed by each of `further`, without those that are sure to
    /// be invalid. `states` has factors with their states; none is left if one of those has failed.
    fn extend(
        &self,
        triggers: &[TriggerState],
        further: &[TriggerState],
        states: &[(usize, u32)],
        trigger_states: &mut TriggerStates,
    ) -> Triggers {
        let mut joined = Triggers::new();
        if self.outcome(states, None) == Some(false) {
            return joined;
        }
        for (&left, &right) in triggers
            .iter()
            .flat_map(|left| further.iter().map(move |right| (left, right)))
        {
            joined.push(trigger_states.join(left, right));
        }
        let is_valid = |found: Disposition| found != self.engine.cascade.invalid();
        joined.retain(|&mut state| {
            trigger_states.may_yield(state, |rule| self.outcome(states, Some(rule)), is_valid)
        });
        joined.sort_unstable();
        joined.dedup();
        joined
    }

    /// Whether `rule` matches, where that is certain. Of the factors without a rule, whether all pass.
    fn outcome(&self, states: &[(usize, u32)], rule: Option<u32>) -> Option<bool> {
        let of_rule = states
            .iter()
            .filter(|&&(factor, _)| self.factors[factor].rule == rule);
        of_rule
            .filter_map(|&(_, state)| Layers::outcome(state))
            .min()
    }

    /// The most permissive of `dispositions`, if a variant that has it is selected.
    fn select(&self, dispositions: impl Iterator<Item = Disposition>) -> Option<Disposition> {
        dispositions.min().filter(|&best| match self.selection {
            Selection::Only(wanted) => best == wanted && best != self.engine.cascade.invalid(),
            Selection::All => best != self.engine.cascade.invalid(),
            // A lattice that has any is left to the graph.
            Selection::Duplicates => false,
        })
    }
}
