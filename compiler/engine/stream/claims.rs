//! Statements about the rest of a label, which reading it proves true or false.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::automata::{Dfa, Interner, State, Work};
use crate::engine::{Check, Engine};

/// A remembered step holds memory, so it weighs more than a step.
const ENTRY_WORK: usize = 3;

/// "This text comes next, and these contexts hold around it."
#[derive(Clone, PartialEq, Eq, Hash)]
struct Claim<'e> {
    unread: &'e [char],
    /// The contexts that are still undecided.
    runs: SmallVec<[(Check, State); 2]>,
}

/// Claims, each with the truth that a guess relies on. The default is none at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Debts(u32);

type DebtList = SmallVec<[(u32, bool); 4]>;

/// Where a function gives no `Debts`, a claim has gone against the guess.
pub struct Claims<'e> {
    engine: &'e Engine,
    work: &'e Work,
    claims: Interner<Claim<'e>>,
    lists: Interner<DebtList>,
    steps: FxHashMap<(Debts, char), Option<Debts>>,
}

impl<'e> Claims<'e> {
    pub fn new(engine: &'e Engine, work: &'e Work) -> Self {
        let lists = Interner::starting_with(DebtList::new());
        Self {
            engine,
            work,
            claims: Interner::default(),
            lists,
            steps: FxHashMap::default(),
        }
    }

    /// The debt that `text` comes next within these contexts, or with `expected` false, does not.
    /// Each context comes with its state after what has been read.
    pub fn open(
        &mut self,
        text: &'e [char],
        contexts: impl Iterator<Item = (Check, State)>,
        expected: bool,
    ) -> Option<Debts> {
        let runs = contexts
            .map(|(check, state)| (check, self.engine.dfa(check.rule).open(state)))
            .collect();
        let mut list = DebtList::new();
        self.record(
            Claim { unread: text, runs },
            text.is_empty(),
            expected,
            &mut list,
        )?;
        self.intern(list)
    }

    pub fn join(&mut self, left: Debts, right: Debts) -> Option<Debts> {
        if left == Debts::default() || right == Debts::default() {
            return Some(left.max(right));
        }
        self.join_all(&[left, right])
    }

    pub fn join_all(&mut self, all: &[Debts]) -> Option<Debts> {
        self.intern(
            all.iter()
                .flat_map(|debts| &self.lists[debts.0])
                .copied()
                .collect(),
        )
    }

    pub fn step(&mut self, debts: Debts, code_point: char) -> Option<Debts> {
        if debts == Debts::default() {
            return Some(debts);
        }
        if let Some(&next) = self.steps.get(&(debts, code_point)) {
            return next;
        }
        self.work.spend(ENTRY_WORK);
        let next = self.advance(debts, code_point);
        self.steps.insert((debts, code_point), next);
        next
    }

    pub fn read(&mut self, debts: Debts, text: &[char]) -> Option<Debts> {
        text.iter()
            .try_fold(debts, |debts, &code_point| self.step(debts, code_point))
    }

    /// Whether every claim comes out as expected, if the label ends here.
    pub fn are_met(&self, debts: Debts) -> bool {
        self.lists[debts.0].iter().all(|&(claim, expected)| {
            let Claim { unread, runs } = &self.claims[claim];
            let holds = |&(check, state): &(Check, State)| {
                self.engine.dfa(check.rule).accepts(state) != check.negated
            };
            (unread.is_empty() && runs.iter().all(holds)) == expected
        })
    }

    /// Whether `part` is met by every continuation that meets `whole`.
    pub fn includes(&self, whole: Debts, part: Debts) -> bool {
        self.lists[part.0]
            .iter()
            .all(|debt| self.lists[whole.0].contains(debt))
    }

    fn advance(&mut self, debts: Debts, code_point: char) -> Option<Debts> {
        let symbol = self.engine.symbol(code_point);
        let mut list = DebtList::new();
        for (claim, expected) in self.lists[debts.0].clone() {
            let mut claim = self.claims[claim].clone();
            self.work.spend(1);
            let closes = claim.unread.len() == 1;
            match claim.unread.split_first() {
                Some((&next, rest)) if next == code_point => claim.unread = rest,
                Some(_) if expected => return None,
                Some(_) => continue,
                None => {}
            }
            for (check, state) in &mut claim.runs {
                *state = self.engine.dfa(check.rule).step(*state, symbol);
            }
            self.record(claim, closes, expected, &mut list)?;
        }
        self.intern(list)
    }

    /// Adds the claim to `list` unless it is settled. With `closes`, its text has just ended.
    fn record(
        &mut self,
        mut claim: Claim<'e>,
        closes: bool,
        expected: bool,
        list: &mut DebtList,
    ) -> Option<()> {
        if closes {
            for (check, state) in &mut claim.runs {
                *state = self.engine.dfa(check.rule).close(*state);
            }
        }
        if claim
            .runs
            .iter()
            .any(|&(check, state)| Dfa::outcome(state) == Some(check.negated))
        {
            return (!expected).then_some(());
        }
        claim
            .runs
            .retain(|&mut (_, state)| Dfa::outcome(state).is_none());
        if claim.unread.is_empty() && claim.runs.is_empty() {
            return expected.then_some(());
        }
        self.work.spend(1 + claim.unread.len() / 4);
        list.push((self.claims.intern(claim), expected));
        Some(())
    }

    fn intern(&mut self, mut list: DebtList) -> Option<Debts> {
        self.work.spend(list.len());
        list.sort_unstable();
        list.dedup();
        let contradicts = list.windows(2).any(|pair| pair[0].0 == pair[1].0);
        (!contradicts).then(|| Debts(self.lists.intern(list)))
    }
}
