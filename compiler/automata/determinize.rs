//! The subset construction, for a rule that may match anywhere in a label.

use rustc_hash::FxHashMap;

use super::dfa::{CLOSE, Dfa, FIRST_COLUMN, OPEN, Table};
use super::minimize::minimize;
use super::nfa::{ACCEPT, Nfa, Node, NodeId};
use super::{Interner, Symbol, Work};
use crate::limits;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Thread {
    node: NodeId,
    /// It has passed `end`, so it dies if another code point follows.
    ended: bool,
}

impl Thread {
    fn at(node: NodeId) -> Self {
        Self { node, ended: false }
    }
}

/// Where reading stands, relative to the member under test.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Phase {
    Before,
    Inside,
    After,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Subset {
    threads: Vec<Thread>,
    at_start: bool,
    phase: Phase,
}

/// `None` where a limit is passed.
pub fn determinize(
    nfa: &Nfa,
    symbols: usize,
    symbols_of_sets: &[Vec<Symbol>],
    work: &Work,
) -> Option<Dfa> {
    let (columns, sets_of_columns) = columns(nfa, symbols, symbols_of_sets, work)?;
    let mut stepper = Stepper {
        nfa,
        work,
        visited: vec![0; 2 * nfa.nodes.len()],
        round: 0,
    };
    let start = stepper.close(vec![Thread::at(nfa.entry)], true, Phase::Before);
    let mut subsets = Interner::starting_with(start);
    let width = FIRST_COLUMN + sets_of_columns.len();
    let mut table = Table {
        width,
        next: Vec::new(),
        accepts: Vec::new(),
        start: 0,
    };
    while table.accepts.len() < subsets.len() {
        let subset = subsets[table.accepts.len() as u32].clone();
        let at_end = stepper.mark(&subset, CLOSE);
        table
            .accepts
            .push(at_end.threads.iter().any(|thread| thread.node == ACCEPT));
        table.next.extend([
            subsets.intern(stepper.mark(&subset, OPEN)),
            subsets.intern(at_end),
        ]);
        for sets in &sets_of_columns {
            table.next.push(subsets.intern(stepper.read(&subset, sets)));
            if work.is_spent() || subsets.len() > limits::AUTOMATON_STATES {
                return None;
            }
        }
    }
    let unmentioned = sets_of_columns
        .iter()
        .position(Vec::is_empty)
        .map(|column| FIRST_COLUMN + column);
    Some(Dfa::new(minimize(table), columns, unmentioned))
}

/// Groups the symbols that this rule treats alike: the column of each, and the sets in each column.
fn columns(
    nfa: &Nfa,
    symbols: usize,
    symbols_of_sets: &[Vec<Symbol>],
    work: &Work,
) -> Option<(Vec<u32>, Vec<Vec<u32>>)> {
    let used = nfa.nodes.iter().filter_map(|node| match node {
        Node::Set { set, .. } => Some(*set),
        _ => None,
    });
    let mut used: Vec<u32> = used.collect();
    used.sort_unstable();
    used.dedup();
    let sizes = used.iter().map(|&set| symbols_of_sets[set as usize].len());
    work.charge(2 * symbols + sizes.sum::<usize>()).ok()?;
    let mut sets_of_symbols = vec![Vec::new(); symbols];
    for set in used {
        symbols_of_sets[set as usize]
            .iter()
            .for_each(|&symbol| sets_of_symbols[symbol as usize].push(set));
    }
    let mut distinct = Interner::default();
    let columns = sets_of_symbols
        .into_iter()
        .map(|sets| FIRST_COLUMN as u32 + distinct.intern(sets))
        .collect();
    Some((columns, distinct.into_values()))
}

struct Stepper<'a> {
    nfa: &'a Nfa,
    work: &'a Work,
    /// The round in which each thread was last reached.
    visited: Vec<u32>,
    round: u32,
}

impl Stepper<'_> {
    /// Reads a code point that lies in just these sets.
    fn read(&mut self, subset: &Subset, sets: &[u32]) -> Subset {
        let live = subset.threads.iter().filter(|thread| !thread.ended);
        let moved = live.filter_map(|thread| match &self.nfa.nodes[thread.node as usize] {
            Node::Set { set, next } => sets.binary_search(set).is_ok().then_some(*next),
            Node::Any(next) => Some(*next),
            Node::Accept | Node::InAnchor(_) => Some(thread.node),
            _ => None,
        });
        self.work.spend(subset.threads.len());
        // A match may begin after any code point.
        let threads = moved.chain([self.nfa.entry]).map(Thread::at).collect();
        self.close(threads, false, subset.phase)
    }

    /// Passes one edge of the member under test. A mark out of turn changes nothing.
    fn mark(&mut self, subset: &Subset, mark: usize) -> Subset {
        let phase = match (subset.phase, mark) {
            (Phase::Before, OPEN) => Phase::Inside,
            (Phase::Inside, CLOSE) => Phase::After,
            _ => return subset.clone(),
        };
        let moved = subset.threads.iter().map(|&thread| {
            match (&self.nfa.nodes[thread.node as usize], mark) {
                (&Node::Anchor(node), OPEN) | (&Node::InAnchor(node), CLOSE) => {
                    Thread { node, ..thread }
                }
                _ => thread,
            }
        });
        self.close(moved.collect(), subset.at_start, phase)
    }

    /// Follows every edge that reads nothing.
    fn close(&mut self, mut pending: Vec<Thread>, at_start: bool, phase: Phase) -> Subset {
        self.round += 1;
        self.work.spend(8);
        let mut threads = Vec::new();
        while let Some(thread) = pending.pop() {
            self.work.spend(1);
            let visited = &mut self.visited[2 * thread.node as usize + usize::from(thread.ended)];
            if std::mem::replace(visited, self.round) == self.round {
                continue;
            }
            match &self.nfa.nodes[thread.node as usize] {
                Node::Accept if !thread.ended => {
                    return Subset {
                        threads: vec![thread],
                        at_start: false,
                        phase: Phase::After,
                    };
                }
                Node::Split(nodes) => {
                    pending.extend(nodes.iter().map(|&node| Thread { node, ..thread }))
                }
                &Node::Start(node) => pending.extend(at_start.then_some(Thread { node, ..thread })),
                &Node::End(node) => pending.push(Thread { node, ended: true }),
                _ => threads.push(thread),
            }
        }
        self.drop_outranked(&mut threads);
        threads.sort_unstable();
        Subset {
            threads,
            at_start,
            phase,
        }
    }

    fn drop_outranked(&self, threads: &mut Vec<Thread>) {
        let twin = |thread: &Thread| {
            self.nfa.twins[thread.node as usize]
                .map(|twin| ((twin.family, thread.ended), twin.rank))
        };
        let mut highest = FxHashMap::default();
        for (family, rank) in threads.iter().filter_map(twin) {
            let best = highest.entry(family).or_insert(rank);
            *best = rank.max(*best);
        }
        threads.retain(|thread| twin(thread).is_none_or(|(family, rank)| highest[&family] == rank));
    }
}
