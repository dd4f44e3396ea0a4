//! The mappings of the Common LGR: all blocked, and closed over the unconditional ones.

use std::collections::BTreeMap;

use super::contexts::describe_contexts;
use super::element::{Element, absorb};
use super::variant_sets;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::BLOCKED;
use crate::model::{Mapping, Member, Name, Notes, Ruleset};
use crate::unicode::describe;

/// By source and target: every element's mappings.
type Pairs<'a> = BTreeMap<(&'a [char], &'a [char]), Vec<&'a Mapping>>;

pub fn add(
    common: &mut Ruleset,
    elements: &[Element],
    diagnostics: &mut Vec<Diagnostic>,
) -> Result<(), Box<Diagnostic>> {
    let sets = variant_sets::find(elements)?;
    let mut pairs = Pairs::new();
    for element in elements {
        for source in &element.ruleset.members {
            for mapping in source.variants() {
                let pair = (&source.text[..], &mapping.target[..]);
                pairs.entry(pair).or_default().push(mapping);
            }
        }
    }

    let implied = Notes {
        comment: Some("Required for symmetry and transitivity".into()),
        ..Notes::default()
    };
    let mut merged: Vec<(&[char], Mapping)> = Vec::new();
    for set in &sets {
        diagnostics.extend(
            elements
                .iter()
                .filter_map(|element| set.in_script_variants(element)),
        );
        for &source in &set.texts {
            for &target in set.texts.iter().filter(|&&target| target != source) {
                let stated = pairs.remove(&(source, target)).unwrap_or_default();
                let unconditional = stated.iter().filter(|mapping| mapping.context.is_none());
                let mapping = coalesce(unconditional.copied()).unwrap_or_else(|| Mapping {
                    target: target.into(),
                    notes: implied.clone(),
                    span: set.span(),
                    ..Mapping::default()
                });
                if source < target {
                    diagnostics.extend(lost_context(source, &mapping, &stated));
                }
                merged.push((source, mapping));
            }
        }
    }
    for ((source, _), mut stated) in pairs {
        stated.sort_by_key(|&mapping| &mapping.context);
        let by_context = stated.chunk_by(|one, next| one.context == next.context);
        // Only a null variant can lack a context here, and it then covers any that have one.
        let kept =
            by_context.filter(|alike| alike[0].context.is_none() || stated[0].context.is_some());
        let mappings = kept.filter_map(|alike| coalesce(alike.iter().copied()));
        merged.extend(mappings.map(|mapping| (source, mapping)));
    }
    attach(common, merged);
    Ok(())
}

fn coalesce<'a>(mut alike: impl Iterator<Item = &'a Mapping>) -> Option<Mapping> {
    let mut merged = alike.next()?.clone();
    alike.for_each(|other| absorb(&mut merged.notes, &other.notes));
    Some(merged)
}

/// Leaves out the mappings with an end that no label can hold.
fn attach(common: &mut Ruleset, mut mappings: Vec<(&[char], Mapping)>) {
    let is_member = |text: &[char]| common.member(text).is_some();
    mappings.retain(|(source, Mapping { target, .. })| {
        let is_spelled_by_members = target.iter().all(|&part| is_member(&[part]));
        (source.is_empty() || is_member(source)) && (is_member(target) || is_spelled_by_members)
    });
    // The way back from a null variant starts at an entry for the empty text.
    if let Some((_, mapping)) = mappings.iter().find(|(source, _)| source.is_empty()) {
        let span = mapping.span;
        common.members.insert(
            0,
            Member {
                span,
                ..Member::default()
            },
        );
    }
    let blocked = Some(Name::from(BLOCKED));
    for (source, mapping) in mappings {
        let index = common
            .members
            .partition_point(|member| &member.text[..] < source);
        common.members[index].mappings.push(Mapping {
            kind: blocked.clone(),
            ..mapping
        });
    }
    common.normalize();
}

fn lost_context(source: &[char], merged: &Mapping, stated: &[&Mapping]) -> Option<Diagnostic> {
    let conditional = stated.iter().find(|mapping| mapping.context.is_some())?;
    let message = format!(
        "merging makes {} and {} variants everywhere",
        describe(source),
        describe(&merged.target)
    );
    let conflict = Diagnostic::warning(Code::MergeConflict, conditional.span, message)
        .here(format!(
            "here they are variants only {}",
            describe_contexts(&conditional.context)
        ))
        .also(
            merged.span,
            "this is part of a variant set without a context that holds both",
        )
        .help("the Common LGR drops the context, and so blocks more labels than this element does");
    Some(conflict)
}
