//! What the rules of some conditions imply, over all of Unicode.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::subject::Subject;
use crate::automata::{Alphabet, Dfa, State, Symbol, Work, compile_rules, shortest_word};
use crate::model::{Body, Condition, Definition};

/// A rule whose states take more steps than this to walk is taken to be able to go either way.
const STEPS: usize = 20_000;

/// Some rules, compiled. Of any other, nothing is known.
pub struct Conditions<'a> {
    alphabet: Alphabet,
    dfas: FxHashMap<&'a str, Dfa>,
}

impl<'a> Conditions<'a> {
    /// `None` if the rules are faulty, or take more than `steps` to compile.
    pub fn new(
        subject: &Subject<'a>,
        conditions: impl IntoIterator<Item = &'a Condition>,
        steps: u64,
    ) -> Option<Self> {
        let definitions = subject.ruleset.definitions_by_name();
        let names: FxHashSet<_> = conditions
            .into_iter()
            .map(|condition| &*condition.rule)
            .collect();
        let rules: Vec<&Definition> = (names.iter())
            .filter_map(|name| definitions.get(name).copied())
            .filter(|definition| matches!(definition.body, Body::Rule(_)))
            .collect();
        if rules.is_empty() || !subject.can_follow_references() {
            return None;
        }
        let (version, work) = (Some(subject.unicode_version()), Work::new(steps));
        let (alphabet, dfas) = compile_rules(subject.ruleset, version, &rules, &work).ok()?;
        let dfas = rules.iter().map(|rule| &*rule.name).zip(dfas).collect();
        Some(Self { alphabet, dfas })
    }

    /// Runs both rules side by side. A condition that no label meets is not said to imply any.
    pub fn implies(&self, narrow: &Condition, wide: &Condition, work: &Work) -> Option<bool> {
        let (one, other) = (self.dfas.get(&*narrow.rule)?, self.dfas.get(&*wide.rule)?);
        let (rules, pieces) = (
            [(one, !narrow.negated), (other, wide.negated)],
            self.alphabet.pieces(),
        );
        let exists = |rules| Some(shortest_word(rules, &pieces, &pieces, work).ok()?.is_some());
        Some(!exists(&rules[..])? && exists(&rules[..1])?)
    }

    /// False only if `condition` fails at `place` of `text`, whatever stands before and after `text`.
    pub fn may_hold(&self, condition: &Condition, text: &[char], place: Range<usize>) -> bool {
        let (alphabet, Some(dfa)) = (&self.alphabet, self.dfas.get(&*condition.rule)) else {
            return true;
        };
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
