//! No action names a type in use: RFC 8228 sections 12 and 13.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, OUT_OF_REPERTOIRE, VALID};
use crate::model::{Mapping, Member, Quantifier};
use crate::unicode::describe;

const CODE: Code = Code::UnhandledType;

/// What the default actions of RFC 7940 section 7.6 deal with.
const HANDLED_BY_DEFAULT: [&str; 5] = [INVALID, BLOCKED, ALLOCATABLE, ACTIVATED, VALID];

struct Uses<'a> {
    first: (&'a Member, &'a Mapping),
    count: usize,
}

/// One finding for each type, at its first use.
pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let triggers = subject
        .ruleset
        .actions
        .iter()
        .flat_map(|action| &action.trigger);
    let mut named: FxHashSet<&str> = triggers
        .flat_map(|trigger| &trigger.types)
        .map(|kind| &**kind)
        .collect();
    named.extend(HANDLED_BY_DEFAULT);
    if !subject.levels.is_allowed(Code::UnguardedOutOfRepertoire) {
        named.insert(OUT_OF_REPERTOIRE);
    }
    let mut unhandled: FxHashMap<&str, Uses> = FxHashMap::default();
    for (member, mapping) in subject.ruleset.mappings() {
        let kind = mapping.kind.as_deref();
        if let Some(kind) =
            kind.filter(|kind| !named.contains(kind) && !subject.allows(CODE, mapping.span))
        {
            let uses = unhandled.entry(kind).or_insert(Uses {
                first: (member, mapping),
                count: 0,
            });
            uses.count += 1;
            if mapping.span < uses.first.1.span {
                uses.first = (member, mapping);
            }
        }
    }
    let faults = unhandled
        .iter()
        .map(|(&kind, uses)| (uses.first.1.span, (kind, uses)));
    subject.report(CODE, faults, |&(kind, uses)| {
        let (member, mapping) = uses.first;
        let others = match uses.count - 1 {
            0 => String::new(),
            others => format!(" (and {others} more of this type)"),
        };
        let place = format!(
            "{} to {}{others}",
            describe(&member.text),
            describe(&mapping.target)
        );
        let mut finding = Diagnostic::warning(
            CODE,
            mapping.span,
            format!("no action names the type `{kind}`"),
        )
        .here(place);
        if let Some(meant) = subject.suggest(kind, named.iter().copied()) {
            finding = finding.help(format!("did you mean `{meant}`?"));
        }
        let line = subject
            .notation()
            .action(Some((Quantifier::Any, kind)), BLOCKED);
        finding.help(format!(
            "say what becomes of labels with this type, for instance with `{line}`"
        ))
    })
}
