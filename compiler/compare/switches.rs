//! The contexts by which ICANN's reference LGRs switch optional members and variants off.

use crate::automata::{Work, shortest_word};
use crate::engine::Engine;
use crate::limits;
use crate::model::{Condition, Matcher, MatcherKind, Ruleset};

/// Whether the context is a whole-label rule that no label meets.
pub fn never_meets(ruleset: &Ruleset, engine: &Engine, context: &Condition) -> bool {
    let has_place =
        |part: &Matcher| matches!(part.kind, MatcherKind::Anchor | MatcherKind::Rule(_));
    let definition = (ruleset.definitions.iter()).find(|rule| rule.name == context.rule);
    let compiled = engine.rules.iter().find(|rule| rule.name == context.rule);
    definition.zip(compiled).is_some_and(|(definition, rule)| {
        let (pieces, work) = (engine.alphabet.pieces(), Work::new(limits::LINT_PROOF_WORK));
        !definition.matchers().any(has_place)
            && shortest_word(&[(&rule.dfa, !context.negated)], &pieces, &pieces, &work) == Ok(None)
    })
}
