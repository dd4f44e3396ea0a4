//! A mapping has no type: RFC 8228 section 7.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    let mappings = subject.ruleset.mappings();
    for (member, mapping) in mappings.filter(|(_, mapping)| mapping.kind.is_none()) {
        let (source, target, context) = (&member.text, &mapping.target, mapping.context.as_ref());
        let [from, to] = [source, target].map(|end| describe(end));
        let message = format!("the mapping from {from} to {to} has no type");
        let help = if source == target {
            "give it a type that an action names, or remove it".to_owned()
        } else {
            let line = subject.notation().blocked(source, target, context);
            format!("give it a type; to keep the variant from everyone, write {line}")
        };
        let finding = Diagnostic::warning(Code::UntypedMapping, mapping.span, message);
        subject.report(finding.here("no action can test this").help(help));
    }
}
