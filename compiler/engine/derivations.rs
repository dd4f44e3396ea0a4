//! The ways in which one label turns into one other, found without listing any variants.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::lattice::Lattice;
use super::{
    Cause, Disposition, Engine, Evaluation, Step, TooMuchWork, TriggerState, TriggerStates,
};
use crate::automata::Work;
use crate::limits;
use crate::model::Name;

/// An edge holds memory and a big number, so it weighs more than a step.
const EDGE_WORK: usize = 16;

#[derive(Clone, Debug)]
pub struct Derivation {
    pub steps: Vec<Step>,
    pub verdict: Evaluation,
}

impl Derivation {
    /// The type list of RFC 8228, with `None` for its `-`.
    pub fn type_list<'e>(&self, engine: &'e Engine) -> Vec<Option<&'e Name>> {
        self.steps.iter().map(|step| step.kind(engine)).collect()
    }

    /// The type set, sorted.
    pub fn types<'e>(&self, engine: &'e Engine) -> Vec<&'e str> {
        let mut types: Vec<&str> = self
            .steps
            .iter()
            .filter_map(|step| Some(&**step.kind(engine)?))
            .collect();
        types.sort_unstable();
        types.dedup();
        types
    }
}

/// Derivations that have read and written equally far, with one trigger state.
struct Node {
    written: usize,
    paths: BigUint,
    /// The last step of each, and the node that it came from. Only the first node has none.
    arrivals: Vec<(Step, usize)>,
}

/// All derivations of one variant, invalid ones included, as a graph.
pub struct Derivations {
    nodes: Vec<Node>,
    /// The nodes at which derivations are complete, most permissive first.
    ends: Vec<(Evaluation, usize)>,
    invalid: Disposition,
}

impl Engine {
    /// The derivations of `variant` from `label`. It is for the caller to see that the label is
    /// valid, and that the two differ.
    pub fn derivations(
        &self,
        label: &[char],
        variant: &[char],
    ) -> Result<Derivations, TooMuchWork> {
        Derivations::new(
            self,
            &Lattice::new(self, label),
            &mut TriggerStates::new(&self.cascade),
            variant,
        )
    }

    /// The derivations of `candidate`, if it is a variant of `label`.
    pub fn candidate(
        &self,
        label: &[char],
        candidate: &[char],
    ) -> Result<Option<Derivations>, TooMuchWork> {
        if label == candidate || !self.accepts(label) {
            return Ok(None);
        }
        Ok(Some(self.derivations(label, candidate)?)
            .filter(|derivations| derivations.disposition().is_some()))
    }
}

impl Lattice<'_> {
    pub fn derivations_of(
        &self,
        engine: &Engine,
    ) -> impl FnMut(&[char]) -> Result<Derivations, TooMuchWork> {
        let mut trigger_states = TriggerStates::new(&engine.cascade);
        move |variant| Derivations::new(engine, self, &mut trigger_states, variant)
    }
}

impl Derivations {
    pub(super) fn new(
        engine: &Engine,
        lattice: &Lattice,
        trigger_states: &mut TriggerStates,
        variant: &[char],
    ) -> Result<Self, TooMuchWork> {
        let work = Work::new(limits::VARIANT_WORK);
        let mut nodes = vec![Node {
            written: 0,
            paths: 1u8.into(),
            arrivals: Vec::new(),
        }];
        let mut pending = BTreeMap::from([((0, 0, TriggerState::default()), 0)]);
        let mut complete = Vec::new();
        while let Some(((read, written, trigger_state), from)) = pending.pop_first() {
            if read == lattice.length && written == variant.len() {
                complete.push((trigger_state, from));
            }
            let paths = nodes[from].paths.clone();
            let edges = &lattice.edges[lattice.leaving(read)];
            work.charge(edges.len())?;
            for edge in edges
                .iter()
                .filter(|edge| variant[written..].starts_with(edge.target))
            {
                let written = written + edge.target.len();
                let to = *pending
                    .entry((
                        edge.end,
                        written,
                        trigger_states.after(trigger_state, edge.effect),
                    ))
                    .or_insert_with(|| {
                        nodes.push(Node {
                            written,
                            paths: BigUint::ZERO,
                            arrivals: Vec::new(),
                        });
                        nodes.len() - 1
                    });
                nodes[to].paths += &paths;
                nodes[to].arrivals.push((edge.step, from));
                work.charge(EDGE_WORK)?;
            }
        }

        let as_label = engine.verdict(variant);
        let symbols = engine.symbols(variant);
        let evaluator = |trigger_state| match as_label.cause {
            Cause::Action(_) => {
                let action =
                    trigger_states.action(trigger_state, |rule| engine.dfa(rule).matches(&symbols));
                Evaluation {
                    disposition: engine.cascade.disposition(action),
                    cause: Cause::Action(action),
                }
            }
            _ => as_label,
        };
        let mut ends: Vec<_> = complete
            .into_iter()
            .map(|(trigger_state, node)| (evaluator(trigger_state), node))
            .collect();
        ends.sort_by_key(|&(verdict, node)| (verdict.disposition, node));
        Ok(Self {
            nodes,
            ends,
            invalid: engine.cascade.invalid(),
        })
    }

    fn valid_ends(&self) -> impl Iterator<Item = (Evaluation, usize)> {
        self.ends
            .iter()
            .copied()
            .filter(|(verdict, _)| verdict.disposition != self.invalid)
    }

    /// The most permissive disposition; `None` if there is no derivation or all are invalid.
    pub fn disposition(&self) -> Option<Disposition> {
        self.valid_ends()
            .next()
            .map(|(verdict, _)| verdict.disposition)
    }

    /// How many derivations are not invalid.
    pub fn count(&self) -> BigUint {
        self.valid_ends()
            .map(|(_, node)| &self.nodes[node].paths)
            .sum()
    }

    /// Every derivation, most permissive first and invalid last. There may be very many.
    pub fn iter(&self) -> impl Iterator<Item = Derivation> {
        self.ends.iter().flat_map(|&(verdict, node)| {
            self.paths_to(node)
                .map(move |steps| Derivation { steps, verdict })
        })
    }

    /// One derivation for each disposition that is not invalid.
    pub fn one_of_each_disposition(&self) -> Vec<Derivation> {
        let mut ends: Vec<_> = self.valid_ends().collect();
        ends.dedup_by_key(|(verdict, _)| verdict.disposition);
        ends.into_iter()
            .filter_map(|(verdict, node)| {
                Some(Derivation {
                    steps: self.paths_to(node).next()?,
                    verdict,
                })
            })
            .collect()
    }

    /// A step that `wanted` accepts in a derivation that is not invalid, given the step and where
    /// its target begins in the variant.
    pub fn find_step(&self, wanted: impl Fn(Step, usize) -> bool) -> Option<Step> {
        let mut pending: Vec<usize> = self.valid_ends().map(|(_, node)| node).collect();
        let mut seen = FxHashSet::default();
        while let Some(node) = pending.pop() {
            for &(step, from) in &self.nodes[node].arrivals {
                if wanted(step, self.nodes[from].written) {
                    return Some(step);
                }
                pending.extend(seen.insert(from).then_some(from));
            }
        }
        None
    }

    /// The dispositions of the derivations that have this type list.
    pub fn with_type_list(&self, engine: &Engine, types: &[Option<Name>]) -> Vec<Disposition> {
        let has_list = |end: usize| {
            let reached = types
                .iter()
                .rev()
                .fold(FxHashSet::from_iter([end]), |nodes, kind| {
                    let arrivals = nodes
                        .into_iter()
                        .flat_map(|node| &self.nodes[node].arrivals);
                    arrivals
                        .filter(|(step, _)| step.kind(engine) == kind.as_ref())
                        .map(|&(_, from)| from)
                        .collect()
                });
            reached.contains(&0)
        };
        self.ends
            .iter()
            .filter(|&&(_, end)| has_list(end))
            .map(|(verdict, _)| verdict.disposition)
            .collect()
    }

    fn paths_to(&self, end: usize) -> impl Iterator<Item = Vec<Step>> {
        // From the end backwards: a node, and which of its arrivals the path takes.
        let mut trail = vec![(end, 0)];
        std::iter::from_fn(move || {
            loop {
                let &(node, taken) = trail.last()?;
                if let Some(&(_, from)) = self.nodes[node].arrivals.get(taken) {
                    trail.push((from, 0));
                    continue;
                }
                trail.pop();
                let steps = trail
                    .iter()
                    .rev()
                    .map(|&(node, taken)| self.nodes[node].arrivals[taken].0);
                let path = (node == 0).then(|| steps.collect());
                if let Some((_, taken)) = trail.last_mut() {
                    *taken += 1;
                }
                if path.is_some() {
                    return path;
                }
            }
        })
    }
}
