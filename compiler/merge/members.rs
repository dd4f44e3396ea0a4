//! The union of the repertoires.

use super::contexts::describe_contexts;
use super::element::{Element, absorb, union};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Member;
use crate::unicode::describe;

/// The members in order, as yet without mappings.
pub fn merge(elements: &[Element], diagnostics: &mut Vec<Diagnostic>) -> Vec<Member> {
    let mut listed: Vec<&Member> = elements.iter().flat_map(Element::repertoire).collect();
    listed.sort_by_key(|&member| &member.text);
    let merge_one = |listings: &[&Member]| {
        let first = listings[0];
        let mut merged = Member {
            mappings: Vec::new(),
            ..first.clone()
        };
        for other in &listings[1..] {
            absorb(&mut merged.notes, &other.notes);
            merged.tags = union(&merged.tags, &other.tags);
            // A label that any element accepts needs an index label, so no element may veto it.
            merged
                .contexts
                .retain(|context| other.contexts.contains(context));
        }
        let differing = listings
            .iter()
            .find(|other| other.contexts != first.contexts);
        diagnostics.extend(differing.map(|other| context_conflict(first, other)));
        merged
    };
    listed
        .chunk_by(|one, next| one.text == next.text)
        .map(merge_one)
        .collect()
}

fn context_conflict(one: &Member, other: &Member) -> Diagnostic {
    let message = format!(
        "the elements give {} different contexts",
        describe(&one.text)
    );
    Diagnostic::warning(Code::MergeConflict, one.span, message)
        .here(describe_contexts(&one.contexts))
        .also(other.span, describe_contexts(&other.contexts))
        .help("the Common LGR keeps only a context that they all share, so it refuses none of their labels")
        .help("to keep one, give it the same name and the same rule in each")
}
