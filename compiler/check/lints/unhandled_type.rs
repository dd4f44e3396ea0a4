//! No action names a type in use: RFC 8228 sections 12 and 13.

use rustc_hash::FxHashSet;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Quantifier;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, OUT_OF_REPERTOIRE, VALID};
use crate::unicode::describe;

const CODE: Code = Code::UnhandledType;

/// What the default actions of RFC 7940 section 7.6 deal with.
const HANDLED_BY_DEFAULT: [&str; 5] = [INVALID, BLOCKED, ALLOCATABLE, ACTIVATED, VALID];

/// One finding for each type, at its first use.
pub fn check(subject: &Subject) {
    let mut named: FxHashSet<&str> = (subject.ruleset.actions.iter())
        .flat_map(|action| action.types())
        .map(|kind| &**kind)
        .collect();
    named.extend(HANDLED_BY_DEFAULT);
    if !subject.levels.is_allowed(Code::UnguardedOutOfRepertoire) {
        named.insert(OUT_OF_REPERTOIRE);
    }
    let mut uses: Vec<_> = (subject.ruleset.mappings())
        .filter_map(|(member, mapping)| Some((mapping.kind.as_deref()?, member, mapping)))
        .filter(|(kind, _, mapping)| !named.contains(kind) && !subject.allows(CODE, mapping.span))
        .collect();
    uses.sort_by_key(|&(kind, _, mapping)| (kind, mapping.span));
    for of_one_type in uses.chunk_by(|one, next| one.0 == next.0) {
        let (kind, member, mapping) = of_one_type[0];
        let others = match of_one_type.len() - 1 {
            0 => String::new(),
            others => format!(" (and {others} more of this type)"),
        };
        let [source, target] = [&member.text, &mapping.target].map(|end| describe(end));
        let message = format!("no action names the type `{kind}`");
        let mut finding = Diagnostic::warning(CODE, mapping.span, message)
            .here(format!("{source} to {target}{others}"));
        if let Some(meant) = subject.suggest(kind, named.iter().copied()) {
            finding = finding.help(format!("did you mean `{meant}`?"));
        }
        let trigger = Some((Quantifier::Any, kind));
        let line = subject.notation().action(trigger, BLOCKED);
        let help = format!("say what becomes of labels with this type, for instance with `{line}`");
        subject.report(finding.help(help));
    }
}
