//! A reflexive mapping has a context: RFC 8228 section 16.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Mapping, Member};
use crate::unicode::describe;

pub const CODE: Code = Code::ConditionalReflexive;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let members = subject.ruleset.members.iter();
    let faults = members.filter_map(|member| {
        let first = conditional(member).next()?;
        Some((first.span, (member, first)))
    });
    subject.report(CODE, faults, |(member, first)| {
        let notation = subject.notation();
        let under =
            |mapping: &Mapping| format!("only {}", notation.under(mapping.context.as_ref()));
        let message = format!(
            "the mapping of {} to itself has a context",
            describe(&member.text)
        );
        let mut finding = Diagnostic::warning(CODE, first.span, message).here(under(first));
        for other in conditional(member).skip(1) {
            finding = finding.also(other.span, under(other));
        }
        let line = notation.member(&member.text, first.context.as_ref());
        finding.help(format!(
            "take the context off the mapping; to limit where the member may stand, write `{line}`"
        ))
    })
}

fn conditional(member: &Member) -> impl Iterator<Item = &Mapping> {
    member
        .reflexive_mappings()
        .filter(|mapping| mapping.context.is_some())
}
