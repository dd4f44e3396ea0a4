//! Rules and classes have a shape that the schema of RFC 7940 can hold.

use crate::diagnostic::{Code, Findings};
use crate::model::{Body, MatcherKind, Ruleset};
use crate::xml::shape::{self, Container};

pub fn check(ruleset: &Ruleset, findings: &mut Findings) {
    for definition in &ruleset.definitions {
        if let Body::Rule(parts) = &definition.body {
            shape::check(
                Container::Rule,
                parts,
                definition.span,
                Code::Syntax,
                findings,
            );
        }
        for matcher in definition.matchers() {
            let container = match matcher.kind {
                MatcherKind::Group(_) => Container::Rule,
                MatcherKind::Choice(_) => Container::Choice,
                MatcherKind::LookBehind(_) | MatcherKind::LookAhead(_) => Container::Context,
                _ => continue,
            };
            shape::check(
                container,
                matcher.children(),
                matcher.span,
                Code::Syntax,
                findings,
            );
        }
    }
}
