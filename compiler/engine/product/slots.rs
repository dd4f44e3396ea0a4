//! Cuts a label at the places that every partition passes.

use std::collections::{BTreeMap, BTreeSet};

use super::Triggers;
use crate::engine::lattice::Lattice;
use crate::engine::{TriggerState, TriggerStates};
use crate::model::Text;

/// Overlapping sequences can make one slot write exponentially many texts.
const CHOICES: usize = 256;

/// A text that a slot can write, and the trigger states of its derivations.
pub struct Choice {
    pub text: Text,
    pub triggers: Triggers,
}

/// In code point order. None begins another, so a variant tells which choice each slot made.
pub type Slot = Vec<Choice>;

/// `None` if some slot has too many choices, or one that begins another.
pub fn cut(lattice: &Lattice, trigger_states: &mut TriggerStates) -> Option<Vec<Slot>> {
    let unwritten = || BTreeSet::from([(Text::new(), TriggerState::default())]);
    let mut slots = Vec::new();
    let mut reached = BTreeMap::from([(0, unwritten())]);
    while let Some((place, mut written)) = reached.pop_first() {
        if reached.is_empty() && place > 0 {
            let all = Vec::from_iter(std::mem::replace(&mut written, unwritten()));
            let choices = all
                .chunk_by(|left, right| left.0 == right.0)
                .map(|same| Choice {
                    text: same[0].0.clone(),
                    triggers: same.iter().map(|&(_, state)| state).collect(),
                });
            let slot = Slot::from_iter(choices);
            if slot
                .windows(2)
                .any(|pair| pair[1].text.starts_with(&pair[0].text))
            {
                return None;
            }
            slots.push(slot);
        }
        for edge in &lattice.edges[lattice.leaving(place)] {
            let further = reached.entry(edge.end).or_default();
            for (text, state) in &written {
                let text = text.iter().chain(edge.target).copied().collect();
                further.insert((text, trigger_states.after(*state, edge.effect)));
            }
            if further.len() > CHOICES {
                return None;
            }
        }
    }
    Some(slots)
}
