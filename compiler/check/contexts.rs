//! Whether a context can hold when only a part of the label is known.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::subject::Subject;
use crate::automata::{Alphabet, Dfa, State, Symbol, Work, compile_rules};
use crate::limits;
use crate::model::{Body, Condition, Definition};

/// A rule whose states take more steps than this to walk is taken to be able to go either way.
const STEPS: usize = 20_000;

/// Some rules, compiled. Of any other, nothing is known.
pub struct Contexts<'a> {
    compiled: Option<(Alphabet, Vec<Dfa>)>,
    numbers: FxHashMap<&'a str, usize>,
}

impl<'a> Contexts<'a> {
    pub fn new(subject: &Subject<'a>, conditions: impl IntoIterator<Item = &'a Condition>) -> Self {
        let definitions = subject.ruleset.definitions_by_name();
        let names: FxHashSet<&str> = conditions
            .into_iter()
            .map(|condition| &*condition.rule)
            .collect();
        let rules: Vec<&Definition> = (names.iter())
            .filter_map(|name| definitions.get(name).copied())
            .filter(|definition| matches!(definition.body, Body::Rule(_)))
            .collect();
        let compile = || {
            let (version, work) = (subject.unicode_version(), Work::new(limits::COMPILE_WORK));
            compile_rules(subject.ruleset, Some(version), &rules, &work).ok()
        };
        Self {
            compiled: (!rules.is_empty() && subject.can_follow_references())
                .then(compile)
                .flatten(),
            numbers: rules.iter().map(|rule| &*rule.name).zip(0..).collect(),
        }
    }

    /// False only if `condition` fails at `place` of `text`, whatever stands before and after `text`.
    pub fn may_hold(&self, condition: &Condition, text: &[char], place: Range<usize>) -> bool {
        let (Some((alphabet, dfas)), Some(&number)) =
            (&self.compiled, self.numbers.get(&*condition.rule))
        else {
            return true;
        };
        let dfa = &dfas[number];
        let read = |state, text: &[char]| {
            text.iter()
                .fold(state, |state, &next| dfa.step(state, alphabet.symbol(next)))
        };
        let through_text = |state| {
            let opened = dfa.open(read(state, &text[..place.start]));
            read(
                dfa.close(read(opened, &text[place.clone()])),
                &text[place.end..],
            )
        };
        let after_anything = |states| reachable(dfa, alphabet, states);
        after_anything(vec![dfa.start()])
            .and_then(|before| after_anything(before.into_iter().map(through_text).collect()))
            .is_none_or(|ends| {
                ends.iter()
                    .any(|&state| dfa.accepts(state) != condition.negated)
            })
    }
}

/// The states that any text leads to from `pending`, or `None` if there are too many.
fn reachable(dfa: &Dfa, alphabet: &Alphabet, mut pending: Vec<State>) -> Option<FxHashSet<State>> {
    let mut seen: FxHashSet<State> = pending.iter().copied().collect();
    while let Some(state) = pending.pop() {
        if seen.len() * alphabet.len() > STEPS {
            return None;
        }
        let next = (0..alphabet.len() as Symbol).map(|symbol| dfa.step(state, symbol));
        pending.extend(next.filter(|&next| seen.insert(next)));
    }
    Some(seen)
}

pub fn opposite(condition: &Condition) -> Condition {
    Condition {
        rule: condition.rule.clone(),
        negated: !condition.negated,
    }
}
