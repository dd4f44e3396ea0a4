//! Every way to partition a label and replace its members: RFC 7940 section 8.2.

use std::ops::Range;

use super::{Arrow, Check, Effect, Engine};
use crate::model::Name;

/// One member of a partition, and what becomes of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Step {
    /// Where the member stands in the original label.
    pub start: usize,
    pub member: u32,
    /// Which of the member's mappings applies; `None` if it stays, with no reflexive mapping.
    pub mapping: Option<u32>,
}

impl Step {
    pub fn new(start: usize, member: u32, mapping: Option<u32>) -> Self {
        Self {
            start,
            member,
            mapping,
        }
    }

    pub fn arrow(self, engine: &Engine) -> Option<&Arrow> {
        self.mapping
            .map(|mapping| &engine.arrows(self.member)[mapping as usize])
    }

    /// The context of its mapping.
    pub fn context(self, engine: &Engine) -> Option<Check> {
        self.arrow(engine)?.context
    }

    pub fn source(self, engine: &Engine) -> &[char] {
        &engine.entry(self.member).text
    }

    pub fn target(self, engine: &Engine) -> &[char] {
        self.arrow(engine)
            .map_or(self.source(engine), |arrow| &arrow.target)
    }

    pub fn effect(self, engine: &Engine) -> Effect {
        self.arrow(engine)
            .map_or(Effect::UNMAPPED, |arrow| arrow.effect)
    }

    pub fn kind(self, engine: &Engine) -> Option<&Name> {
        engine.kind(self.arrow(engine)?)
    }
}

impl Engine {
    /// The steps that some derivation from `label` takes, from the left.
    pub fn possible_steps(&self, label: &[char]) -> Vec<Step> {
        Lattice::new(self, label).possible_steps().collect()
    }
}

/// A step, with what walking the lattice needs at hand.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge<'e> {
    pub step: Step,
    pub end: usize,
    pub target: &'e [char],
    pub effect: Effect,
}

/// A derivation is a path from place 0 to place `length`, and every edge leads on to that end.
#[derive(Clone)]
pub(super) struct Lattice<'e> {
    pub length: usize,
    pub edges: Vec<Edge<'e>>,
    pub has_null_variants: bool,
    /// The edges that leave each place.
    leaving: Vec<Range<usize>>,
}

impl<'e> Lattice<'e> {
    pub fn new(engine: &'e Engine, label: &[char]) -> Self {
        let symbols = engine.symbols(label);
        let mut edges = Vec::with_capacity(4 * label.len());
        let mut leaving = vec![0..0; label.len() + 1];
        for start in (0..label.len()).rev() {
            let first = edges.len();
            for member in engine.members_at(&label[start..]) {
                let text = &engine.entry(member).text[..];
                let end = start + text.len();
                if (end < label.len() && leaving[end].is_empty())
                    || engine.failing_context(member, &symbols, start).is_some()
                {
                    continue;
                }
                let edge = |mapping, target, effect| Edge {
                    step: Step::new(start, member, mapping),
                    end,
                    target,
                    effect,
                };
                let first_edge = edges.len();
                for (mapping, _) in engine.live_arrows(member, &symbols, start) {
                    let arrow = &engine.arrows(member)[mapping as usize];
                    edges.push(edge(Some(mapping), &arrow.target[..], arrow.effect));
                }
                if edges[first_edge..].iter().all(|edge| edge.target != text) {
                    edges.push(edge(None, text, Effect::UNMAPPED));
                }
            }
            leaving[start] = first..edges.len();
        }
        let has_null_variants = edges.iter().any(|edge| edge.target.is_empty());
        Self {
            length: label.len(),
            edges,
            has_null_variants,
            leaving,
        }
    }

    /// The steps that some derivation takes, from the left.
    pub fn possible_steps(&self) -> impl Iterator<Item = Step> {
        let mut is_reached = vec![false; self.length + 1];
        is_reached[0] = true;
        let leaving = (0..self.length).flat_map(|place| &self.edges[self.leaving(place)]);
        let reached = leaving.filter(move |edge| {
            is_reached[edge.end] |= is_reached[edge.step.start];
            is_reached[edge.step.start]
        });
        reached.map(|edge| edge.step)
    }

    /// With only the edges to `keep`, in the order of their targets. Some may now lead nowhere.
    pub fn narrowed(&self, mut keep: impl FnMut(&Edge) -> bool) -> Self {
        let mut edges = Vec::with_capacity(self.edges.len());
        let leaving = self.leaving.iter().map(|all| {
            let first = edges.len();
            edges.extend(self.edges[all.clone()].iter().filter(|edge| keep(edge)));
            edges[first..].sort_by_key(|edge: &Edge| edge.target);
            first..edges.len()
        });
        Self {
            leaving: leaving.collect(),
            edges,
            ..*self
        }
    }

    /// The members that a variant may hold.
    pub fn written_members(&self, engine: &Engine) -> impl Iterator<Item = u32> {
        let mut written = Vec::from_iter(self.edges.iter().flat_map(|edge| edge.target));
        written.sort_unstable();
        written.dedup();
        (written.into_iter()).flat_map(|&code_point| engine.members_from(code_point))
    }

    /// The paths, valid or not, up to `u64::MAX`.
    pub fn derivation_count(&self) -> u64 {
        let mut paths = vec![0_u64; self.length + 1];
        paths[self.length] = 1;
        for place in (0..self.length).rev() {
            let edges = self.edges[self.leaving(place)].iter();
            paths[place] = edges.fold(0, |sum, edge| paths[edge.end].saturating_add(sum));
        }
        paths[0]
    }

    /// The numbers of the edges that leave `place`.
    pub fn leaving(&self, place: usize) -> Range<usize> {
        self.leaving[place].clone()
    }
}
