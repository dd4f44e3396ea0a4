//! Compares the variants that two rulesets give one label.

use std::borrow::Cow;
use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashSet;

use super::lattice::Lattice;
use super::variant_graph::Graph;
use super::variants::Form;
use super::{Engine, Selection, TooMuchWork, Variants};
use crate::automata::Work;
use crate::limits;

/// The selected variants of one label, always as a graph, so that two can be walked side by side.
pub struct ComparableVariants<'e> {
    engine: &'e Engine,
    label: Vec<char>,
    lattice: Lattice<'e>,
    graph: Graph,
}

impl Engine {
    pub fn comparable_variants(
        &self,
        label: &[char],
        selection: Selection,
    ) -> Result<ComparableVariants<'_>, TooMuchWork> {
        let label = if self.accepts(label) { label } else { &[] };
        let lattice = Lattice::new(self, label);
        let graph = Graph::new(self, &lattice, selection, &Work::new(limits::VARIANT_WORK))?;
        Ok(ComparableVariants {
            engine: self,
            label: label.to_vec(),
            lattice,
            graph,
        })
    }
}

impl<'e> ComparableVariants<'e> {
    /// Those that none of `others` has, which are of the same label. `None` only if there are none.
    pub fn without(&self, others: &[Self]) -> Result<Option<Variants<'e>>, TooMuchWork> {
        let mut rest = Cow::Borrowed(&self.graph);
        for Self { graph, .. } in others {
            let step = |node: Option<u32>, code_point| {
                Some(node.and_then(|node| graph.follow(node, code_point)))
            };
            let lacks = |node: Option<u32>| {
                node.is_none_or(|node| graph.nodes[node as usize].ends.is_none())
            };
            rest = Cow::Owned(rest.product(Some(0), step, lacks)?);
        }
        let has_some = rest.nodes.iter().any(|node| node.ends.is_some());
        Ok(has_some.then(|| Variants {
            engine: self.engine,
            label: self.label.clone(),
            lattice: self.lattice.clone(),
            form: Form::Graph(rest.into_owned()),
        }))
    }

    /// A shortest variant that the two do not have alike. Both are of one label.
    pub fn first_difference(&self, other: &Self) -> Result<Option<Vec<char>>, TooMuchWork> {
        let work = Work::new(limits::VARIANT_WORK);
        let sides = [self, other];
        // A text is visited with its node in each graph, and with whether it begins the label.
        let mut seen = FxHashSet::default();
        let mut pending = VecDeque::from([(Vec::new(), [Some(0), Some(0)])]);
        while let Some((text, nodes)) = pending.pop_front() {
            let ending = |side: usize| {
                let Self { engine, graph, .. } = sides[side];
                let found = graph.nodes[nodes[side]? as usize].ends?;
                Some(engine.cascade.name(found))
            };
            if ending(0) != ending(1) && text != self.label {
                return Ok(Some(text));
            }
            let mut next: BTreeMap<char, [Option<u32>; 2]> = BTreeMap::new();
            for (side, node) in nodes.into_iter().enumerate() {
                for &(code_point, to) in
                    node.map_or(&[][..], |node| sides[side].graph.edges_of(node))
                {
                    next.entry(code_point).or_default()[side] = Some(to);
                }
            }
            for (code_point, nodes) in next {
                let longer = [&text[..], &[code_point]].concat();
                work.charge(8 + longer.len() / 4)?;
                if seen.insert((
                    nodes,
                    self.label.starts_with(&longer).then_some(longer.len()),
                )) {
                    pending.push_back((longer, nodes));
                }
            }
        }
        Ok(None)
    }
}
