//! Statements about the rest of a label, which reading it proves true or false.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::automata::{Dfa, Interner, State, Work};
use crate::engine::{Check, Engine};

/// A remembered step holds memory, so it weighs more than a step.
const ENTRY_WORK: usize = 3;

/// "This text comes next, and these contexts hold around it."
#[derive(Clone, PartialEq, Eq, Hash)]
struct PendingContext<'e> {
    unread: &'e [char],
    /// The contexts that are still undecided.
    runs: SmallVec<[(Check, State); 2]>,
}

/// Pending contexts, each with the truth that a guess relies on. The default is none at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Obligations(u32);

type ObligationList = SmallVec<[(u32, bool); 4]>;

/// Where a function gives no `Obligations`, a pending context has gone against the guess.
pub struct PendingContexts<'e> {
    engine: &'e Engine,
    work: &'e Work,
    pending_contexts: Interner<PendingContext<'e>>,
    lists: Interner<ObligationList>,
    steps: FxHashMap<(Obligations, char), Option<Obligations>>,
}

impl<'e> PendingContexts<'e> {
    pub fn new(engine: &'e Engine, work: &'e Work) -> Self {
        let lists = Interner::starting_with(ObligationList::new());
        Self {
            engine,
            work,
            pending_contexts: Interner::default(),
            lists,
            steps: FxHashMap::default(),
        }
    }

    /// The obligation that `text` comes next within these contexts, or with `expected` false, does not.
    /// Each context comes with its state after what has been read.
    pub fn open(
        &mut self,
        text: &'e [char],
        contexts: impl Iterator<Item = (Check, State)>,
        expected: bool,
    ) -> Option<Obligations> {
        let runs = contexts
            .map(|(check, state)| (check, self.engine.dfa(check.rule).open(state)))
            .collect();
        let mut list = ObligationList::new();
        self.record(
            PendingContext { unread: text, runs },
            text.is_empty(),
            expected,
            &mut list,
        )?;
        self.intern(list)
    }

    pub fn join(&mut self, left: Obligations, right: Obligations) -> Option<Obligations> {
        if left == Obligations::default() || right == Obligations::default() {
            return Some(left.max(right));
        }
        self.join_all(&[left, right])
    }

    pub fn join_all(&mut self, all: &[Obligations]) -> Option<Obligations> {
        self.intern(
            all.iter()
                .flat_map(|obligations| &self.lists[obligations.0])
                .copied()
                .collect(),
        )
    }

    pub fn step(&mut self, obligations: Obligations, code_point: char) -> Option<Obligations> {
        if obligations == Obligations::default() {
            return Some(obligations);
        }
        if let Some(&next) = self.steps.get(&(obligations, code_point)) {
            return next;
        }
        self.work.spend(ENTRY_WORK);
        let next = self.advance(obligations, code_point);
        self.steps.insert((obligations, code_point), next);
        next
    }

    pub fn read(&mut self, obligations: Obligations, text: &[char]) -> Option<Obligations> {
        text.iter()
            .try_fold(obligations, |obligations, &code_point| {
                self.step(obligations, code_point)
            })
    }

    /// Whether every pending context comes out as expected, if the label ends here.
    pub fn are_met(&self, obligations: Obligations) -> bool {
        self.lists[obligations.0]
            .iter()
            .all(|&(pending, expected)| {
                let PendingContext { unread, runs } = &self.pending_contexts[pending];
                let holds = |&(check, state): &(Check, State)| {
                    self.engine.dfa(check.rule).accepts(state) != check.negated
                };
                (unread.is_empty() && runs.iter().all(holds)) == expected
            })
    }

    /// Whether `part` is met by every continuation that meets `whole`.
    pub fn includes(&self, whole: Obligations, part: Obligations) -> bool {
        self.lists[part.0]
            .iter()
            .all(|obligation| self.lists[whole.0].contains(obligation))
    }

    fn advance(&mut self, obligations: Obligations, code_point: char) -> Option<Obligations> {
        let symbol = self.engine.symbol(code_point);
        let mut list = ObligationList::new();
        for (pending, expected) in self.lists[obligations.0].clone() {
            let mut pending = self.pending_contexts[pending].clone();
            self.work.spend(1);
            let closes = pending.unread.len() == 1;
            match pending.unread.split_first() {
                Some((&next, rest)) if next == code_point => pending.unread = rest,
                Some(_) if expected => return None,
                Some(_) => continue,
                None => {}
            }
            for (check, state) in &mut pending.runs {
                *state = self.engine.dfa(check.rule).step(*state, symbol);
            }
            self.record(pending, closes, expected, &mut list)?;
        }
        self.intern(list)
    }

    /// Adds the pending context to `list` unless it is settled. With `closes`, its text has just ended.
    fn record(
        &mut self,
        mut pending: PendingContext<'e>,
        closes: bool,
        expected: bool,
        list: &mut ObligationList,
    ) -> Option<()> {
        if closes {
            for (check, state) in &mut pending.runs {
                *state = self.engine.dfa(check.rule).close(*state);
            }
        }
        if pending
            .runs
            .iter()
            .any(|&(check, state)| Dfa::outcome(state) == Some(check.negated))
        {
            return (!expected).then_some(());
        }
        pending
            .runs
            .retain(|&mut (_, state)| Dfa::outcome(state).is_none());
        if pending.unread.is_empty() && pending.runs.is_empty() {
            return expected.then_some(());
        }
        self.work.spend(1 + pending.unread.len() / 4);
        list.push((self.pending_contexts.intern(pending), expected));
        Some(())
    }

    fn intern(&mut self, mut list: ObligationList) -> Option<Obligations> {
        self.work.spend(list.len());
        list.sort_unstable();
        list.dedup();
        let contradicts = list.windows(2).any(|pair| pair[0].0 == pair[1].0);
        (!contradicts).then(|| Obligations(self.lists.intern(list)))
    }
}
