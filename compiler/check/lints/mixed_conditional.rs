//! One mapping both with and without a context: RFC 8228 section 16.

use rustc_hash::FxHashSet;

use crate::check::conditions::opposite;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Condition, Mapping, Member, standard};
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    // The fault is usually made in both directions, and is told of once.
    let mut seen = FxHashSet::default();
    for member in &subject.ruleset.members {
        for run in (member.mappings).chunk_by(|one, next| one.target == next.target) {
            let (source, target) = (&member.text, &run[0].target);
            if let (None, Some(context)) = (&run[0].context, &run[run.len() - 1].context)
                && seen.insert((source.min(target), source.max(target)))
            {
                subject.report(finding(subject, member, run, context));
            }
        }
    }
}

fn finding(subject: &Subject, member: &Member, run: &[Mapping], context: &Condition) -> Diagnostic {
    let (notation, plain) = (subject.notation(), &run[0]);
    let message = format!(
        "{} maps to {} both with and without a context",
        describe(&member.text),
        describe(&plain.target)
    );
    let mut finding = Diagnostic::error(Code::MixedConditional, plain.span, message)
        .here("this holds everywhere");
    for mapping in run.iter().filter(|mapping| mapping.context.is_some()) {
        let under = notation.under(mapping.context.as_ref());
        finding = finding.also(mapping.span, format!("and this again {under}"));
    }
    let kind = plain.kind.as_deref().unwrap_or(standard::BLOCKED);
    let line = notation.mapping(&member.text, kind, &plain.target, Some(&opposite(context)));
    finding = finding.help(format!(
        "remove one of them, or give the plain one the opposite context, in both directions: {line}"
    ));
    let is_from_set =
        |mapping: &Mapping| subject.sources.excerpt(mapping.span).contains(['~', '˜']);
    let has_other_targets = member.mappings.len() > run.len() + member.reflexive_mappings().count();
    if !notation.is_xml && has_other_targets && run.iter().any(is_from_set) {
        finding = finding.help("`~` sets of one context merge if they share a member; to map only some pairs, use arrows");
    }
    finding
}
