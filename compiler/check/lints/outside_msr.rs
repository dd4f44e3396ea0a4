//! A member that the ruleset named by `--within` lacks: Root Zone LGR overview, section 2.1.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

const CODE: Code = Code::OutsideMsr;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let Some(within) = &subject.settings.within else {
        return Vec::new();
    };
    let has = |text: &[char]| {
        within
            .member(text)
            .is_some_and(|member| !member.is_out_of_repertoire())
    };
    let faults = subject
        .repertoire()
        .filter(|member| !has(&member.text))
        .filter_map(|member| {
            let missing = member
                .text
                .iter()
                .copied()
                .find(|&code_point| !has(&[code_point]))?;
            Some((member.span, (member, missing)))
        });
    subject.report(CODE, faults, |&(member, missing)| {
        let message = format!(
            "{} is not in the repertoire that `--within` names",
            describe(&[missing])
        );
        let line = subject.notation().outside(&member.text);
        Diagnostic::error(CODE, member.span, message)
            .here("listed here")
            .help(format!(
                "remove it; if it is there only as a variant, list it as `{line}`"
            ))
    })
}
