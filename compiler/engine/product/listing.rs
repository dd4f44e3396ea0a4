//! Lists the variants of a product, depth first.

use smallvec::smallvec;

use super::{Product, Triggers};
use crate::engine::{Disposition, Selection, TriggerState, TriggerStates};

/// An early choice may doom all that follows it, and show that only in the last slot. After this
/// many choices without a variant, counting tells which one it was.
const PATIENCE: usize = 500;

/// What the choices before a slot have led to.
struct Prefix {
    states: Vec<(usize, u32)>,
    triggers: Triggers,
    /// The `to` of the last of them.
    node: u32,
    untried: usize,
    /// How many code points they have written, while those begin the text to come after.
    along_last: Option<usize>,
}

impl Product<'_> {
    /// In code point order, those that come after `last`, the label itself among them.
    pub fn iter_after(&self, last: &str) -> impl Iterator<Item = (Vec<char>, Disposition)> {
        let last = Vec::from_iter(last.chars());
        let mut trigger_states = self.trigger_states.clone();
        let first = Prefix {
            states: (self
                .factors
                .iter()
                .map(|factor| factor.layers.start)
                .enumerate())
            .collect(),
            triggers: smallvec![TriggerState::default()],
            node: 0,
            untried: 0,
            along_last: Some(0),
        };
        let mut path = Vec::from_iter((!self.counts.is_empty()).then_some(first));
        std::iter::from_fn(move || {
            for tried in 1.. {
                if tried % PATIENCE == 0 {
                    self.leave_dead_end(&mut path, &mut trigger_states);
                }
                let slot = path.len().checked_sub(1)?;
                let prefix = &mut path[slot];
                let mut untried = self.slots[slot].iter().enumerate().skip(prefix.untried);
                let Some((number, choice)) = untried.find(|(_, one)| one.from == prefix.node)
                else {
                    path.pop();
                    continue;
                };
                let states = Vec::from_iter(self.step(&prefix.states, slot, number));
                prefix.untried = number + 1;
                let rest = prefix.along_last.map(|written| &last[written..]);
                let along_last = (prefix.along_last)
                    .filter(|&written| last[written..].starts_with(&choice.text))
                    .map(|written| written + choice.text.len());
                let is_final = slot + 1 == self.slots.len();
                if rest.is_some_and(|rest| choice.text[..] <= *rest)
                    && (is_final || along_last.is_none())
                {
                    continue;
                }
                let triggers = self.extend(
                    &prefix.triggers,
                    &choice.triggers,
                    &states,
                    &mut trigger_states,
                );
                let outcome = |rule| self.outcome(&states, Some(rule));
                if !is_final {
                    let is_wanted =
                        |found| [Selection::All, Selection::Only(found)].contains(&self.selection);
                    if triggers
                        .iter()
                        .any(|&state| trigger_states.may_yield(state, outcome, is_wanted))
                    {
                        path.push(Prefix {
                            states,
                            triggers,
                            node: choice.to,
                            untried: 0,
                            along_last,
                        });
                    }
                    continue;
                }
                let disposition =
                    |&state| trigger_states.disposition(state, |rule| outcome(rule) == Some(true));
                if let Some(disposition) = self.select(triggers.iter().map(disposition)) {
                    let chosen = (self.slots.iter().zip(&path))
                        .flat_map(|(slot, prefix)| &slot[prefix.untried - 1].text);
                    return Some((chosen.copied().collect(), disposition));
                }
            }
            None
        })
    }

    /// Goes back to before the first choice of `path` that leaves no variant, if there is one.
    fn leave_dead_end(&self, path: &mut Vec<Prefix>, trigger_states: &mut TriggerStates) {
        let made = path.split_last().map_or(&[][..], |(_, earlier)| earlier);
        let choices = Vec::from_iter(made.iter().map(|prefix| prefix.untried - 1));
        let lengths = Vec::from_iter(1..=choices.len());
        let fruitful = lengths.partition_point(|&length| {
            !self
                .count_part(&choices[..length], trigger_states)
                .is_empty()
        });
        path.truncate(fruitful + 1);
    }
}
