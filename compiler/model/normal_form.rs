//! Takes redundant grouping out of rules and classes, within what the schema can say, and
//! gives each property its one short spelling.

use std::mem::{discriminant, take};

use super::MatcherKind::{Anchor, End, Start};
use super::{Body, ClassKind, Count, Matcher, MatcherKind};
use crate::unicode::short_property;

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

fn has(parts: &[Matcher], position: MatcherKind) -> bool {
    parts
        .iter()
        .any(|part| discriminant(&part.kind) == discriminant(&position))
}

/// Only a `rule` element, not a look-behind or look-ahead, may hold an anchor.
fn simplify_sequence(parts: &mut Vec<Matcher>, may_hold_anchor: bool) {
    parts.iter_mut().for_each(simplify_matcher);
    parts.retain(|part| match &part.kind {
        MatcherKind::Group(inner)
        | MatcherKind::LookBehind(inner)
        | MatcherKind::LookAhead(inner) => !(inner.is_empty() && part.is_bare()),
        _ => true,
    });
    let last = parts.len().saturating_sub(1);
    for (index, part) in take(parts).into_iter().enumerate() {
        let dissolves = matches!(&part.kind, MatcherKind::Group(inner) if part.is_bare()
            && (!has(inner, Anchor) || (may_hold_anchor && last == 0))
            && (!has(inner, Start) || index == 0)
            && (!has(inner, End) || index == last));
        match part.kind {
            MatcherKind::Group(inner) if dissolves => parts.extend(inner),
            _ => parts.push(part),
        }
    }
}

fn simplify_matcher(matcher: &mut Matcher) {
    matcher.count = matcher.count.filter(|&count| count != Count::ONCE);
    match &mut matcher.kind {
        MatcherKind::Class(kind) => simplify_class(kind),
        MatcherKind::LookBehind(parts) | MatcherKind::LookAhead(parts) => {
            simplify_sequence(parts, false)
        }
        MatcherKind::Choice(options) => {
            for mut option in take(options) {
                simplify_matcher(&mut option);
                if let (MatcherKind::Group(inner), true) = (&option.kind, option.is_bare())
                    && let [only] = &inner[..]
                    && !has(inner, Anchor)
                {
                    option = only.clone();
                }
                let bare = option.is_bare();
                match option.kind {
                    MatcherKind::Choice(inner) if bare => options.extend(inner),
                    _ => options.push(option),
                }
            }
        }
        MatcherKind::Group(parts) => {
            simplify_sequence(parts, true);
            // `(x)*` is `x*`, but `start`, `end` and the anchor cannot carry a count themselves.
            let positional = has(parts, Anchor) || has(parts, Start) || has(parts, End);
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
