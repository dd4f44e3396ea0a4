//! A reflexive mapping has a context: RFC 8228 section 16.

use crate::check::contexts::{Contexts, opposite};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Condition, Mapping, Member};
use crate::unicode::describe;

const CODE: Code = Code::ConditionalReflexive;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let members = &subject.ruleset.members;
    let reflexive = members.iter().flat_map(Member::reflexive_mappings);
    let contexts = Contexts::new(subject, reflexive.flat_map(|mapping| &mapping.context));
    let faults = members.iter().filter_map(|member| {
        // Published rulesets switch options on and off with a rule that every label matches.
        let varies = |condition: &Condition| {
            let may_hold = |condition: &Condition| {
                contexts.may_hold(condition, &member.text, 0..member.text.len())
            };
            may_hold(condition) && may_hold(&opposite(condition))
        };
        let conditional: Vec<&Mapping> = (member.reflexive_mappings())
            .filter(|mapping| mapping.context.as_ref().is_some_and(varies))
            .collect();
        Some((conditional.first()?.span, (member, conditional)))
    });
    subject.report(CODE, faults, |(member, conditional)| {
        finding(subject, member, conditional)
    })
}

fn finding(subject: &Subject, member: &Member, conditional: &[&Mapping]) -> Diagnostic {
    let (notation, first) = (subject.notation(), conditional[0]);
    let under = |mapping: &Mapping| format!("only {}", notation.under(mapping.context.as_ref()));
    let message = format!(
        "the mapping of {} to itself has a context",
        describe(&member.text)
    );
    let mut finding = Diagnostic::warning(CODE, first.span, message).here(under(first));
    for other in &conditional[1..] {
        finding = finding.also(other.span, under(other));
    }
    let line = notation.member(&member.text, first.context.as_ref());
    finding.help(format!(
        "take the context off the mapping; to limit where the member may stand, write `{line}`"
    ))
}
