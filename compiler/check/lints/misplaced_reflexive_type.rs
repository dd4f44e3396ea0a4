//! An `r-` type on a mapping that is not reflexive: RFC 8228 section 13.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::{BLOCKED, OUT_OF_REPERTOIRE};
use crate::unicode::describe;

const CODE: Code = Code::MisplacedReflexiveType;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let faults = subject.ruleset.mappings().filter_map(|(member, mapping)| {
        let kind = mapping.kind.as_deref()?;
        let plain_kind = if kind == OUT_OF_REPERTOIRE {
            BLOCKED
        } else {
            kind.strip_prefix("r-")?
        };
        (mapping.target != member.text)
            .then_some((mapping.span, (member, mapping, kind, plain_kind)))
    });
    subject.report(CODE, faults, |(member, mapping, kind, plain_kind)| {
        let (source, target) = (&member.text, &mapping.target);
        let message = format!(
            "the type `{kind}` is for reflexive mappings, but this one goes from {} to {}",
            describe(source),
            describe(target)
        );
        let line = subject
            .notation()
            .mapping(source, plain_kind, target, mapping.context.as_ref());
        Diagnostic::warning(CODE, mapping.span, message)
            .here("source and target differ")
            .help(format!("write {line}, or correct the target"))
    })
}
