//! New names for rules, classes and tags. What several elements define alike gets one name.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::prefixes::{COMMON, SCRIPT_TAG};
use crate::automata::Interner;
use crate::model::{Definition, Name, Rewrite, Ruleset};

/// From an element's names to those of the Common LGR.
pub type Renaming = FxHashMap<Name, Name>;

pub fn tag(prefix: &str, tag: &Name) -> Name {
    match tag.split_once(':') {
        Some((SCRIPT_TAG, _)) => tag.clone(),
        _ => format!("{prefix}:{tag}").into(),
    }
}

/// One renaming for each element, given with its prefix.
pub fn choose(elements: &[(&str, &Ruleset)]) -> Vec<Renaming> {
    let mut shapes = Interner::default();
    let meanings: Vec<_> = (elements.iter())
        .map(|&(prefix, ruleset)| meanings(prefix, ruleset, &mut shapes))
        .collect();
    let mut users = BTreeMap::<(&Name, u32), usize>::new();
    for (name, &meaning) in meanings.iter().flatten() {
        *users.entry((name, meaning)).or_default() += 1;
    }
    // Only one meaning of a name can be the common one: that of the most elements.
    let mut shared: Vec<_> = users.into_iter().filter(|&(_, users)| users > 1).collect();
    shared.sort_by_key(|&(_, users)| Reverse(users));
    let common: FxHashMap<&Name, u32> = shared.into_iter().rev().map(|(key, _)| key).collect();

    let rename = |(&(prefix, _), meanings): (&(&str, _), &FxHashMap<Name, u32>)| {
        let renamed = meanings.iter().map(|(name, meaning)| {
            let prefix = if common.get(name) == Some(meaning) {
                COMMON
            } else {
                prefix
            };
            (name.clone(), format!("{prefix}--{name}").into())
        });
        renamed.collect()
    };
    elements.iter().zip(&meanings).map(rename).collect()
}

/// A number for each definition, equal where they differ only in comments and in the names used.
fn meanings(
    prefix: &str,
    ruleset: &Ruleset,
    shapes: &mut Interner<String>,
) -> FxHashMap<Name, u32> {
    let definitions = ruleset.definitions_by_name();
    let mut known = FxHashMap::<Name, u32>::default();
    let mut entered = FxHashSet::default();
    let mut pending: Vec<&Definition> = ruleset.definitions.iter().rev().collect();
    while let Some(definition) = pending.pop() {
        if entered.insert(&definition.name) {
            pending.push(definition);
            let used = definition.references().into_iter();
            pending.extend(used.filter_map(|(name, _)| definitions.get(&**name).copied()));
        } else if !known.contains_key(&definition.name) {
            let mut body = definition.body.clone();
            let rewrite = Rewrite {
                tag: &|name| tag(prefix, name),
                name: &|name| format!("{:?}", known.get(name)).into(),
                annotations: &|notes, span| (*notes, *span) = Default::default(),
            };
            rewrite.body(&mut body);
            known.insert(definition.name.clone(), shapes.intern(format!("{body:?}")));
        }
    }
    known
}
