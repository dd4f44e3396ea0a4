//! Variants that a table names without listing them, and those that it only implies.

use std::collections::{BTreeMap, BTreeSet};

use super::notes::{is_listed, note};
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::standard::{BLOCKED, OUT_OF_REPERTOIRE};
use crate::model::{Mapping, Member, Name, Ruleset, Text, VariantSets};
use crate::source::Span;
use crate::unicode::describe;

type Added<T> = Result<T, Box<Diagnostic>>;

fn mapping(target: &[char], kind: &Name, span: Span) -> Mapping {
    Mapping {
        target: target.into(),
        kind: Some(kind.clone()),
        span,
        ..Mapping::default()
    }
}

fn check_limit(mappings: usize, span: Span) -> Added<()> {
    if mappings <= limits::MAPPINGS {
        return Ok(());
    }
    let message = format!("the table implies more than {} variants", limits::MAPPINGS);
    let error = Diagnostic::error(Code::LimitExceeded, span, message);
    Err(error
        .help("look for a code point with far too many variants")
        .into())
}

/// Makes all the texts that have one comparison form block each other.
pub fn close_variant_sets(ruleset: &mut Ruleset) -> Added<()> {
    let blocked = Name::from(BLOCKED);
    let mut added = BTreeMap::<Text, Vec<Mapping>>::new();
    let mut count = 0;
    for set in VariantSets::of(ruleset).lists() {
        let first = set.iter().find_map(|text| ruleset.member(text));
        let span = first.map(|member| member.span).unwrap_or_default();
        count += set.len() * (set.len() - 1);
        check_limit(count, span)?;
        for &source in set.iter().filter(|source| is_listed(ruleset, source)) {
            let others = set.iter().filter(|&&target| target != source);
            added.insert(
                source.into(),
                others
                    .map(|target| mapping(target, &blocked, span))
                    .collect(),
            );
        }
    }
    for member in &mut ruleset.members {
        member
            .mappings
            .extend(added.remove(&member.text).unwrap_or_default());
    }
    // A form such as `ss` must be a member to lead back, and as one it allows no new label.
    ruleset
        .members
        .extend(added.into_iter().map(|(text, mappings)| Member {
            text,
            span: mappings[0].span,
            mappings,
            ..Member::default()
        }));
    ruleset.normalize();
    for member in &mut ruleset.members {
        member
            .mappings
            .dedup_by(|later, first| later.key() == first.key());
    }
    Ok(())
}

/// Lists each variant that has no line as out of repertoire: RFC 7940 section 7.2.1. Otherwise a
/// label with it would be no variant at all, and would not block the label that it is a variant of.
pub fn list_as_outside(ruleset: &mut Ruleset) -> Added<Option<Diagnostic>> {
    let mut partners = BTreeMap::<&Text, (Span, BTreeSet<&Text>)>::new();
    let mut count = ruleset.mappings().count();
    for member in &ruleset.members {
        let unlisted = member
            .mappings
            .iter()
            .filter(|mapping| !is_listed(ruleset, &mapping.target));
        let unlisted: Vec<_> = unlisted.collect();
        count += unlisted.len() * (unlisted.len() + 1);
        check_limit(count, member.span)?;
        for mapping in &unlisted {
            let (_, texts) = partners
                .entry(&mapping.target)
                .or_insert((mapping.span, BTreeSet::new()));
            texts.extend(unlisted.iter().map(|sibling| &sibling.target));
            texts.insert(&member.text);
        }
    }
    let Some((first, &(span, _))) = partners.first_key_value() else {
        return Ok(None);
    };
    let message = format!(
        "the variant {} has no line of its own, so it is out of repertoire",
        describe(first)
    );
    let told = note(span, message)
        .here(super::notes::and_more(partners.len() - 1))
        .help("a label with it is invalid, yet blocks its variants; if it may be registered, move it from `outside` to `char`");

    let [blocked, outside] = [BLOCKED, OUT_OF_REPERTOIRE].map(Name::from);
    let entries = partners.into_iter().map(|(text, (span, partners))| {
        let kind = |target| if target == text { &outside } else { &blocked };
        Member {
            text: text.clone(),
            mappings: partners
                .into_iter()
                .map(|target| mapping(target, kind(target), span))
                .collect(),
            span,
            ..Member::default()
        }
    });
    let entries: Vec<Member> = entries.collect();
    // Nobody can be given a label that the table does not allow.
    for mapping in ruleset
        .members
        .iter_mut()
        .flat_map(|member| &mut member.mappings)
    {
        if entries
            .binary_search_by(|entry| entry.text.cmp(&mapping.target))
            .is_ok()
        {
            mapping.kind = Some(blocked.clone());
        }
    }
    ruleset.members.extend(entries);
    ruleset.normalize();
    Ok(Some(told))
}
