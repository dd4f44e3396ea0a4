//! An automaton narrowed to the texts that the slots of one label can write, and then minimized
//! from the last slot to the first (Revuz, 1992).

use std::hash::Hash;

use super::Slot;
use crate::automata::{Exhausted, Interner, Work};

/// In every layer, the states from which all choices lead to one outcome.
const FAILS: u32 = 0;
const PASSES: u32 = 1;

/// For each state, the state in the next layer that each choice leads to.
type Layer = Vec<Vec<u32>>;

pub struct Layers {
    pub start: u32,
    /// One for each slot.
    layers: Vec<Layer>,
}

/// As the automaton has them, with its states after the last slot.
pub struct Unminimized<S> {
    layers: Vec<Layer>,
    last: Vec<Option<S>>,
}

impl Layers {
    /// `step` gives `None` for a text that is sure to fail.
    pub fn narrow<S: Copy + Eq + Hash>(
        slots: &[Slot],
        start: S,
        mut step: impl FnMut(S, char) -> Option<S>,
        work: &Work,
    ) -> Result<Unminimized<S>, Exhausted> {
        let (mut layers, mut last) = (Vec::new(), vec![Some(start)]);
        for slot in slots {
            work.charge(2 * last.len() * slot.len())?;
            let mut next = Interner::default();
            let row = |&state: &Option<S>| {
                let reached = slot
                    .iter()
                    .map(|choice| choice.text.iter().copied().try_fold(state?, &mut step));
                reached.map(|state| next.intern(state)).collect()
            };
            layers.push(last.iter().map(row).collect());
            last = next.into_values();
        }
        work.complete(Unminimized { layers, last })
    }

    pub fn step(&self, slot: usize, state: u32, choice: usize) -> u32 {
        self.layers[slot][state as usize][choice]
    }

    /// Whether the choice in that slot can change the outcome.
    pub fn depends_on(&self, slot: usize) -> bool {
        (self.layers[slot].iter()).any(|row| row.iter().any(|&next| next != row[0]))
    }

    /// Where no further choice can change it, as none can after the last slot.
    pub fn outcome(state: u32) -> Option<bool> {
        (state <= PASSES).then_some(state == PASSES)
    }
}

impl<S> Unminimized<S> {
    pub fn finish(mut self, passes: impl Fn(S) -> bool) -> Layers {
        let outcomes = self
            .last
            .into_iter()
            .map(|state| u32::from(state.is_some_and(&passes)));
        let mut classes = Vec::from_iter(outcomes);
        for layer in self.layers.iter_mut().rev() {
            let mut rows = Interner::starting_with(vec![FAILS; layer[0].len()]);
            rows.intern(vec![PASSES; layer[0].len()]);
            let class = |mut row: Vec<u32>| {
                row.iter_mut()
                    .for_each(|next| *next = classes[*next as usize]);
                rows.intern(row)
            };
            classes = std::mem::take(layer).into_iter().map(class).collect();
            *layer = rows.into_values();
        }
        Layers {
            start: classes[0],
            layers: self.layers,
        }
    }
}
