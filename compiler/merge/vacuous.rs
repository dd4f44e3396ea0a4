//! Contexts that always hold, as does the `enabled` of ICANN's reference LGRs.
//!
//! Taken for a condition, such a context would keep its mapping out of the closure, and labels that
//! collide under an element would then stop colliding under the Common LGR.

use std::collections::BTreeSet;

use crate::automata::{Dfa, State, Symbol, Work, compile_rules};
use crate::limits;
use crate::model::{Condition, Name, Ruleset};
use crate::unicode::Version;

/// Also drops their rules, where nothing else needs them.
pub fn drop_contexts(ruleset: &mut Ruleset, version: Option<Version>) {
    let (definitions, work) = (
        ruleset.definitions_by_name(),
        Work::new(limits::COMPILE_WORK),
    );
    let mut vacuous: BTreeSet<Condition> = ruleset.contexts().cloned().collect();
    // One by one, so that a rule that cannot be compiled has no bearing on the others.
    vacuous.retain(|context| {
        let rule = definitions.get(&*context.rule);
        let compiled = rule.and_then(|&rule| compile_rules(ruleset, version, &[rule], &work).ok());
        compiled.is_some_and(|(alphabet, dfas)| {
            always_gives(&dfas[0], alphabet.len(), !context.negated)
        })
    });
    for member in &mut ruleset.members {
        member.contexts.retain(|context| !vacuous.contains(context));
        for mapping in &mut member.mappings {
            mapping.context.take_if(|context| vacuous.contains(context));
        }
    }
    let needed: BTreeSet<Name> = ruleset.used_names().cloned().collect();
    ruleset.definitions.retain(|definition| {
        needed.contains(&definition.name)
            || !vacuous
                .iter()
                .any(|context| context.rule == definition.name)
    });
}

/// Whether the rule has that outcome for any member, at any place in any label.
fn always_gives(dfa: &Dfa, symbols: usize, outcome: bool) -> bool {
    let after_one = |state| (0..symbols as Symbol).map(move |symbol| dfa.step(state, symbol));
    let after_any = |mut pending: Vec<State>| {
        let mut reached = BTreeSet::new();
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                pending.extend(after_one(state));
            }
        }
        reached.into_iter()
    };
    let before = after_any(vec![dfa.start()]);
    let within = after_any(
        before
            .flat_map(|state| after_one(dfa.open(state)))
            .collect(),
    );
    let mut after = after_any(within.map(|state| dfa.close(state)).collect());
    after.all(|state| dfa.accepts(state) == outcome)
}
