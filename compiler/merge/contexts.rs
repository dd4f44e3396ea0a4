//! Mappings to which the elements give different contexts.
//!
//! Keeping every context could make one mapping apply twice, which RFC 7940 section 5.3.5 forbids.
//! So such a mapping loses its contexts, before closure.

use std::collections::{BTreeMap, BTreeSet};

use super::element::Element;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Condition, Text};
use crate::source::Span;
use crate::unicode::describe;

/// The contexts under which one element relates two texts, in either direction.
struct StatedContexts {
    element: usize,
    contexts: BTreeSet<Condition>,
    span: Span,
}

fn unordered(one: &Text, other: &Text) -> [Text; 2] {
    [one.min(other).clone(), one.max(other).clone()]
}

pub fn drop_disputed(elements: &mut [Element]) -> Vec<Diagnostic> {
    let mut by_pair = BTreeMap::<[Text; 2], Vec<StatedContexts>>::new();
    for (index, element) in elements.iter().enumerate() {
        for (source, mapping) in element.ruleset.mappings() {
            let Some(context) = mapping
                .context
                .clone()
                .filter(|_| mapping.target != source.text)
            else {
                continue;
            };
            let stated = by_pair
                .entry(unordered(&source.text, &mapping.target))
                .or_default();
            match stated.last_mut() {
                Some(last) if last.element == index => last.contexts.extend([context]),
                _ => stated.push(StatedContexts {
                    element: index,
                    contexts: [context].into(),
                    span: mapping.span,
                }),
            }
        }
    }
    let mut conflicts = Vec::new();
    by_pair.retain(|pair, stated| {
        let differing = stated
            .iter()
            .find(|other| other.contexts != stated[0].contexts);
        conflicts.extend(differing.map(|differing| conflict(pair, &stated[0], differing)));
        differing.is_some()
    });
    for member in elements
        .iter_mut()
        .flat_map(|element| &mut element.ruleset.members)
    {
        for mapping in &mut member.mappings {
            mapping
                .context
                .take_if(|_| by_pair.contains_key(&unordered(&member.text, &mapping.target)));
        }
    }
    conflicts
}

fn conflict(
    [one, other]: &[Text; 2],
    first: &StatedContexts,
    differing: &StatedContexts,
) -> Diagnostic {
    let message = format!(
        "the elements make {} and {} variants in different contexts",
        describe(one),
        describe(other)
    );
    Diagnostic::warning(Code::MergeConflict, first.span, message)
        .here(describe_contexts(&first.contexts))
        .also(differing.span, describe_contexts(&differing.contexts))
        .help("the Common LGR makes them variants everywhere")
        .help("to keep a context, give it the same name and the same rule in each element")
}

/// As the end of a sentence: "with when `Deva--follows-C`", or "without a context".
pub fn describe_contexts<'a>(contexts: impl IntoIterator<Item = &'a Condition>) -> String {
    let one = |context: &Condition| {
        let attribute = if context.negated { "not-when" } else { "when" };
        format!("with {attribute} `{}`", context.rule)
    };
    let parts: Vec<_> = contexts.into_iter().map(one).collect();
    if parts.is_empty() {
        "without a context".into()
    } else {
        parts.join(" and ")
    }
}
