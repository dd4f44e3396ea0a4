//! Runs several rules side by side.

use rustc_hash::FxHashMap;

use crate::automata::{Dfa, Interner, State, Work};
use crate::engine::Engine;

/// The state of each followed rule. The default is that before the first code point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Snapshot(u32);

pub struct RuleStates<'e> {
    engine: &'e Engine,
    work: &'e Work,
    /// Ascending.
    rules: Vec<u32>,
    snapshots: Interner<Box<[State]>>,
    steps: FxHashMap<(Snapshot, u32), Snapshot>,
}

impl<'e> RuleStates<'e> {
    pub fn new(engine: &'e Engine, mut rules: Vec<u32>, work: &'e Work) -> Self {
        rules.sort_unstable();
        rules.dedup();
        let start = rules.iter().map(|&rule| engine.dfa(rule).start()).collect();
        Self {
            engine,
            work,
            rules,
            snapshots: Interner::starting_with(start),
            steps: FxHashMap::default(),
        }
    }

    pub fn step(&mut self, snapshot: Snapshot, code_point: char) -> Snapshot {
        if self.rules.is_empty() {
            return snapshot;
        }
        let symbol = self.engine.symbol(code_point);
        *self.steps.entry((snapshot, symbol)).or_insert_with(|| {
            self.work.spend(1 + self.rules.len() / 4);
            let states = self.rules.iter().zip(&self.snapshots[snapshot.0]);
            let next = states
                .map(|(&rule, &state)| self.engine.dfa(rule).step(state, symbol))
                .collect();
            Snapshot(self.snapshots.intern(next))
        })
    }

    /// `None` for a rule that is not followed.
    pub fn state(&self, snapshot: Snapshot, rule: u32) -> Option<State> {
        self.rules
            .binary_search(&rule)
            .ok()
            .map(|slot| self.snapshots[snapshot.0][slot])
    }

    /// Whether a followed rule matches, if the label ends here.
    pub fn matches(&self, snapshot: Snapshot, rule: u32) -> Option<bool> {
        self.state(snapshot, rule)
            .map(|state| self.engine.dfa(rule).accepts(state))
    }

    /// Whether a followed rule matches, where nothing that follows can change it.
    pub fn outcome(&self, snapshot: Snapshot, rule: u32) -> Option<bool> {
        Dfa::outcome(self.state(snapshot, rule)?)
    }
}
