//! The counts of the Root Zone overview's Table 5, and the variant sets behind them.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use serde::Serialize;

use crate::model::standard::{ALLOCATABLE, BLOCKED, INVALID, OUT_OF_REPERTOIRE, VALID};
use crate::model::{
    Action, Body, ClassKind, Definition, MatcherKind, Quantifier, Ruleset, VariantSets,
};
use crate::unicode::script;

/// Stands for the type of a mapping that has none. No real type has parentheses.
pub const UNTYPED: &str = "(untyped)";

/// The names of the fields are those of `stats --format json`.
#[derive(Debug, Serialize)]
pub struct Stats<'a> {
    /// Without out-of-repertoire entries, as are `sequences`.
    pub code_points: usize,
    /// Code points that a label can hold only as part of a sequence.
    pub code_points_only_in_sequences: usize,
    pub sequences: usize,
    pub out_of_repertoire: usize,
    pub variant_sets: usize,
    pub largest_variant_set: usize,
    /// By type, reflexive ones included.
    pub mappings: BTreeMap<&'a str, usize>,
    pub classes: usize,
    /// The named ones.
    pub rules: usize,
    pub actions: usize,
    /// Those of `rules` and `actions` that every Root Zone LGR has, and that Table 5 leaves out.
    pub default_rules: usize,
    pub default_actions: usize,
}

impl<'a> Stats<'a> {
    pub(crate) fn of(ruleset: &'a Ruleset) -> Self {
        let listed = ruleset.nonempty_members();
        let (outside, inside): (Vec<_>, Vec<_>) =
            listed.partition(|member| member.is_out_of_repertoire());
        let (singles, sequences): (Vec<_>, Vec<_>) = inside
            .into_iter()
            .partition(|member| member.text.len() == 1);
        let mut only_in_sequences: FxHashSet<_> =
            sequences.iter().flat_map(|member| &member.text).collect();
        for member in &singles {
            only_in_sequences.remove(&member.text[0]);
        }
        let mut mappings = BTreeMap::new();
        for (_, mapping) in ruleset.mappings() {
            *mappings
                .entry(mapping.kind.as_deref().unwrap_or(UNTYPED))
                .or_default() += 1;
        }
        let sets = VariantSets::of(ruleset).lists();
        let (rules, classes): (Vec<_>, Vec<_>) =
            (ruleset.definitions.iter()).partition(|named| matches!(named.body, Body::Rule(_)));
        let default_rules: FxHashSet<&str> = (rules.iter())
            .filter(|rule| is_default_rule(rule))
            .map(|rule| &*rule.name)
            .collect();
        Self {
            code_points: singles.len(),
            code_points_only_in_sequences: only_in_sequences.len(),
            sequences: sequences.len(),
            out_of_repertoire: outside.len(),
            variant_sets: sets.len(),
            largest_variant_set: sets.iter().map(Vec::len).max().unwrap_or(0),
            mappings,
            classes: classes.len(),
            rules: rules.len(),
            actions: ruleset.actions.len(),
            default_rules: default_rules.len(),
            default_actions: (ruleset.actions.iter())
                .filter(|action| is_default_action(action, &default_rules))
                .count(),
        }
    }
}

/// The name of the script that most of the repertoire is in.
pub fn main_script(ruleset: &Ruleset) -> Option<&'static str> {
    let members = ruleset.members.iter();
    let inside = members.filter(|member| !member.is_out_of_repertoire());
    let scripts = inside.flat_map(|member| member.text.iter().copied().map(script));
    let mut counts = BTreeMap::<_, usize>::new();
    for script in scripts.filter(|script| script.is_specific()) {
        *counts.entry(script.name).or_default() += 1;
    }
    let most = counts.into_iter().max_by_key(|&(_, count)| count);
    most.map(|(name, _)| name)
}

/// `start [gc:Mn | gc:Mc]`, under any name.
fn is_default_rule(rule: &Definition) -> bool {
    let Body::Rule(parts) = &rule.body else {
        return false;
    };
    let [start, marks] = &parts[..] else {
        return false;
    };
    let (MatcherKind::Start, MatcherKind::Class(class), None) =
        (&start.kind, &marks.kind, marks.count)
    else {
        return false;
    };
    let has = |property: &str| {
        let mut operands = class.operands().iter();
        operands.any(
            |operand| matches!(&operand.kind, ClassKind::Property(name) if &**name == property),
        )
    };
    matches!(class, ClassKind::Union(operands) if operands.len() == 2)
        && has("gc:Mn")
        && has("gc:Mc")
}

fn is_default_action(action: &Action, default_rules: &FxHashSet<&str>) -> bool {
    match (&action.condition, &action.trigger) {
        (None, None) => &*action.disposition == VALID,
        (Some(condition), None) => {
            &*action.disposition == INVALID
                && !condition.negated
                && default_rules.contains(&*condition.rule)
        }
        (None, Some(trigger)) => matches!(&trigger.types[..], [kind] if matches!(
            (trigger.quantifier, &**kind, &*action.disposition),
            (Quantifier::Any, OUT_OF_REPERTOIRE, INVALID)
                | (Quantifier::Any, BLOCKED, BLOCKED)
                | (Quantifier::All, ALLOCATABLE, ALLOCATABLE)
        )),
        (Some(_), Some(_)) => false,
    }
}
