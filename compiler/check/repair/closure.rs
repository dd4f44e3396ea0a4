//! Finds the mappings that symmetry and transitivity call for, and the context of each.
//!
//! A reverse mapping copies the contexts of the forward one. Texts that a chain of mappings links
//! are mapped under the one context on that chain, or under none. A chain through two different
//! contexts has no context that is surely right, and is left to the designer.

use std::collections::BTreeMap;

use super::unlisted_targets::UnlistedTargets;
use crate::automata::Interner;
use crate::check::graph::{Graph, Node, Pair};
use crate::check::subject::Subject;
use crate::diagnostic::Code;
use crate::limits;
use crate::model::{Condition, DisjointSets};

pub struct NewMapping<'a> {
    pub from: Node,
    pub to: Node,
    pub context: Option<&'a Condition>,
}

pub fn missing_mappings<'a>(
    subject: &Subject<'a>,
    unlisted: &UnlistedTargets,
) -> Vec<NewMapping<'a>> {
    let graph = subject.graph();
    let allows = |code, pair: Pair| {
        pair.iter()
            .any(|edge| subject.allows(code, edge.mapping.span))
    };
    let mut closure = Closure {
        graph,
        missing: Vec::new(),
        room: limits::MAPPINGS.saturating_sub(subject.ruleset.mappings().count()),
    };
    let mut plain = DisjointSets::new(graph.nodes().len());
    let mut conditional: BTreeMap<&Condition, Vec<[Node; 2]>> = BTreeMap::new();

    for pair in graph.pairs() {
        let (from, to, reverse) = (pair[0].from, pair[0].to, graph.reverse(pair));
        if !unlisted.can_be_source(from) || !unlisted.can_be_source(to) {
            continue;
        }
        if reverse.is_empty() {
            if allows(Code::Asymmetric, pair) {
                continue;
            }
            closure.missing.extend(pair.iter().map(|edge| NewMapping {
                from: to,
                to: from,
                context: edge.context(),
            }));
        }
        if allows(Code::NotTransitive, pair) || allows(Code::NotTransitive, reverse) {
            continue;
        }
        for edge in pair {
            match edge.context() {
                None => _ = plain.join(from, to),
                Some(context) => conditional.entry(context).or_default().push([from, to]),
            }
        }
    }

    let plain_sets = plain.lists();
    for set in plain_sets.iter().filter(|set| set.len() > 2) {
        closure.link(&set.chunks(1).collect::<Vec<_>>(), None);
    }
    for (context, links) in conditional {
        let leaders = links.iter().map(|ends| ends.map(|end| plain.leader(end)));
        for cluster in clusters(leaders) {
            let parts: Vec<&[Node]> = cluster
                .iter()
                .map(|&leader| &plain_sets[leader][..])
                .collect();
            closure.link(&parts, Some(context));
        }
    }
    closure.missing
}

struct Closure<'g, 'a> {
    graph: &'g Graph<'a>,
    missing: Vec<NewMapping<'a>>,
    /// How many mappings the ruleset can take before it passes its limit.
    room: usize,
}

impl<'a> Closure<'_, 'a> {
    /// Maps each text to those of the other parts, unless the two have a mapping already.
    fn link(&mut self, parts: &[&[Node]], context: Option<&'a Condition>) {
        let size: usize = parts.iter().map(|part| part.len()).sum();
        if size > limits::VARIANT_SET || self.missing.len() + size * size > self.room {
            return;
        }
        for (index, part) in parts.iter().enumerate() {
            for &other in parts[..index].iter().copied().flatten() {
                for &one in *part {
                    if self.graph.pair(one, other).is_empty()
                        && self.graph.pair(other, one).is_empty()
                    {
                        let both_ways = [(one, other), (other, one)];
                        self.missing.extend(both_ways.map(|(from, to)| NewMapping {
                            from,
                            to,
                            context,
                        }));
                    }
                }
            }
        }
    }
}

/// The groups of nodes that `links` connect, in time that depends on the links alone.
fn clusters(links: impl ExactSizeIterator<Item = [Node; 2]>) -> Vec<Vec<Node>> {
    let mut groups = DisjointSets::new(2 * links.len());
    let mut nodes = Interner::default();
    for ends in links {
        let [one, other] = ends.map(|node| nodes.intern(node) as usize);
        groups.join(one, other);
    }
    let lists = groups.lists().into_iter().filter(|list| list.len() > 1);
    lists
        .map(|list| list.iter().map(|&number| nodes[number as u32]).collect())
        .collect()
}
