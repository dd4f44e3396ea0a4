//! Classes, rules and actions in shorthand.

use std::collections::BTreeSet;

use minijinja::{Value, context};

use super::citations::citations;
use super::classes::Classes;
use crate::model::{Action, Definition, Notes, Ruleset};
use crate::shorthand::print;

pub fn definitions<'a>(ruleset: &'a Ruleset, classes: &mut Classes<'a>) -> Value {
    let entry = |definition: &'a Definition| {
        let bare = Definition {
            notes: Notes::default(),
            ..definition.clone()
        };
        context! {
            name => &*definition.name,
            code => print::definition(&bare),
            comment => definition.notes.comment.as_deref(),
            citations => citations(&definition.notes),
            members => classes.named(definition),
        }
    };
    ruleset.definitions.iter().map(entry).collect()
}

pub fn cascade(ruleset: &Ruleset) -> Value {
    let entry = |(index, mut action): (usize, Action)| {
        let notes = std::mem::take(&mut action.notes);
        let mut code = print::action(&action);
        if index > 0 && code.starts_with("if ") {
            code.insert_str(0, "else ");
        }
        context! { code, comment => notes.comment.as_deref(), citations => citations(&notes) }
    };
    let actions = ruleset.actions.iter().cloned();
    actions.enumerate().map(entry).collect()
}

/// The types that the cascade writes short, and the rest of the page in full.
pub fn abbreviations(ruleset: &Ruleset) -> Value {
    let kinds: BTreeSet<_> = ruleset.actions.iter().flat_map(Action::types).collect();
    (kinds.into_iter())
        .filter(|kind| print::kind(kind) != print::name(kind))
        .map(|kind| context! { short => print::kind(kind), full => &**kind })
        .collect()
}
