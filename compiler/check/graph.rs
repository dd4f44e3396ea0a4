//! The mappings between different texts, indexed so that the way back is quick to find.

use rustc_hash::FxHashMap;

use super::groups::Groups;
use crate::model::{Condition, Mapping, Member, Ruleset};

/// A text that is the source or the target of a mapping. It need not be a member.
pub type Node = usize;

#[derive(Clone, Copy)]
pub struct Edge<'a> {
    pub from: Node,
    pub to: Node,
    pub mapping: &'a Mapping,
}

impl<'a> Edge<'a> {
    pub fn context(&self) -> Option<&'a Condition> {
        self.mapping.context.as_ref()
    }
}

/// The mappings from one text to one other, in order of context, with no context first.
pub type Pair<'g, 'a> = &'g [Edge<'a>];

pub struct Graph<'a> {
    texts: Vec<&'a [char]>,
    /// By source, target and context. Repeats are left out.
    edges: Vec<Edge<'a>>,
    /// Where each node's edges start, and then where the last one's end.
    starts: Vec<usize>,
    /// Texts that mappings connect, in either direction and any context.
    pub variant_sets: Groups,
}

impl<'a> Graph<'a> {
    pub fn new(ruleset: &'a Ruleset) -> Self {
        let sources: Vec<&Member> = ruleset
            .members
            .iter()
            .filter(|member| has_variants(member))
            .collect();
        let mut texts = Vec::with_capacity(sources.len());
        let mut nodes: FxHashMap<&[char], Node> = FxHashMap::default();
        nodes.reserve(sources.len());
        let mut node = |text: &'a [char]| {
            *nodes.entry(text).or_insert_with(|| {
                texts.push(text);
                texts.len() - 1
            })
        };
        // Numbering the sources first keeps them in code point order, and the edges nearly sorted.
        let numbers: Vec<Node> = sources.iter().map(|member| node(&member.text)).collect();
        let mut edges = Vec::new();
        for (from, member) in numbers.into_iter().zip(sources) {
            for mapping in &member.mappings {
                let to = node(&mapping.target);
                if to != from {
                    edges.push(Edge { from, to, mapping });
                }
            }
        }
        edges.sort_by_key(|edge| (edge.from, edge.to, edge.context()));
        edges.dedup_by_key(|edge| (edge.from, edge.to, edge.context()));

        let mut starts = vec![0; texts.len() + 1];
        let mut variant_sets = Groups::new(texts.len());
        for edge in &edges {
            starts[edge.from + 1] += 1;
            variant_sets.join(edge.from, edge.to);
        }
        for node in 0..texts.len() {
            starts[node + 1] += starts[node];
        }
        Self {
            texts,
            edges,
            starts,
            variant_sets,
        }
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.texts.len()
    }

    pub fn text(&self, node: Node) -> &'a [char] {
        self.texts[node]
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair<'_, 'a>> {
        self.nodes().flat_map(|node| self.pairs_from(node))
    }

    pub fn pairs_from(&self, from: Node) -> impl Iterator<Item = Pair<'_, 'a>> {
        self.edges_from(from)
            .chunk_by(|one, next| one.to == next.to)
    }

    /// Empty if `from` does not map to `to`.
    pub fn pair(&self, from: Node, to: Node) -> Pair<'_, 'a> {
        let edges = self.edges_from(from);
        let rest = &edges[edges.partition_point(|edge| edge.to < to)..];
        &rest[..rest.iter().take_while(|edge| edge.to == to).count()]
    }

    pub fn reverse(&self, pair: Pair<'_, 'a>) -> Pair<'_, 'a> {
        self.pair(pair[0].to, pair[0].from)
    }

    fn edges_from(&self, from: Node) -> &[Edge<'a>] {
        &self.edges[self.starts[from]..self.starts[from + 1]]
    }
}

/// Whether it maps to anything but itself.
fn has_variants(member: &Member) -> bool {
    let mut mappings = member.mappings.iter();
    mappings.any(|mapping| mapping.target != member.text)
}
