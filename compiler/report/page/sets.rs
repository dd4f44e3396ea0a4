//! Each variant set as a table of its mappings and, if it is small, a diagram.

use indexmap::IndexMap;
use minijinja::{Value, context};

use super::citations::citations;
use super::diagram::{self, Node};
use super::notes::SharedNotes;
use super::text::spelled;
use super::{condition, fold};
use crate::model::{Member, Notes, Ruleset};
use crate::report::stats::UNTYPED;

const SETS_IN_A_BLOCK: usize = 100;
/// With more, each is only a list: a diagram and its table take ten times the bytes.
const MOST_DRAWN: usize = 500;

pub fn of(ruleset: &Ruleset, sets: &[Vec<&[char]>]) -> Value {
    let is_long = sets.len() > MOST_DRAWN;
    let mut notes = SharedNotes::new();
    let numbered: Vec<_> = sets.iter().zip(1..).collect();
    let caption = |(_, number): &(_, usize)| number.to_string();
    let blocks = fold(&numbered, SETS_IN_A_BLOCK, caption, |&(texts, number)| {
        let nodes: Vec<Node> = (texts.iter())
            .map(|&text| node(ruleset, text, texts))
            .collect();
        context! {
            number => number,
            members => texts.iter().map(|text| spelled(text)).collect::<Value>(),
            diagram => if is_long { None } else { diagram::of(&nodes) },
            rows => nodes.iter().flat_map(|node| rows(node, &mut notes)).collect::<Value>(),
        }
    });
    context! { blocks, is_long, notes => notes.into_list() }
}

fn node<'a>(ruleset: &'a Ruleset, text: &'a [char], set: &[&[char]]) -> Node<'a> {
    let member = ruleset.member(text);
    let mappings = match (member, text) {
        (None, _) => Vec::new(),
        // The empty text is in many sets, and has mappings into each.
        (Some(member), []) => set.iter().flat_map(|to| member.mappings_to(to)).collect(),
        (Some(member), _) => member.mappings.iter().collect(),
    };
    Node {
        text,
        is_outside: member.is_none_or(Member::is_out_of_repertoire),
        mappings,
    }
}

/// Mappings that differ only in their target share a row.
fn rows<'a>(node: &Node<'a>, shared: &mut SharedNotes<&'a Notes>) -> Vec<Value> {
    let mut alike: IndexMap<_, Vec<Value>> = IndexMap::new();
    for &mapping in &node.mappings {
        let key = (&mapping.kind, &mapping.context, &mapping.notes);
        alike.entry(key).or_default().push(spelled(&mapping.target));
    }
    (alike.into_iter())
        .map(|((kind, context, notes), targets)| {
            let note =
                || context! { comment => notes.comment.as_deref(), citations => citations(notes) };
            context! {
                source => spelled(node.text),
                kind => kind.as_deref().unwrap_or(UNTYPED),
                context => context.as_ref().map(condition),
                targets => targets,
                note => (!notes.is_empty()).then(|| shared.number(notes, note)),
            }
        })
        .collect()
}
