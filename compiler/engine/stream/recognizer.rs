//! Eligibility by longest match, and a label's own types, as one deterministic automaton.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::{Choices, Cursor, Demand, Reader, Snapshot};
use crate::automata::Interner;
use crate::engine::{Effect, TriggerState, TriggerStates};

/// A state of the `Recognizer`. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Progress(u32);

#[derive(Clone, PartialEq, Eq, Hash)]
struct Guesses {
    is_empty: bool,
    behind: Snapshot,
    /// They exclude one another: at the end of a label, at most one is right.
    open: SmallVec<[(Cursor, TriggerState); 2]>,
}

type Effects = SmallVec<[Effect; 1]>;

pub struct Recognizer<'e> {
    pub reader: Reader<'e>,
    pub trigger_states: TriggerStates<'e>,
    states: Interner<Guesses>,
    /// By whether own types are followed, too.
    steps: FxHashMap<(Progress, char, bool), Option<Progress>>,
    untyped: Choices<'e, Effects>,
    typed: Choices<'e, Effects>,
}

impl<'e> Recognizer<'e> {
    pub fn new(reader: Reader<'e>, trigger_states: TriggerStates<'e>) -> Self {
        let start = Guesses {
            is_empty: true,
            behind: Snapshot::default(),
            open: smallvec![Default::default()],
        };
        Self {
            trigger_states,
            reader,
            states: Interner::starting_with(start),
            steps: FxHashMap::default(),
            untyped: Choices::new(|reader, member| vec![(longest(reader, member), Effects::new())]),
            typed: Choices::new(longest_with_types),
        }
    }

    /// `None` once no continuation is eligible. A label read `with_types` has its own trigger state
    /// followed, which a variant does not need.
    pub fn step(
        &mut self,
        progress: Progress,
        code_point: char,
        with_types: bool,
    ) -> Option<Progress> {
        if let Some(&next) = self.steps.get(&(progress, code_point, with_types)) {
            return next;
        }
        let next = self.advance(progress, code_point, with_types);
        self.steps.insert((progress, code_point, with_types), next);
        next
    }

    /// The label's own trigger state, if it ends here and is eligible.
    pub fn finish(&self, progress: Progress) -> Option<TriggerState> {
        let guesses = &self.states[progress.0];
        let right = guesses
            .open
            .iter()
            .find(|&&(cursor, _)| self.reader.is_complete(cursor));
        right
            .filter(|_| !guesses.is_empty)
            .map(|&(_, trigger_state)| trigger_state)
    }

    /// The trigger states that the label may have so far.
    pub fn trigger_states_so_far(&self, progress: Progress) -> impl Iterator<Item = TriggerState> {
        self.states[progress.0]
            .open
            .iter()
            .map(|&(_, trigger_state)| trigger_state)
    }

    pub fn behind(&self, progress: Progress) -> Snapshot {
        self.states[progress.0].behind
    }

    fn advance(
        &mut self,
        progress: Progress,
        code_point: char,
        with_types: bool,
    ) -> Option<Progress> {
        let Guesses {
            behind,
            open: before,
            ..
        } = self.states[progress.0].clone();
        let mut open: SmallVec<[_; 2]> = SmallVec::new();
        let choices = if with_types {
            &mut self.typed
        } else {
            &mut self.untyped
        };
        let work = self.reader.work;
        for (cursor, trigger_state) in before.into_iter().take_while(|_| !work.is_spent()) {
            for (cursor, effects) in choices.advance(&mut self.reader, behind, cursor, code_point) {
                let after =
                    |trigger_state, effect| self.trigger_states.after(trigger_state, effect);
                open.push((
                    cursor,
                    effects.into_iter().flatten().fold(trigger_state, after),
                ));
            }
        }
        open.sort_unstable();
        open.dedup();
        let behind = self.reader.behind.step(behind, code_point);
        (!open.is_empty()).then(|| {
            Progress(self.states.intern(Guesses {
                is_empty: false,
                behind,
                open,
            }))
        })
    }
}

/// `member` is the longest match if none of its extensions, which follow it in order, is a match.
fn longest<'e>(reader: &Reader<'e>, member: u32) -> Vec<Demand<'e>> {
    let entries = &reader.engine.entries[member as usize..];
    let extensions = entries[1..]
        .iter()
        .take_while(|entry| entry.text.starts_with(&entries[0].text));
    (member + 1..)
        .zip(extensions)
        .map(|(other, _)| reader.member(other, false))
        .collect()
}

/// One choice for each combination of live reflexive mappings.
fn longest_with_types<'e>(reader: &Reader<'e>, member: u32) -> Vec<(Vec<Demand<'e>>, Effects)> {
    let mut choices = vec![(longest(reader, member), Effects::new())];
    for (mapping, arrow) in reader.engine.reflexive_arrows(member) {
        reader.work.spend(64 * (choices.len() - 1));
        if reader.work.is_spent() {
            break;
        }
        let mut dead = if arrow.context.is_some() {
            choices.clone()
        } else {
            Vec::new()
        };
        for (demands, _) in &mut dead {
            demands.push(reader.mapping(member, mapping, false));
        }
        for (demands, effects) in &mut choices {
            demands.push(reader.mapping(member, mapping, true));
            effects.push(arrow.effect);
        }
        choices.append(&mut dead);
    }
    for (_, effects) in choices.iter_mut().filter(|(_, effects)| effects.is_empty()) {
        effects.push(Effect::UNMAPPED);
    }
    choices
}
