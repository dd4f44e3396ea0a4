//! A class or rule that nothing names.

use rustc_hash::FxHashSet;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Body;
use crate::source::Span;

pub fn check(subject: &Subject) {
    let ruleset = subject.ruleset;
    let used: FxHashSet<_> = ruleset.used_names().collect();

    for definition in &ruleset.definitions {
        if !used.contains(&definition.name) {
            let is_class = matches!(definition.body, Body::Class(_));
            report(subject, &definition.name, definition.span, is_class);
        }
    }
    for (name, span) in &ruleset.authoring.unused_templates {
        report(subject, name, *span, false);
    }
}

fn report(subject: &Subject, name: &str, span: Span, is_class: bool) {
    let (what, help) = if is_class {
        ("class", "name it in a rule, or remove it".to_owned())
    } else {
        let line = subject.notation().choose(
            format!("if match {name} => invalid"),
            format!("<action disp=\"invalid\" match=\"{name}\"/>"),
        );
        let help = format!(
            "a rule acts only as a context or in an action, such as `{line}`; use it, or remove it"
        );
        ("rule", help)
    };
    if !subject.is_standard(span) {
        let finding = Diagnostic::warning(
            Code::UnusedDefinition,
            span,
            format!("the {what} `{name}` is never used"),
        );
        subject.report(finding.here("this has no effect on any label").help(help));
    }
}
