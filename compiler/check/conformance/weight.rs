//! The limit on a ruleset's size written out, where one short line can annotate a million items.

use std::iter::once;

use crate::diagnostic::{Code, Diagnostic};
use crate::limits::WRITTEN_BYTES;
use crate::model::{
    Action, ClassKind, Condition, Definition, MatcherKind, Member, Name, Notes, Ruleset,
};
use crate::source::Span;
use crate::unicode::IDNA_PREFIX;

/// About the most that an `idna:` class takes, once its code points are listed.
const IDNA_CLASS_BYTES: usize = 12_000;

/// The bytes of one item, and its place.
type Weight = (usize, Span);

/// Stops at the limit, so that its own time is bounded too.
pub fn excess(ruleset: &Ruleset) -> Option<Diagnostic> {
    let action = |action: &Action| (names(action.types()) + notes(&action.notes), action.span);
    let mut total = 0;
    let (_, span) = (ruleset.members.iter().flat_map(member))
        .chain(ruleset.definitions.iter().flat_map(definition))
        .chain(ruleset.actions.iter().map(action))
        .find(|(bytes, _)| {
            total += bytes;
            total > WRITTEN_BYTES
        })?;
    let message = format!(
        "written out item by item, the ruleset is larger than the limit of {} MB",
        WRITTEN_BYTES >> 20
    );
    let help = "look for a long comment, name or list of tags that a range, a variant set or a block repeats";
    Some(Diagnostic::error(Code::LimitExceeded, span, message).help(help))
}

fn member(member: &Member) -> impl Iterator<Item = Weight> {
    let bytes = entry(&member.text, &member.contexts, &member.tags) + notes(&member.notes);
    once((bytes, member.span)).chain(member.mappings.iter().map(|mapping| {
        let (context, kind) = (mapping.context.as_slice(), mapping.kind.as_slice());
        let bytes = entry(&mapping.target, context, kind) + notes(&mapping.notes);
        (bytes, mapping.span)
    }))
}

fn entry(text: &[char], contexts: &[Condition], tags_or_type: &[Name]) -> usize {
    size_of_val(text) + names(contexts.iter().map(|context| &context.rule)) + names(tags_or_type)
}

fn definition(definition: &Definition) -> impl Iterator<Item = Weight> {
    let matchers = definition.matchers().map(|matcher| {
        let bytes = match &matcher.kind {
            MatcherKind::Text(text) => size_of_val(&text[..]),
            MatcherKind::Rule(name) => name.len(),
            _ => 0,
        };
        (bytes + notes(&matcher.notes), matcher.span)
    });
    let classes = definition.classes().into_iter().map(|(kind, span)| {
        let bytes = match kind {
            ClassKind::Property(name) if name.starts_with(IDNA_PREFIX) => IDNA_CLASS_BYTES,
            ClassKind::Named(name) | ClassKind::Tag(name) | ClassKind::Property(name) => name.len(),
            ClassKind::Listed(set) => size_of_val(set.ranges()),
            _ => kind
                .operands()
                .iter()
                .map(|operand| notes(&operand.notes))
                .sum(),
        };
        (bytes, span)
    });
    once((notes(&definition.notes), definition.span))
        .chain(matchers)
        .chain(classes)
}

fn notes(notes: &Notes) -> usize {
    names(notes.refs.iter().chain(&notes.comment))
}

fn names<'a>(names: impl IntoIterator<Item = &'a Name>) -> usize {
    names.into_iter().map(|name| name.len() + 1).sum()
}
