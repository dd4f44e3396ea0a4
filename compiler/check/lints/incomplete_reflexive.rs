//! `only-variants` is used, and only some members map to themselves: RFC 8228 section 11.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Member, Quantifier};
use crate::unicode::describe;

const CODE: Code = Code::IncompleteReflexive;

/// One finding, since a whole alphabet may lack the mapping and one line mends it.
pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let only_variants = subject.ruleset.actions.iter().find(|action| {
        let trigger = action.trigger.as_ref();
        trigger.is_some_and(|trigger| trigger.quantifier == Quantifier::Only)
    });
    let Some(action) = only_variants else {
        return Vec::new();
    };
    let Some(example) = subject
        .repertoire()
        .flat_map(Member::reflexive_mappings)
        .next()
    else {
        return Vec::new();
    };
    let lacking: Vec<&Member> = (subject.repertoire())
        .filter(|member| !member.text.is_empty() && member.reflexive_mappings().next().is_none())
        .filter(|member| !subject.allows(CODE, member.span))
        .collect();
    let fault = lacking.first().map(|&member| (member.span, member));
    subject.report(CODE, fault, |member| {
        let (notation, text) = (subject.notation(), &member.text);
        let who = match lacking.len() - 1 {
            0 => format!("{} has", describe(text)),
            1 => format!("{} and {} have", describe(text), describe(&lacking[1].text)),
            others => format!("{} and {others} other members have", describe(text)),
        };
        let line = notation.mapping(text, "r-n", text, None);
        Diagnostic::warning(
            CODE,
            member.span,
            format!("{who} no reflexive mapping, though others do"),
        )
        .here("this does not map to itself")
        .also(example.span, "this is a reflexive mapping")
        .also(
            action.span,
            "this never fires for a label that keeps a member without one",
        )
        .help(notation.choose(
            format!(
                "add {line}, or `reflexive r-n` for all of them, and name the type in an action"
            ),
            format!("add {line}, likewise for any others, and name the type in an action"),
        ))
    })
}
