//! Takes redundant grouping out of rules and classes, within what the schema can say, and
//! gives each property its one short spelling.

use std::mem::take;

use super::{Body, ClassKind, Count, Matcher, MatcherKind};
use crate::unicode::short_property;

const ONCE: Count = Count {
    min: 1,
    max: Some(1),
};

pub fn simplify(body: &mut Body) {
    match body {
        Body::Class(kind) => simplify_class(kind),
        Body::Rule(parts) => simplify_sequence(parts, true),
    }
}

fn simplify_class(kind: &mut ClassKind) {
    for operand in kind.operands_mut() {
        simplify_class(&mut operand.kind);
    }
    if let ClassKind::Property(property) = kind
        && let Some(short) = short_property(property)
    {
        *property = short.into();
    }
    if let ClassKind::Union(operands) = kind {
        for operand in take(operands) {
            match operand.kind {
                ClassKind::Union(inner) if operand.notes.is_empty() => operands.extend(inner),
                _ => operands.push(operand),
            }
        }
    }
}

fn is_bare(matcher: &Matcher) -> bool {
    matcher.count.is_none() && matcher.notes.is_empty()
}

fn is_anchored(parts: &[Matcher]) -> bool {
    parts
        .iter()
        .any(|part| matches!(part.kind, MatcherKind::Anchor))
}

fn starts(parts: &[Matcher]) -> bool {
    parts
        .iter()
        .any(|part| matches!(part.kind, MatcherKind::Start))
}

fn ends(parts: &[Matcher]) -> bool {
    parts
        .iter()
        .any(|part| matches!(part.kind, MatcherKind::End))
}

/// Only a `rule` element, not a look-behind or look-ahead, may hold an anchor.
fn simplify_sequence(parts: &mut Vec<Matcher>, may_hold_anchor: bool) {
    parts.iter_mut().for_each(simplify_matcher);
    parts.retain(|part| match &part.kind {
        MatcherKind::Group(inner)
        | MatcherKind::LookBehind(inner)
        | MatcherKind::LookAhead(inner) => !(inner.is_empty() && is_bare(part)),
        _ => true,
    });
    let last = parts.len().saturating_sub(1);
    for (index, part) in take(parts).into_iter().enumerate() {
        let dissolves = matches!(&part.kind, MatcherKind::Group(inner) if is_bare(&part)
            && (!is_anchored(inner) || (may_hold_anchor && last == 0))
            && (!starts(inner) || index == 0)
            && (!ends(inner) || index == last));
        match part.kind {
            MatcherKind::Group(inner) if dissolves => parts.extend(inner),
            _ => parts.push(part),
        }
    }
}

fn simplify_matcher(matcher: &mut Matcher) {
    matcher.count = matcher.count.filter(|&count| count != ONCE);
    match &mut matcher.kind {
        MatcherKind::Class(kind) => simplify_class(kind),
        MatcherKind::LookBehind(parts) | MatcherKind::LookAhead(parts) => {
            simplify_sequence(parts, false)
        }
        MatcherKind::Choice(options) => {
            for mut option in take(options) {
                simplify_matcher(&mut option);
                if let (MatcherKind::Group(inner), true) = (&option.kind, is_bare(&option))
                    && let [only] = &inner[..]
                    && !is_anchored(inner)
                {
                    option = only.clone();
                }
                let bare = is_bare(&option);
                match option.kind {
                    MatcherKind::Choice(inner) if bare => options.extend(inner),
                    _ => options.push(option),
                }
            }
        }
        MatcherKind::Group(parts) => {
            simplify_sequence(parts, true);
            // `(x)*` is `x*`, but `start`, `end` and the anchor cannot carry a count themselves.
            let positional = is_anchored(parts) || starts(parts) || ends(parts);
            if let [only] = &parts[..]
                && !positional
                && matcher.notes.is_empty()
                && (only.count.is_none() || matcher.count.is_none())
            {
                *matcher = Matcher {
                    count: only.count.or(matcher.count),
                    ..only.clone()
                };
            }
        }
        _ => {}
    }
}
