//! A member that no domain name can hold, or not without a context: RFC 5892.

use rustc_hash::FxHashSet;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{ClassKind, Condition, Definition, MatcherKind, Member, Ruleset};
use crate::unicode::describe;
use crate::unicode::idna::{DerivedProperty, derived_property};

pub const CODE: Code = Code::IdnaDisallowed;

const ARABIC_INDIC_DIGITS: std::ops::RangeInclusive<char> = '\u{660}'..='\u{669}';
const EXTENDED_DIGITS: std::ops::RangeInclusive<char> = '\u{6F0}'..='\u{6F9}';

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
    let refusing = definitions_that_refuse_labels(ruleset);
    let has_any = |mut digits: std::ops::RangeInclusive<char>| {
        digits.any(|digit| ruleset.member(&[digit]).is_some())
    };
    let digits_can_mix = has_any(ARABIC_INDIC_DIGITS) && has_any(EXTENDED_DIGITS);
    let lacks_context = |member: &Member, index: usize| {
        let code_point = member.text[index];
        member.contexts.is_empty()
            && !has_context_in_sequence(&member.text, index)
            && (digits_can_mix || !code_point.is_numeric())
            && !refusing
                .iter()
                .any(|definition| names(definition, member, code_point))
    };

    let faults = subject.repertoire().filter_map(|member| {
        member
            .text
            .iter()
            .enumerate()
            .find_map(|(index, &code_point)| {
                let property = derived_property(version, code_point)?;
                let is_fault = match property {
                    DerivedProperty::Pvalid => false,
                    DerivedProperty::ContextJ | DerivedProperty::ContextO => {
                        lacks_context(member, index)
                    }
                    DerivedProperty::Disallowed | DerivedProperty::Unassigned => true,
                };
                is_fault.then_some((member.span, (member, code_point, property)))
            })
    });
    subject.report(CODE, faults, |&(member, code_point, property)| {
        let (what, help) = match property {
            DerivedProperty::Unassigned => (
                format!("is not assigned in Unicode {version}"),
                "remove it, or declare a Unicode version that has it".to_owned(),
            ),
            DerivedProperty::ContextJ | DerivedProperty::ContextO => (
                "may stand in a domain name only in certain contexts, and has none".to_owned(),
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
        .here("listed here")
        .also(
            scope.value.span,
            "the ruleset is for domain names, so IDNA2008 applies",
        )
        .help(help)
    })
}

/// Whether the sequence itself supplies the neighbours that RFC 5892 appendix A looks at.
fn has_context_in_sequence(text: &[char], index: usize) -> bool {
    let (before, after) = (text[..index].last(), text.get(index + 1));
    match text[index] {
        '\u{B7}' => before == Some(&'l') && after == Some(&'l'),
        '\u{375}' => after.is_some(),
        '\u{200C}' | '\u{200D}' | '\u{5F3}' | '\u{5F4}' => before.is_some(),
        '\u{30FB}' => text.len() > 1,
        _ => false,
    }
}

/// A context may also be enforced by a derivation, through any of these.
fn definitions_that_refuse_labels(ruleset: &Ruleset) -> Vec<&Definition> {
    let by_name = ruleset.definitions_by_name();
    let refusals = ruleset.actions.iter().filter(|action| action.is_invalid());
    let mut pending: Vec<&str> = refusals
        .flat_map(|action| &action.condition)
        .map(|condition| &*condition.rule)
        .collect();
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    while let Some(name) = pending.pop() {
        if let Some(&definition) = by_name.get(name).filter(|_| seen.insert(name)) {
            pending.extend(definition.references().into_iter().map(|(name, _)| &**name));
            found.push(definition);
        }
    }
    found
}

fn names(definition: &Definition, member: &Member, code_point: char) -> bool {
    let in_text = (definition.matchers()).any(
        |matcher| matches!(&matcher.kind, MatcherKind::Text(text) if text.contains(&code_point)),
    );
    in_text
        || definition
            .classes()
            .into_iter()
            .any(|(class, _)| match class {
                ClassKind::Listed(set) => set.contains(code_point),
                ClassKind::Tag(tag) => member.tags.contains(tag),
                _ => false,
            })
}

fn context_help(subject: &Subject, member: &Member, code_point: char) -> String {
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
    let is_valid = |&own: &char| {
        derived_property(subject.unicode_version(), own) == Some(DerivedProperty::Pvalid)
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
