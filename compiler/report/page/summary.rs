//! The metadata and the counts.

use minijinja::{Value, context};

use crate::model::{Meta, MetaValue, Ruleset};
use crate::report::stats::Stats;

pub fn of(ruleset: &Ruleset) -> Value {
    let stats = Stats::of(ruleset);
    let types = (stats.mappings.iter()).map(|(&name, &count)| context! { name, count });
    let references = ruleset.meta.references.iter().map(|reference| {
        context! {
            id => &*reference.id,
            text => reference.value.text.as_str(),
            comment => reference.comment.as_deref(),
        }
    });
    context! {
        facts => facts(&ruleset.meta),
        references => references.collect::<Value>(),
        code_points => stats.code_points,
        only_in_sequences => stats.code_points_only_in_sequences,
        sequences => stats.sequences,
        out_of_repertoire => stats.out_of_repertoire,
        variant_sets => stats.variant_sets,
        largest_variant_set => stats.largest_variant_set,
        mappings => stats.mappings.values().sum::<usize>(),
        types => types.collect::<Value>(),
        classes => stats.classes,
        rules => stats.rules,
        actions => stats.actions,
    }
}

fn facts(meta: &Meta) -> Value {
    let text = |value: &MetaValue| value.text.clone();
    let one = |value: &Option<MetaValue>| value.iter().map(text).collect::<Vec<_>>();
    let scopes = (meta.scopes.iter()).map(|scope| format!("{} {}", scope.kind, scope.value.text));
    let mut version = one(&meta.version);
    version.extend(meta.version_comment.clone());
    let facts = [
        ("Version", version),
        ("Date", one(&meta.date)),
        ("Language", meta.languages.iter().map(text).collect()),
        ("Scope", scopes.collect()),
        ("Valid from", one(&meta.validity_start)),
        ("Valid until", one(&meta.validity_end)),
        ("Unicode", one(&meta.unicode_version)),
    ];
    (facts.into_iter())
        .filter(|(_, values)| !values.is_empty())
        .map(|(name, values)| context! { name, values })
        .collect()
}
