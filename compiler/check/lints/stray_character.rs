//! A dotted circle or an invisible character that came along with pasted text.

use crate::check::literals::{Literal, Respelling, report_respellings};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Text;
use crate::unicode::describe;

const CODE: Code = Code::StrayCharacter;

const DOTTED_CIRCLE: char = '\u{25CC}';

pub fn check(subject: &Subject) {
    let spell = |text: &[char], role| subject.notation().literal(text, role);
    report_respellings(
        subject,
        CODE,
        respelling,
        spell,
        |Respelling { literal, meant, .. }| {
            let stray = literal
                .text
                .iter()
                .find(|code_point| !meant.contains(code_point));
            let stray = stray.copied().unwrap_or(DOTTED_CIRCLE);
            let message = format!("this text holds {}", describe(&[stray]));
            Diagnostic::warning(CODE, literal.span, message).here(match stray {
                DOTTED_CIRCLE => "charts show a mark on this circle, but it is no part of the mark",
                _ => "it cannot be seen, and counts like any other character",
            })
        },
    );
}

pub fn respelling<'s>(subject: &Subject, literal: &'s Literal) -> Option<Respelling<'s>> {
    let is_meant = |&code_point: &char| {
        !is_debris(code_point) || subject.ruleset.member(&[code_point]).is_some()
    };
    let meant: Text = literal.text.iter().copied().filter(is_meant).collect();
    (literal.is_typed && !meant.is_empty() && meant != literal.text).then_some(Respelling {
        literal,
        meant,
        is_certain: true,
    })
}

/// What charts and editors put in and IDNA2008 disallows. The two joiners are spelling, so not these.
fn is_debris(code_point: char) -> bool {
    matches!(code_point,
        DOTTED_CIRCLE | '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}' | '\u{200E}' | '\u{200F}'
        | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}'
        | '\u{E0100}'..='\u{E01EF}')
}
