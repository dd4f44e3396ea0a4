//! `names`: what ICANN's review tool flags because it compares names, whatever they mean.

use std::collections::BTreeMap;

use super::Remark;
use crate::model::{Body, Condition, Member, Name, Ruleset};
use crate::render::count;
use crate::source::Span;
use crate::unicode::spell;

const HELP: &str =
    "ICANN's tool compares these by name: use the reference's names, and it has nothing to flag";

/// The items that differ in one way: how many, and the first.
struct Tally {
    count: usize,
    first: String,
    spans: [Span; 2],
}

pub fn check(table: &Ruleset, reference: &Ruleset) -> Vec<Remark> {
    let mut differences: BTreeMap<(&str, String), Tally> = BTreeMap::new();
    for here in &table.members {
        let Some(there) = reference.member(&here.text) else {
            continue;
        };
        let mut note = |item, difference, first: &dyn Fn() -> String, spans| {
            let tally = differences.entry((item, difference));
            tally
                .or_insert_with(|| Tally {
                    count: 0,
                    first: first(),
                    spans,
                })
                .count += 1;
        };
        for difference in member_differences(here, there) {
            note(
                "member",
                difference,
                &|| spell(&here.text),
                [here.span, there.span],
            );
        }
        for mapping in &here.mappings {
            let twins = there
                .mappings
                .iter()
                .filter(|other| other.target == mapping.target);
            let Some(twin) = twins.min_by_key(|other| other.context != mapping.context) else {
                continue;
            };
            let first = || format!("{} to {}", spell(&here.text), spell(&mapping.target));
            let types = [mapping, twin].map(|mapping| mapping.kind.as_deref().map(str::to_owned));
            let contexts = [mapping, twin].map(|mapping| context(mapping.context.as_slice()));
            for difference in contrast("type", types)
                .into_iter()
                .chain(contrast("context", contexts))
            {
                note("mapping", difference, &first, [mapping.span, twin.span]);
            }
        }
    }
    let mut remarks = Vec::from_iter(differences.into_iter().map(|((item, words), tally)| {
        let (items, first) = (count(tally.count, item), tally.first);
        let lead = if tally.count == 1 { "" } else { "first " };
        Remark::note(format!("{items} ({lead}{first}): {words}"))
            .at(Some(tally.spans[0]), Some(tally.spans[1]))
    }));
    let only_here = unmatched(table, reference).map(|(words, span)| {
        Remark::note(format!("the reference has no {words}")).at(Some(span), None)
    });
    let only_there = unmatched(reference, table).map(|(words, span)| {
        Remark::note(format!("the table has no {words}")).at(None, Some(span))
    });
    remarks.extend(only_here.chain(only_there));
    match remarks.is_empty() {
        true => vec![Remark::pass("names and tags are those of the reference")],
        false => remarks
            .into_iter()
            .map(|remark| remark.help(HELP))
            .collect(),
    }
}

fn member_differences(here: &Member, there: &Member) -> Vec<String> {
    // The tool passes over script tags.
    fn extra_tags<'a>(member: &'a Member, other: &'a Member) -> impl Iterator<Item = &'a Name> {
        (member.tags.iter()).filter(|tag| !tag.starts_with("sc:") && !other.tags.contains(tag))
    }
    let contexts = [here, there].map(|member| context(&member.contexts));
    (extra_tags(there, here).map(|tag| format!("the tag `{tag}` is only in the reference")))
        .chain(extra_tags(here, there).map(|tag| format!("the tag `{tag}` is only here")))
        .chain(contrast("context", contexts))
        .collect()
}

fn context(conditions: &[Condition]) -> Option<String> {
    let names = conditions.iter().map(Condition::to_string);
    names.reduce(|first, second| format!("{first}, {second}"))
}

fn contrast(what: &str, names: [Option<String>; 2]) -> Option<String> {
    (names[0] != names[1]).then(|| {
        let [here, there] =
            names.map(|name| name.map_or("none".into(), |name| format!("`{name}`")));
        format!("the {what} is {here} here, and {there} in the reference")
    })
}

/// The rules and classes of `ruleset` whose names `other` lacks.
fn unmatched<'a>(ruleset: &'a Ruleset, other: &'a Ruleset) -> impl Iterator<Item = (String, Span)> {
    let names = other.definitions_by_name();
    let definitions = ruleset.definitions.iter();
    let lacking = definitions.filter(move |definition| !names.contains_key(&*definition.name));
    lacking.map(|definition| {
        let kind = match definition.body {
            Body::Class(_) => "class",
            Body::Rule(_) => "rule",
        };
        (
            format!("{kind} named `{}`", definition.name),
            definition.span,
        )
    })
}
