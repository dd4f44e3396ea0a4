//! A mapping has no type: RFC 8228 section 7.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

const CODE: Code = Code::UntypedMapping;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let untyped = subject
        .ruleset
        .mappings()
        .filter(|(_, mapping)| mapping.kind.is_none());
    let faults = untyped.map(|found| (found.1.span, found));
    subject.report(CODE, faults, |(member, mapping)| {
        let (source, target) = (&member.text, &mapping.target);
        let message = format!(
            "the mapping from {} to {} has no type",
            describe(source),
            describe(target)
        );
        let help = if source == target {
            "give it a type that an action names, or remove it".to_owned()
        } else {
            let line = subject
                .notation()
                .blocked(source, target, mapping.context.as_ref());
            format!("give it a type; to keep the variant from everyone, write {line}")
        };
        Diagnostic::warning(CODE, mapping.span, message)
            .here("no action can test this")
            .help(help)
    })
}
