//! What the XML drafts before RFC 7940 let pass, brought in line with it.

use super::Layout;
use super::actions::standard_name;
use super::conversion::complete;
use super::header::Header;
use super::notes::note;
use crate::diagnostic::{Diagnostic, quoted};
use crate::model::standard::BLOCKED;
use crate::model::{Member, MetaValue, Name, Names, Remark, Ruleset};
use crate::source::Span;
use crate::unicode::describe;

/// `ruleset` is as `xml::read_draft` gives it, and `end` is the end of its file.
pub fn modernize(ruleset: &mut Ruleset, end: Span) -> Result<Vec<Diagnostic>, Box<Diagnostic>> {
    let mut notes = mend_meta(ruleset);
    let rename = |name: &mut Name| *name = standard_name(name).into();
    for action in &mut ruleset.actions {
        rename(&mut action.disposition);
        action
            .trigger
            .iter_mut()
            .flat_map(|trigger| &mut trigger.types)
            .for_each(rename);
    }
    let has_actions = !ruleset.actions.is_empty();
    ruleset.members.dedup_by(|later, first| {
        let is_repeat = later.text == first.text && later.contexts == first.contexts;
        if is_repeat {
            first.mappings.append(&mut later.mappings);
            first.tags = Names::distinct([&first.tags[..], &later.tags].concat());
        }
        is_repeat
    });
    ruleset.normalize();
    for member in &mut ruleset.members {
        if !has_actions {
            member
                .mappings
                .retain(|mapping| mapping.kind.is_some() || mapping.target != member.text);
        }
        for mapping in &mut member.mappings {
            mapping.kind.iter_mut().for_each(rename);
            // As in RFC 4290, nothing says that such a variant may be allocated.
            if !has_actions {
                mapping.kind.get_or_insert_with(|| BLOCKED.into());
            }
        }
        notes.extend(join_repeated_mappings(member));
    }
    if !has_actions {
        notes.extend(complete(ruleset, Layout::Rfc4290, end)?);
    }
    Ok(notes)
}

/// Tells of the first pair whose types cannot be joined.
fn join_repeated_mappings(member: &mut Member) -> Option<Diagnostic> {
    let mut conflict = None;
    member.mappings.dedup_by(|later, first| {
        let is_repeat = later.key() == first.key();
        let is_reflexive = first.target == member.text;
        match [&first.kind, &later.kind].map(|kind| kind.as_deref().unwrap_or_default()) {
            [one, other] if !is_repeat || one == other => {}
            ["simp" | "trad" | "both", "simp" | "trad" | "both"] => {
                first.kind = Some("both".into())
            }
            _ => {
                // To block a reflexive mapping would block every label with that member.
                let outcome = if is_reflexive {
                    "the first stands"
                } else {
                    "it is blocked"
                };
                let message = format!(
                    "the variant {} is given twice with different types, so {outcome}",
                    describe(&first.target)
                );
                conflict.get_or_insert_with(|| {
                    note(later.span, message)
                        .also(first.span, "first given here")
                        .help("give it the type that is meant")
                });
                if !is_reflexive {
                    first.kind = Some(BLOCKED.into());
                }
            }
        }
        is_repeat
    });
    conflict
}

/// Reads each value as the field of a header is read. What cannot be stays as a comment.
fn mend_meta(ruleset: &mut Ruleset) -> Vec<Diagnostic> {
    let mut notes = Vec::new();
    let mut keep_as_comment = |key: &str, value: &MetaValue| {
        let message = format!(
            "RFC 7940 does not allow {} as the {key}, so it stays a comment",
            quoted(&value.text)
        );
        notes.push(
            note(value.span, message)
                .help("add it to the `meta` block, in the form that RFC 7940 asks for"),
        );
        ruleset.authoring.remarks.push(Remark {
            text: format!("{key}: {}", value.text),
            span: value.span,
        });
    };
    let mut mend = |key: &str, value: &mut MetaValue| match Header::sole_value(key, &value.text) {
        Some(text) => {
            value.text = text;
            true
        }
        None => {
            keep_as_comment(key, value);
            false
        }
    };
    let meta = &mut ruleset.meta;
    for date in [
        &mut meta.date,
        &mut meta.validity_start,
        &mut meta.validity_end,
    ] {
        date.take_if(|value| !mend("date", value));
    }
    meta.unicode_version
        .take_if(|value| !mend("unicode version", value));
    meta.languages.retain_mut(|value| mend("language", value));
    meta.scopes.retain_mut(|scope| {
        scope.kind != "domain" || scope.value.text == "." || mend("domain", &mut scope.value)
    });
    notes
}
