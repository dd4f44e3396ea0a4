//! What a ruleset has, and its table no longer has once it is imported again.

use super::TableFormat;
use crate::diagnostic::Diagnostic;
use crate::legacy::notes::{and_more, note};
use crate::model::{Action, Mapping, Member, Meta, MetaValue, Notes, Ruleset};
use crate::source::Span;

/// Whether a context or a rule decides which labels are allowed.
pub fn has_rules(ruleset: &Ruleset) -> bool {
    ruleset
        .members
        .iter()
        .any(|member| !member.contexts.is_empty())
        || ruleset
            .actions
            .iter()
            .any(|action| action.condition.is_some())
}

pub fn find(original: &Ruleset, table: &Ruleset, format: TableFormat) -> Vec<Diagnostic> {
    let name = match format {
        TableFormat::Csv => "CSV",
        TableFormat::Rfc4290 => "RFC 4290",
        TableFormat::Rfc3743 => "RFC 3743",
    };
    let mut losses = Vec::new();
    let mut lost = |what: &str, effect: &str, spans: Vec<Span>| {
        losses.extend(spans.first().map(|&first| {
            note(first, format!("{name} cannot hold {what}"))
                .here(and_more(spans.len() - 1))
                .help(effect)
        }));
    };
    let members_where = |wanted: &dyn Fn(&Member, &Member) -> bool| {
        let is_lost = |member: &&Member| {
            table
                .member(&member.text)
                .is_some_and(|kept| wanted(member, kept))
        };
        original
            .nonempty_members()
            .filter(is_lost)
            .map(|member| member.span)
            .collect()
    };
    let mappings_where = |wanted: &dyn Fn(&Member, &Mapping) -> bool| {
        let found = original
            .mappings()
            .filter(|(member, mapping)| wanted(member, mapping));
        found.map(|(_, mapping)| mapping.span).collect::<Vec<_>>()
    };
    let is_null =
        |member: &Member, mapping: &Mapping| member.text.is_empty() || mapping.target.is_empty();
    let kept = |member: &Member, mapping: &Mapping| {
        let mappings = &table.member(&member.text)?.mappings;
        let index = mappings
            .binary_search_by(|kept| kept.target.cmp(&mapping.target))
            .ok()?;
        Some(&mappings[index].kind)
    };

    lost(
        "contexts",
        "the table allows these members anywhere, so it accepts labels that the ruleset refuses",
        members_where(&|member, _| !member.contexts.is_empty()),
    );
    let with_rules = original
        .actions
        .iter()
        .filter(|action| action.condition.is_some());
    lost(
        "actions with rules",
        "the table judges labels without them",
        with_rules.map(|action| action.span).collect(),
    );
    lost(
        "the contexts of mappings",
        "the table makes these blocked variants everywhere, and leaves out reflexive ones",
        mappings_where(&|_, mapping| mapping.context.is_some()),
    );
    lost(
        "null variants",
        "they are left out, so labels that differ by them do not block each other",
        mappings_where(&is_null),
    );
    let changes_type = |member: &Member, mapping: &Mapping| {
        mapping.context.is_none()
            && !is_null(member, mapping)
            && kept(member, mapping) != Some(&mapping.kind)
    };
    let effect = match format {
        TableFormat::Csv => "a variant without a type is imported as blocked",
        TableFormat::Rfc4290 => {
            "every variant is imported as blocked, and reflexive mappings are left out"
        }
        TableFormat::Rfc3743 => {
            "a variant that can be allocated is written as preferred, and any other is imported as blocked"
        }
    };
    lost(
        "the types of these mappings",
        effect,
        mappings_where(&changes_type),
    );
    let effect = "an import gives dispositions by the types alone; `lgrc diff` shows whether a label is affected";
    lost("actions on types", effect, lost_actions(original, table));
    if format == TableFormat::Rfc4290 {
        let effect = "they are written with spaces, which lgrc imports and other programs may not";
        lost(
            "sequences as members",
            effect,
            members_where(&|member, _| member.text.len() > 1 && !member.is_out_of_repertoire()),
        );
    }

    const HARMLESS: &str = "no label is affected by that alone";
    lost(
        "tags",
        HARMLESS,
        members_where(&|member, kept| member.tags != kept.tags),
    );
    lost(
        "named classes and rules",
        HARMLESS,
        original
            .definitions
            .iter()
            .map(|definition| definition.span)
            .collect(),
    );
    let mut annotated: Vec<Span> = members_where(&|member, kept| {
        !member.notes.refs.is_empty()
            || member.notes.comment.is_some() && kept.notes.comment.is_none()
    });
    annotated.extend(mappings_where(&|_, mapping| {
        mapping.notes != Notes::default()
    }));
    lost(
        "references, and the comments of variants",
        HARMLESS,
        annotated,
    );
    let (elements, spans): (Vec<_>, _) = lost_metadata(&original.meta, &table.meta)
        .into_iter()
        .unzip();
    lost(
        &format!("this metadata: {}", elements.join(", ")),
        HARMLESS,
        spans,
    );
    losses
}

/// The actions without rules, unless an import brings them all back.
fn lost_actions(original: &Ruleset, table: &Ruleset) -> Vec<Span> {
    fn on_types(ruleset: &Ruleset) -> Vec<&Action> {
        ruleset
            .actions
            .iter()
            .filter(|action| action.condition.is_none())
            .collect()
    }
    let (before, after) = (on_types(original), on_types(table));
    let is_same = |(one, other): (&&Action, &&Action)| {
        (&one.disposition, &one.trigger) == (&other.disposition, &other.trigger)
    };
    match before.len() == after.len() && before.iter().zip(&after).all(is_same) {
        true => Vec::new(),
        false => before.iter().map(|action| action.span).collect(),
    }
}

fn lost_metadata(original: &Meta, table: &Meta) -> Vec<(&'static str, Span)> {
    fn values(meta: &Meta) -> [(&'static str, Vec<&MetaValue>); 9] {
        [
            ("version", meta.version.iter().collect()),
            ("date", meta.date.iter().collect()),
            ("language", meta.languages.iter().collect()),
            (
                "scope",
                meta.scopes.iter().map(|scope| &scope.value).collect(),
            ),
            ("validity-start", meta.validity_start.iter().collect()),
            ("validity-end", meta.validity_end.iter().collect()),
            ("unicode-version", meta.unicode_version.iter().collect()),
            (
                "description",
                meta.description
                    .iter()
                    .map(|description| &description.value)
                    .collect(),
            ),
            (
                "references",
                meta.references
                    .iter()
                    .map(|reference| &reference.value)
                    .collect(),
            ),
        ]
    }
    let pairs = values(original).into_iter().zip(values(table));
    let lost = pairs.filter_map(|((element, before), (_, after))| {
        let missing = before
            .iter()
            .find(|value| !after.iter().any(|kept| kept.text == value.text))?;
        Some((element, missing.span))
    });
    lost.collect()
}
