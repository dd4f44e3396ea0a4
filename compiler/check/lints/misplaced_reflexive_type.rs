//! An `r-` type on a mapping that is not reflexive: RFC 8228 section 13.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::{BLOCKED, OUT_OF_REPERTOIRE};
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    for (member, mapping) in subject.ruleset.mappings() {
        let (source, target) = (&member.text, &mapping.target);
        let kind = mapping.kind.as_deref().unwrap_or_default();
        let plain_kind = (kind == OUT_OF_REPERTOIRE)
            .then_some(BLOCKED)
            .or(kind.strip_prefix("r-"));
        let Some(plain_kind) = plain_kind.filter(|_| source != target) else {
            continue;
        };
        let [from, to] = [source, target].map(|end| describe(end));
        let message = format!(
            "the type `{kind}` is for reflexive mappings, but this one goes from {from} to {to}"
        );
        let context = mapping.context.as_ref();
        let line = subject
            .notation()
            .mapping(source, plain_kind, target, context);
        let finding = Diagnostic::warning(Code::MisplacedReflexiveType, mapping.span, message)
            .here("source and target differ");
        subject.report(finding.help(format!("write {line}, or correct the target")));
    }
}
