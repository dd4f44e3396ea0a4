//! A reflexive mapping has a context: RFC 8228 section 16.

use crate::check::conditions::{Conditions, opposite};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits::COMPILE_WORK;
use crate::model::{Condition, Mapping, Member};
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    let members = &subject.ruleset.members;
    let reflexive = members.iter().flat_map(Member::reflexive_mappings);
    let contexts = reflexive.flat_map(|mapping| &mapping.context);
    let contexts = Conditions::new(subject, contexts, COMPILE_WORK);
    for member in members {
        // Published rulesets switch options on and off with a rule that every label matches.
        let varies = |condition: &Condition| {
            let (text, whole) = (&member.text, 0..member.text.len());
            contexts.as_ref().is_none_or(|rules| {
                rules.may_hold(condition, text, whole.clone())
                    && rules.may_hold(&opposite(condition), text, whole)
            })
        };
        let conditional: Vec<&Mapping> = (member.reflexive_mappings())
            .filter(|mapping| mapping.context.as_ref().is_some_and(varies))
            .collect();
        if !conditional.is_empty() {
            subject.report(finding(subject, member, &conditional));
        }
    }
}

fn finding(subject: &Subject, member: &Member, conditional: &[&Mapping]) -> Diagnostic {
    let (notation, first) = (subject.notation(), conditional[0]);
    let under = |mapping: &Mapping| format!("only {}", notation.under(mapping.context.as_ref()));
    let message = format!(
        "the mapping of {} to itself has a context",
        describe(&member.text)
    );
    let mut finding =
        Diagnostic::warning(Code::ConditionalReflexive, first.span, message).here(under(first));
    for other in &conditional[1..] {
        finding = finding.also(other.span, under(other));
    }
    let line = notation.member(&member.text, first.context.as_ref());
    finding.help(format!(
        "take the context off the mapping; to limit where the member may stand, write `{line}`"
    ))
}
