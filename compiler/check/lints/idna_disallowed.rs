//! A member that no domain name can hold, or not without a context: RFC 5892.

use std::cell::LazyCell;

use crate::check::probes::Probes;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Condition, Member};
use crate::unicode::describe;
use crate::unicode::idna::{DerivedProperty, derived_property};

pub fn check(subject: &Subject) {
    let scopes = &subject.ruleset.meta.scopes;
    let Some(scope) = scopes.iter().find(|scope| scope.kind == "domain") else {
        return;
    };
    let version = subject.unicode_version();
    let probes = LazyCell::new(|| Probes::new(subject));
    let unassigned = format!("is not assigned in Unicode {version}");
    let fault = |member: &Member, index: usize| {
        let code_point = member.text[index];
        let mut here = "listed here".to_owned();
        let (what, help) = match derived_property(version, code_point)? {
            DerivedProperty::Pvalid => return None,
            DerivedProperty::Unassigned => (
                &*unassigned,
                "remove it, or declare a Unicode version that has it".to_owned(),
            ),
            DerivedProperty::ContextJ | DerivedProperty::ContextO => {
                let label = probes.as_ref()?.out_of_context(member, index)?;
                here = format!("this lets in the label {}", describe(&label));
                let what = "may stand in a domain name only in certain contexts";
                (what, context_help(subject, member, code_point))
            }
            DerivedProperty::Disallowed => (
                "is not allowed in domain names",
                removal_help(subject, code_point),
            ),
        };
        let message = format!("{} {what}", describe(&[code_point]));
        let why = "the ruleset is for domain names, so IDNA2008 applies";
        let finding = Diagnostic::warning(Code::IdnaDisallowed, member.span, message).here(here);
        Some(finding.also(scope.value.span, why).help(help))
    };
    for member in subject.repertoire() {
        if let Some(finding) = (0..member.text.len()).find_map(|index| fault(member, index)) {
            subject.report(finding);
        }
    }
}

/// The context of `std::idna` for a CONTEXTJ or CONTEXTO code point.
pub fn idna_context(code_point: char) -> Option<Condition> {
    let (rule, negated) = match code_point {
        '\u{200C}' => ("zwnj-context", false),
        '\u{200D}' => ("zwj-context", false),
        '\u{B7}' => ("middle-dot-context", false),
        '\u{375}' => ("keraia-context", false),
        '\u{5F3}' => ("geresh-context", false),
        '\u{5F4}' => ("gershayim-context", false),
        '\u{30FB}' => ("katakana-middle-dot-context", false),
        '\u{660}'..='\u{669}' | '\u{6F0}'..='\u{6F9}' => ("mixed-arabic-digits", true),
        _ => return None,
    };
    let rule = rule.into();
    Some(Condition { rule, negated })
}

fn context_help(subject: &Subject, member: &Member, code_point: char) -> String {
    // The context of a sequence is that of the whole, so the standard rules do not fit it.
    if member.text.len() > 1 && !code_point.is_numeric() {
        return "remove the sequence, or give it the neighbours that RFC 5892 appendix A asks for"
            .to_owned();
    }
    let notation = subject.notation();
    let line = notation.member(&member.text, idna_context(code_point).as_ref());
    let source = notation.choose(
        "add `use std::idna`",
        "define the rule that RFC 5892 appendix A gives",
    );
    format!("{source}, and list it as `{line}`")
}

fn removal_help(subject: &Subject, code_point: char) -> String {
    let lower: Vec<char> = code_point.to_lowercase().collect();
    let is_valid = |&letter: &char| {
        derived_property(subject.unicode_version(), letter) == Some(DerivedProperty::Pvalid)
    };
    if lower.iter().all(is_valid) {
        format!(
            "labels are in lower case: list {} instead",
            describe(&lower)
        )
    } else {
        "remove it from the repertoire".to_owned()
    }
}
