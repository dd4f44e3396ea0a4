//! Classes, rules and actions in shorthand.

use std::collections::BTreeSet;

use minijinja::{Value, context};

use crate::model::{Action, Definition, Ruleset};
use crate::shorthand::print;

pub fn definitions(ruleset: &Ruleset) -> Value {
    let entry = |mut definition: Definition| {
        let comment = definition.notes.comment.take();
        context! {
            name => &*definition.name,
            code => print::definition(&definition),
            comment => comment.as_deref(),
        }
    };
    ruleset.definitions.iter().cloned().map(entry).collect()
}

pub fn cascade(ruleset: &Ruleset) -> Value {
    let entry = |(index, mut action): (usize, Action)| {
        let comment = action.notes.comment.take();
        let mut code = print::action(&action);
        if index > 0 && code.starts_with("if ") {
            code.insert_str(0, "else ");
        }
        context! { code, comment => comment.as_deref() }
    };
    let actions = ruleset.actions.iter().cloned();
    actions.enumerate().map(entry).collect()
}

/// The types that the cascade writes short, and the rest of the page in full.
pub fn abbreviations(ruleset: &Ruleset) -> Value {
    let triggers = ruleset.actions.iter().flat_map(|action| &action.trigger);
    let kinds: BTreeSet<_> = triggers.flat_map(|trigger| &trigger.types).collect();
    (kinds.into_iter())
        .filter(|kind| print::kind(kind) != print::name(kind))
        .map(|kind| context! { short => print::kind(kind), full => &**kind })
        .collect()
}
