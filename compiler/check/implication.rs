//! Whether the rule condition of one action implies that of another, over all of Unicode.

use rustc_hash::FxHashMap;

use super::subject::Subject;
use crate::automata::{Dfa, Symbol, Work, compile_rules, shortest_word};
use crate::model::{Body, Condition};

/// Rules are compared in pairs, so only those of the first actions are.
const CONDITIONS: usize = 64;
/// For compiling the rules, and again for comparing them.
const WORK: u64 = 2_000_000;

pub struct Implications<'a> {
    conditions: Vec<&'a Condition>,
    pieces: Vec<Vec<Symbol>>,
    dfas: FxHashMap<&'a str, Dfa>,
    work: Work,
}

impl<'a> Implications<'a> {
    /// `None` if the rules are faulty, or too large to compare.
    pub fn new(subject: &Subject<'a>) -> Option<Self> {
        if !subject.can_follow_references() {
            return None;
        }
        let ruleset = subject.ruleset;
        let conditions = ruleset.actions.iter().flat_map(|action| &action.condition);
        let mut conditions: Vec<_> = conditions.take(CONDITIONS).collect();
        conditions.sort_unstable();
        conditions.dedup();
        let definitions = ruleset.definitions_by_name();
        let rules: Vec<_> = (conditions.iter())
            .filter_map(|condition| definitions.get(&*condition.rule).copied())
            .filter(|definition| matches!(definition.body, Body::Rule(_)))
            .collect();
        let version = Some(subject.unicode_version());
        let (alphabet, dfas) = compile_rules(ruleset, version, &rules, &Work::new(WORK)).ok()?;
        Some(Self {
            conditions,
            pieces: alphabet.pieces(),
            dfas: rules.iter().map(|rule| &*rule.name).zip(dfas).collect(),
            work: Work::new(WORK),
        })
    }

    /// The conditions that were shown to hold wherever `narrow` does.
    pub fn wider(&self, narrow: &Condition) -> impl Iterator<Item = &'a Condition> {
        let conditions = self.conditions.iter().copied();
        conditions.filter(move |wide| self.implies(narrow, wide) == Some(true))
    }

    /// Runs both rules side by side. A condition that no label meets is not said to imply any.
    fn implies(&self, narrow: &Condition, wide: &Condition) -> Option<bool> {
        let (one, other) = (self.dfas.get(&*narrow.rule)?, self.dfas.get(&*wide.rule)?);
        let rules = [(one, !narrow.negated), (other, wide.negated)];
        let exists = |rules| {
            let word = shortest_word(rules, &self.pieces, &self.pieces, &self.work);
            Some(word.ok()?.is_some())
        };
        Some(!exists(&rules[..])? && exists(&rules[..1])?)
    }
}
