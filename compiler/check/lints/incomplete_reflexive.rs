//! `only-variants` is used, and only some members map to themselves: RFC 8228 section 11.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Member, Quantifier};
use crate::unicode::describe;

const CODE: Code = Code::IncompleteReflexive;

/// One finding, since a whole alphabet may lack the mapping and one line mends it.
pub fn check(subject: &Subject) {
    let only_variants = subject.ruleset.actions.iter().find(|action| {
        let trigger = action.trigger.as_ref();
        trigger.is_some_and(|trigger| trigger.quantifier == Quantifier::Only)
    });
    let mut reflexive = subject.repertoire().flat_map(Member::reflexive_mappings);
    let (Some(action), Some(example)) = (only_variants, reflexive.next()) else {
        return;
    };
    let lacking: Vec<&Member> = (subject.repertoire())
        .filter(|member| !member.text.is_empty() && member.reflexive_mappings().next().is_none())
        .filter(|member| !subject.allows(CODE, member.span))
        .collect();
    let who = match &lacking[..] {
        [] => return,
        [only] => format!("{} has", describe(&only.text)),
        [one, other] => format!("{} and {} have", describe(&one.text), describe(&other.text)),
        [first, others @ ..] => format!(
            "{} and {} other members have",
            describe(&first.text),
            others.len()
        ),
    };
    let (notation, Member { text, span, .. }) = (subject.notation(), lacking[0]);
    let line = notation.mapping(text, "r-n", text, None);
    let message = format!("{who} no reflexive mapping, though others do");
    let consequence = "this never fires for a label that keeps a member without one";
    let help = notation.choose(
        "or `reflexive r-n` for all of them",
        "likewise for any others",
    );
    let finding = Diagnostic::warning(CODE, *span, message)
        .here("this does not map to itself")
        .also(example.span, "this is a reflexive mapping")
        .also(action.span, consequence);
    subject.report(finding.help(format!(
        "add {line}, {help}, and name the type in an action"
    )));
}
