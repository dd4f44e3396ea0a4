//! A class that holds no code point: RFC 7940 section 6.2.2.

use rustc_hash::FxHashSet;

use crate::automata::ClassResolver;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Body, ClassKind, Definition};
use crate::source::Span;
use crate::unicode::{Version, property_set};

/// Only the cause is reported: not each class that is empty because one of its operands is.
pub fn check(subject: &Subject) {
    if !subject.can_follow_references() {
        return;
    }
    let mut resolver = ClassResolver::new(subject.ruleset, Some(subject.unicode_version()));
    let mut is_empty = |class, span| {
        resolver
            .resolve(class, span)
            .is_ok_and(|set| set.is_empty())
    };
    // A template repeats its classes, with the same place, wherever it is used.
    let mut seen = FxHashSet::default();
    for definition in &subject.ruleset.definitions {
        for (class, span) in definition.classes() {
            if !subject.is_standard(definition.span)
                && !matches!(class, ClassKind::Named(_) | ClassKind::Union(_))
                && is_empty(class, span)
                && !(class.operands().iter()).any(|operand| is_empty(&operand.kind, operand.span))
                && seen.insert(span)
            {
                subject.report(finding(subject, definition, class, span));
            }
        }
    }
}

fn finding(
    subject: &Subject,
    definition: &Definition,
    class: &ClassKind,
    span: Span,
) -> Diagnostic {
    let name = &definition.name;
    let message = match &definition.body {
        Body::Class(whole) if std::ptr::eq(whole, class) => format!("the class `{name}` is empty"),
        _ => format!("a class in `{name}` is empty"),
    };
    let finding = Diagnostic::warning(Code::EmptyClass, span, message);
    if let ClassKind::Property(property) = class {
        let version = subject.unicode_version();
        let has_it = |&&other: &&Version| {
            other > version && property_set(other, property).is_ok_and(|set| !set.is_empty())
        };
        return finding
            .here(format!(
                "no code point has `{property}` in Unicode {version}"
            ))
            .help(match Version::AVAILABLE.iter().find(has_it) {
                Some(later) => format!("declare a version that has it, such as {later}"),
                None => {
                    "an empty class matches nothing: correct it, or remove what needs it".to_owned()
                }
            });
    }
    let ClassKind::Tag(tag) = class else {
        let cause = match class {
            ClassKind::Intersection(_) => "no code point is in both operands",
            ClassKind::Difference(_) => "the second operand takes away all of the first",
            _ => "this holds no code point",
        };
        return finding
            .here(cause)
            .help("an empty class matches nothing: correct it, or remove what needs it");
    };
    let finding = finding.here(format!("no member has the tag `{tag}`"));
    let members = subject.ruleset.members.iter();
    let tags = members.flat_map(|member| member.tags.iter().map(|tag| &**tag));
    let mut seen = FxHashSet::default();
    match subject.suggest(tag, tags.filter(|&tag| seen.insert(tag))) {
        Some(meant) => finding.help(format!("did you mean `{meant}`?")),
        None => {
            let annotation = subject
                .notation()
                .choose(format!("@tag({tag})"), format!("tag=\"{tag}\""));
            finding.help(format!(
                "put `{annotation}` on the members that belong to it"
            ))
        }
    }
}
