//! The mappings between different texts, indexed so that the way back is quick to find.

use crate::model::{Condition, Mapping, Member, Ruleset, VariantSets};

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
    pub variant_sets: VariantSets<'a>,
    /// By source, target and context. Repeats are left out.
    edges: Vec<Edge<'a>>,
    /// Where each node's edges start, and then where the last one's end.
    starts: Vec<usize>,
}

impl<'a> Graph<'a> {
    pub fn new(ruleset: &'a Ruleset) -> Self {
        let mut sets = VariantSets::default();
        // Numbering the sources first keeps them in code point order, and the edges nearly sorted.
        let members = ruleset.members.iter();
        for member in members.filter(|member| member.variants().next().is_some()) {
            sets.number(&member.text);
        }
        let edge = |(member, mapping): (&'a Member, &'a Mapping)| {
            let [from, to] = sets.link(&member.text, &mapping.target)?;
            Some(Edge { from, to, mapping })
        };
        let mut edges: Vec<_> = ruleset.mappings().filter_map(edge).collect();
        edges.sort_by_key(|edge| (edge.from, edge.to, edge.context()));
        edges.dedup_by_key(|edge| (edge.from, edge.to, edge.context()));

        let start = |node| edges.partition_point(|edge| edge.from < node);
        let starts = (0..=sets.texts().len()).map(start).collect();
        Self {
            variant_sets: sets,
            edges,
            starts,
        }
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.variant_sets.texts().len()
    }

    pub fn text(&self, node: Node) -> &'a [char] {
        self.variant_sets.texts()[node]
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
