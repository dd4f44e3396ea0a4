//! Counts and lists the variants of a label.

use std::borrow::Cow;
use std::collections::{BTreeMap, VecDeque};
use std::hash::Hash;

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::lattice::Lattice;
use super::variant_graph::Graph;
use super::{Derivations, Disposition, Engine, TriggerStates};
use crate::automata::{Budget, Exhausted, Work};
use crate::limits;

/// The variants of one label were not worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", match .0 {
    Exhausted::Limit(steps) => format!("the variants of this label take more than the limit of {steps} steps to work out"),
    Exhausted::Cancelled => .0.to_string(),
})]
pub struct TooMuchWork(#[from] pub Exhausted);

/// Which variants are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    All,
    Only(Disposition),
    /// Those with more than one derivation that is not invalid.
    Duplicates,
}

/// The selected variants of one label, in a form whose size does not depend on their number.
pub struct Variants<'e> {
    engine: &'e Engine,
    label: Vec<char>,
    lattice: Lattice<'e>,
    graph: Graph,
    order: Vec<u32>,
}

impl Engine {
    /// An invalid label has no variants, and no label is its own.
    pub fn variants(
        &self,
        label: &[char],
        selection: Selection,
    ) -> Result<Variants<'_>, TooMuchWork> {
        self.variants_within(label, selection, &Budget::default())
    }

    pub fn variants_within(
        &self,
        label: &[char],
        selection: Selection,
        budget: &Budget,
    ) -> Result<Variants<'_>, TooMuchWork> {
        let label = if self.accepts(label) { label } else { &[] };
        let lattice = Lattice::new(self, label);
        let graph = Graph::new(
            self,
            &lattice,
            selection,
            &budget.work(limits::VARIANT_WORK),
        )?;
        Ok(Variants {
            engine: self,
            label: label.to_vec(),
            lattice,
            order: graph.in_order(),
            graph,
        })
    }

    /// The paths through the lattice, valid or not, up to `u64::MAX`. The label and its variants
    /// together are no more than that.
    pub fn derivation_count(&self, label: &[char]) -> u64 {
        let lattice = Lattice::new(self, label);
        let mut paths = vec![0_u64; label.len() + 1];
        paths[label.len()] = 1;
        for place in (0..label.len()).rev() {
            let edges = lattice.edges[lattice.leaving(place)].iter();
            paths[place] = edges.fold(0, |sum, edge| paths[edge.end].saturating_add(sum));
        }
        paths[0]
    }

    /// A label that `label` reaches twice, which RFC 7940 section 8.4 makes an error. It may be the
    /// label itself, though not for having two partitions in which no mapping applies.
    pub fn duplicate(&self, label: &[char]) -> Result<Option<Vec<char>>, TooMuchWork> {
        if !self.accepts(label) {
            return Ok(None);
        }
        if let Some((variant, _)) = self.variants(label, Selection::Duplicates)?.iter().next() {
            return Ok(Some(variant));
        }
        let to_itself = self.derivations(label, label)?;
        let repeats = to_itself.count() > 1u8.into()
            && to_itself
                .find_step(|step, _| step.mapping.is_some())
                .is_some();
        Ok(repeats.then(|| label.to_vec()))
    }
}

impl Variants<'_> {
    /// Keeps the variants that a deterministic automaton can read to their end, by the product of the
    /// two. `step` gives the state after a code point, or `None` if there is none.
    pub fn retain<State: Copy + Eq + Hash>(
        &mut self,
        start: State,
        step: impl Fn(State, char) -> Option<State>,
    ) -> Result<(), TooMuchWork> {
        self.graph = self.graph.product(start, step, |_| true)?;
        self.order = self.graph.in_order();
        Ok(())
    }

    /// Those that none of `others` has, which are of the same label. `None` only if there are none.
    pub fn without(&self, others: &[Variants]) -> Result<Option<Self>, TooMuchWork> {
        let mut rest = Cow::Borrowed(&self.graph);
        for Variants { graph, .. } in others {
            let step = |node: Option<u32>, code_point| {
                Some(node.and_then(|node| graph.follow(node, code_point)))
            };
            let lacks = |node: Option<u32>| {
                node.is_none_or(|node| graph.nodes[node as usize].ends.is_none())
            };
            rest = Cow::Owned(rest.product(Some(0), step, lacks)?);
        }
        let has_some = rest.nodes.iter().any(|node| node.ends.is_some());
        Ok(has_some.then(|| Self {
            engine: self.engine,
            label: self.label.clone(),
            lattice: self.lattice.clone(),
            order: rest.in_order(),
            graph: rest.into_owned(),
        }))
    }

    /// How many distinct variants have each disposition, most permissive first, zeros left out.
    pub fn counts(&self) -> Vec<(Disposition, BigUint)> {
        let mut paths = vec![BigUint::ZERO; self.graph.nodes.len()];
        paths[0] = 1u8.into();
        let mut counts: BTreeMap<Disposition, BigUint> = BTreeMap::new();
        for &node in &self.order {
            let arriving = std::mem::take(&mut paths[node as usize]);
            self.graph
                .edges_of(node)
                .iter()
                .for_each(|&(_, to)| paths[to as usize] += &arriving);
            if let Some(disposition) = self.graph.nodes[node as usize].ends {
                *counts.entry(disposition).or_default() += arriving;
            }
        }
        if let Some(count) = self
            .disposition_of_label()
            .and_then(|disposition| counts.get_mut(&disposition))
        {
            *count -= 1u8;
        }
        counts
            .into_iter()
            .filter(|(_, count)| *count != BigUint::ZERO)
            .collect()
    }

    pub fn total(&self) -> BigUint {
        self.counts().into_iter().map(|(_, count)| count).sum()
    }

    /// The variants in code point order, a prefix before its extensions. No step is a dead end,
    /// so the time taken is in proportion to what is listed.
    pub fn iter(&self) -> impl Iterator<Item = (Vec<char>, Disposition)> {
        self.iter_after("")
    }

    /// As `iter`, but only those that come after `last`, which need not be one of them.
    pub fn iter_after(&self, last: &str) -> impl Iterator<Item = (Vec<char>, Disposition)> {
        let graph = &self.graph;
        let mut fruitful = vec![false; graph.nodes.len()];
        for &node in self.order.iter().rev() {
            fruitful[node as usize] = graph.nodes[node as usize].ends.is_some()
                || graph
                    .edges_of(node)
                    .iter()
                    .any(|&(_, to)| fruitful[to as usize]);
        }
        let mut text = Vec::new();
        let mut untried = vec![graph.edges_of(0).iter()];
        // Stand where the walk would, had it just passed `last`.
        for code_point in last.chars() {
            let edges = untried[text.len()].as_slice();
            let (passed, later) =
                edges.split_at(edges.partition_point(|edge| edge.0 <= code_point));
            untried[text.len()] = later.iter();
            let Some(&(_, node)) = passed.last().filter(|edge| edge.0 == code_point) else {
                break;
            };
            text.push(code_point);
            untried.push(graph.edges_of(node).iter());
        }
        std::iter::from_fn(move || {
            loop {
                let Some(&(code_point, node)) =
                    untried.last_mut()?.find(|&&(_, to)| fruitful[to as usize])
                else {
                    untried.pop();
                    text.pop();
                    continue;
                };
                text.push(code_point);
                untried.push(graph.edges_of(node).iter());
                if let Some(disposition) = graph.nodes[node as usize]
                    .ends
                    .filter(|_| text != self.label)
                {
                    return Some((text.clone(), disposition));
                }
            }
        })
    }

    /// As `iter`, with the derivations of each variant.
    pub fn with_derivations(
        &self,
    ) -> impl Iterator<Item = Result<(Vec<char>, Disposition, Derivations), TooMuchWork>> {
        let mut derivations_of = self.derivations_of();
        self.iter().map(move |(variant, disposition)| {
            let derivations = derivations_of(&variant)?;
            Ok((variant, disposition, derivations))
        })
    }

    /// A function from a variant to its derivations, whose calls share their work.
    pub fn derivations_of(&self) -> impl FnMut(&[char]) -> Result<Derivations, TooMuchWork> {
        let mut trigger_states = TriggerStates::new(&self.engine.cascade);
        move |variant| Derivations::new(self.engine, &self.lattice, &mut trigger_states, variant)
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

    /// The disposition under which the graph has the label itself.
    fn disposition_of_label(&self) -> Option<Disposition> {
        let follow = |node, &code_point: &char| self.graph.follow(node, code_point);
        self.graph.nodes[self.label.iter().try_fold(0, follow)? as usize].ends
    }
}
