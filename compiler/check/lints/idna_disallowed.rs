//! A member that no domain name can hold, or not without a context: RFC 5892.

use std::cell::LazyCell;

use crate::check::probes::Probes;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Condition, Member};
use crate::unicode::describe;
use crate::unicode::idna::{DerivedProperty, derived_property};

const CODE: Code = Code::IdnaDisallowed;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let ruleset = subject.ruleset;
    let Some(scope) = ruleset
        .meta
        .scopes
        .iter()
        .find(|scope| scope.kind == "domain")
    else {
        return Vec::new();
    };
    let version = subject.unicode_version();
    let probes = LazyCell::new(|| Probes::new(subject));
    let faults = subject.repertoire().filter_map(|member| {
        member
            .text
            .iter()
            .enumerate()
            .find_map(|(index, &code_point)| {
                let property = derived_property(version, code_point)?;
                let accepted = match property {
                    DerivedProperty::Pvalid => return None,
                    DerivedProperty::ContextJ | DerivedProperty::ContextO => {
                        Some(probes.as_ref()?.out_of_context(member, index)?)
                    }
                    DerivedProperty::Disallowed | DerivedProperty::Unassigned => None,
                };
                Some((member.span, (member, code_point, property, accepted)))
            })
    });
    subject.report(
        CODE,
        faults,
        |&(member, code_point, property, ref accepted)| {
            let (what, help) = match property {
                DerivedProperty::Unassigned => (
                    format!("is not assigned in Unicode {version}"),
                    "remove it, or declare a Unicode version that has it".to_owned(),
                ),
                DerivedProperty::ContextJ | DerivedProperty::ContextO => (
                    "may stand in a domain name only in certain contexts".to_owned(),
                    context_help(subject, member, code_point),
                ),
                _ => (
                    "is not allowed in domain names".to_owned(),
                    removal_help(subject, code_point),
                ),
            };
            Diagnostic::warning(
                CODE,
                member.span,
                format!("{} {what}", describe(&[code_point])),
            )
            .here(match accepted {
                Some(label) => format!("this lets in the label {}", describe(label)),
                None => "listed here".to_owned(),
            })
            .also(
                scope.value.span,
                "the ruleset is for domain names, so IDNA2008 applies",
            )
            .help(help)
        },
    )
}

fn context_help(subject: &Subject, member: &Member, code_point: char) -> String {
    // The context of a sequence is that of the whole, so the standard rules do not fit it.
    if member.text.len() > 1 && !code_point.is_numeric() {
        return "remove the sequence, or give it the neighbours that RFC 5892 appendix A asks for"
            .to_owned();
    }
    let (rule, negated) = match code_point {
        '\u{200C}' => ("zwnj-context", false),
        '\u{200D}' => ("zwj-context", false),
        '\u{B7}' => ("middle-dot-context", false),
        '\u{375}' => ("keraia-context", false),
        '\u{5F3}' => ("geresh-context", false),
        '\u{5F4}' => ("gershayim-context", false),
        '\u{30FB}' => ("katakana-middle-dot-context", false),
        _ => ("mixed-arabic-digits", true),
    };
    let notation = subject.notation();
    let line = notation.member(
        &member.text,
        Some(&Condition {
            rule: rule.into(),
            negated,
        }),
    );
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
