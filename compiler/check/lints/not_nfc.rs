//! Text that is not in Normalization Form C, as every label is: RFC 5891 section 4.1.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use crate::check::literals::{Literal, Respelling, Role, report_respellings};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Text;
use crate::unicode::{code_points, describe, is_mark};

const CODE: Code = Code::NotNfc;

pub fn check(subject: &Subject) {
    let spell = |text: &[char], role| subject.notation().literal(text, role);
    report_respellings(
        subject,
        CODE,
        respelling,
        spell,
        |Respelling { literal, meant, .. }| {
            let message = format!(
                "this is saved as {}, but labels are in NFC and have {}",
                code_points(&literal.text[..literal.text.len().min(16)]),
                describe(meant)
            );
            let finding =
                Diagnostic::warning(CODE, literal.span, message).here(match literal.role {
                    Role::Class(_) => "the class takes these code points one by one",
                    Role::Rule => "this never matches such a label",
                    Role::Test => "this tests another label than it shows",
                    Role::Member | Role::Other => "the two look the same, and are different text",
                });
            match matches!(literal.role, Role::Class(_)) && meant.len() > literal.text.len() {
                true => finding.help("but not in the class, which would take it apart: make it an alternative in the rule, with `|`"),
                false => finding,
            }
        },
    );
}

/// Outside the repertoire, numbers are taken as meant: a rule or test may well refuse such text.
pub fn respelling<'s>(subject: &Subject, literal: &'s Literal) -> Option<Respelling<'s>> {
    let text = &literal.text;
    let is_twin_of_member = literal.role == Role::Other && subject.ruleset.member(text).is_some();
    if !(literal.is_typed || literal.role == Role::Member || is_twin_of_member) {
        return None;
    }
    let meant: Text = text.iter().copied().nfc().collect();
    let is_class = matches!(literal.role, Role::Class(_));
    let is_same = match is_class {
        true => BTreeSet::from_iter(&meant) == BTreeSet::from_iter(text),
        false => meant == *text,
    };
    (!is_same && !literal.bounds_a_range(subject)).then(|| Respelling {
        // A sequence cannot take a tag, and two marks in a class may be two items.
        is_certain: meant.len() <= text.len() && !(is_class && is_mark(text[0])),
        literal,
        meant,
    })
}
