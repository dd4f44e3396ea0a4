//! Each variant set as a table of its mappings and, if it is small, a diagram.

use indexmap::IndexMap;
use minijinja::{Value, context};

use super::diagram::{self, Node};
use super::text::{glyph, numbers};
use super::{citations, condition, fold};
use crate::model::{Mapping, Member, Ruleset};
use crate::report::stats::UNTYPED;

const SETS_IN_A_BLOCK: usize = 100;

pub fn blocks(ruleset: &Ruleset, sets: &[Vec<&[char]>]) -> Value {
    let numbered: Vec<_> = sets.iter().zip(1..).collect();
    fold(
        &numbered,
        SETS_IN_A_BLOCK,
        |(_, number)| number.to_string(),
        |&(texts, number)| set(ruleset, texts, number),
    )
}

fn set(ruleset: &Ruleset, texts: &[&[char]], number: usize) -> Value {
    let nodes: Vec<Node> = (texts.iter())
        .map(|&text| node(ruleset, text, texts))
        .collect();
    context! {
        number => number,
        members => texts.iter().map(|text| spelled(text)).collect::<Value>(),
        diagram => diagram::of(&nodes),
        rows => nodes.iter().flat_map(rows).collect::<Value>(),
    }
}

fn node<'a>(ruleset: &'a Ruleset, text: &'a [char], set: &[&[char]]) -> Node<'a> {
    let member = ruleset.member(text);
    let all = member.map_or(&[][..], |member| &member.mappings);
    let mappings = match text {
        // The empty text is in many sets, and has mappings into each.
        [] => set
            .iter()
            .flat_map(|target| leading_to(all, target))
            .collect(),
        _ => all.iter().collect(),
    };
    Node {
        text,
        is_outside: member.is_none_or(Member::is_out_of_repertoire),
        mappings,
    }
}

fn leading_to<'a>(sorted: &'a [Mapping], target: &[char]) -> &'a [Mapping] {
    let start = sorted.partition_point(|mapping| &mapping.target[..] < target);
    let end = sorted.partition_point(|mapping| &mapping.target[..] <= target);
    &sorted[start..end]
}

/// Mappings that differ only in their target share a row.
fn rows(node: &Node) -> Vec<Value> {
    let mut alike: IndexMap<_, Vec<Value>> = IndexMap::new();
    for mapping in &node.mappings {
        let key = (&mapping.kind, &mapping.context, &mapping.notes);
        alike.entry(key).or_default().push(spelled(&mapping.target));
    }
    (alike.into_iter())
        .map(|((kind, context, notes), targets)| {
            context! {
                source => spelled(node.text),
                kind => kind.as_deref().unwrap_or(UNTYPED),
                context => context.as_ref().map(condition),
                targets => targets,
                comment => notes.comment.as_deref(),
                citations => citations(notes),
            }
        })
        .collect()
}

fn spelled(text: &[char]) -> Value {
    context! { glyph => glyph(text), numbers => numbers(text) }
}
