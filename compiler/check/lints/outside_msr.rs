//! A member that the ruleset named by `--within` lacks: Root Zone LGR overview, section 2.1.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Member;
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    let Some(within) = &subject.settings.within else {
        return;
    };
    let has = |text: &[char]| {
        within
            .member(text)
            .is_some_and(|member| !member.is_out_of_repertoire())
    };
    for member in subject.repertoire().filter(|member| !has(&member.text)) {
        if let Some(missing) = member.text.chunks(1).find(|code_point| !has(code_point)) {
            let missing = describe(missing);
            let message = format!("{missing} is not in the repertoire that `--within` names");
            subject.report(misfit(subject, Code::OutsideMsr, member, message));
        }
    }
}

/// The finding for a member that does not belong in the repertoire.
pub fn misfit(subject: &Subject, code: Code, member: &Member, message: String) -> Diagnostic {
    let line = subject.notation().outside(&member.text);
    let help = format!("remove it; if it is there only as a variant, list it as `{line}`");
    let finding = Diagnostic::error(code, member.span, message);
    finding.here("listed here").help(help)
}
