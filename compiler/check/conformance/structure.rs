//! Rules and classes have a shape that the schema of RFC 7940 can hold.

use crate::diagnostic::{Code, Findings};
use crate::model::{Body, Matcher, MatcherKind, Ruleset};
use crate::xml::shape::{self, Container};

pub fn check(ruleset: &Ruleset, findings: &mut Findings) {
    let mut check = |container, parts: &[Matcher], span| {
        shape::check(container, parts, span, Code::Syntax, findings)
    };
    for definition in &ruleset.definitions {
        if let Body::Rule(parts) = &definition.body {
            check(Container::Rule, parts, definition.span);
        }
        for matcher in definition.matchers() {
            let container = match matcher.kind {
                MatcherKind::Group(_) => Container::Rule,
                MatcherKind::Choice(_) => Container::Choice,
                MatcherKind::LookBehind(_) | MatcherKind::LookAhead(_) => Container::Context,
                _ => continue,
            };
            check(container, matcher.children(), matcher.span);
        }
    }
}
