//! A class or rule that nothing names.

use rustc_hash::FxHashSet;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Body;

const CODE: Code = Code::UnusedDefinition;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let ruleset = subject.ruleset;
    let conditions = (ruleset.members.iter().flat_map(|member| &member.contexts))
        .chain(ruleset.mappings().flat_map(|(_, mapping)| &mapping.context))
        .chain(ruleset.actions.iter().flat_map(|action| &action.condition));
    let references = ruleset
        .definitions
        .iter()
        .flat_map(|definition| definition.references());
    let used: FxHashSet<&str> = (conditions.map(|condition| &*condition.rule))
        .chain(references.map(|(name, _)| &**name))
        .collect();

    let unused = ruleset
        .definitions
        .iter()
        .filter(|definition| !used.contains(&*definition.name));
    let definitions = unused.map(|definition| {
        (
            &definition.name,
            definition.span,
            matches!(definition.body, Body::Class(_)),
        )
    });
    let templates = ruleset
        .authoring
        .unused_templates
        .iter()
        .map(|(name, span)| (name, *span, false));
    let faults = definitions
        .chain(templates)
        .filter(|&(_, span, _)| !subject.is_standard(span));
    subject.report(CODE, faults.map(|fault| (fault.1, fault)), |&(name, span, is_class)| {
        let (what, help) = if is_class {
            ("class", "name it in a rule, or remove it".to_owned())
        } else {
            let line = subject.notation().choose(
                format!("if match {name} => invalid"),
                format!("<action disp=\"invalid\" match=\"{name}\"/>"),
            );
            ("rule", format!("a rule acts only as a context or in an action, such as `{line}`; use it, or remove it"))
        };
        Diagnostic::warning(CODE, span, format!("the {what} `{name}` is never used"))
            .here("this has no effect on any label")
            .help(help)
    })
}
