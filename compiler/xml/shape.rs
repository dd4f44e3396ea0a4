//! Which match operators the schema of RFC 7940 lets stand side by side, and in what.

use crate::diagnostic::{Code, Diagnostic, Findings};
use crate::model::Matcher;
use crate::model::MatcherKind::{Anchor, End, LookAhead, LookBehind, Start, Text};
use crate::source::Span;

pub const BOUNDARY_HELP: &str =
    "nothing comes before the start of a label or after its end; move it, or remove it";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Container {
    Rule,
    Choice,
    /// A look-behind or a look-ahead.
    Context,
}

/// Checks the direct parts of the container at `span`. `code` is for faults that have none of
/// their own; nothing found here can be written as XML, so no finding may be allowed.
pub fn check(
    container: Container,
    parts: &[Matcher],
    span: Span,
    code: Code,
    findings: &mut Findings,
) {
    for part in parts {
        if part.count.is_some() && (is_contextual(part) || matches!(part.kind, Start | End)) {
            let message =
                "`start`, `end`, an anchor and its look-behind and look-ahead cannot have a count";
            let help = "remove the count";
            findings.error(Code::InvalidCount, part.span, message, help);
        }
        if matches!(&part.kind, Text(text) if text.is_empty()) {
            let message = "the text that a rule matches cannot be empty";
            let help = "give it a code point, or remove it";
            findings.error(code, part.span, message, help);
        }
    }
    if container == Container::Choice && parts.len() < 2 {
        let message = "a choice needs two or more alternatives";
        let help = "add one, or write the only one without the choice";
        findings.error(code, span, message, help);
    }
    if let Some(part) = parts.iter().find(|part| is_contextual(part)) {
        if let Some((span, message, help)) = context_fault(container, parts, part.span) {
            findings.error(code, span, message, help);
        }
    } else if container != Container::Choice {
        check_boundaries(parts, findings);
    }
}

fn is_contextual(part: &Matcher) -> bool {
    matches!(part.kind, Anchor | LookBehind(_) | LookAhead(_))
}

fn context_fault(
    container: Container,
    parts: &[Matcher],
    first: Span,
) -> Option<(Span, &'static str, &'static str)> {
    if container != Container::Rule {
        return Some((
            first,
            "an anchor, look-behind or look-ahead must stand directly in a rule",
            "a context has one anchor; in a choice, make each alternative a rule of its own",
        ));
    }
    if !parts.iter().any(|part| matches!(part.kind, Anchor)) {
        return Some((
            first,
            "a look-behind or look-ahead needs an anchor beside it",
            "add the anchor, which stands for the code point whose context this is",
        ));
    }
    let mut rest = parts.iter().peekable();
    rest.next_if(|part| matches!(part.kind, LookBehind(_)));
    if rest.next_if(|part| matches!(part.kind, Anchor)).is_some() {
        rest.next_if(|part| matches!(part.kind, LookAhead(_)));
    }
    Some((
        rest.next()?.span,
        "a rule with an anchor holds a look-behind, the anchor and a look-ahead, in that order, and no more",
        "put all that precedes the anchor in one look-behind, and all that follows it in one look-ahead",
    ))
}

fn check_boundaries(parts: &[Matcher], findings: &mut Findings) {
    for (index, part) in parts.iter().enumerate() {
        let message = match part.kind {
            Start if index > 0 => "`start` must be the first part of its rule",
            End if index + 1 < parts.len() => "`end` must be the last part of its rule",
            _ => continue,
        };
        findings.error(Code::MisplacedBoundary, part.span, message, BOUNDARY_HELP);
    }
}

/// A count on the part at `span`, which holds the `start`, `end` or anchor at `inner`.
pub fn misplaced_count(span: Span, inner: Span) -> Diagnostic {
    Diagnostic::error(
        Code::MisplacedCount,
        span,
        "a part that holds `start`, `end` or an anchor cannot have a count",
    )
    .also(inner, "a label has this place only once")
    .help("remove the count, or move it to a part that does not hold that place")
}
