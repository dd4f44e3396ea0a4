//! `count="1"` where RFC 7940 section 6.3.3 allows no count. The model does not keep such a count.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Diagnostic, Findings};
use crate::model::{Body, Count, Definition, Matcher, MatcherKind};
use crate::source::Span;
use crate::xml::shape;

/// `definitions` are as written, each after those that it uses.
pub fn check(definitions: &[Definition]) -> Vec<Diagnostic> {
    let mut findings = Findings::default();
    let mut rules = FxHashMap::default();
    for definition in definitions {
        if let Body::Rule(parts) = &definition.body {
            let found = first_position(parts, &rules, &mut findings);
            rules.extend(found.map(|span| (&*definition.name, span)));
        }
    }
    findings.finish()
}

/// The first `start`, `end` or anchor in `parts`. `rules` has the same for each rule so far.
fn first_position(
    parts: &[Matcher],
    rules: &FxHashMap<&str, Span>,
    findings: &mut Findings,
) -> Option<Span> {
    let mut first = None;
    for part in parts {
        let found = match &part.kind {
            MatcherKind::Start | MatcherKind::End | MatcherKind::Anchor => Some(part.span),
            MatcherKind::Rule(name) => rules.get(&**name).copied(),
            _ => first_position(part.children(), rules, findings),
        };
        if let (Some(inner), Some(Count::ONCE)) = (found, part.count) {
            findings.push(shape::misplaced_count(part.span, inner));
        }
        first = first.or(found);
    }
    first
}
