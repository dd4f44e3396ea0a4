//! A digit or the hyphen, which no top-level domain may hold.

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::{describe, general_category};

pub fn check(subject: &Subject) {
    let is_barred = |&code_point: &char| code_point == '-' || general_category(code_point) == "Nd";
    for member in subject.repertoire() {
        if let Some(barred) = member.text.iter().copied().find(is_barred) {
            let barred = describe(&[barred]);
            let message = format!("{barred} cannot be part of a top-level domain");
            let help = "remove it: the Root Zone admits letters and marks, and no digit or hyphen";
            let finding = Diagnostic::error(Code::DigitOrHyphen, member.span, message);
            subject.report(finding.here("listed here").help(help));
        }
    }
}
