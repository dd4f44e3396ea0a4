//! Nothing makes a label with an out-of-repertoire code point invalid: RFC 8228 section 14.

use crate::check::cascade::{GUARD, Guard};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::{INVALID, OUT_OF_REPERTOIRE};
use crate::model::{Mapping, Member};
use crate::unicode::describe;

const CODE: Code = Code::UnguardedOutOfRepertoire;

/// One finding, since one line mends it.
pub fn check(subject: &Subject) {
    let guard = Guard::of(&subject.ruleset.actions);
    if matches!(guard, Guard::InPlace) {
        return;
    }
    let first_use = (subject.ruleset.mappings())
        .filter(|(_, mapping)| mapping.kind.as_deref() == Some(OUT_OF_REPERTOIRE))
        .filter(|(_, mapping)| !subject.allows(CODE, mapping.span))
        .min_by_key(|(_, mapping)| mapping.span);
    if let Some((member, mapping)) = first_use {
        subject.report(finding(subject, &guard, member, mapping));
    }
}

fn finding(subject: &Subject, guard: &Guard, member: &Member, mapping: &Mapping) -> Diagnostic {
    let start = |consequence: &str| {
        let message = format!(
            "{} is out of repertoire, but {consequence}",
            describe(&member.text)
        );
        Diagnostic::error(CODE, mapping.span, message).here("marked as out of repertoire here")
    };
    if let Guard::Late { first, guard } = guard {
        return start("the action that makes its labels invalid comes too late")
            .also(first.span, "this is tried first")
            .also(guard.span, "this makes them invalid")
            .help("move the action that makes them invalid ahead of the others");
    }
    let line = subject.notation().action(Some(GUARD), INVALID);
    let finding = start("no action makes a label that holds it invalid")
        .help(format!("add `{line}` as the first action"));
    match subject.ruleset.actions.first() {
        Some(first) => finding.also(first.span, "the actions start here"),
        None => finding,
    }
}
