//! The variants of a label as a deterministic acyclic automaton, by the subset construction (Rabin
//! and Scott, "Finite Automata and Their Decision Problems", 1959).
//!
//! Read for its targets, the lattice is a nondeterministic automaton with a path for each derivation.
//! Under `k ~ p`, `m ~ r` and `km ~ pr`, two paths from `km` spell `pr`. A node here is the set of
//! places that one written text leads to, each with its trigger state, together with what the rules
//! have seen of that text. Each variant is then exactly one path, however many derivations it has,
//! so counting paths counts distinct variants.

use std::hash::Hash;
use std::ops::Range;

use smallvec::SmallVec;

use super::lattice::Lattice;
use super::stream::{Progress, Reader, Recognizer, RuleStates, Snapshot};
use super::{Disposition, Engine, Selection, TriggerState, TriggerStates};
use crate::automata::{Exhausted, Interner, Work};

/// A node holds memory, so it weighs more than a step.
const NODE_WORK: usize = 8;

/// Derivations that have written the same text and have the same left to do.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Walker {
    /// Where in the label the current edge ends.
    place: u32,
    /// How much of that edge's target is still to be written.
    unwritten: u32,
    /// That edge, or 0 once it is written.
    edge: u32,
    trigger_state: TriggerState,
    /// Whether it stands for more than one. Followed only in the search for duplicates.
    several: bool,
}

type Walkers = SmallVec<[Walker; 1]>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    progress: Progress,
    rules: Snapshot,
    walkers: Walkers,
}

#[derive(Clone)]
pub(super) struct Node {
    /// In code point order.
    pub edges: Range<usize>,
    /// The disposition of the selected variant that ends here.
    pub ends: Option<Disposition>,
}

/// Node 0 is the root. The label itself is among the paths.
#[derive(Clone)]
pub(super) struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<(char, u32)>,
}

impl Graph {
    pub fn new(
        engine: &Engine,
        lattice: &Lattice,
        selection: Selection,
        work: &Work,
    ) -> Result<Self, Exhausted> {
        let members = lattice.written_members(engine);
        let trigger_states = TriggerStates::new(&engine.cascade);
        let rules = RuleStates::new(engine, trigger_states.rules(), work);
        let mut builder = Builder {
            engine,
            lattice,
            selection,
            work,
            recognizer: Recognizer::new(Reader::new(engine, members, work), trigger_states),
            rules,
        };

        let walkers = builder.settle(SmallVec::from_buf([Walker::default()]), Snapshot::default());
        let mut keys = Interner::starting_with(Key {
            progress: Progress::default(),
            rules: Snapshot::default(),
            walkers,
        });
        let mut graph = Self {
            nodes: Vec::new(),
            edges: Vec::new(),
        };
        let mut moves = Vec::new();
        while graph.nodes.len() < keys.len() {
            let key = keys[graph.nodes.len() as u32].clone();
            let first_edge = graph.edges.len();
            builder.moves(&key, &mut moves);
            for group in moves.chunk_by(|left, right| left.0 == right.0) {
                graph.edges.extend(
                    builder
                        .follow(&key, group)
                        .map(|next| (group[0].0, keys.intern(next))),
                );
            }
            graph.nodes.push(Node {
                edges: first_edge..graph.edges.len(),
                ends: builder.ending(&key),
            });
            work.charge(NODE_WORK + moves.len())?;
        }
        Ok(graph)
    }

    pub fn edges_of(&self, node: u32) -> &[(char, u32)] {
        &self.edges[self.nodes[node as usize].edges.clone()]
    }

    pub fn follow(&self, node: u32, code_point: char) -> Option<u32> {
        let mut edges = self.edges_of(node).iter();
        edges.find(|edge| edge.0 == code_point).map(|edge| edge.1)
    }

    /// With a deterministic automaton: the paths that it can `step` along, and that it `accepts`.
    pub fn product<State: Copy + Eq + Hash>(
        &self,
        start: State,
        step: impl Fn(State, char) -> Option<State>,
        accepts: impl Fn(State) -> bool,
    ) -> Result<Self, Exhausted> {
        let work = Work::new(crate::limits::VARIANT_WORK);
        let mut pairs = Interner::starting_with((0, start));
        let (mut nodes, mut edges) = (Vec::new(), Vec::new());
        while nodes.len() < pairs.len() {
            let ((node, state), first_edge) = (pairs[nodes.len() as u32], edges.len());
            for &(code_point, to) in self.edges_of(node) {
                let next = step(state, code_point);
                edges.extend(next.map(|state| (code_point, pairs.intern((to, state)))));
            }
            nodes.push(Node {
                edges: first_edge..edges.len(),
                ends: self.nodes[node as usize].ends.filter(|_| accepts(state)),
            });
            work.charge(1 + self.edges_of(node).len())?;
        }
        Ok(Self { nodes, edges })
    }
}

struct Builder<'a> {
    engine: &'a Engine,
    lattice: &'a Lattice<'a>,
    selection: Selection,
    work: &'a Work,
    recognizer: Recognizer<'a>,
    rules: RuleStates<'a>,
}

impl Builder<'_> {
    /// Each code point that a walker can write next, with the walker after it, sorted.
    fn moves(&mut self, key: &Key, moves: &mut Vec<(char, Walker)>) {
        moves.clear();
        let edges = &self.lattice.edges;
        let mut write = |mut walker: Walker| {
            let target = edges[walker.edge as usize].target;
            let code_point = target[target.len() - walker.unwritten as usize];
            walker.unwritten -= 1;
            if walker.unwritten == 0 {
                walker.edge = 0;
            }
            moves.push((code_point, walker));
        };
        for &walker in &key.walkers {
            if walker.unwritten > 0 {
                write(walker);
                continue;
            }
            for edge in self
                .lattice
                .leaving(walker.place as usize)
                .filter(|&edge| !edges[edge].target.is_empty())
            {
                write(Walker {
                    place: edges[edge].end as u32,
                    unwritten: edges[edge].target.len() as u32,
                    edge: edge as u32,
                    trigger_state: self
                        .recognizer
                        .trigger_states
                        .after(walker.trigger_state, edges[edge].effect),
                    several: walker.several,
                });
            }
        }
        moves.sort_unstable();
    }

    /// The node after the moves that write one code point, unless it leads to nothing selected.
    fn follow(&mut self, key: &Key, moves: &[(char, Walker)]) -> Option<Key> {
        let code_point = moves[0].0;
        let progress = self.recognizer.step(key.progress, code_point, false)?;
        let rules = self.rules.step(key.rules, code_point);
        let walkers = self.settle(moves.iter().map(|&(_, walker)| walker).collect(), rules);
        let is_hopeless = match self.selection {
            Selection::Only(wanted) => !walkers
                .iter()
                .any(|walker| self.may_yield(walker, rules, |found| found == wanted)),
            _ => walkers.is_empty(),
        };
        (!is_hopeless).then_some(Key {
            progress,
            rules,
            walkers,
        })
    }

    /// Merges equal walkers, drops those that cannot matter, and follows null variants.
    fn settle(&mut self, mut sorted: Walkers, rules: Snapshot) -> Walkers {
        let invalid = self.engine.cascade.invalid();
        // A more permissive derivation matters too: it takes a variant out of the selection.
        let matters = |found| match self.selection {
            Selection::Only(wanted) => found <= wanted && found != invalid,
            _ => found != invalid,
        };
        let mut settled = Walkers::new();
        let mut next = 0;
        while let Some(mut walker) = sorted.get(next).copied().filter(|_| !self.work.is_spent()) {
            let several = walker.several;
            let is_twin = |&&other: &&Walker| Walker { several, ..other } == walker;
            let twins = sorted[next..].iter().take_while(is_twin).count();
            next += twins;
            walker.several |= twins > 1 && self.selection == Selection::Duplicates;
            if !self.may_yield(&walker, rules, matters) {
                continue;
            }
            settled.push(walker);
            if walker.unwritten == 0 && self.lattice.has_null_variants {
                let edges = &self.lattice.edges[self.lattice.leaving(walker.place as usize)];
                for edge in edges.iter().filter(|edge| edge.target.is_empty()) {
                    let trigger_state = self
                        .recognizer
                        .trigger_states
                        .after(walker.trigger_state, edge.effect);
                    let skipped = Walker {
                        place: edge.end as u32,
                        trigger_state,
                        ..walker
                    };
                    sorted.insert(sorted.partition_point(|other| *other < skipped), skipped);
                }
                self.work.spend(edges.len());
            }
        }
        settled
    }

    fn may_yield(
        &self,
        walker: &Walker,
        rules: Snapshot,
        wanted: impl Fn(Disposition) -> bool,
    ) -> bool {
        self.recognizer.trigger_states.may_yield(
            walker.trigger_state,
            |rule| self.rules.outcome(rules, rule),
            wanted,
        )
    }

    fn ending(&self, key: &Key) -> Option<Disposition> {
        let complete = key
            .walkers
            .iter()
            .filter(|walker| walker.place as usize == self.lattice.length && walker.unwritten == 0);
        let matches = |rule| self.rules.matches(key.rules, rule) == Some(true);
        let states = &self.recognizer.trigger_states;
        let disposition = |walker: &Walker| states.disposition(walker.trigger_state, matches);
        let outcomes = complete.map(|walker| (disposition(walker), walker.several));
        let valid: SmallVec<[_; 4]> = outcomes
            .filter(|&(found, _)| found != self.engine.cascade.invalid())
            .collect();
        let (best, several) = valid.iter().copied().min()?;
        self.recognizer.finish(key.progress)?;
        match self.selection {
            Selection::All => Some(best),
            Selection::Only(wanted) => (best == wanted).then_some(best),
            Selection::Duplicates => (several || valid.len() > 1).then_some(best),
        }
    }
}
