//! A digit or the hyphen, which no top-level domain may hold.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::{describe, general_category};

const CODE: Code = Code::DigitOrHyphen;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let is_barred = |&code_point: &char| code_point == '-' || general_category(code_point) == "Nd";
    let faults = subject.repertoire().filter_map(|member| {
        let barred = member.text.iter().copied().find(is_barred)?;
        Some((member.span, (member.span, barred)))
    });
    subject.report(CODE, faults, |&(span, barred)| {
        let message = format!(
            "{} cannot be part of a top-level domain",
            describe(&[barred])
        );
        Diagnostic::error(CODE, span, message)
            .here("listed here")
            .help("remove it: the Root Zone admits letters and marks, and no digit or hyphen")
    })
}
