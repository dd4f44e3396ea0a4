//! Counts each group's choices by their trigger states, and multiplies the groups out.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::layers::Layers;
use super::{Group, Product, Triggers};
use crate::automata::{Exhausted, Work};
use crate::engine::{Disposition, TriggerState, TriggerStates};

/// An entry holds memory and a big number, so it weighs more than a step.
const ENTRY_WORK: usize = 8;

pub type Counts = BTreeMap<Disposition, BigUint>;

/// Factors, each with its state.
type States = SmallVec<[(usize, u32); 4]>;

impl Product<'_> {
    /// The selected variants that make the choices of `prefix` in the first slots.
    pub(super) fn count(
        &self,
        prefix: &[usize],
        trigger_states: &mut TriggerStates,
        work: &Work,
    ) -> Result<Counts, Exhausted> {
        let mut all = FxHashMap::from_iter([(smallvec![TriggerState::default()], 1u8.into())]);
        for group in self.groups() {
            let of_group = self.count_group(&group, prefix, trigger_states, work)?;
            let mut joined: FxHashMap<Triggers, BigUint> = FxHashMap::default();
            for (triggers, count) in &all {
                work.charge(ENTRY_WORK * triggers.len() * of_group.len())?;
                for (further, times) in &of_group {
                    let triggers = self.extend(triggers, further, &[], trigger_states);
                    *joined.entry(triggers).or_default() += count * times;
                }
            }
            all = joined;
        }
        let mut counts = Counts::new();
        for (triggers, count) in all {
            let dispositions = triggers
                .iter()
                .map(|&state| trigger_states.first_fired(state));
            if let Some(disposition) = self.select(dispositions) {
                *counts.entry(disposition).or_default() += count;
            }
        }
        work.complete(counts)
    }

    /// As `count`, once the whole has been counted: a part takes no more work than that did.
    pub(super) fn count_part(
        &self,
        prefix: &[usize],
        trigger_states: &mut TriggerStates,
    ) -> Counts {
        let counts = self.count(prefix, trigger_states, &Work::new(u64::MAX));
        counts.expect("the work has no limit")
    }

    /// The outcomes of the group's rules are taken into the trigger states.
    fn count_group(
        &self,
        group: &Group,
        prefix: &[usize],
        trigger_states: &mut TriggerStates,
        work: &Work,
    ) -> Result<FxHashMap<Triggers, BigUint>, Exhausted> {
        let start = |&factor: &usize| (factor, self.factors[factor].layers.start);
        let first: (States, Triggers, u32) = (
            group.factors.iter().map(start).collect(),
            smallvec![TriggerState::default()],
            0,
        );
        let mut paths: FxHashMap<_, BigUint> = FxHashMap::from_iter([(first, 1u8.into())]);
        for (number, slot) in self.slots.iter().enumerate() {
            let is_in_group = group.slots.binary_search(&number).is_ok();
            let choices = match prefix.get(number) {
                // In another group's slot, any choice does the same to these factors.
                _ if !is_in_group => 0..1,
                Some(&choice) => choice..choice + 1,
                None => 0..slot.len(),
            };
            let mut next: FxHashMap<_, BigUint> = FxHashMap::default();
            for ((states, triggers, node), count) in &paths {
                work.spend(choices.len() / 8);
                let is_open = |&choice: &usize| !is_in_group || slot[choice].from == *node;
                for choice in choices.clone().filter(is_open) {
                    work.charge(ENTRY_WORK * triggers.len() + states.len())?;
                    let states: States = self.step(states, number, choice).collect();
                    let (further, to) = match is_in_group {
                        true => (&slot[choice].triggers[..], slot[choice].to),
                        false => (&[TriggerState::default()][..], 0),
                    };
                    let triggers = self.extend(triggers, further, &states, trigger_states);
                    if !triggers.is_empty() {
                        *next.entry((states, triggers, to)).or_default() += count;
                    }
                }
            }
            paths = next;
        }
        let mut counts: FxHashMap<Triggers, BigUint> = FxHashMap::default();
        for ((states, mut triggers, _), count) in paths {
            for &(factor, state) in &states {
                if let Some(rule) = self.factors[factor].rule {
                    let matches = Layers::outcome(state) == Some(true);
                    for state in &mut triggers {
                        *state = trigger_states.knowing(*state, rule, matches);
                    }
                }
            }
            triggers.sort_unstable();
            triggers.dedup();
            *counts.entry(triggers).or_default() += count;
        }
        Ok(counts)
    }

    pub(super) fn step<'a>(
        &'a self,
        states: &'a [(usize, u32)],
        slot: usize,
        choice: usize,
    ) -> impl Iterator<Item = (usize, u32)> + 'a {
        let layers = |factor: usize| &self.factors[factor].layers;
        (states.iter())
            .map(move |&(factor, state)| (factor, layers(factor).step(slot, state, choice)))
    }
}
