//! Names are well spelled, defined once, and used as what they are.

use rustc_hash::FxHashMap;

use super::spelling::{self, Seen};
use crate::diagnostic::{Code, Diagnostic, Findings, closest, quoted};
use crate::model::{ClassKind, Definition, MatcherKind, Ruleset};
use crate::source::Span;
use crate::xml::lexical;

const RULE: &str = "rule";
const CLASS: &str = "class";

type Definitions<'a> = FxHashMap<&'a str, &'a Definition>;

pub fn check(ruleset: &Ruleset, findings: &mut Findings) {
    let definitions = ruleset.definitions_by_name();
    for definition in &ruleset.definitions {
        defined_name(definition, definitions[&*definition.name], findings);
        body(definition, &definitions, findings);
    }
    let (mut contexts, mut types) = (Seen::default(), Seen::default());
    for member in &ruleset.members {
        let of_member = member.contexts.iter().map(|context| (context, member.span));
        let of_mappings = member
            .mappings
            .iter()
            .filter_map(|mapping| Some((mapping.context.as_ref()?, mapping.span)));
        for (context, span) in of_member.chain(of_mappings) {
            if contexts.is_new(&*context.rule) {
                resolve(&context.rule, RULE, span, &definitions, findings);
            }
        }
        for mapping in &member.mappings {
            if let Some(kind) = mapping.kind.as_deref().filter(|&kind| types.is_new(kind)) {
                spelling::variant_type(kind, mapping.span, findings);
            }
        }
    }
    for action in &ruleset.actions {
        spelling::token(&action.disposition, "disposition", action.span, findings);
        for kind in action.types() {
            spelling::variant_type(kind, action.span, findings);
        }
        if let Some(condition) = &action.condition {
            resolve(&condition.rule, RULE, action.span, &definitions, findings);
        }
    }
}

fn defined_name(definition: &Definition, first: &Definition, findings: &mut Findings) {
    let Definition { name, span, .. } = definition;
    if !lexical::is_identifier(name) {
        let message = format_args!(
            "{} cannot be the name of a {}",
            quoted(name),
            definition.keyword()
        );
        let help = "start with a letter, and go on with letters, digits and `-`, `_` or `.`";
        findings.error(Code::InvalidName, *span, message, help);
    }
    if !std::ptr::eq(definition, first) {
        findings.push(
            Diagnostic::error(
                Code::DuplicateDefinition,
                *span,
                format!("{} is defined twice", quoted(name)),
            )
            .also(first.span, "first defined here")
            .help("rename one of them; classes and rules share one set of names"),
        );
    }
}

fn body(definition: &Definition, definitions: &Definitions<'_>, findings: &mut Findings) {
    for (kind, span) in definition.classes() {
        match kind {
            ClassKind::Named(name) => resolve(name, CLASS, span, definitions, findings),
            ClassKind::Tag(tag) => spelling::token(tag, "tag", span, findings),
            _ => {}
        }
    }
    for matcher in definition.matchers() {
        if let MatcherKind::Rule(name) = &matcher.kind {
            resolve(name, RULE, matcher.span, definitions, findings);
        }
    }
}

fn resolve(
    name: &str,
    wanted: &str,
    span: Span,
    definitions: &Definitions<'_>,
    findings: &mut Findings,
) {
    match definitions.get(name) {
        Some(found) if found.keyword() == wanted => {}
        Some(found) => {
            let help = match wanted {
                RULE => {
                    "use it as a class; or define a rule that holds it, and name that rule here"
                }
                _ => "use it as a rule, which cannot be part of a class",
            };
            let message = format!(
                "{} is a {}, but a {wanted} is needed here",
                quoted(name),
                found.keyword()
            );
            findings.push(
                Diagnostic::error(Code::UnknownName, span, message)
                    .also(found.span, "defined here")
                    .help(help),
            );
        }
        None => {
            let candidates = definitions
                .values()
                .filter(|other| other.keyword() == wanted);
            let meant = findings
                .are_few()
                .then(|| closest(name, candidates.map(|other| &*other.name)));
            let help = match meant.flatten() {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => "define it, or correct the name".to_owned(),
            };
            let message = format_args!("there is no {wanted} named {}", quoted(name));
            findings.error(Code::UnknownName, span, message, help);
        }
    }
}
