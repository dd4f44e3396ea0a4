//! Cuts a label at the places that every partition passes.

use std::collections::BTreeMap;

use super::Triggers;
use super::spelling::spell;
use crate::automata::Work;
use crate::engine::lattice::Lattice;
use crate::engine::{TriggerState, TriggerStates};
use crate::model::Text;

/// Overlapping sequences can make one slot write exponentially many texts.
const CHOICES: usize = 256;

/// A text that a slot can write, and the trigger states of its derivations.
pub struct Choice {
    pub text: Text,
    pub triggers: Triggers,
    pub may_have_several_derivations: bool,
    /// It can follow only a choice whose `to` is its `from`. Both are 0, except in a stretch that is spelled.
    pub from: u32,
    pub to: u32,
}

/// In code point order. Except in the last slot, none begins another, so a variant tells which
/// choice each slot made.
pub type Slot = Vec<Choice>;

/// A slot in which one text begins another takes in the next. One with too many choices is spelled
/// if there is `spelling` work for that, and otherwise the result is `None`.
pub fn cut(
    lattice: &Lattice,
    trigger_states: &mut TriggerStates,
    spelling: Option<&Work>,
) -> Option<Vec<Slot>> {
    // Each text and state, with whether it is reached in several ways.
    let unwritten = || BTreeMap::from([((Text::new(), TriggerState::default()), false)]);
    let (mut slots, mut start) = (Vec::new(), 0);
    let mut reached = BTreeMap::from([(0, unwritten())]);
    while let Some((place, mut written)) = reached.pop_first() {
        if reached.is_empty() && place > start {
            let all = Vec::from_iter(&written);
            let by_text = all.chunk_by(|((left, _), _), ((right, _), _)| left == right);
            let slot = Slot::from_iter(by_text.map(|same| Choice {
                text: same[0].0.0.clone(),
                triggers: same.iter().map(|((_, state), _)| *state).collect(),
                may_have_several_derivations: same.len() > 1 || *same[0].1,
                from: 0,
                to: 0,
            }));
            let is_prefix = |pair: &[Choice]| pair[1].text.starts_with(&pair[0].text);
            if place == lattice.length || !slot.windows(2).any(is_prefix) {
                slots.push(slot);
                (written, start) = (unwritten(), place);
            }
        }
        for edge in &lattice.edges[lattice.leaving(place)] {
            let further = reached.entry(edge.end).or_default();
            for ((text, state), &several) in &written {
                let text = text.iter().chain(edge.target).copied().collect();
                (further.entry((text, trigger_states.after(*state, edge.effect))))
                    .and_modify(|several| *several = true)
                    .or_insert(several);
            }
            if further.len() > CHOICES {
                let (spelled, end) = spell(lattice, start, trigger_states, spelling?).ok()?;
                slots.extend(spelled);
                (reached, start) = (BTreeMap::from([(end, unwritten())]), end);
                break;
            }
        }
    }
    Some(slots)
}
